using System.Numerics;
using Phasor;
using Phasor.Geometry;

namespace ArtGenerator;

internal static class GrassArt
{
    private const int Size = 384;

    public static Sketch Normals()
    {
        Noise mounds = new(8, Size, 9);
        Noise tufts = new(9, Size, 56);
        return Relief.Normals(Size, Size, point => 2 * mounds.At(point) + 0.4f * tufts.At(point));
    }

    public static Sketch Draw()
    {
        Noise patches = new(1, Size, 5);
        Noise clumps = new(2, Size, 24);
        var sketch = Sketch.Shade(Size, Size, point =>
        {
            float mown = Math.Clamp(6 * MathF.Sin((point.X + point.Y) / Size * 2 * MathF.Tau), -1, 1);
            return Color.Lerp(0x4f9440, 0x7dba52, 0.5f + 0.11f * mown + 0.12f * patches.At(point) + 0.06f * clumps.At(point));
        });

        var random = new RandomSource(3);
        for (int tuft = 0; tuft < 260; tuft++)
        {
            var root = new Vector2(random.Fraction(), random.Fraction()) * Size;
            var color = random.Chance(0.6f) ? Color.FromRgb(0x3d7d38).WithAlpha(0.4f) : Color.FromRgb(0xa5d46c).WithAlpha(0.4f);
            for (int blade = -1; blade <= 1; blade++)
            {
                var tip = new Vector2(blade * 2.5f, -random.FloatBetween(3, 6));

                // A tuft that crosses an edge is also drawn at the opposite one.
                for (int copy = 0; copy < 9; copy++)
                {
                    var at = root + new Vector2(copy % 3 - 1, copy / 3 - 1) * Size + new Vector2(blade * 1.5f, 0);
                    sketch.Line(at, at + tip, 1.5f, color);
                }
            }
        }

        return sketch;
    }
}
