namespace Phasor;

/// <summary>What a pipeline is for.</summary>
public enum PipelineKind
{
    /// <summary>A pipeline for quads of several textures in one draw.</summary>
    Multi,

    /// <summary>A pipeline for quads of one texture in each draw.</summary>
    Single,

    /// <summary>A pipeline like <see cref="Multi"/> whose objects are all lit.</summary>
    Light,

    /// <summary>A pipeline like <see cref="Multi"/> whose own vertices make a triangle strip.</summary>
    Rope,
}

/// <summary>A render target that a pipeline keeps.</summary>
public sealed record RenderTargetConfig
{
    /// <summary>The render target's size as a fraction of the window's, which it then follows. Defaults to 1.</summary>
    public float Scale { get; init => field = Guard.InRange(value, 1e-3f, 8); } = 1;

    /// <summary>A fixed size for the render target, in texels, in place of <see cref="Scale"/>. Defaults to null.</summary>
    public (int Width, int Height)? Size { get; init; }

    /// <summary>Whether the render target is cleared before each frame. Defaults to true.</summary>
    public bool AutoClear { get; init; } = true;
}

/// <summary>What a pipeline is made of: a first shader, and the rest.</summary>
public sealed record PipelineConfig : ShaderConfig
{
    /// <summary>The kind of drawing that the pipeline is for.</summary>
    public PipelineKind Kind { get; init; }

    /// <summary>The pipeline's further shaders, by name. All its shaders share their uniforms. Defaults to none.</summary>
    public Dictionary<string, ShaderConfig> Shaders { get; init; } = [];

    /// <summary>The pipeline's render targets. Defaults to none.</summary>
    public IReadOnlyList<RenderTargetConfig> RenderTargets { get; init; } = [];
}
