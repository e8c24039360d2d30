using System.Numerics;
using Phasor;
using Phasor.Geometry;

namespace ArtGenerator;

/// <summary>
/// A row of dungeon tiles: four floors, a wall's face, that face with a torch, a wall's top, a chest, a barrel and stairs. Each point
/// has a height as well as a colour, and the normal map comes from that.
/// </summary>
internal static class DungeonArt
{
    private const int Size = 32, Count = 10;

    private static readonly Noise Grain = new(3, Size, 12), Patches = new(6, Size, 4);

    public static void Save(AssetFolder folder)
    {
        folder.Save("dungeon", Sheet((tile, point) => Surface(tile, point).Color));
        folder.Save("dungeon-normals", Sheet(Normal));
    }

    private static Sketch Sheet(Func<int, Vector2, Color> colorAt) =>
        Sketch.Shade(Count * Size, Size, point => colorAt((int)point.X / Size, point with { X = point.X % Size }));

    private static Color Normal(int tile, Vector2 point)
    {
        float Rise(Vector2 step) => Surface(tile, point + step).Height - Surface(tile, point - step).Height;

        // Green is up, and y runs down.
        var normal = Vector3.Normalize(new(-Rise(new(0.5f, 0)), Rise(new(0, 0.5f)), 1));
        return Color.FromVector(new(normal / 2 + new Vector3(0.5f), 1));
    }

    private static (Color Color, float Height) Surface(int tile, Vector2 point)
    {
        var floor = Stones(point, tile == 1 ? new(16, 16) : new(32, 32), 0, tile == 2 ? 0x77708a : 0x6d6882);
        var bricks = Stones(point, new(16, 8), 8, Color.Lerp(0xa8775e, 0x6e4c44, point.Y / Size));
        float InBox(float x, float y, float halfWidth, float halfHeight) =>
            MathF.Min(halfWidth - MathF.Abs(point.X - x), halfHeight - MathF.Abs(point.Y - y));
        float fromMiddle = Vector2.Distance(point, new(16));
        float flame = 6.5f - ((point - new Vector2(16, 11)) * new Vector2(1.5f, 1)).Length();
        float moss = GameMath.SmoothStep(Patches.At(point) + 0.7f - fromMiddle / 14, 0, 0.6f);

        return tile switch
        {
            3 => (Color.Lerp(floor.Color, 0x5c8a58, moss), floor.Height),
            4 => bricks,
            5 when flame > 0 => (Color.Lerp(0xff7a2e, 0xfff3b0, flame / 5), 3),
            5 when InBox(16, 21, 2, 6) > 0 => (0x33241f, 3),
            5 => (Color.Lerp(bricks.Color, 0xffb547, MathF.Max(0, 0.6f - fromMiddle / 26)), bricks.Height),
            6 => Stones(point, new(16, 16), 8, 0x353350),
            7 when InBox(16, 17, 12, 9) is > 0 and var inside => (
                inside < 1 ? 0x33241f : inside < 3 || InBox(16, 16, 2.5f, 3) > 0 ? 0xf5c84c
                    : InBox(16, 15, 12, 1) > 0 ? 0x4a2c1c : 0xa8552f,
                2 + MathF.Min(inside, 4)),
            8 when fromMiddle < 11 => (
                fromMiddle is > 10 or (> 7 and < 8.5f) ? 0x3a3038 : point.X % 5 < 1 ? 0x7a5232 : 0xb37d48,
                2 + MathF.Min(11 - fromMiddle, 3)),
            9 when InBox(16, 16, 13, 13) > 0 => (
                Color.Lerp(0xa9a3bd, 0x0c0c18, MathF.Floor((point.Y - 3) / 6.5f) / 4 + (point.Y - 3) % 6.5f / 26),
                -(point.Y - 3) % 6.5f / 2),
            _ => floor,
        };
    }

    private static (Color Color, float Height) Stones(Vector2 point, Vector2 size, float shift, Color color)
    {
        float row = MathF.Floor(point.Y / size.Y);
        float x = point.X + Size + row % 2 * shift;
        var within = new Vector2(x % size.X, point.Y - row * size.Y);
        var toEdge = Vector2.Min(within, size - within);
        float raised = GameMath.SmoothStep(MathF.Min(toEdge.X, toEdge.Y), 0, 2);
        float grain = Grain.At(point);
        float light = 0.55f + 0.45f * raised + 0.04f * grain + (within.Y is > 1 and < 2.5f ? 0.1f : 0);
        return (Color.FromVector(color.ToVector() * new Vector4(light, light, light, 1)), 1.6f * raised + 0.25f * grain);
    }
}
