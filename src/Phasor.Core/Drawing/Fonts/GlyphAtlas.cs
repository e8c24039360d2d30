using System.Runtime.CompilerServices;
using Phasor.Geometry;
using Phasor.Rendering;

namespace Phasor;

/// <summary>Where a glyph's picture is kept, and where it lies from the start of its baseline. An empty one has no page.</summary>
internal readonly record struct AtlasGlyph(Texture? Page, PixelRect Region, PixelRect Area);

/// <summary>
/// The pictures of all the glyphs that a game's texts have shown, on pages that are added as they fill. When it outgrows its
/// budget it is emptied between two frames, and the texts that are still there ask for theirs again. Pages beyond the
/// least budget are given up once little is shown.
/// </summary>
internal sealed class GlyphAtlas(RenderDevice device)
{
    private const int PageSide = 1024, LeastBudget = 6, KeptPages = 2, IdleFramesToShrink = 30;

    private readonly Dictionary<GlyphKey, AtlasGlyph> _glyphs = new(capacity: 512);
    private readonly Dictionary<(Font, int), Rectangle> _bounds = [];
    private readonly List<(Texture Texture, ShelfPacker Room)> _pages = [];
    private readonly ConditionalWeakTable<ZoomedMeshes, object?> _pageHolders = [];
    private readonly GlyphPainter _painter = new();
    private int _pagesInUse, _budget = LeastBudget, _idleFrames;
    private long _texelsShown;
    private bool _wasJustEmptied;

    /// <summary>Counts the frames that have been drawn, from 1.</summary>
    public long Frame { get; private set; } = 1;

    /// <summary>Goes up whenever it is emptied.</summary>
    public int Generation { get; private set; }

    public AtlasGlyph Get(in GlyphKey key)
    {
        if (!_glyphs.TryGetValue(key, out var glyph))
            _glyphs[key] = glyph = Add(key);
        return glyph;
    }

    /// <inheritdoc cref="GlyphPainter.Measure"/>
    public Rectangle BoundsOf(Font font, int glyph)
    {
        if (!_bounds.TryGetValue((font, glyph), out var bounds))
            _bounds[(font, glyph)] = bounds = _painter.Measure(font, glyph);
        return bounds;
    }

    /// <summary>Notes meshes that have been built, because those of a hidden text would keep pages from being collected.</summary>
    public void NoteBuilt(ZoomedMeshes meshes)
    {
        if (_pagesInUse > KeptPages)
            _pageHolders.TryAdd(meshes, null);
    }

    public void NoteShown(QuadMesh mesh) => _texelsShown += mesh.GlyphTexels;

    public void BeginFrame()
    {
        // If one frame alone comes near the budget, emptying it would only mean painting everything in every frame.
        if (_wasJustEmptied)
            _budget = Math.Max(LeastBudget, 2 * _pagesInUse);

        // Even the worst packing fills over an eighth of the pages, so what is shown now will fit in fewer.
        bool isTooLarge = _pages.Count > LeastBudget && 8 * _texelsShown < (long)_pages.Count * PageSide * PageSide;
        _idleFrames = isTooLarge ? _idleFrames + 1 : 0;
        _texelsShown = 0;
        Frame++;
        _wasJustEmptied = _pagesInUse > _budget || _idleFrames > IdleFramesToShrink;
        if (!_wasJustEmptied)
            return;

        if (_idleFrames > IdleFramesToShrink)
            Shrink();
        _glyphs.Clear();
        _bounds.Clear();
        foreach (var page in _pages)
            page.Room.Clear();
        _pagesInUse = 0;
        Generation++;
    }

    private void Shrink()
    {
        _pages.RemoveRange(KeptPages, _pages.Count - KeptPages);
        foreach (var (meshes, _) in _pageHolders)
            meshes.Clear();
        _pageHolders.Clear();
    }

    private AtlasGlyph Add(in GlyphKey key)
    {
        // While it paints it may need its pages again, and making them anew would be garbage.
        _idleFrames = 0;

        // A blurred glyph is stretched, which must not make blocks of it in a pixel-art game.
        var filter = key.Blur > 0 ? TextureFilter.Linear : device.DefaultFilter;
        var area = _painter.Paint(key, PageSide, out var coverage);
        for (int index = 0; !area.IsEmpty; index++)
        {
            if (index == _pages.Count)
                _pages.Add((Texture.AdoptPremultiplied($"glyphs {index}", new(PageSide, PageSide)), new(PageSide, PageSide)));
            var (page, room) = _pages[index];
            if (index == _pagesInUse)
            {
                page.Filter = filter;
                _pagesInUse = index + 1;
            }
            if (page.Filter != filter || room.Place(area.Width, area.Height) is not { } region)
                continue;

            page.SetCoverage(region, coverage);
            return new(page, region, area);
        }

        return default;
    }
}
