using System.Numerics;
using Phasor.Rendering;

namespace Phasor.Renderer.GL;

/// <summary>One variant of the shader.</summary>
/// <param name="Samplers">1, 2, 4, 8 or 16.</param>
/// <param name="Features">What its quads may need.</param>
/// <param name="MaterialSource">A material's GLSL, or null.</param>
/// <param name="IndexSamplers">Whether the driver can pick a sampler by a number that differs between the quads of a draw.</param>
internal readonly record struct ShaderVariant(int Samplers, DrawFeatures Features, string? MaterialSource, bool IndexSamplers);

/// <summary>
/// Compiles each variant of the shader when it is first needed. A draw gets the smallest that will do, because a software
/// driver pays for every sampler and branch in a shader, used or not.
/// </summary>
internal sealed class ProgramCache(Gl gl, bool indexSamplers)
{
    private readonly Dictionary<ShaderVariant, ShaderProgram> _programs = [];
    private ShaderProgram? _inUse;

    public ShaderProgram Use(int textureCount, DrawFeatures features, Material? material)
    {
        if ((features & DrawFeatures.Wrap) != 0)
            features |= DrawFeatures.ClampToFrame;

        var variant = new ShaderVariant(
            (int)BitOperations.RoundUpToPowerOf2((uint)textureCount), features, material?.Source, indexSamplers);
        if (_inUse?.Variant == variant)
            return _inUse;

        if (!_programs.TryGetValue(variant, out var program))
            _programs[variant] = program = new ShaderProgram(gl, variant, material?.Name ?? "standard");
        program.Use();
        return _inUse = program;
    }

    public void DeleteAll()
    {
        foreach (var program in _programs.Values)
            program.Delete();
        _programs.Clear();
    }
}
