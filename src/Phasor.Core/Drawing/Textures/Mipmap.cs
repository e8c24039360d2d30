using System.Runtime.InteropServices;

namespace Phasor;

/// <summary>
/// A texture at half its size. A driver's own mipmaps stretch an odd size, and then no sample could be kept to one frame's texels.
/// </summary>
internal sealed class Mipmap(Texture source)
{
    private readonly Texture _half = Texture.CreateBlank(source.Key, source.Width / 2, source.Height / 2);
    private readonly Color[] _row = new Color[source.Width / 2];
    private int? _sourceVersion;

    public Texture Update()
    {
        if (_sourceVersion == source.Version)
            return _half;

        var changed = _sourceVersion is { } since ? source.GetChangedRows(since) : source.Bounds;
        var texels = MemoryMarshal.Cast<Color, uint>(source.PremultipliedPixels);
        for (int y = changed.Y / 2; y < Math.Min(_half.Height, (changed.Bottom + 1) / 2); y++)
        {
            Halve(texels[(2 * y * source.Width)..], texels[((2 * y + 1) * source.Width)..], MemoryMarshal.Cast<Color, uint>(_row.AsSpan()));
            _half.SetPremultiplied(new(0, y, _half.Width, 1), _row);
        }

        _sourceVersion = source.Version;
        return _half;
    }

    // Two channels at a time, with room between them for the sum.
    private static void Halve(ReadOnlySpan<uint> upper, ReadOnlySpan<uint> lower, Span<uint> means)
    {
        const uint Even = 0x00FF00FF, Rounding = 0x00020002;

        for (int x = 0; x < means.Length; x++)
        {
            uint a = upper[2 * x];
            uint b = upper[2 * x + 1];
            uint c = lower[2 * x];
            uint d = lower[2 * x + 1];
            uint even = (a & Even) + (b & Even) + (c & Even) + (d & Even) + Rounding;
            uint odd = (a >> 8 & Even) + (b >> 8 & Even) + (c >> 8 & Even) + (d >> 8 & Even) + Rounding;
            means[x] = even >> 2 & Even | (odd >> 2 & Even) << 8;
        }
    }
}
