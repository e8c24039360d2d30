using System.Numerics;
using Phasor;
using Phasor.Geometry;

namespace ArtGenerator;

internal static class SpaceArt
{
    /// <summary>Seen from above, pointing right.</summary>
    public static Sketch Jet()
    {
        var sketch = new Sketch(128, 96);
        sketch.MoveOriginTo(64, 48);
        sketch.Mirrored(() =>
        {
            sketch.Gradient("M-50 9 L-60 24 L-48 24 L-30 9 Z", 0xff7a59, 0xe0483e);
            sketch.Gradient("M18 9 L-26 44 L-42 44 L-32 9 Z", 0xc9d6f2, 0x8798c4);
            sketch.Gradient("M-14 34.5 L-26 44 L-42 44 L-39.3 34.5 Z", 0xff7a59, 0xe0483e);
            sketch.Box(-52, 8, 36, 11, 0x5d6a94, 0x343c5e, 5);
            sketch.Box(-55, 10, 5, 7, 0x7ff3ff, radius: 2.5f);
        });
        const string Hull = "M62 0 C44 -12 10 -14 -46 -10 Q-52 0 -46 10 C10 14 44 12 62 0 Z";
        sketch.Gradient(Hull, 0xffffff, 0xa9b8de);
        sketch.Inside(Hull, () =>
        {
            sketch.Box(48, -14, 20, 28, 0xff7a59, 0xe0483e, 0);
            sketch.Box(-46, -1.5f, 44, 3, 0xff7a59);
        });
        sketch.Gradient("M38 0 C30 -7 14 -8 4 -5 Q1 0 4 5 C14 8 30 7 38 0 Z", 0x6fe3ff, 0x1f5fbf);
        sketch.Line(new(10, -3), new(26, -3), 1.5f, Color.White.WithAlpha(0.8f));
        return sketch;
    }

    /// <summary>It repeats in both directions.</summary>
    public static Sketch Stars()
    {
        var sketch = new Sketch(512, 512);
        var random = new RandomSource(5);
        for (int star = 0; star < 190; star++)
        {
            var at = new Rectangle(8, 8, 496, 496).GetRandomPoint(random);
            float size = 0.5f + 1.2f * MathF.Pow(random.Fraction(), 4);
            var color = Color.Lerp(0x9db8ff, 0xffe9c9, random.Fraction());
            if (size > 1.1f)
                sketch.Circle(at, 2 * size, color.WithAlpha(0.3f), blur: 1.5f);
            sketch.Circle(at, size, color.WithAlpha(random.FloatBetween(0.3f, 0.95f)));
        }

        return sketch;
    }

    /// <summary>A sun and four planets, in frames of 128.</summary>
    public static Sketch Planets()
    {
        (Color Light, Color Dark, float Bands)[] worlds =
            [(0xfff3a8, 0xffa726, 0), (0x63d98a, 0x2f7df6, 0), (0xf7d9a8, 0xd9774b, 9), (0xb9a4ff, 0x6a4fd8, 5), (0xe8ebf5, 0x9aa3bd, 0)];

        return Sketch.Shade(128 * worlds.Length, 128, pixel =>
        {
            int index = (int)(pixel.X / 128);
            var world = worlds[index];
            var at = (pixel - new Vector2(128 * index + 64, 64)) / 60;
            float height = MathF.Sqrt(MathF.Max(0, 1 - at.LengthSquared()));
            var surface = at / (1 + 0.6f * height);
            float blots = MathF.Sin(
                7 * surface.X + 2.5f * MathF.Sin(6 * surface.Y + index)) * MathF.Cos(6 * surface.Y + 2 * MathF.Sin(5 * surface.X));
            float pattern = index == 0 ? 1 - height
                : world.Bands > 0 ? 0.5f + 0.5f * MathF.Sin(world.Bands * 1.7f * surface.Y + 0.5f * blots)
                : GameMath.SmoothStep(-blots, -0.3f, -0.2f);
            float light = index == 0 ? 1 : GameMath.SmoothStep(0.7f * height - 0.45f * (at.X + at.Y), -0.35f, 0.6f);
            return Color.Lerp(0x1c1f4a, Color.Lerp(world.Light, world.Dark, pattern), 0.25f + 0.75f * light)
                .WithAlpha((1 - at.Length()) * 60 + 0.5f);
        });
    }
}
