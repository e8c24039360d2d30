using System.Numerics;
using System.Runtime.InteropServices;
using Phasor.Rendering;

namespace Phasor.Renderer.GL;

/// <summary>A compiled variant of a shader, and its uniforms. It must be in use when they are set.</summary>
internal sealed class ShaderProgram
{
    private readonly GLApi _gl;
    private readonly int _resolutionLocation;
    private readonly int _projectionLocation;
    private readonly int _timeLocation;
    private readonly int _texelsLocation;
    private readonly Dictionary<string, int> _locations = [];
    private readonly Dictionary<string, int[]> _initialValues = [];
    private readonly PhaserLights? _phaserLights;
    private (LightRig? Rig, int Version, int ShadowUnit) _lights;
    private Vector2 _resolution;

    public ShaderProgram(GLApi gl, PipelineState state, ShaderRecipe recipe, ShaderVariant variant)
    {
        var (vertex, fragment) = recipe.Assemble(variant);
        _gl = gl;
        Source = (vertex.ToString(), fragment.ToString());
        var attributes = (variant.Features & DrawFeatures.Instanced) != 0 ? SpriteBuffer.Attributes
            : recipe.VertexSize > 0 ? recipe.Attributes.Select(attribute => attribute.Name)
            : QuadStream.Attributes;
        Handle = ProgramLinker.Link(gl, recipe.Name, (Source.Vertex, vertex), (Source.Fragment, fragment), attributes);

        state.Use(Handle);
        _resolutionLocation = LocationOf("uResolution");
        _projectionLocation = LocationOf("uProjectionMatrix");
        _timeLocation = LocationOf("uTime");
        _texelsLocation = LocationOf("uTexels");
        for (int slot = 0; slot < Batch.MaxTextures; slot++)
        {
            int location = gl.GetUniformLocation(Handle, $"uMainSampler[{slot}]");
            if (location < 0)
                continue;

            gl.Uniform(location, 1, [slot]);
            MainSamplers = slot + 1;
        }

        gl.Uniform(LocationOf("uNormSampler"), 1, [1]);
        HasNormalSampler = LocationOf("uNormSampler") >= 0;
        if (Source.Fragment.Contains("phasorHeight", StringComparison.Ordinal))
            _phaserLights = new(gl, Handle, Source.Fragment, variant.Lights);
    }

    public uint Handle { get; }

    public (string Vertex, string Fragment) Source { get; }

    /// <summary>How many texture units, from the first, the program can read. An unassigned sampler reads unit 0.</summary>
    public int MainSamplers { get; } = 1;

    public bool HasNormalSampler { get; }

    public void SetFrame(Vector2 targetSize, float time, ReadOnlySpan<Vector4> texels)
    {
        if (_resolution != targetSize)
        {
            _resolution = targetSize;
            _lights = default;
            _gl.Uniform(_resolutionLocation, 2, Floats(in targetSize));
            var projection = Matrix4x4.CreateOrthographicOffCenter(0, targetSize.X, 0, targetSize.Y, -1, 1);
            _gl.UniformMatrix(_projectionLocation, 16, Floats(in projection));
        }

        if (_timeLocation >= 0)
            _gl.Uniform(_timeLocation, 1, [time]);
        SetVectors(_texelsLocation, texels);
    }

    public void SetLights(LightRig? rig, int shadowUnit)
    {
        if (rig is null || _lights == (rig, rig.Version, shadowUnit))
            return;

        _lights = (rig, rig.Version, shadowUnit);
        var toWorld = rig.DeviceToWorld;
        _gl.UniformMatrix(LocationOf("uDeviceToWorld"), 6, Floats(in toWorld));
        _gl.Uniform(LocationOf("uAmbientLightColor"), 3, [rig.Ambient.X, rig.Ambient.Y, rig.Ambient.Z]);
        _gl.Uniform(LocationOf("uSelfShadow"), 2, [rig.SelfShadow.X, rig.SelfShadow.Y]);
        _gl.Uniform(LocationOf("uLightCount"), 1, [rig.Places.Length]);
        _gl.Uniform(LocationOf("uShadowMap"), 1, [rig.ShadowMap is null ? 0 : shadowUnit]);
        SetVectors(LocationOf("uLightPlace"), rig.Places);
        SetVectors(LocationOf("uLightColor"), rig.Colors);
        SetVectors(LocationOf("uLightCone"), rig.Cones);
        _phaserLights?.Set(rig, _resolution.Y);
    }

    public void SetSpriteView(ReadOnlySpan<byte> view, int tableUnit)
    {
        _gl.Uniform(LocationOf("uSpriteView"), 4, MemoryMarshal.Cast<byte, float>(view));
        _gl.Uniform(LocationOf("uSpriteTable"), 1, [tableUnit]);
    }

    public void SetUniforms(UniformValues values, int firstUnit)
    {
        Span<int> units = stackalloc int[Batch.MaxTextures];
        foreach (var uniform in values.Declarations)
        {
            int location = LocationOf(uniform.Name);
            if (uniform.Kind == UniformKind.Texture)
            {
                for (int i = 0; i < uniform.Length; i++)
                    units[i] = firstUnit++;
                _gl.Uniform(location, 1, units[..uniform.Length]);
            }
            else if (location >= 0)
            {
                // Materials share programs, so what one has not set must not keep another's value.
                var numbers = values.NumbersOf(uniform);
                int[] initial = InitialValueOf(uniform, location);
                if (numbers.Length < initial.Length)
                    Upload(location, uniform, initial);
                if (!numbers.IsEmpty)
                    Upload(location, uniform, numbers);
            }
        }
    }

    private static ReadOnlySpan<float> Floats<T>(ref readonly T value) where T : struct =>
        MemoryMarshal.Cast<T, float>(new ReadOnlySpan<T>(in value));

    private int LocationOf(string name)
    {
        if (!_locations.TryGetValue(name, out int location))
        {
            location = _gl.GetUniformLocation(Handle, name);
            _locations[name] = location;
        }

        return location;
    }

    private void SetVectors(int location, ReadOnlySpan<Vector4> vectors)
    {
        if (!vectors.IsEmpty)
            _gl.Uniform(location, 4, MemoryMarshal.Cast<Vector4, float>(vectors));
    }

    private int[] InitialValueOf(UniformDeclaration uniform, int first)
    {
        if (_initialValues.TryGetValue(uniform.Name, out int[]? known))
            return known;

        int[] numbers = new int[uniform.Length * uniform.Components];
        bool isFloat = uniform.Kind is UniformKind.Float or UniformKind.Matrix;
        for (int i = 0; i < uniform.Length; i++)
        {
            int location = i == 0 ? first : _gl.GetUniformLocation(Handle, $"{uniform.Name}[{i}]");
            if (location < 0)
                break;
            _gl.GetInitialUniform(Handle, location, isFloat, numbers.AsSpan(i * uniform.Components, uniform.Components));
        }

        _initialValues[uniform.Name] = numbers;
        return numbers;
    }

    private void Upload(int location, UniformDeclaration uniform, ReadOnlySpan<int> numbers)
    {
        switch (uniform.Kind)
        {
            case UniformKind.Float: _gl.Uniform(location, uniform.Components, MemoryMarshal.Cast<int, float>(numbers)); break;
            case UniformKind.Matrix: _gl.UniformMatrix(location, uniform.Components, MemoryMarshal.Cast<int, float>(numbers)); break;
            case UniformKind.UInt: _gl.Uniform(location, uniform.Components, MemoryMarshal.Cast<int, uint>(numbers)); break;
            default: _gl.Uniform(location, uniform.Components, numbers); break;
        }
    }
}
