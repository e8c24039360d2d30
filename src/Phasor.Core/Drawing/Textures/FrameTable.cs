namespace Phasor;

/// <summary>The frames of a texture. The pages of one atlas share a table, so that each of them finds every frame.</summary>
internal sealed class FrameTable
{
    public List<Texture> Pages { get; } = [];

    public List<Frame> Frames { get; } = [];

    public Dictionary<string, Frame> ByName { get; } = [];

    public List<FrameTag> Tags { get; } = [];

    public TextureFilter Filter { get; set; }
}
