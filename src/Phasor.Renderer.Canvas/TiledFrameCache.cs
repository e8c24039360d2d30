using System.Numerics;

namespace Phasor.Renderer.Canvas;

/// <summary>
/// Copies of a texture's frames, each laid out many times side by side. Skia filters a repeating image four times as slowly
/// as a plain one, and a tile sprite often fills the screen.
/// </summary>
internal sealed class TiledFrameCache(Surface source) : IDisposable
{
    private const int MaxFrames = 8;
    private const int MaxSide = 4096;
    private const int MaxTexels = 1 << 22;

    // A smaller quad is not worth the memory.
    private const float MinPixels = 128 * 128;

    private readonly Dictionary<PixelRect, Surface> _byFrame = [];

    /// <summary>A style that shows the same in a quad without repeating, or the same style where that would not pay.</summary>
    public QuadStyle Tile(in QuadStyle style, ReadOnlySpan<BatchVertex> quad)
    {
        var frame = style.Sampling.Frame;
        var low = quad[0].TexCoord;
        var high = quad[0].TexCoord;
        foreach (ref readonly var corner in quad)
        {
            low = Vector2.Min(low, corner.TexCoord);
            high = Vector2.Max(high, corner.TexCoord);
        }

        // The filter reaches half a texel further. One more repeat lets the quad start anywhere in the first.
        var size = new Vector2(frame.Width, frame.Height);
        var needed = Vector2.Round((high - low + new Vector2(2)) / size + Vector2.One, MidpointRounding.ToPositiveInfinity) * size;
        float pixels = MathF.Abs(Vector2.Cross(quad[1].Position - quad[0].Position, quad[2].Position - quad[0].Position));
        if (pixels < MinPixels || CopyOf(frame, needed) is not { } copy)
            return style;

        var repeatsBefore = Vector2.Round((low - Vector2.One - style.Sampling.Corner) / size, MidpointRounding.ToNegativeInfinity);
        return new(copy, new(copy.Bounds, IsLinear: true, default), style.IsTintFill, style.Sampling.Corner + repeatsBefore * size);
    }

    public void Dispose()
    {
        foreach (var copy in _byFrame.Values)
            copy.Dispose();
    }

    private Surface? CopyOf(PixelRect frame, Vector2 needed)
    {
        var copy = _byFrame.GetValueOrDefault(frame);
        var had = new Vector2(copy?.Width ?? 0, copy?.Height ?? 0);
        var size = Vector2.Max(needed, had);
        if (size != had)
        {
            // A small frame would otherwise be laid out again for every step of a zoom.
            var step = Vector2.Round(new Vector2(256f / frame.Width, 256f / frame.Height), MidpointRounding.ToPositiveInfinity)
                * new Vector2(frame.Width, frame.Height);
            size = Vector2.Round(size / step, MidpointRounding.ToPositiveInfinity) * step;
            if (!(size.X * size.Y <= MaxTexels) || MathF.Max(size.X, size.Y) > MaxSide || (copy is null && _byFrame.Count == MaxFrames))
                return null;

            copy?.Dispose();
            copy = new((int)size.X, (int)size.Y) { Version = source.Version - 1 };
            _byFrame[frame] = copy;
        }

        if (copy!.Version != source.Version)
            Fill(copy, frame);
        return copy;
    }

    private void Fill(Surface copy, PixelRect frame)
    {
        for (int y = 0; y < copy.Height; y++)
        {
            var row = source.Pixels.Slice((frame.Y + y % frame.Height) * source.Width + frame.X, frame.Width);
            for (int x = 0; x < copy.Width; x += frame.Width)
                row.CopyTo(copy.Pixels[(y * copy.Width + x)..]);
        }

        copy.Version = source.Version;
    }
}
