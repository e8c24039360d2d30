namespace Phasor;

/// <summary>What a pipeline is for.</summary>
public enum PipelineKind
{
    /// <summary>Quads of several textures in one draw.</summary>
    Multi,

    /// <summary>Quads of one texture in each draw.</summary>
    Single,

    /// <summary>Like <see cref="Multi"/>, and all that it draws is lit.</summary>
    Light,

    /// <summary>Like <see cref="Multi"/>, and vertices of its own make a strip.</summary>
    Rope,
}

/// <summary>A render target that a pipeline keeps.</summary>
public sealed record RenderTargetConfig
{
    /// <summary>The pipeline's size as a share of the window's, which it then follows. Defaults to 1.</summary>
    public float Scale { get; init => field = Guard.InRange(value, 1e-3f, 8); } = 1;

    /// <summary>A size in texels that never changes, in place of that.</summary>
    public (int Width, int Height)? Size { get; init; }

    /// <summary>Whether it is cleared before each frame. Defaults to true.</summary>
    public bool AutoClear { get; init; } = true;
}

/// <summary>What a pipeline is made of: a first shader, and the rest.</summary>
public sealed record PipelineConfig : ShaderConfig
{
    /// <summary>The kind of drawing that the pipeline is for.</summary>
    public PipelineKind Kind { get; init; }

    /// <summary>The pipeline's further shaders, by name. All its shaders share their uniforms.</summary>
    public Dictionary<string, ShaderConfig> Shaders { get; init; } = [];

    /// <summary>The pipeline's render targets.</summary>
    public IReadOnlyList<RenderTargetConfig> RenderTargets { get; init; } = [];
}
