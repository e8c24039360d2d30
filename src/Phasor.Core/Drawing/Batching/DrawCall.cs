namespace Phasor.Rendering;

/// <summary>Why quads could not join the draw call before them.</summary>
[Flags]
public enum SplitReasons
{
    /// <summary>This is the frame's first draw call.</summary>
    None = 0,

    /// <summary>Drawing went into or out of a render target, as filters and masks do. No other reason is given with this one.</summary>
    Target = 1,

    /// <summary>Other pixels may change, as with a camera that has another viewport.</summary>
    Scissor = 2,

    /// <summary>The blend mode changed.</summary>
    BlendMode = 4,

    /// <summary>The material or pipeline changed.</summary>
    Shader = 8,

    /// <summary>The material is the same, and its uniforms have other values.</summary>
    Uniforms = 16,

    /// <summary>Lit drawing began or ended, or has the lights of another camera or scene.</summary>
    Lights = 32,

    /// <summary>The call before had no slot left for another texture.</summary>
    TextureSlotsFull = 64,

    /// <summary>The chunk had its <see cref="BatchChunk.MaxQuads"/> quads.</summary>
    ChunkFull = 128,

    /// <summary>Some pixels were cleared in between.</summary>
    Clear = 256,

    /// <summary>This call or the one before has vertices of its own, from <see cref="Batch.AddVertices"/>.</summary>
    OwnVertices = 512,

    /// <summary>A texture that was waiting to be drawn was changed, read or removed, as when text needs a new glyph.</summary>
    TextureChanged = 1024,
}

/// <summary>One draw call of a frame, and why it is one of its own.</summary>
public readonly record struct DrawCall
{
    /// <summary>What kept the draw call from joining the call before.</summary>
    public SplitReasons Reasons { get; internal init; }

    /// <summary>How many quads and triangles the draw call drew.</summary>
    public int Quads { get; internal init; }

    /// <summary>The texture of the draw call's first quad, which is where the split happened.</summary>
    public Texture FirstTexture { get; internal init; }

    /// <summary>How many texture slots the draw call used.</summary>
    public int TextureCount { get; internal init; }

    /// <summary>The render target that the draw call drew into, or null for the screen.</summary>
    public Texture? Target { get; internal init; }

    /// <summary>How the draw call combined with the target.</summary>
    public BlendMode Blend { get; internal init; }

    /// <summary>The draw call's shader, or null for the standard one.</summary>
    public Material? Material { get; internal init; }
}
