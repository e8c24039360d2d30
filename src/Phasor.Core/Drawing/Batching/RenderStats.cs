namespace Phasor.Rendering;

/// <summary>What one frame asked of the renderer. The batch counts it, so it is there with any renderer or none.</summary>
public readonly record struct RenderStats
{
    /// <summary>The number of commands that drew quads.</summary>
    public int DrawCalls { get; internal init; }

    /// <summary>The number of quads and triangles drawn.</summary>
    public int Quads { get; internal init; }

    /// <summary>The number of times that a texture slot was given another texture than it held.</summary>
    public int TextureBinds { get; internal init; }

    /// <summary>The number of objects culled because they lay outside a camera's view.</summary>
    public int Culled { get; internal init; }
}
