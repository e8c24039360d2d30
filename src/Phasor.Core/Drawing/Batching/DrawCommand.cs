namespace Phasor.Rendering;

/// <summary>What some quad of a command needs, so that a renderer can use a cheaper shader where none does.</summary>
[Flags]
public enum DrawFeatures
{
    /// <summary>Every quad shows a whole texture, once.</summary>
    None = 0,

    /// <summary>A quad shows part of a texture, and must not sample beyond it.</summary>
    ClampToFrame = 1,

    /// <summary>A quad has <see cref="VertexModes.Wrap"/>.</summary>
    Wrap = 2,

    /// <summary>A quad has <see cref="VertexModes.Bounded"/>.</summary>
    Bounded = 4,

    /// <summary>A quad has <see cref="VertexModes.Lit"/>.</summary>
    Lit = 8,

    /// <summary>A lit quad has a normal map.</summary>
    NormalMap = 16,

    /// <summary>A quad is lit, and the lights have a shadow map.</summary>
    Shadows = 32,

    /// <summary>The game has <see cref="GameConfig.SmoothPixelArt"/>.</summary>
    SmoothPixels = 64,

    /// <summary>The blend mode cannot be had from its formula's factors on this target, so it needs a look at what is there.</summary>
    Backdrop = 128,

    /// <summary>A quad may need <see cref="GameConfig.Mipmaps"/>. <see cref="BatchChunk.FindMinified"/> says which textures do.</summary>
    Mipmaps = 256,

    /// <summary>A quad has <see cref="VertexModes.SelfShadow"/>.</summary>
    SelfShadow = 512,

    /// <summary>The command draws <see cref="DrawCommand.Sprites"/>, and has no quads.</summary>
    Instanced = 1024,
}

/// <summary>One draw call: a run of a chunk's quads that share all of this state. Or else one clear.</summary>
public readonly record struct DrawCommand
{
    /// <summary>The render target to draw into, or null for the screen.</summary>
    public Texture? Target { get; internal init; }

    /// <summary>The pixels of the target that may change.</summary>
    public PixelRect Scissor { get; internal init; }

    /// <summary>If set, the command has no quads, and sets every pixel in the scissor to this premultiplied colour.</summary>
    public Color? ClearColor { get; internal init; }

    /// <summary>How the quads combine with the target.</summary>
    public BlendMode Blend { get; internal init; }

    /// <summary>The shader, or null for the standard one. Take its uniforms from <see cref="BatchChunk.UniformsOf"/>.</summary>
    public Material? Material { get; internal init; }

    /// <summary>The lights of the command's lit quads.</summary>
    public LightRig? Lights { get; internal init; }

    /// <summary>The sprites that the command draws from the GPU's own memory, if any. It then has no quads.</summary>
    public SpriteBuffer? Sprites { get; internal init; }

    /// <summary>What the command's quads need of the shader.</summary>
    public DrawFeatures Features { get; internal init; }

    /// <summary>The command's first quad in the chunk.</summary>
    public int FirstQuad { get; internal init; }

    /// <summary>How many quads the command draws.</summary>
    public int QuadCount { get; internal init; }

    internal Range Textures { get; init; }

    internal Range Uniforms { get; init; }

    internal Range UniformTextures { get; init; }

    internal Range OwnVertices { get; init; }
}
