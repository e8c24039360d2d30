using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using Phasor.Geometry;
using Phasor.Rendering;

namespace Phasor;

/// <summary>Where a glyph's picture is kept, and where it lies from the start of its baseline. An empty one has no page.</summary>
internal readonly struct AtlasGlyph(Frame page, PixelRect region, PixelRect area, bool hasColors)
{
    public readonly Frame? Page = page;
    public readonly Quad TexCoords = Quad.Of(region.ToRectangle());
    public readonly Quad Area = Quad.Of(area.ToRectangle());
    public readonly int Texels = region.Width * region.Height;
    public readonly bool HasColors = hasColors;
}

/// <summary>
/// The pictures of all the glyphs that a game's texts have shown, on pages that are added as they fill. When it outgrows its
/// budget it is emptied between two frames, and the texts that are still there ask for theirs again. Pages beyond the
/// least budget are given up once little is shown.
/// </summary>
internal sealed class GlyphAtlas(RenderDevice device)
{
    private const int PageSide = 1024, LeastBudget = 6, KeptPages = 2, IdleFramesToShrink = 30;

    // A style is looked up once for many glyphs, and each of those then by one number.
    private readonly Dictionary<GlyphStyle, int> _styles = new(capacity: 64);
    private readonly Dictionary<long, AtlasGlyph> _glyphs = new(capacity: 512);
    private readonly Dictionary<(OutlineTypeface, int), Rectangle> _bounds = [];
    private readonly List<(Texture Texture, ShelfPacker Room)> _pages = [];
    private readonly ConditionalWeakTable<ZoomedMeshes, object?> _pageHolders = [];
    private readonly GlyphPainter _painter = new(PageSide);
    private (GlyphStyle Style, int Number) _latest;
    private int _pagesInUse, _budget = LeastBudget, _idleFrames;
    private long _texelsShown;
    private bool _wasJustEmptied;

    /// <summary>Counts the frames that have been drawn, from 1.</summary>
    public long Frame { get; private set; } = 1;

    /// <summary>Goes up whenever it is emptied.</summary>
    public int Generation { get; private set; }

    /// <summary>The number of a style, until the atlas is next emptied.</summary>
    public int NumberOf(in GlyphStyle style)
    {
        // Most colour fonts look the same in any colour of text.
        var key = style.Foreground is null || style.Typeface.UsesForeground ? style : style with { Foreground = Color.Transparent };
        if (key == _latest.Style)
            return _latest.Number;

        if (!_styles.TryGetValue(key, out int number))
            _styles[key] = number = _styles.Count;
        _latest = (key, number);
        return number;
    }

    /// <param name="style">How it is painted.</param>
    /// <param name="styleNumber">What <see cref="NumberOf"/> gave for that.</param>
    /// <param name="glyph">Its number in the font.</param>
    /// <param name="quarters">How many quarters of a pixel it is shifted to the right.</param>
    public ref readonly AtlasGlyph Get(in GlyphStyle style, int styleNumber, int glyph, int quarters)
    {
        // The factor keeps the two halves from cancelling out in the hash.
        long key = (long)(styleNumber * 0x3D4D51CB) << 32 | (uint)(glyph << 2 | quarters);
        ref var known = ref CollectionsMarshal.GetValueRefOrAddDefault(_glyphs, key, out bool exists);
        if (!exists)
            known = Add(_painter.Paint(style, glyph, quarters / 4f), FilterFor(style));
        return ref known;
    }

    /// <inheritdoc cref="GlyphPainter.Measure"/>
    public Rectangle BoundsOf(OutlineTypeface typeface, int glyph)
    {
        if (!_bounds.TryGetValue((typeface, glyph), out var bounds))
            _bounds[(typeface, glyph)] = bounds = _painter.Measure(typeface, glyph);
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
        _styles.Clear();
        _latest = default;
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

    // A blurred glyph is stretched, which must not make blocks of it in a pixel-art game.
    private TextureFilter FilterFor(in GlyphStyle style) => style.Blur > 0 ? TextureFilter.Linear : device.DefaultFilter;

    private AtlasGlyph Add(GlyphPicture picture, TextureFilter filter)
    {
        // While it paints it may need its pages again, and making them anew would be garbage.
        _idleFrames = 0;
        var area = picture.Area;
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

            if (picture.Colors.IsEmpty)
                page.SetCoverage(region, picture.Coverage);
            else
                page.SetPremultiplied(region, picture.Colors);
            return new(page.BaseFrame, region, area, !picture.Colors.IsEmpty);
        }

        return default;
    }
}
