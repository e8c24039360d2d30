using System.Runtime.InteropServices.JavaScript;
using System.Runtime.Versioning;

namespace Phasor.Renderer.GL;

/// <summary>The functions that a page supplies as the module "gl", much as a desktop window supplies their addresses.</summary>
/// <remarks>They are WebGL's, but objects are numbers, and arrays are addresses in .NET's memory, so that nothing is copied.</remarks>
[SupportedOSPlatform("browser")]
internal static unsafe partial class WebGLImports
{
    private const string Module = "gl";

    [JSImport("isContextLost", Module)]
    public static partial bool IsContextLost();

    [JSImport("hasExtension", Module)]
    public static partial bool HasExtension(string name);

    [JSImport("getInteger", Module)]
    public static partial int GetInteger(int name);

    [JSImport("getString", Module)]
    public static partial string GetString(int name);

    [JSImport("finish", Module)]
    public static partial void Finish();

    [JSImport("enable", Module)]
    public static partial void Enable(int capability);

    [JSImport("disable", Module)]
    public static partial void Disable(int capability);

    [JSImport("viewport", Module)]
    public static partial void Viewport(int x, int y, int width, int height);

    [JSImport("scissor", Module)]
    public static partial void Scissor(int x, int y, int width, int height);

    [JSImport("blendFuncSeparate", Module)]
    public static partial void BlendFuncSeparate(int sourceColor, int destinationColor, int sourceAlpha, int destinationAlpha);

    [JSImport("blendEquationSeparate", Module)]
    public static partial void BlendEquationSeparate(int color, int alpha);

    [JSImport("clear", Module)]
    public static partial void Clear(float red, float green, float blue, float alpha);

    [JSImport("drawArrays", Module)]
    public static partial void DrawArrays(int mode, int count);

    [JSImport("drawArraysInstanced", Module)]
    public static partial void DrawArraysInstanced(int mode, int count, int instances);

    [JSImport("drawElements", Module)]
    public static partial void DrawElements(int count, int offset);

    [JSImport("createBuffer", Module)]
    public static partial int CreateBuffer();

    [JSImport("deleteBuffer", Module)]
    public static partial void DeleteBuffer(int buffer);

    [JSImport("bindBuffer", Module)]
    public static partial void BindBuffer(int target, int buffer);

    [JSImport("bufferData", Module)]
    public static partial void BufferData(int target, void* data, int size, int usage);

    [JSImport("streamVertices", Module)]
    public static partial void StreamVertices(int offset, void* data, int size);

    [JSImport("createVertexArray", Module)]
    public static partial int CreateVertexArray();

    [JSImport("deleteVertexArray", Module)]
    public static partial void DeleteVertexArray(int array);

    [JSImport("bindVertexArray", Module)]
    public static partial void BindVertexArray(int array);

    [JSImport("vertexAttribPointer", Module)]
    public static partial void VertexAttribPointer(int location, int size, int type, bool normalized, int stride, int offset);

    [JSImport("vertexAttribIPointer", Module)]
    public static partial void VertexAttribIPointer(int location, int size, int type, int stride, int offset);

    [JSImport("vertexAttribDivisor", Module)]
    public static partial void VertexAttribDivisor(int location, int divisor);

    [JSImport("enableVertexAttribArray", Module)]
    public static partial void EnableVertexAttribArray(int location);

    [JSImport("disableVertexAttribArray", Module)]
    public static partial void DisableVertexAttribArray(int location);

    [JSImport("createTexture", Module)]
    public static partial int CreateTexture();

    [JSImport("deleteTexture", Module)]
    public static partial void DeleteTexture(int texture);

    [JSImport("bindTexture", Module)]
    public static partial void BindTexture(int unit, int texture);

    [JSImport("texParameter", Module)]
    public static partial void TexParameter(int name, int value);

    [JSImport("texImage2D", Module)]
    public static partial void TexImage2D(int level, int width, int height, void* pixels);

    [JSImport("texSubImage2D", Module)]
    public static partial void TexSubImage2D(int x, int y, int width, int height, void* pixels);

    [JSImport("copyTexSubImage2D", Module)]
    public static partial void CopyTexSubImage2D(int x, int y, int width, int height);

    [JSImport("createFramebuffer", Module)]
    public static partial int CreateFramebuffer();

    [JSImport("deleteFramebuffer", Module)]
    public static partial void DeleteFramebuffer(int framebuffer);

    [JSImport("bindFramebuffer", Module)]
    public static partial void BindFramebuffer(int target, int framebuffer);

    [JSImport("framebufferTexture2D", Module)]
    public static partial void FramebufferTexture2D(int texture);

    [JSImport("readPixels", Module)]
    public static partial void ReadPixels(int x, int y, int width, int height, void* pixels);

    [JSImport("createProgram", Module)]
    public static partial int CreateProgram();

    [JSImport("deleteProgram", Module)]
    public static partial void DeleteProgram(int program);

    [JSImport("compileShader", Module)]
    public static partial string? CompileShader(int program, int type, string source);

    [JSImport("bindAttribLocation", Module)]
    public static partial void BindAttribLocation(int program, int location, string name);

    [JSImport("linkProgram", Module)]
    public static partial string? LinkProgram(int program);

    [JSImport("useProgram", Module)]
    public static partial void UseProgram(int program);

    [JSImport("getUniformLocation", Module)]
    public static partial int GetUniformLocation(int program, string name);

    [JSImport("uniformFloats", Module)]
    public static partial void UniformFloats(int location, int components, void* values, int count);

    [JSImport("uniformInts", Module)]
    public static partial void UniformInts(int location, int components, void* values, int count);

    [JSImport("uniformUnsigned", Module)]
    public static partial void UniformUnsigned(int location, int components, void* values, int count);

    [JSImport("uniformMatrix", Module)]
    public static partial void UniformMatrix(int location, int components, void* values, int count);
}
