using System.Numerics;
using Phasor;

namespace ArtGenerator;

/// <summary>The Platformer's hero: four frames at rest, eight of running, and one each of rising, falling and being hurt.</summary>
internal static class FoxArt
{
    private const int Size = 80;

    private static readonly Color Fur = 0xff8a2b, Cream = 0xfff3dc, Ink = 0x46221c, Scarf = 0x1fb5b0;

    public static Sketch Sheet()
    {
        Pose[] poses =
        [
            .. Turns(4).Select(turn => new Pose(8, -8, 15, Bob: MathF.Sin(turn), Tail: 12 + 8 * MathF.Cos(turn))),
            .. Turns(8).Select(turn => new Pose(
                55 * MathF.Sin(turn), -55 * MathF.Sin(turn), -65 * MathF.Sin(turn),
                Bob: -3 * MathF.Abs(MathF.Sin(turn)), Tail: -12 + 10 * MathF.Cos(2 * turn), Lean: 9)),
            new(-60, 35, 70, Tail: -40, Lean: 4),
            new(-25, 25, 125, Tail: 30, Lean: -3),
            new(-50, 50, 140, Tail: 20, Lean: -12, IsHurt: true),
        ];
        var sheet = new Sketch(poses.Length * Size, Size);
        foreach (var (index, pose) in poses.Index())
            sheet.At((index + 0.5f) * Size, Size - 14 + pose.Bob, () => Draw(sheet, pose), pose.Lean);
        return sheet;
    }

    /// <summary>Fills a shape, with a dark line around it.</summary>
    public static void Inked(this Sketch sketch, string outline, Color top, Color? bottom = null)
    {
        sketch.Outline(outline, 3.5f, Ink);
        sketch.Gradient(outline, top, bottom ?? top);
    }

    private static IEnumerable<float> Turns(int count) => Enumerable.Range(0, count).Select(i => i * MathF.Tau / count);

    // The origin is at the hips.
    private static void Draw(Sketch sketch, Pose pose)
    {
        void Limb(float x, float y, float angle, float length, Color color) => sketch.At(x, y, () =>
        {
            sketch.Line(default, new(0, length), 8.5f, Ink);
            sketch.Line(default, new(0, length - 3), 5, color);
        }, angle);

        sketch.At(-6, -3, () =>
        {
            const string Tail = "M0 0 C-8 6 -26 4 -28 -16 C-16 -18 -4 -12 0 0";
            sketch.Inked(Tail, Fur, 0xe8661c);
            sketch.Inside(Tail, () => sketch.Circle(new(-28, -15), 11, Cream));
        }, pose.Tail);
        Limb(3, 0, pose.FarLeg, 9, 0xd45a18);
        Limb(-3, 0, pose.NearLeg, 9, Fur);
        sketch.Inked("M-7 -18 H7 Q13 3 0 3 Q-12 3 -7 -18", Fur, 0xe8661c);
        sketch.Shape("M2 -15 H7 Q11 1 3 2 Q-1 -6 2 -15", Cream);
        sketch.At(-6, -16, () => sketch.Inked("M0 0 L-13 -3 L-11 5 Z", Scarf), pose.Lean * 2 - 25);
        Limb(-2, -11, pose.Arm, 7, Fur);
        sketch.Inked("M-9 -19 H10 V-15 Q0 -11 -9 -15 Z", Scarf);
        sketch.At(1, -29, () => DrawHead(sketch, pose.IsHurt));
    }

    private static void DrawHead(Sketch sketch, bool isHurt)
    {
        const string Head = "M-14 -2 C-14 -15 12 -16 14 -3 Q17 1 21 2 Q18 12 2 12 Q-10 12 -17 5 Z";
        sketch.Inked("M2 -10 L11 -23 L13 -6 Z", 0xd45a18);
        sketch.Inked("M-13 -6 L-11 -24 L1 -11 Z", Fur);
        sketch.Shape("M-10 -9 L-9.5 -19 L-3 -11 Z", Cream);
        sketch.Inked(Head, 0xffa040, Fur);
        sketch.Inside(Head, () => sketch.Shape("M-18 5 Q-6 0 2 4 Q12 6 22 2 V14 H-18 Z", Cream));
        sketch.Circle(new(20, 2), 2.7f, Ink);
        foreach (float x in (float[])[1, 10])
        {
            if (isHurt)
            {
                sketch.Outline($"M{x - 2} -5 l4 5 m0 -5 l-4 5", 1.6f, Ink);
                continue;
            }

            sketch.Line(new(x, -4), new(x, -1), 4, Ink);
            sketch.Circle(new Vector2(x + 0.6f, -4.2f), 1, Color.White);
        }
    }

    private readonly record struct Pose(
        float NearLeg, float FarLeg, float Arm, float Bob = 0, float Tail = 0, float Lean = 0, bool IsHurt = false);
}
