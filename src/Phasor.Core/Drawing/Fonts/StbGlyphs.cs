using System.Numerics;
using System.Runtime.CompilerServices;
using Phasor.Geometry;

using static StbTrueTypeSharp.StbTrueType;

namespace Phasor;

/// <summary>The only place that calls the font library, which reads outlines and fills them.</summary>
#pragma warning disable CA1001 // The library's object would free memory that is ours, and that the collector looks after.
internal sealed unsafe class StbGlyphs
#pragma warning restore CA1001
{
    private readonly stbtt_fontinfo _info = new();
    private readonly byte[] _pinnedFile;
    private readonly FontBytes? _glyphs;

    /// <param name="pinnedFile">Checked by <see cref="OutlineCheck"/>, and padded.</param>
    /// <param name="tables">Its tables.</param>
    public StbGlyphs(byte[] pinnedFile, FontTables tables)
    {
        _pinnedFile = pinnedFile;
        _glyphs = tables.Find("glyf");
        if (stbtt_InitFont(_info, (byte*)Unsafe.AsPointer(ref pinnedFile[0]), tables.Start) == 0)
            throw new InvalidDataException("The font is damaged, or uses a rare variant of the format. Export it again as TTF.");

        // The library takes this table to be 512 MiB long.
        if (_info.cff.size > 0)
            _info.cff.size = tables["CFF "].Length;
    }

    /// <summary>The library refuses a font with only a map of symbols. Its lookups are never used, so any can pass for Unicode.</summary>
    public static void MarkFirstMapAsUnicode(FontTables tables)
    {
        fixed (byte* platform = tables["cmap"].Part(4, 2).Span)
            platform[0] = platform[1] = 0;
    }

    /// <summary>Writes how much of each pixel some outlines cover. They must lie within the pixels.</summary>
    public static void Fill(Contours outlines, Span<byte> coverage, int width)
    {
        using var lengths = new PooledArray<int>(outlines.Count);
        for (int run = 0; run < outlines.Count; run++)
            lengths.Span[run] = outlines[run].Length;

        coverage.Clear();
        fixed (byte* pixels = coverage)
        fixed (Point2* points = outlines.Points)
        fixed (int* counts = lengths.Span)
        {
            var bitmap = new stbtt__bitmap { w = width, h = coverage.Length / width, stride = width, pixels = pixels };
            stbtt__rasterize(&bitmap, (stbtt__point*)points, counts, outlines.Count, 1, 1, 0, 0, 0, 0, 0, null, false);
        }
    }

    /// <summary>Adds a glyph's outlines to a path, measured from the start of its baseline with y down.</summary>
    public PathBuilder Trace(int glyph, float scale, PathBuilder path) => Trace(glyph, Matrix3x2.CreateScale(scale, -scale), path);

    // The library would scale a glyph's parts twice, so it is only asked for glyphs that have none.
    private PathBuilder Trace(int glyph, Matrix3x2 place, PathBuilder path)
    {
        int start = _glyphs is null ? -1 : stbtt__GetGlyfOffset(_info, glyph);
        if (start < 0 || _glyphs!.Value.S16(start - _info.glyf) >= 0)
            return TraceOutlines(glyph, place, path);

        foreach (var part in GlyphPart.Of(_glyphs.Value.From(start - _info.glyf)))
            Trace(part.Glyph, part.Place * place, path);
        return path;
    }

    private PathBuilder TraceOutlines(int glyph, Matrix3x2 place, PathBuilder path)
    {
        stbtt_vertex* steps = null;
        try
        {
            int count = stbtt_GetGlyphShape(_info, glyph, &steps);
            Vector2 At(short x, short y) => PortableMath.Transform(new(x, y), place);
            foreach (var step in new ReadOnlySpan<stbtt_vertex>(steps, steps is null ? 0 : count))
            {
                _ = step.type switch
                {
                    STBTT_vmove => path.Close().MoveTo(At(step.x, step.y)),
                    STBTT_vline => path.LineTo(At(step.x, step.y)),
                    STBTT_vcurve => path.QuadraticTo(At(step.cx, step.cy), At(step.x, step.y)),
                    _ => path.CubicTo(At(step.cx, step.cy), At(step.cx1, step.cy1), At(step.x, step.y)),
                };
            }

            return path.Close();
        }
        finally
        {
            stbtt_FreeShape(_info, steps);
            GC.KeepAlive(_pinnedFile);
        }
    }
}
