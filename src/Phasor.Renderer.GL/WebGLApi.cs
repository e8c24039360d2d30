using System.Runtime.Versioning;
using Phasor.Rendering;
using Web = Phasor.Renderer.GL.WebGLImports;

namespace Phasor.Renderer.GL;

/// <summary>Calls the WebGL 2 context of the page that hosts the game.</summary>
[SupportedOSPlatform("browser")]
internal sealed unsafe class WebGLApi : GLApi
{
    public override GlslDialect Dialect => GlslDialect.Es;

    // The page runs no frame from a loss until the context is back, and then the renderer makes a new binding.
    public override bool IsContextLost => Web.IsContextLost();

    public override bool HasExtension(string name) => Web.HasExtension(name);

    public override int GetInteger(uint name) => Web.GetInteger((int)name);

    public override string GetString(uint name) => Web.GetString((int)name);

    public override void Finish() => Web.Finish();

    public override void Enable(uint capability) => Web.Enable((int)capability);

    public override void Disable(uint capability) => Web.Disable((int)capability);

    public override void Viewport(int width, int height) => Web.Viewport(0, 0, width, height);

    public override void Scissor(PixelRect area) => Web.Scissor(area.X, area.Y, area.Width, area.Height);

    public override void BlendFuncSeparate(uint sourceColor, uint destinationColor, uint sourceAlpha, uint destinationAlpha) =>
        Web.BlendFuncSeparate((int)sourceColor, (int)destinationColor, (int)sourceAlpha, (int)destinationAlpha);

    public override void BlendEquationSeparate(uint color, uint alpha) => Web.BlendEquationSeparate((int)color, (int)alpha);

    public override void Clear(float red, float green, float blue, float alpha) => Web.Clear(red, green, blue, alpha);

    public override void DrawArrays(uint mode, int count) => Web.DrawArrays((int)mode, count);

    public override void DrawArraysInstanced(uint mode, int count, int instances) => Web.DrawArraysInstanced((int)mode, count, instances);

    public override void DrawElements(int count, int offset) => Web.DrawElements(count, offset);

    public override uint CreateBuffer() => (uint)Web.CreateBuffer();

    public override void DeleteBuffer(uint buffer) => Web.DeleteBuffer((int)buffer);

    public override void BindBuffer(uint target, uint buffer) => Web.BindBuffer((int)target, (int)buffer);

    public override void BufferData(uint target, int size, uint usage) => Web.BufferData((int)target, null, size, (int)usage);

    public override void BufferData(uint target, ReadOnlySpan<byte> data, uint usage)
    {
        fixed (byte* start = data)
            Web.BufferData((int)target, start, data.Length, (int)usage);
    }

    public override void BufferSubData(int offset, ReadOnlySpan<byte> data) => StreamVertices(offset, data);

    public override void StreamVertices(int offset, ReadOnlySpan<byte> data)
    {
        fixed (byte* start = data)
            Web.StreamVertices(offset, start, data.Length);
    }

    public override uint CreateVertexArray() => (uint)Web.CreateVertexArray();

    public override void DeleteVertexArray(uint array) => Web.DeleteVertexArray((int)array);

    public override void BindVertexArray(uint array) => Web.BindVertexArray((int)array);

    public override void VertexAttribPointer(int location, int size, uint type, bool normalized, int stride, int offset) =>
        Web.VertexAttribPointer(location, size, (int)type, normalized, stride, offset);

    public override void VertexAttribIPointer(int location, int size, uint type, int stride, int offset) =>
        Web.VertexAttribIPointer(location, size, (int)type, stride, offset);

    public override void VertexAttribDivisor(int location, int divisor) => Web.VertexAttribDivisor(location, divisor);

    public override void EnableVertexAttribArray(int location) => Web.EnableVertexAttribArray(location);

    public override void DisableVertexAttribArray(int location) => Web.DisableVertexAttribArray(location);

    public override uint CreateTexture() => (uint)Web.CreateTexture();

    public override void DeleteTexture(uint texture) => Web.DeleteTexture((int)texture);

    public override void BindTexture(int unit, uint texture) => Web.BindTexture(unit, (int)texture);

    public override void TexParameter(uint name, uint value) => Web.TexParameter((int)name, (int)value);

    public override bool TexImage2D(int width, int height, ReadOnlySpan<Color> pixels, int level = 0)
    {
        fixed (Color* start = pixels)
            Web.TexImage2D(level, width, height, start);
        return true;
    }

    public override void TexSubImage2D(PixelRect area, ReadOnlySpan<Color> pixels)
    {
        fixed (Color* start = pixels)
            Web.TexSubImage2D(area.X, area.Y, area.Width, area.Height, start);
    }

    public override void CopyTexSubImage2D(PixelRect area) => Web.CopyTexSubImage2D(area.X, area.Y, area.Width, area.Height);

    public override uint CreateFramebuffer() => (uint)Web.CreateFramebuffer();

    public override void DeleteFramebuffer(uint framebuffer) => Web.DeleteFramebuffer((int)framebuffer);

    public override void BindFramebuffer(uint target, uint framebuffer) => Web.BindFramebuffer((int)target, (int)framebuffer);

    public override void FramebufferTexture2D(uint texture) => Web.FramebufferTexture2D((int)texture);

    public override void ReadPixels(PixelRect area, Span<Color> pixels)
    {
        ArgumentOutOfRangeException.ThrowIfLessThan(pixels.Length, area.Width * area.Height);
        fixed (Color* start = pixels)
            Web.ReadPixels(area.X, area.Y, area.Width, area.Height, start);
    }

    public override uint CreateProgram() => (uint)Web.CreateProgram();

    public override void DeleteProgram(uint program) => Web.DeleteProgram((int)program);

    public override string? CompileShader(uint program, uint type, string source) => Web.CompileShader((int)program, (int)type, source);

    public override void BindAttribLocation(uint program, int location, string name) =>
        Web.BindAttribLocation((int)program, location, name);

    public override string? LinkProgram(uint program) => Web.LinkProgram((int)program);

    public override void UseProgram(uint program) => Web.UseProgram((int)program);

    public override int GetUniformLocation(uint program, string name) => Web.GetUniformLocation((int)program, name);

    public override void Uniform(int location, int components, ReadOnlySpan<float> values)
    {
        fixed (float* start = values)
            Web.UniformFloats(location, components, start, values.Length);
    }

    public override void Uniform(int location, int components, ReadOnlySpan<int> values)
    {
        fixed (int* start = values)
            Web.UniformInts(location, components, start, values.Length);
    }

    public override void Uniform(int location, int components, ReadOnlySpan<uint> values)
    {
        fixed (uint* start = values)
            Web.UniformUnsigned(location, components, start, values.Length);
    }

    public override void UniformMatrix(int location, int components, ReadOnlySpan<float> values)
    {
        fixed (float* start = values)
            Web.UniformMatrix(location, components, start, values.Length);
    }
}
