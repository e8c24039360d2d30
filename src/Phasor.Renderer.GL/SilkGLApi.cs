using System.Runtime.InteropServices;
using Phasor.Platform;
using Phasor.Rendering;
using Silk.NET.OpenGL;
using Gl = Silk.NET.OpenGL.GL;

namespace Phasor.Renderer.GL;

/// <summary>Calls a native OpenGL 3.3 or OpenGL ES 3.0 driver through Silk.NET. No other file names that library.</summary>
internal sealed unsafe class SilkGLApi : GLApi
{
    private const int ResetPollMilliseconds = 10;
    private const int ResetTimeoutMilliseconds = 2000;

    private readonly Gl _gl;
    private GpuTimer? _timer;
    private readonly delegate* unmanaged<uint> _getResetStatus;
    private bool _isContextLost;

    /// <summary>Binds to a window's context, which must be current.</summary>
    public SilkGLApi(GameWindow window)
    {
        _gl = Gl.GetApi(window.GetProcAddress);
        if (HasExtension("ARB_robustness"))
            _getResetStatus = (delegate* unmanaged<uint>)window.GetProcAddress("glGetGraphicsResetStatusARB");

        Dialect = GetString(GLConstants.Version).StartsWith("OpenGL ES", StringComparison.Ordinal) ? GlslDialect.Es : GlslDialect.Desktop;
        if (Dialect == GlslDialect.Desktop)
        {
            // What OpenGL calls the bottom of a target is shown at the top. ES has neither switch, so its GLSL header flips the points.
            _gl.Enable(EnableCap.ProgramPointSize);
            _gl.PointParameter(GLEnum.PointSpriteCoordOrigin, (int)GLEnum.LowerLeft);
        }
    }

    public override GlslDialect Dialect { get; }

    public override bool IsContextLost
    {
        get
        {
            // A driver may report a reset only once.
            if (!_isContextLost)
                _isContextLost = IsResetting;
            return _isContextLost;
        }
    }

    private bool IsResetting => _getResetStatus is not null && _getResetStatus() != 0;

    public override void WaitForReset()
    {
        for (int waited = 0; waited < ResetTimeoutMilliseconds && IsResetting; waited += ResetPollMilliseconds)
            Thread.Sleep(ResetPollMilliseconds);
    }

    public override bool HasExtension(string name) => _gl.IsExtensionPresent(name);

    public override int GetInteger(uint name) => _gl.GetInteger((GLEnum)name);

    public override string GetString(uint name) => _gl.GetStringS((GLEnum)name);

    public override void Finish() => _gl.Finish();

    public override void Enable(uint capability) => _gl.Enable((GLEnum)capability);

    public override void Disable(uint capability) => _gl.Disable((GLEnum)capability);

    public override void Viewport(int width, int height) => _gl.Viewport(0, 0, (uint)width, (uint)height);

    public override void Scissor(PixelRect area) => _gl.Scissor(area.X, area.Y, (uint)area.Width, (uint)area.Height);

    public override void BlendFuncSeparate(uint sourceColor, uint destinationColor, uint sourceAlpha, uint destinationAlpha) =>
        _gl.BlendFuncSeparate((GLEnum)sourceColor, (GLEnum)destinationColor, (GLEnum)sourceAlpha, (GLEnum)destinationAlpha);

    public override void BlendEquationSeparate(uint color, uint alpha) => _gl.BlendEquationSeparate((GLEnum)color, (GLEnum)alpha);

    public override void Clear(float red, float green, float blue, float alpha)
    {
        _gl.ClearColor(red, green, blue, alpha);
        _gl.Clear(ClearBufferMask.ColorBufferBit);
    }

    public override void DrawArrays(uint mode, int count) => _gl.DrawArrays((GLEnum)mode, 0, (uint)count);

    public override void DrawArraysInstanced(uint mode, int count, int instances) =>
        _gl.DrawArraysInstanced((GLEnum)mode, 0, (uint)count, (uint)instances);

    public override double? TimeFrame(bool isStart) => Dialect == GlslDialect.Desktop ? (_timer ??= new(_gl)).Mark(isStart) : null;

    public override void DrawElements(int count, int offset) =>
        _gl.DrawElements(PrimitiveType.Triangles, (uint)count, DrawElementsType.UnsignedInt, (void*)offset);

    public override uint CreateBuffer() => _gl.GenBuffer();

    public override void DeleteBuffer(uint buffer) => _gl.DeleteBuffer(buffer);

    public override void BindBuffer(uint target, uint buffer) => _gl.BindBuffer((GLEnum)target, buffer);

    public override void BufferData(uint target, int size, uint usage) => _gl.BufferData((GLEnum)target, (nuint)size, null, (GLEnum)usage);

    public override void BufferData(uint target, ReadOnlySpan<byte> data, uint usage) =>
        _gl.BufferData((GLEnum)target, data, (GLEnum)usage);

    public override void BufferSubData(int offset, ReadOnlySpan<byte> data) => _gl.BufferSubData(BufferTargetARB.ArrayBuffer, offset, data);

    // BufferSubData may wait for the draws that read other parts of the buffer. A mapping can promise that there is no need.
    public override void StreamVertices(int offset, ReadOnlySpan<byte> data)
    {
        var access = offset == 0
            ? MapBufferAccessMask.WriteBit | MapBufferAccessMask.InvalidateBufferBit
            : MapBufferAccessMask.WriteBit | MapBufferAccessMask.InvalidateRangeBit | MapBufferAccessMask.UnsynchronizedBit;
        void* memory = _gl.MapBufferRange(BufferTargetARB.ArrayBuffer, offset, (nuint)data.Length, access);
        if (memory is null)
            throw new PlatformException($"The graphics driver would not take the frame's vertices ({_gl.GetError()}).");

        // A driver may lose mapped memory, as when the display's mode changes.
        data.CopyTo(new Span<byte>(memory, data.Length));
        if (!_gl.UnmapBuffer(BufferTargetARB.ArrayBuffer))
            _gl.BufferSubData(BufferTargetARB.ArrayBuffer, offset, data);
    }

    public override uint CreateVertexArray() => _gl.GenVertexArray();

    public override void DeleteVertexArray(uint array) => _gl.DeleteVertexArray(array);

    public override void BindVertexArray(uint array) => _gl.BindVertexArray(array);

    public override void VertexAttribPointer(int location, int size, uint type, bool normalized, int stride, int offset) =>
        _gl.VertexAttribPointer((uint)location, size, (GLEnum)type, normalized, (uint)stride, (void*)offset);

    public override void VertexAttribIPointer(int location, int size, uint type, int stride, int offset) =>
        _gl.VertexAttribIPointer((uint)location, size, (GLEnum)type, (uint)stride, (void*)offset);

    public override void VertexAttribDivisor(int location, int divisor) => _gl.VertexAttribDivisor((uint)location, (uint)divisor);

    public override void EnableVertexAttribArray(int location) => _gl.EnableVertexAttribArray((uint)location);

    public override void DisableVertexAttribArray(int location) => _gl.DisableVertexAttribArray((uint)location);

    public override uint CreateTexture() => _gl.GenTexture();

    public override void DeleteTexture(uint texture) => _gl.DeleteTexture(texture);

    public override void BindTexture(int unit, uint texture)
    {
        _gl.ActiveTexture(TextureUnit.Texture0 + unit);
        _gl.BindTexture(TextureTarget.Texture2D, texture);
    }

    public override void TexParameter(uint name, uint value) => _gl.TexParameter(GLEnum.Texture2D, (GLEnum)name, (int)value);

    public override bool TexImage2D(int width, int height, ReadOnlySpan<Color> pixels, int level = 0)
    {
        _gl.TexImage2D(
            TextureTarget.Texture2D, level, InternalFormat.Rgba8, (uint)width, (uint)height, 0,
            PixelFormat.Rgba, PixelType.UnsignedByte, pixels);
        return _gl.GetError() != GLEnum.OutOfMemory;
    }

    public override void TexSubImage2D(PixelRect area, ReadOnlySpan<Color> pixels) => _gl.TexSubImage2D(
        TextureTarget.Texture2D, 0, area.X, area.Y, (uint)area.Width, (uint)area.Height, PixelFormat.Rgba, PixelType.UnsignedByte, pixels);

    public override void CopyTexSubImage2D(PixelRect area) =>
        _gl.CopyTexSubImage2D(TextureTarget.Texture2D, 0, area.X, area.Y, area.X, area.Y, (uint)area.Width, (uint)area.Height);

    public override uint CreateFramebuffer() => _gl.GenFramebuffer();

    public override void DeleteFramebuffer(uint framebuffer) => _gl.DeleteFramebuffer(framebuffer);

    public override void BindFramebuffer(uint target, uint framebuffer) => _gl.BindFramebuffer((GLEnum)target, framebuffer);

    public override void FramebufferTexture2D(uint texture) => _gl.FramebufferTexture2D(
        FramebufferTarget.Framebuffer, FramebufferAttachment.ColorAttachment0, TextureTarget.Texture2D, texture, 0);

    public override void ReadPixels(PixelRect area, Span<Color> pixels) =>
        _gl.ReadPixels(area.X, area.Y, (uint)area.Width, (uint)area.Height, PixelFormat.Rgba, PixelType.UnsignedByte, pixels);

    public override uint CreateProgram() => _gl.CreateProgram();

    public override void DeleteProgram(uint program) => _gl.DeleteProgram(program);

    public override string? CompileShader(uint program, uint type, string source)
    {
        uint shader = _gl.CreateShader((GLEnum)type);
        _gl.ShaderSource(shader, source);
        _gl.CompileShader(shader);
        _gl.AttachShader(program, shader);
        _gl.DeleteShader(shader); // It lives on until the program goes.
        return _gl.GetShader(shader, ShaderParameterName.CompileStatus) != 0 ? null : _gl.GetShaderInfoLog(shader);
    }

    public override void BindAttribLocation(uint program, int location, string name) =>
        _gl.BindAttribLocation(program, (uint)location, name);

    public override string? LinkProgram(uint program)
    {
        _gl.LinkProgram(program);
        return _gl.GetProgram(program, ProgramPropertyARB.LinkStatus) != 0 ? null : _gl.GetProgramInfoLog(program);
    }

    public override void UseProgram(uint program) => _gl.UseProgram(program);

    public override int GetUniformLocation(uint program, string name) => _gl.GetUniformLocation(program, name);

    public override void Uniform(int location, int components, ReadOnlySpan<float> values)
    {
        uint count = (uint)(values.Length / components);
        switch (components)
        {
            case 1: _gl.Uniform1(location, count, values); break;
            case 2: _gl.Uniform2(location, count, values); break;
            case 3: _gl.Uniform3(location, count, values); break;
            default: _gl.Uniform4(location, count, values); break;
        }
    }

    public override void Uniform(int location, int components, ReadOnlySpan<int> values)
    {
        uint count = (uint)(values.Length / components);
        switch (components)
        {
            case 1: _gl.Uniform1(location, count, values); break;
            case 2: _gl.Uniform2(location, count, values); break;
            case 3: _gl.Uniform3(location, count, values); break;
            default: _gl.Uniform4(location, count, values); break;
        }
    }

    public override void Uniform(int location, int components, ReadOnlySpan<uint> values)
    {
        uint count = (uint)(values.Length / components);
        switch (components)
        {
            case 1: _gl.Uniform1(location, count, values); break;
            case 2: _gl.Uniform2(location, count, values); break;
            case 3: _gl.Uniform3(location, count, values); break;
            default: _gl.Uniform4(location, count, values); break;
        }
    }

    public override void UniformMatrix(int location, int components, ReadOnlySpan<float> values)
    {
        uint count = (uint)(values.Length / components);
        switch (components)
        {
            case 4: _gl.UniformMatrix2(location, count, false, values); break;
            case 6: _gl.UniformMatrix3x2(location, count, false, values); break;
            case 9: _gl.UniformMatrix3(location, count, false, values); break;
            default: _gl.UniformMatrix4(location, count, false, values); break;
        }
    }

    public override void GetInitialUniform(uint program, int location, bool isFloat, Span<int> bits)
    {
        if (isFloat)
            _gl.GetUniform(program, location, MemoryMarshal.Cast<int, float>(bits));
        else
            _gl.GetUniform(program, location, bits);
    }

    protected override void Dispose(bool disposing)
    {
        if (disposing)
            _gl.Dispose();
        base.Dispose(disposing);
    }

    /// <summary>Times frames with a ring of queries, whose results are read frames later so that nothing waits for the GPU.</summary>
    private sealed class GpuTimer(Gl gl)
    {
        private readonly uint[] _queries = [gl.GenQuery(), gl.GenQuery(), gl.GenQuery(), gl.GenQuery()];
        private long _begun, _read;
        private bool _isRunning;
        private double? _latest;

        public double? Mark(bool isStart)
        {
            if (_isRunning)
                gl.EndQuery(QueryTarget.TimeElapsed);
            for (; _read < _begun && gl.GetQueryObject(QueryAt(_read), QueryObjectParameterName.ResultAvailable) != 0; _read++)
            {
                gl.GetQueryObject(QueryAt(_read), QueryObjectParameterName.Result, out ulong nanoseconds);
                _latest = nanoseconds / 1e6;
            }

            _isRunning = isStart && _begun - _read < _queries.Length;
            if (_isRunning)
                gl.BeginQuery(QueryTarget.TimeElapsed, QueryAt(_begun++));
            return _latest;
        }

        private uint QueryAt(long frame) => _queries[frame % _queries.Length];
    }
}
