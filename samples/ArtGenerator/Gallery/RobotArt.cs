using System.Numerics;
using System.Text.Json.Nodes;
using Phasor;
using Phasor.Geometry;

namespace ArtGenerator;

/// <summary>A robot that faces right, and its animations as Aseprite would export them.</summary>
internal static class RobotArt
{
    private const int Cell = 128, Columns = 8;

    private static readonly (string Tag, string Direction, Pose[] Poses)[] Moves =
    [
        ("idle", "forward", [new(420), new(160, Bob: 1.5f), new(420, Bob: 3), new(160, Bob: 1.5f), new(300), new(110, Blinks: true)]),
        ("run", "forward", [.. Enumerable.Range(0, 8).Select(step => Running(step * MathF.Tau / 8))]),
        ("wave", "pingpong", [new(140, Arm: -105), new(70, Arm: -118), new(70, Arm: -131), new(140, Arm: -144)]),
        (
            "jump",
            "forward",
            [
                new(110, Bob: 9, Arm: 40, Knee: 70), new(360, -5, 28, -130, -4, 35), new(240, -3, -14, -70, 4, 20),
                new(130, Bob: 7, Knee: 55),
            ]),
    ];

    public static void Save(AssetFolder folder)
    {
        Pose[] poses = [.. Moves.SelectMany(move => move.Poses)];
        var sheet = new Sketch(Columns * Cell, (poses.Length + Columns - 1) / Columns * Cell);
        var frames = new JsonArray();
        var tags = new JsonArray();
        int first = 0;
        foreach (var (index, pose) in poses.Index())
        {
            var cell = new PixelRect(index % Columns * Cell, index / Columns * Cell, Cell, Cell);
            sheet.At(cell.X + Cell / 2, cell.Y + 96 + MathF.Min(pose.Bob, Crouch(pose)), () => Draw(sheet, pose));
            frames.Add(new JsonObject { ["filename"] = $"robot {index}", ["frame"] = AssetFolder.Box(cell), ["duration"] = pose.Time });
        }

        foreach (var (tag, direction, own) in Moves)
            tags.Add(new JsonObject { ["name"] = tag, ["from"] = first, ["to"] = (first += own.Length) - 1, ["direction"] = direction });
        tags[^1]!["repeat"] = "1";
        folder.Save("robot", sheet);
        folder.Save(
            "robot.json",
            new JsonObject { ["frames"] = frames, ["meta"] = new JsonObject { ["image"] = "robot.png", ["frameTags"] = tags } });
    }

    private static Pose Running(float phase) =>
        new(65, 1 - 3 * MathF.Abs(MathF.Cos(phase)), 48 * MathF.Sin(phase), -60 * MathF.Sin(phase), 9, 35, 30 * MathF.Cos(phase));

    // How far bent knees let the hip down. Any further bob sinks the body alone, so the feet stay on the ground.
    private static float Crouch(Pose pose) => 24 * (1 - MathF.Cos(Angles.ToRadians(pose.Knee / 2)));

    // The origin is its hip.
    private static void Draw(Sketch sketch, Pose pose)
    {
        float sag = MathF.Max(0, pose.Bob - Crouch(pose));
        Leg(sketch, 6, -pose.Leg, pose.Knee - pose.KneeSwing, 0x3b4670);
        sketch.At(0, sag, angle: pose.Lean, draw: () =>
        {
            Arm(sketch, 12, pose.Arm < -100 ? pose.Arm : -pose.Arm, 0x4a5788);
            sketch.Box(-17, -30, 34, 34, 0xffb347, 0xf2762e, 11);
            sketch.Circle(new(4, -14), 5, 0xfff6d6);
            sketch.Line(new(-4, -72), new(-7, -83), 3, 0x8fa0cf);
            sketch.Circle(new(-7, -84), 4.5f, 0xff5d73);
            sketch.Box(-27, -73, 56, 45, 0xffffff, 0xb9c7ea, 17);
            sketch.Box(-12, -64, 38, 26, 0x1b2247, 0x2d3870, 12);
            sketch.Circle(new(-20, -50), 5, 0x8fa0cf);
            foreach (float x in (float[])[0, 14])
                sketch.Box(x - 3, pose.Blinks ? -51 : -57, 6.5f, pose.Blinks ? 2.5f : 12, 0x6ff5ff, radius: 3);
        });
        Leg(sketch, -6, pose.Leg, pose.Knee + pose.KneeSwing, 0x6574ab);
        sketch.At(0, sag, () => Arm(sketch, -11, pose.Arm < -100 ? 12 : pose.Arm, 0x8fa0cf), pose.Lean);
    }

    private static Vector2 Down(float degrees, float length) => Angles.ToDirection(Angles.ToRadians(90 + degrees)) * length;

    private static void Arm(Sketch sketch, float x, float angle, Color color)
    {
        var shoulder = new Vector2(x, -22);
        var hand = new Vector2(x, -22) + Down(angle, angle < -100 ? 26 : 18);
        hand += angle < -100 ? new Vector2(10, 0) : default;
        sketch.Line(shoulder, hand, 7, color);
        sketch.Circle(hand, 6, 0xe6edff);
    }

    private static void Leg(Sketch sketch, float x, float angle, float bend, Color color)
    {
        var knee = new Vector2(x, 0) + Down(-angle - bend / 2, 12);
        var ankle = knee + Down(-angle + bend / 2, 12);
        sketch.Outline($"M{x} 0 L{knee.X} {knee.Y} L{ankle.X} {ankle.Y}", 8, color);
        sketch.Line(ankle + new Vector2(-1, 1), ankle + new Vector2(6, 1), 9, Color.Lerp(color, Color.White, 0.55f));
    }

    /// <summary>One frame. Its time is milliseconds, and its angles are degrees.</summary>
    private sealed record Pose(
        int Time, float Bob = 0, float Leg = 0, float Arm = 12, float Lean = 0, float Knee = 0, float KneeSwing = 0, bool Blinks = false);
}
