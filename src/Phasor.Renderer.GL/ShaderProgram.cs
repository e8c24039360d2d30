using System.Numerics;
using System.Runtime.InteropServices;
using Phasor.Rendering;

namespace Phasor.Renderer.GL;

/// <summary>A compiled variant of the shader, and its uniforms.</summary>
internal sealed class ShaderProgram
{
    private readonly Gl _gl;
    private readonly uint _handle;
    private readonly int _resolutionAt, _texelsAt;
    private readonly Dictionary<string, int> _materialUniformsAt = [];
    private Vector2 _resolution;

    public ShaderProgram(Gl gl, ShaderVariant variant, string name)
    {
        (_gl, Variant, _handle) = (gl, variant, gl.CreateProgram());
        try
        {
            Attach(ShaderType.VertexShader, ShaderSource.Vertex(variant), name);
            Attach(ShaderType.FragmentShader, ShaderSource.Fragment(variant), name);
            gl.LinkProgram(_handle);
            if (gl.GetProgram(_handle, ProgramPropertyARB.LinkStatus) == 0)
                throw new PhasorException($"Shader \"{name}\" does not link: {gl.GetProgramInfoLog(_handle).Trim()}");
        }
        catch (PhasorException)
        {
            Delete();
            throw;
        }

        Use();
        _resolutionAt = gl.GetUniformLocation(_handle, "uResolution");
        _texelsAt = gl.GetUniformLocation(_handle, "uTexels");
        gl.Uniform1(gl.GetUniformLocation(_handle, "uMainSampler"), Enumerable.Range(0, variant.Samplers).ToArray());
    }

    public ShaderVariant Variant { get; }

    public void Use() => _gl.UseProgram(_handle);

    public void SetTarget(Vector2 size)
    {
        if (_resolution != size)
            _gl.Uniform2(_resolutionAt, _resolution = size);
    }

    public void SetTexels(ReadOnlySpan<Vector4> texels) =>
        _gl.Uniform4(_texelsAt, (uint)texels.Length, MemoryMarshal.Cast<Vector4, float>(texels));

    public void SetUniforms(ReadOnlySpan<Uniform> uniforms)
    {
        foreach (var (name, components, value) in uniforms)
        {
            if (!_materialUniformsAt.TryGetValue(name, out int at))
                _materialUniformsAt[name] = at = _gl.GetUniformLocation(_handle, name);

            switch (components)
            {
                case 1: _gl.Uniform1(at, value.X); break;
                case 2: _gl.Uniform2(at, value.X, value.Y); break;
                case 3: _gl.Uniform3(at, value.X, value.Y, value.Z); break;
                default: _gl.Uniform4(at, value); break;
            }
        }
    }

    public void Delete() => _gl.DeleteProgram(_handle);

    private void Attach(ShaderType type, string source, string name)
    {
        uint shader = _gl.CreateShader(type);
        _gl.ShaderSource(shader, source);
        _gl.CompileShader(shader);
        _gl.AttachShader(_handle, shader);
        _gl.DeleteShader(shader); // It lives on until the program goes.
        if (_gl.GetShader(shader, ShaderParameterName.CompileStatus) == 0)
            throw new PhasorException($"Shader \"{name}\" does not compile: {_gl.GetShaderInfoLog(shader).Trim()}");
    }
}
