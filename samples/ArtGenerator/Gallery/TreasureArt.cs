using System.Numerics;
using System.Text.Json.Nodes;
using Phasor;
using Phasor.Geometry;

namespace ArtGenerator;

internal static class TreasureArt
{
    private const int GemSize = 96;

    private static readonly (string Name, Color Color, Polygon Cut)[] Cuts =
    [
        ("ruby", 0xff4d6d, Polygon.Regular(default, 6, 42)),
        ("amber", 0xff9f43, new([0, -42, 30, 0, 0, 42, -30, 0])),
        ("topaz", 0xffd43b, Polygon.Star(new(0, 3), 5, 26, 44)),
        ("emerald", 0x2fd98b, new([-16, -40, 16, -40, 28, -28, 28, 28, 16, 40, -16, 40, -28, 28, -28, -28])),
        ("sapphire", 0x4d9dff, new([-24, -30, 24, -30, 42, -8, 0, 38, -42, -8])),
        ("amethyst", 0xb06bff, new([0, -42, 34, 10, 26, 32, 0, 42, -26, 32, -34, 10])),
    ];

    /// <summary>Eight frames of 64, half a turn in all.</summary>
    public static Sketch Coin()
    {
        var sketch = new Sketch(8 * 64, 64);
        for (int frame = 0; frame < 8; frame++)
        {
            var (sin, cos) = MathF.SinCos(frame * MathF.PI / 8);
            float width = MathF.Max(MathF.Abs(cos), 0.06f);
            float edge = 3.5f * sin * (cos < -0.01f ? -1 : 1);
            for (float slice = 1; slice > -1; slice -= 0.125f)
                sketch.At(64 * frame + 32 + edge * slice, 32, () => sketch.Circle(default, 27, 0xc77d0a), scaleX: width);
            sketch.At(64 * frame + 32 - edge, 32, scaleX: width, draw: () =>
            {
                sketch.Box(-27, -27, 54, 54, 0xffe985, 0xf5a915, 27);
                sketch.Box(-20, -20, 40, 40, 0xe59a0e, 0xffd24a, 20);
                sketch.Gradient(PathOf(Polygon.Star(new(0, 1), 5, 7, 15).Points), 0xfffbe0, 0xffe27a);
            });
        }

        return sketch;
    }

    public static IEnumerable<(string Name, Sketch Picture)> Gems() => Cuts.Select(gem => (gem.Name, Gem(gem.Color, gem.Cut)));

    /// <summary>The gems as TexturePacker would pack them: trimmed, and the upright ones on their sides.</summary>
    public static void SaveAtlas(AssetFolder folder)
    {
        var sheet = new Sketch(512, 88);
        var frames = new JsonObject();
        int x = 0;
        foreach (var (name, gem) in Gems())
        {
            var kept = gem.FindContent();
            bool isRotated = kept.Height > kept.Width + 8;
            sheet.At(isRotated ? x + kept.Height : x, 0, () => sheet.Paste(gem, -kept.X, -kept.Y), isRotated ? 90 : 0);
            frames[name] = new JsonObject
            {
                ["frame"] = AssetFolder.Box(kept with { X = x, Y = 0 }),
                ["rotated"] = isRotated,
                ["trimmed"] = true,
                ["spriteSourceSize"] = AssetFolder.Box(kept),
                ["sourceSize"] = new JsonObject { ["w"] = GemSize, ["h"] = GemSize },
            };
            x += isRotated ? kept.Height : kept.Width;
            gem.Dispose();
        }

        folder.Save("gems", sheet);
        folder.Save("gems.json", new JsonObject { ["frames"] = frames, ["meta"] = new JsonObject { ["image"] = "gems.png" } });
    }

    private static string PathOf(params ReadOnlySpan<Vector2> points) =>
        $"M{string.Join(" L", points.ToArray().Select(p => $"{p.X} {p.Y}"))} Z";

    private static Sketch Gem(Color color, Polygon cut)
    {
        var sketch = new Sketch(GemSize, GemSize);
        var table = cut.Transform(Matrix3x2.CreateScale(0.55f, new Vector2(0, -3)));
        sketch.MoveOriginTo(GemSize / 2, GemSize / 2);
        sketch.Shape(PathOf(cut.Points), color);
        for (int i = 0; i < cut.Points.Length; i++)
        {
            var outer = cut.GetEdge(i);
            var inner = table.GetEdge(i);
            float light = Vector2.Dot(outer.Normal, new(-0.6f, -0.8f));
            sketch.Shape(
                PathOf(outer.Start, outer.End, inner.End, inner.Start),
                Color.Lerp(color, light > 0 ? Color.White : 0x1a1040, 0.5f * MathF.Abs(light)));
        }

        sketch.Gradient(PathOf(table.Points), Color.Lerp(color, Color.White, 0.35f), color);
        sketch.Inside(PathOf(table.Points), () => sketch.Line(new(-24, 8), new(8, -24), 6, Color.White.WithAlpha(0.35f)));
        return sketch;
    }
}
