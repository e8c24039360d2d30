namespace Phasor;

/// <summary>The frames of a texture. The pages of one atlas share a table, so that each of them finds every frame.</summary>
internal sealed class FrameTable
{
    public List<Texture> Pages { get; } = [];

    public List<Frame> Frames { get; } = [];

    public Dictionary<string, Frame> ByName { get; } = [];

    /// <summary>Parts of frames that have a name, but no number.</summary>
    public Dictionary<string, Frame> Slices { get; } = [];

    /// <summary>The regions whose texels were turned upside down at load, which a normal map must be too.</summary>
    public HashSet<PixelRect> Turned { get; } = [];

    public List<FrameTag> Tags { get; } = [];

    public TextureFilter Filter { get; set; }

    public bool UsesMipmaps { get; set; } = true;
}
