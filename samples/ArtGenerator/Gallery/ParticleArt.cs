using System.Numerics;
using Phasor;
using Phasor.Geometry;

namespace ArtGenerator;

/// <summary>White shapes, for a tint to colour.</summary>
internal static class ParticleArt
{
    public static Sketch Smoke()
    {
        var sketch = new Sketch(64, 64);
        var random = new RandomSource(2);
        for (int puff = 0; puff < 9; puff++)
            sketch.Circle(
                new Circle(32, 32, 11).GetRandomPoint(random), random.FloatBetween(8, 12), Color.White.WithAlpha(0.45f), blur: 3.5f);
        return sketch;
    }

    /// <summary>A glow, a sparkle, smoke and a dot, in frames of 64.</summary>
    public static Sketch Sheet()
    {
        var sketch = new Sketch(256, 64);
        using var glow =
            Sketch.Shade(64, 64, at => Color.White.WithAlpha(MathF.Pow(1 - GameMath.SmoothStep(Vector2.Distance(at, new(32)), 0, 31), 2)));
        using var smoke = Smoke();
        sketch.Paste(glow, 0, 0);
        sketch.At(96, 32, () =>
        {
            sketch.Circle(default, 9, Color.White.WithAlpha(0.6f), blur: 5);
            sketch.Shape("M0 -30 Q3 -3 30 0 Q3 3 0 30 Q-3 3 -30 0 Q-3 -3 0 -30 Z", Color.White);
        });
        sketch.Paste(smoke, 128, 0);
        sketch.Circle(new(224, 32), 14, Color.White, blur: 2);
        return sketch;
    }
}
