using System.Numerics;
using Phasor;
using Phasor.Geometry;
using Racer;

namespace ArtGenerator;

/// <summary>A sheet of four trees, a bush, two patches of flowers and a tree's shadow. The sun is at the top left.</summary>
internal static class SceneryArt
{
    private const int Size = Countryside.FrameSize, Columns = 4;

    private static readonly Vector2 Sun = Vector2.Normalize(new(-2, -3));

    public static Sketch Draw()
    {
        var sketch = new Sketch(Size * Columns, Size * 2);
        var random = new RandomSource(7);
        Action[] frames =
        [
            () => Crown(sketch, random, radius: 84, dark: 0x1f5a33, light: 0x6fbf4f),
            () => Crown(sketch, random, radius: 84, dark: 0x174a35, light: 0x47a05a),
            () => Crown(sketch, random, radius: 80, dark: 0x2c6a2c, light: 0xa3cf4f),
            () => Crown(sketch, random, radius: 74, dark: 0x9a4420, light: 0xf5b041),
            () =>
            {
                sketch.Circle(new(8, 11), 56, Color.FromRgb(0x10301c).WithAlpha(0.35f), blur: 5);
                Crown(sketch, random, radius: 62, dark: 0x2b6b35, light: 0x79bd55);
            },
            () => Flowers(sketch, random, petals: 0xfffdf2),
            () => Flowers(sketch, random, petals: 0xf59ac4),
            () => sketch.Circle(default, 76, Color.FromRgb(0x0c2a1c).WithAlpha(0.36f), blur: 5),
        ];

        foreach (var (i, draw) in frames.Index())
        {
            sketch.MoveOriginTo((i % Columns + 0.5f) * Size, (i / Columns + 0.5f) * Size);
            draw();
        }

        return sketch;
    }

    // Rings of leaf clumps, each ring higher, smaller and lighter than the one below it.
    private static void Crown(Sketch sketch, RandomSource random, float radius, Color dark, Color light)
    {
        sketch.Circle(default, radius * 0.8f, dark);
        foreach (var (ring, clumps) in ((int[])[13, 9, 5, 1]).Index())
        {
            float firstAngle = random.Rotation();
            for (int i = 0; i < clumps; i++)
            {
                var outward = Angles.ToDirection(firstAngle + MathF.Tau * (i + random.FloatBetween(-0.2f, 0.2f)) / clumps);
                var center = outward * radius * 0.235f * (3 - ring) + Sun * ring * 2.5f;
                float size = radius * random.FloatBetween(0.22f, 0.3f);
                float lit = 0.2f + 0.19f * ring + 0.2f * Vector2.Dot(outward, Sun) * (3 - ring) / 3;
                sketch.Circle(center - Sun * 3, size, dark.WithAlpha(0.55f), blur: 2);
                sketch.Circle(center, size, Color.Lerp(dark, light, Math.Clamp(lit, 0, 1)));
                sketch.Circle(center + Sun * size * 0.28f, size * 0.62f, Color.Lerp(dark, light, Math.Clamp(lit + 0.13f, 0, 1)));
            }
        }
    }

    private static void Flowers(Sketch sketch, RandomSource random, Color petals)
    {
        const float GoldenAngle = 2.39996f;
        for (int i = 0; i < 9; i++)
        {
            var center = Angles.ToDirection(
                i * GoldenAngle + random.Fraction() * 0.6f) * MathF.Sqrt(i + 0.3f) * random.FloatBetween(20, 26);
            sketch.Circle(center + new Vector2(2, 3), 10, Color.FromRgb(0x2f6d33).WithAlpha(0.6f), blur: 2);
            for (int petal = 0; petal < 5; petal++)
                sketch.Circle(center + Angles.ToDirection(i + petal * MathF.Tau / 5) * 5, 3.8f, petals);
            sketch.Circle(center, 3.2f, 0xffc928);
        }
    }
}
