using System.Numerics;
using System.Runtime.InteropServices;
using Phasor.Rendering;

namespace Phasor.Renderer.GL;

/// <summary>A compiled variant of a shader, and its uniforms. It must be in use when they are set.</summary>
internal sealed class ShaderProgram
{
    private readonly Gl _gl;
    private readonly int _resolutionAt, _projectionAt, _timeAt, _texelsAt;
    private readonly Dictionary<string, int> _locations = [];
    private readonly Dictionary<string, int[]> _initialValues = [];
    private (LightRig? Rig, int Version, int ShadowUnit) _lights;
    private Vector2 _resolution;

    public ShaderProgram(Gl gl, PipelineState state, ShaderRecipe recipe, ShaderVariant variant)
    {
        var (vertex, fragment) = recipe.Assemble(variant);
        _gl = gl;
        Source = (vertex.ToString(), fragment.ToString());
        var attributes = recipe.VertexSize > 0 ? recipe.Attributes.Select(attribute => attribute.Name) : VertexStream.Attributes;
        Handle = ProgramLinker.Link(gl, recipe.Name, (Source.Vertex, vertex), (Source.Fragment, fragment), attributes);

        state.Use(Handle);
        _resolutionAt = At("uResolution");
        _projectionAt = At("uProjectionMatrix");
        _timeAt = At("uTime");
        _texelsAt = At("uTexels");
        for (int slot = 0; slot < Batch.MaxTextures; slot++)
        {
            int at = gl.GetUniformLocation(Handle, $"uMainSampler[{slot}]");
            gl.Uniform1(at, slot);
            MainSamplers = at >= 0 ? slot + 1 : MainSamplers;
        }

        gl.Uniform1(At("uNormSampler"), 1);
        HasNormalSampler = At("uNormSampler") >= 0;
    }

    public uint Handle { get; }

    public (string Vertex, string Fragment) Source { get; }

    /// <summary>How many of the first units it can read. A sampler that was given no unit reads the very first.</summary>
    public int MainSamplers { get; } = 1;

    public bool HasNormalSampler { get; }

    public void SetFrame(Vector2 targetSize, float time, ReadOnlySpan<Vector4> texels)
    {
        if (_resolution != targetSize)
        {
            _gl.Uniform2(_resolutionAt, _resolution = targetSize);
            var projection = Matrix4x4.CreateOrthographicOffCenter(0, targetSize.X, 0, targetSize.Y, -1, 1);
            _gl.UniformMatrix4(_projectionAt, 1, false, Floats(in projection));
        }

        if (_timeAt >= 0)
            _gl.Uniform1(_timeAt, time);
        SetVectors(_texelsAt, texels);
    }

    public void SetLights(LightRig? rig, int shadowUnit)
    {
        if (rig is null || _lights == (rig, rig.Version, shadowUnit))
            return;

        _lights = (rig, rig.Version, shadowUnit);
        var toWorld = rig.DeviceToWorld;
        _gl.UniformMatrix3x2(At("uDeviceToWorld"), 1, false, Floats(in toWorld));
        _gl.Uniform3(At("uAmbientLightColor"), rig.Ambient);
        _gl.Uniform2(At("uSelfShadow"), rig.SelfShadow);
        _gl.Uniform1(At("uLightCount"), rig.Places.Length);
        _gl.Uniform1(At("uShadowMap"), rig.ShadowMap is null ? 0 : shadowUnit);
        SetVectors(At("uLightPlace"), rig.Places);
        SetVectors(At("uLightColor"), rig.Colors);
        SetVectors(At("uLightCone"), rig.Cones);
    }

    public void SetUniforms(UniformValues values, int firstUnit)
    {
        Span<int> units = stackalloc int[Batch.MaxTextures];
        foreach (var uniform in values.Declarations)
        {
            int at = At(uniform.Name);
            if (uniform.Kind == UniformKind.Texture)
            {
                for (int i = 0; i < uniform.Length; i++)
                    units[i] = firstUnit++;
                _gl.Uniform1(at, (uint)uniform.Length, units);
            }
            else if (at >= 0)
            {
                // Materials share programs, so what one has not set must not keep another's value.
                var numbers = values.NumbersOf(uniform);
                int[] initial = InitialValueOf(uniform, at);
                if (numbers.Length < initial.Length)
                    Upload(at, uniform, initial);
                if (!numbers.IsEmpty)
                    Upload(at, uniform, numbers);
            }
        }
    }

    private static ReadOnlySpan<float> Floats<T>(ref readonly T value) where T : struct =>
        MemoryMarshal.Cast<T, float>(new ReadOnlySpan<T>(in value));

    private int At(string name) => _locations.TryGetValue(name, out int at) ? at : _locations[name] = _gl.GetUniformLocation(Handle, name);

    private void SetVectors(int at, ReadOnlySpan<Vector4> vectors)
    {
        if (!vectors.IsEmpty)
            _gl.Uniform4(at, (uint)vectors.Length, MemoryMarshal.Cast<Vector4, float>(vectors));
    }

    private int[] InitialValueOf(UniformDeclaration uniform, int first)
    {
        if (_initialValues.TryGetValue(uniform.Name, out int[]? known))
            return known;

        int[] numbers = new int[uniform.Length * uniform.Components];
        for (int i = 0, at = first; i < uniform.Length && at >= 0; at = _gl.GetUniformLocation(Handle, $"{uniform.Name}[{++i}]"))
        {
            var element = numbers.AsSpan(i * uniform.Components, uniform.Components);
            if (uniform.Kind is UniformKind.Float or UniformKind.Matrix)
                _gl.GetUniform(Handle, at, MemoryMarshal.Cast<int, float>(element));
            else
                _gl.GetUniform(Handle, at, element);
        }

        return _initialValues[uniform.Name] = numbers;
    }

    private void Upload(int at, UniformDeclaration uniform, ReadOnlySpan<int> numbers)
    {
        uint count = (uint)(numbers.Length / uniform.Components);
        var floats = MemoryMarshal.Cast<int, float>(numbers);
        var unsigned = MemoryMarshal.Cast<int, uint>(numbers);
        switch (uniform.Kind, uniform.Components)
        {
            case (UniformKind.Float, 1): _gl.Uniform1(at, count, floats); break;
            case (UniformKind.Float, 2): _gl.Uniform2(at, count, floats); break;
            case (UniformKind.Float, 3): _gl.Uniform3(at, count, floats); break;
            case (UniformKind.Float, _): _gl.Uniform4(at, count, floats); break;
            case (UniformKind.Matrix, 4): _gl.UniformMatrix2(at, count, false, floats); break;
            case (UniformKind.Matrix, 6): _gl.UniformMatrix3x2(at, count, false, floats); break;
            case (UniformKind.Matrix, 9): _gl.UniformMatrix3(at, count, false, floats); break;
            case (UniformKind.Matrix, _): _gl.UniformMatrix4(at, count, false, floats); break;
            case (UniformKind.UInt, 1): _gl.Uniform1(at, count, unsigned); break;
            case (UniformKind.UInt, 2): _gl.Uniform2(at, count, unsigned); break;
            case (UniformKind.UInt, 3): _gl.Uniform3(at, count, unsigned); break;
            case (UniformKind.UInt, _): _gl.Uniform4(at, count, unsigned); break;
            case (_, 1): _gl.Uniform1(at, count, numbers); break;
            case (_, 2): _gl.Uniform2(at, count, numbers); break;
            case (_, 3): _gl.Uniform3(at, count, numbers); break;
            default: _gl.Uniform4(at, count, numbers); break;
        }
    }
}
