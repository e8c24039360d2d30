using System.Numerics;
using Phasor.Geometry;

namespace ArtGenerator;

/// <summary>A pattern of uneven stones that repeats without a seam.</summary>
internal sealed class Cobbles(long seed, int period, int cells)
{
    private readonly Vector3[] _stones = Scatter(new RandomSource(seed), cells * cells);

    /// <summary>How many pixels a point is inside its stone, that stone's own number from 0 to 1, and its middle.</summary>
    public (float Depth, float Shade, Vector2 Middle) At(Vector2 point)
    {
        float size = (float)period / cells;
        float nearest = float.MaxValue;
        float second = nearest;
        float shade = 0;
        Vector2 middle = default;
        for (int i = 0; i < 9; i++)
        {
            int x = (int)MathF.Floor(point.X / size) + i % 3 - 1;
            int y = (int)MathF.Floor(point.Y / size) + i / 3 - 1;
            var stone = _stones[GameMath.Wrap(x, 0, cells) + cells * GameMath.Wrap(y, 0, cells)];
            var place = new Vector2(x + stone.X, y + stone.Y) * size;
            float distance = Vector2.Distance(point, place);
            second = MathF.Min(second, MathF.Max(distance, nearest));
            if (distance < nearest)
            {
                nearest = distance;
                shade = stone.Z;
                middle = place;
            }
        }

        return ((second - nearest) / 2, shade, middle);
    }

    private static Vector3[] Scatter(RandomSource random, int count) => [.. Enumerable.Range(0, count).Select(_ =>
        new Vector3(random.FloatBetween(0.15f, 0.85f), random.FloatBetween(0.15f, 0.85f), random.Fraction()))];
}
