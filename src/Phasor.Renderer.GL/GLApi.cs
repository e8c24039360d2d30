using Phasor.Rendering;

namespace Phasor.Renderer.GL;

/// <summary>The calls that <see cref="GLRenderer"/> makes on a context. OpenGL 3.3, OpenGL ES 3.0 and WebGL 2 can all serve them.</summary>
/// <remarks>
/// A method does what the OpenGL function of its name does, and takes OpenGL's own numbers for its enums. Objects are numbers too, where
/// 0 is none, and a uniform's location of -1 is ignored. A texture is always the bound <c>TEXTURE_2D</c>, at level 0, in RGBA bytes.
/// </remarks>
public abstract class GLApi : IDisposable
{
    /// <summary>The GLSL that the context compiles.</summary>
    public abstract GlslDialect Dialect { get; }

    /// <summary>Whether the context has been lost, as in a driver reset. Once true, it stays true.</summary>
    public abstract bool IsContextLost { get; }

    /// <summary>Waits until a lost context can be replaced, where that is possible. By default it returns at once.</summary>
    public virtual void WaitForReset()
    {
    }

    /// <summary>Whether the context has an extension, named without <c>GL_</c>.</summary>
    public abstract bool HasExtension(string name);

    /// <summary>Reads one of the context's limits.</summary>
    public abstract int GetInteger(uint name);

    /// <summary>Reads the driver's name or version.</summary>
    public abstract string GetString(uint name);

    /// <summary>Waits until all that was drawn is done.</summary>
    public abstract void Finish();

    /// <summary>Turns a capability on.</summary>
    public abstract void Enable(uint capability);

    /// <summary>Turns a capability off.</summary>
    public abstract void Disable(uint capability);

    /// <summary>Sets the viewport to the whole of a target of this size.</summary>
    public abstract void Viewport(int width, int height);

    /// <summary>Sets the scissor rectangle.</summary>
    public abstract void Scissor(PixelRect area);

    /// <summary>Sets the blend factors.</summary>
    public abstract void BlendFuncSeparate(uint sourceColor, uint destinationColor, uint sourceAlpha, uint destinationAlpha);

    /// <summary>Sets the blend equations.</summary>
    public abstract void BlendEquationSeparate(uint color, uint alpha);

    /// <summary>Sets the clear colour and clears the colour buffer.</summary>
    public abstract void Clear(float red, float green, float blue, float alpha);

    /// <summary>Draws vertices in order, from the first.</summary>
    public abstract void DrawArrays(uint mode, int count);

    /// <summary>Draws the same vertices for each of a number of instances.</summary>
    public abstract void DrawArraysInstanced(uint mode, int count, int instances);

    /// <summary>Starts or ends the timing of a frame on the GPU, where the driver can do that. By default it does nothing.</summary>
    /// <returns>The milliseconds of the latest frame whose time has arrived, or null.</returns>
    public virtual double? TimeFrame(bool isStart) => null;

    /// <summary>Draws triangles from 32-bit indices, starting at an offset in bytes.</summary>
    public abstract void DrawElements(int count, int offset);

    /// <summary>Creates a buffer.</summary>
    public abstract uint CreateBuffer();

    /// <summary>Deletes a buffer.</summary>
    public abstract void DeleteBuffer(uint buffer);

    /// <summary>Binds a buffer.</summary>
    public abstract void BindBuffer(uint target, uint buffer);

    /// <summary>Gives the bound buffer room for this many bytes.</summary>
    public abstract void BufferData(uint target, int size, uint usage);

    /// <summary>Replaces the bound buffer's contents.</summary>
    public abstract void BufferData(uint target, ReadOnlySpan<byte> data, uint usage);

    /// <summary>Replaces a part of the bound array buffer, which earlier draws may still be reading.</summary>
    public abstract void BufferSubData(int offset, ReadOnlySpan<byte> data);

    /// <summary>Writes into the bound array buffer, as <c>bufferSubData</c> does.</summary>
    /// <remarks>
    /// Each write follows the one before, until an offset of 0 starts again and gives up all that the buffer held. So a write
    /// need never wait for an earlier draw.
    /// </remarks>
    public abstract void StreamVertices(int offset, ReadOnlySpan<byte> data);

    /// <summary>Creates a vertex array.</summary>
    public abstract uint CreateVertexArray();

    /// <summary>Deletes a vertex array.</summary>
    public abstract void DeleteVertexArray(uint array);

    /// <summary>Binds a vertex array.</summary>
    public abstract void BindVertexArray(uint array);

    /// <summary>Describes an attribute that a shader reads as floats.</summary>
    public abstract void VertexAttribPointer(int location, int size, uint type, bool normalized, int stride, int offset);

    /// <summary>Describes an attribute that a shader reads as integers.</summary>
    public abstract void VertexAttribIPointer(int location, int size, uint type, int stride, int offset);

    /// <summary>Makes an attribute advance once for each number of instances.</summary>
    public abstract void VertexAttribDivisor(int location, int divisor);

    /// <summary>Makes an attribute read from its buffer.</summary>
    public abstract void EnableVertexAttribArray(int location);

    /// <summary>Stops an attribute reading from its buffer.</summary>
    public abstract void DisableVertexAttribArray(int location);

    /// <summary>Creates a texture.</summary>
    public abstract uint CreateTexture();

    /// <summary>Deletes a texture.</summary>
    public abstract void DeleteTexture(uint texture);

    /// <summary>Makes a texture unit active, counting from 0, and binds a texture to it.</summary>
    public abstract void BindTexture(int unit, uint texture);

    /// <summary>Sets a parameter of the texture.</summary>
    public abstract void TexParameter(uint name, uint value);

    /// <summary>Gives the texture its size, and its pixels unless they are empty.</summary>
    /// <returns>False if the driver is out of memory. Where asking for that would stall, it is always true.</returns>
    public abstract bool TexImage2D(int width, int height, ReadOnlySpan<Color> pixels, int level = 0);

    /// <summary>Replaces an area of the texture.</summary>
    public abstract void TexSubImage2D(PixelRect area, ReadOnlySpan<Color> pixels);

    /// <summary>Copies an area of the framebuffer to the same place in the texture.</summary>
    public abstract void CopyTexSubImage2D(PixelRect area);

    /// <summary>Creates a framebuffer.</summary>
    public abstract uint CreateFramebuffer();

    /// <summary>Deletes a framebuffer.</summary>
    public abstract void DeleteFramebuffer(uint framebuffer);

    /// <summary>Binds a framebuffer, or the window's for 0.</summary>
    public abstract void BindFramebuffer(uint target, uint framebuffer);

    /// <summary>Makes a texture the bound framebuffer's colour attachment.</summary>
    public abstract void FramebufferTexture2D(uint texture);

    /// <summary>Reads an area of the framebuffer.</summary>
    public abstract void ReadPixels(PixelRect area, Span<Color> pixels);

    /// <summary>Creates a program.</summary>
    public abstract uint CreateProgram();

    /// <summary>Deletes a program, and its shaders with it.</summary>
    public abstract void DeleteProgram(uint program);

    /// <summary>Compiles a shader from ASCII text, and attaches it to a program.</summary>
    /// <returns>Null, or the driver's log if it does not compile.</returns>
    public abstract string? CompileShader(uint program, uint type, string source);

    /// <summary>Gives an attribute its location, before linking.</summary>
    public abstract void BindAttribLocation(uint program, int location, string name);

    /// <summary>Links a program.</summary>
    /// <returns>Null, or the driver's log if it does not link.</returns>
    public abstract string? LinkProgram(uint program);

    /// <summary>Makes a program the one that draws, and whose uniforms are set.</summary>
    public abstract void UseProgram(uint program);

    /// <summary>Finds a uniform, or gives -1.</summary>
    public abstract int GetUniformLocation(uint program, string name);

    /// <summary>Sets a float uniform, or an array of them, whose elements have 1 to 4 components.</summary>
    public abstract void Uniform(int location, int components, ReadOnlySpan<float> values);

    /// <summary>Sets an int, bool or sampler uniform, or an array of them, whose elements have 1 to 4 components.</summary>
    public abstract void Uniform(int location, int components, ReadOnlySpan<int> values);

    /// <summary>Sets an unsigned uniform, or an array of them, whose elements have 1 to 4 components.</summary>
    public abstract void Uniform(int location, int components, ReadOnlySpan<uint> values);

    /// <summary>Sets a matrix uniform, or an array of them. 4, 6, 9 and 16 components are a mat2, a mat3x2, a mat3 and a mat4.</summary>
    public abstract void UniformMatrix(int location, int components, ReadOnlySpan<float> values);

    /// <summary>Reads the bits of a uniform's initial value. GLSL ES has none, so by default it leaves them at zero.</summary>
    public virtual void GetInitialUniform(uint program, int location, bool isFloat, Span<int> bits)
    {
    }

    /// <summary>Frees what the binding holds. The context itself belongs to the window.</summary>
    public void Dispose()
    {
        Dispose(disposing: true);
        GC.SuppressFinalize(this);
    }

    /// <summary>Frees what the binding holds. By default that is nothing.</summary>
    protected virtual void Dispose(bool disposing)
    {
    }
}
