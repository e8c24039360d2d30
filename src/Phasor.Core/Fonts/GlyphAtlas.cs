namespace Phasor;

/// <summary>Where a glyph's picture is kept, and where it lies from the start of its baseline. An empty one has no page.</summary>
internal readonly record struct AtlasGlyph(Texture? Page, PixelRect Region, PixelRect Area);

/// <summary>
/// The pictures of all the glyphs that a game's texts have shown, on pages that are added as they fill. When it outgrows its
/// budget it is emptied between two frames, and the texts that are still there ask for theirs again.
/// </summary>
internal sealed class GlyphAtlas(TextureManager textures)
{
    private const int PageSide = 1024;

    private readonly Dictionary<GlyphKey, AtlasGlyph> _glyphs = new(capacity: 512);
    private readonly List<(Texture Texture, ShelfPacker Room)> _pages = [];
    private readonly GlyphPainter _painter = new();
    private int _pagesInUse, _budget = 6;
    private bool _wasJustEmptied;

    /// <summary>Goes up whenever it is emptied.</summary>
    public int Generation { get; private set; }

    public AtlasGlyph Get(in GlyphKey key)
    {
        if (!_glyphs.TryGetValue(key, out var glyph))
            _glyphs[key] = glyph = Add(key);
        return glyph;
    }

    public void BeginFrame()
    {
        // If one frame alone comes near the budget, emptying it would only mean painting everything in every frame.
        if (_wasJustEmptied)
            _budget = Math.Max(_budget, 2 * _pagesInUse);
        _wasJustEmptied = _pagesInUse > _budget;
        if (!_wasJustEmptied)
            return;

        _glyphs.Clear();
        foreach (var page in _pages)
            page.Room.Clear();
        (_pagesInUse, Generation) = (0, Generation + 1);
    }

    private AtlasGlyph Add(in GlyphKey key)
    {
        var area = _painter.Paint(key, PageSide, out var coverage);
        for (int index = 0; !area.IsEmpty; index++)
        {
            if (index == _pages.Count)
                _pages.Add((NewPage(), new(PageSide, PageSide)));
            if (_pages[index].Room.Place(area.Width, area.Height) is not { } region)
                continue;

            _pagesInUse = Math.Max(_pagesInUse, index + 1);
            _pages[index].Texture.SetCoverage(region, coverage);
            return new(_pages[index].Texture, region, area);
        }

        return default;
    }

    private Texture NewPage()
    {
        var page = Texture.AdoptPremultiplied($"glyphs {_pages.Count}", new(PageSide, PageSide));
        page.Filter = textures.DefaultFilter;
        return page;
    }
}
