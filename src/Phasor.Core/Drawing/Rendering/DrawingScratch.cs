namespace Phasor.Rendering;

/// <summary>The working memory that all of a game's drawings and texts share. Each part is made when it is first needed.</summary>
internal sealed class DrawingScratch(TextureManager textures)
{
    private GlyphAtlas? _glyphs;

    public PathBuilder Path => field ??= new();

    public Tessellator Tessellator => field ??= new(textures.White.BaseFrame);

    public TextLayout Layout => field ??= new();

    public GlyphAtlas Glyphs => _glyphs ??= new(textures);

    public void BeginFrame() => _glyphs?.BeginFrame();
}
