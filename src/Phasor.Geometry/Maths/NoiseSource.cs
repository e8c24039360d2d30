using System.Numerics;

namespace Phasor.Geometry;

/// <summary>The kinds of noise that <see cref="NoiseSource.Fractal"/> can add up.</summary>
public enum NoiseKind
{
    /// <summary>Simplex noise, as <see cref="NoiseSource.Simplex"/>.</summary>
    Simplex,

    /// <summary>Perlin noise, as <see cref="NoiseSource.Perlin"/>.</summary>
    Perlin,

    /// <summary>The distance of <see cref="NoiseSource.Cellular"/>, taken to the range of -1 to 1.</summary>
    Cellular,
}

/// <summary>The cell of cellular noise that a point is in.</summary>
/// <param name="Distance">To the cell's own point, from 0 to about 1.</param>
/// <param name="SecondDistance">To the next nearest point. Where the two are alike, there is a border between cells.</param>
/// <param name="Center">The cell's own point.</param>
/// <param name="Value">A number from 0 to 1 that is the same all over the cell.</param>
public readonly record struct NoiseCell(float Distance, float SecondDistance, Vector2 Center, float Value);

/// <summary>
/// Smooth random values for terrain, clouds and wobble, which are the same on every machine. Features are about 1 apart, so scale the
/// coordinates: <c>noise.Simplex(x / 40f, y / 40f)</c>.
/// </summary>
/// <param name="seed">Any number.</param>
public sealed class NoiseSource(long seed)
{
    private const double Skew = 0.36602540378443865, Unskew = 0.21132486540518713;

    // Sixteen directions, none along an axis, so that the grid does not show.
    private static readonly Vector2[] Gradients = [.. Enumerable.Range(0, 16).Select(i => Angles.ToDirection((i + 0.5f) * MathF.Tau / 16))];

    private readonly ulong _seed = new RandomSource(seed).NextBits();

    /// <summary>Perlin's gradient noise, from -1 to 1. It is 0 where both coordinates are whole.</summary>
    public float Perlin(double x, double y = 0)
    {
        static float Faded(float share) => share * share * share * (share * (share * 6 - 15) + 10);

        long left = Floor(x, nameof(x));
        long top = Floor(y, nameof(y));
        var within = new Vector2((float)(x - left), (float)(y - top));
        float At(int right, int down) => Slope(left + right, top + down, within - new Vector2(right, down));
        float across = Faded(within.X);
        return MathF.Sqrt(2) * PortableMath.Lerp(
            PortableMath.Lerp(At(0, 0), At(1, 0), across), PortableMath.Lerp(At(0, 1), At(1, 1), across), Faded(within.Y));
    }

    /// <summary>Simplex noise, from -1 to 1. It is built on triangles, so it is rounder than Perlin's.</summary>
    public float Simplex(double x, double y = 0)
    {
        long column = Floor(x + (x + y) * Skew, "x, y");
        long row = Floor(y + (x + y) * Skew, "x, y");
        var within = new Vector2((float)(x - column + (column + row) * Unskew), (float)(y - row + (column + row) * Unskew));
        float At(int right, int down)
        {
            var way = within - new Vector2(right, down) + new Vector2((right + down) * (float)Unskew);
            float weight = Math.Max(0, 0.5f - way.LengthSquared());
            return weight * weight * weight * weight * Slope(column + right, row + down, way);
        }

        return 99.2f * (At(0, 0) + (within.X > within.Y ? At(1, 0) : At(0, 1)) + At(1, 1));
    }

    /// <summary>Cellular noise, also called Worley or Voronoi noise: each square of the grid has one point, somewhere in it.</summary>
    public NoiseCell Cellular(double x, double y = 0)
    {
        long left = Floor(x, nameof(x));
        long top = Floor(y, nameof(y));
        var within = new Vector2((float)(x - left), (float)(y - top));
        var nearest = new NoiseCell(float.MaxValue, float.MaxValue, default, 0);
        for (int i = 0; i < 25; i++)
        {
            ulong bits = Hash(left + i % 5 - 2, top + i / 5 - 2);
            var point = new Vector2(i % 5 - 2 + (ushort)bits / 65536f, i / 5 - 2 + (ushort)(bits >> 16) / 65536f);
            float distance = Vector2.Distance(point, within);
            nearest = distance < nearest.Distance
                ? new(distance, nearest.Distance, point + new Vector2(left, top), (bits >> 40) / 16777216f)
                : nearest with { SecondDistance = Math.Min(distance, nearest.SecondDistance) };
        }

        return nearest;
    }

    /// <summary>Several layers of noise, each finer and fainter than the last, as for hills with stones on them. From -1 to 1.</summary>
    /// <param name="x">Across.</param>
    /// <param name="y">Down.</param>
    /// <param name="octaves">How many layers, from 1 to 16. Each is twice as fine.</param>
    /// <param name="persistence">Each layer's share of the strength of the one before, from 0 to 1.</param>
    /// <param name="kind">The noise of each layer.</param>
    public float Fractal(double x, double y = 0, int octaves = 4, float persistence = 0.5f, NoiseKind kind = NoiseKind.Simplex)
    {
        Guard.InRange(octaves, 1, 16, nameof(octaves));
        Guard.InRange(persistence, 0, 1, nameof(persistence));
        float sum = 0;
        float total = 0;
        float strength = 1;
        for (int octave = 0; octave < octaves; octave++)
        {
            sum += strength * kind switch
            {
                NoiseKind.Perlin => Perlin(x, y),
                NoiseKind.Cellular => 2 * Math.Min(Cellular(x, y).Distance, 1) - 1,
                _ => Simplex(x, y),
            };
            total += strength;
            strength *= persistence;

            // The shift keeps the layers' grids from meeting at the origin.
            x = 2 * x + 17.31;
            y = 2 * y + 5.77;
        }

        return sum / total;
    }

    private static long Floor(double value, string name) => (long)Math.Floor(Guard.InRange(value, -1e15, 1e15, name));

    private float Slope(long x, long y, Vector2 way) => Vector2.Dot(Gradients[Hash(x, y) >> 60], way);

    private ulong Hash(long x, long y)
    {
        ulong bits = _seed + (ulong)x * 0x9E3779B97F4A7C15 + (ulong)y * 0xD1B54A32D192ED03;
        bits = (bits ^ bits >> 32) * 0xD6E8FEB86659FD93;
        bits = (bits ^ bits >> 32) * 0xD6E8FEB86659FD93;
        return bits ^ bits >> 32;
    }
}
