using System.Numerics;
using Phasor;
using Phasor.Geometry;

namespace ArtGenerator;

/// <summary>The layers of an evening landscape. Each repeats from left to right.</summary>
internal static class LandscapeArt
{
    private const int Width = 800;

    public static IEnumerable<(string Name, Sketch Layer)> Layers() =>
        [
            ("clouds", Clouds()), ("mountains", Mountains()), ("hills", Hills(0x5b4b9e, 0x3d3578, seed: 3, treeSize: 22)),
            ("woods", Hills(0x2c2a63, 0x1d1c47, seed: 8, treeSize: 52)), ("ground", Ground()),
        ];

    private static void Thrice(Sketch sketch, Action draw)
    {
        for (int copy = -1; copy <= 1; copy++)
            sketch.At(copy * Width, 0, draw);
    }

    private static Sketch Clouds()
    {
        var sketch = new Sketch(Width, 200);
        var random = new RandomSource(4);
        for (int cloud = 0; cloud < 5; cloud++)
        {
            int x = 160 * cloud + random.Between(0, 50);
            int y = 30 + cloud * 67 % 140;
            int width = random.Between(90, 170);
            Thrice(sketch, () => sketch.Gradient(
                $"M{x} {y} h{width} a9 9 0 0 0 0 -18 h{-0.2f * width} a8 8 0 0 0 -8 -11 "
                    + $"h{-0.4f * width} a8 8 0 0 0 -8 11 H{x} a9 9 0 0 0 0 18 Z",
                new Color(255, 220, 225, 120), new Color(255, 170, 170, 60)));
        }

        return sketch;
    }

    private static Sketch Mountains()
    {
        var sketch = new Sketch(Width, 260);
        foreach (var (x, y) in (ReadOnlySpan<(int, int)>)[(250, 90), (690, 70), (90, 30), (480, 8)])
        {
            Thrice(sketch, () =>
            {
                sketch.Gradient($"M{x} {y} l70 75 l25 10 L{x + 260} 260 H{x - 260} L{x - 90} {y + 95} l30 -20 Z", 0xa56fb8, 0xd98aa8);
                sketch.Gradient($"M{x} {y} l70 75 l25 10 L{x + 260} 260 H{x + 40} L{x - 8} {y + 130} l26 -55 Z", 0x7c5aa6, 0xc57ea6);
            });
        }

        return sketch;
    }

    private static Sketch Hills(Color top, Color bottom, int seed, float treeSize)
    {
        var sketch = new Sketch(Width, 220);
        var random = new RandomSource(seed);
        float Height(float x) =>
            115 + 20 * MathF.Sin(2 * x * MathF.Tau / Width + seed) + 12 * MathF.Sin(3 * x * MathF.Tau / Width + 2 * seed);
        for (int tree = 0; tree < 900 / treeSize; tree++)
        {
            int x = random.Between(0, Width);
            float size = treeSize * random.FloatBetween(0.7f, 1.4f) / 60;
            Thrice(
                sketch,
                () =>
                    sketch.At(
                        x,
                        Height(x) + 4,
                        () => sketch.Shape("M0 -60 L11 -38 H6 L16 -20 H9 L20 -3 H3 V9 H-3 V-3 H-20 L-9 -20 H-16 L-6 -38 H-11 Z", top),
                        0,
                        size,
                        size));
        }

        sketch.Gradient(
            $"M-4 220 {string.Concat(Enumerable.Range(-1, Width / 4 + 3).Select(i => $"L{4 * i} {Height(4 * i)} "))} V220 Z", top, bottom);
        return sketch;
    }

    private static Sketch Ground()
    {
        var sketch = new Sketch(Width, 80);
        var random = new RandomSource(6);
        sketch.Box(0, 8, Width, 72, 0x1c1a3d, 0x110f28, 0);
        for (int stone = 0; stone < 40; stone++)
            sketch.Box(random.Between(0, Width - 20), random.Between(34, 72), random.Between(6, 18), 5, 0x2a2757, radius: 2.5f);
        for (int tuft = 0; tuft <= Width / 20; tuft++)
            sketch.Circle(new Vector2(20 * tuft, 15), tuft % 2 == 0 ? 11 : 9, 0x1f8f7a);
        sketch.Box(0, 4, Width, 12, 0x5fe3a8, 0x1f8f7a, 0);
        return sketch;
    }
}
