using System.Numerics;
using Phasor;

namespace ArtGenerator;

/// <summary>The Platformer's animated things, as a tileset with a row for each, and the bits that its particles and HUD show.</summary>
internal static class ThingArt
{
    public const int Size = 64, Columns = 6;

    // Each is drawn around the middle of its bottom edge, for a share of a turn.
    private static readonly (string Class, int FrameTime, Action<Sketch, float> Draw)[] Rows =
    [
        ("coin", 100, Coin), ("beetle", 70, Beetle), ("bat", 60, Bat),
        ("spring", 110, Spring), ("checkpoint", 110, Flag), ("torch", 80, Torch),
    ];

    public static int Count => Rows.Length * Columns;

    public static int IdOf(string kind) => Array.FindIndex(Rows, row => row.Class == kind) * Columns;

    public static void Save(AssetFolder folder)
    {
        var sheet = new Sketch(Columns * Size, Rows.Length * Size);
        for (int id = 0; id < Count; id++)
        {
            var (row, column) = Math.DivRem(id, Columns);
            sheet.At((column + 0.5f) * Size, (row + 1) * Size, () => Rows[row].Draw(sheet, column * MathF.Tau / Columns));
        }

        folder.Save("things.tsx", Tmx.Tileset("things", Size, Size, Count, Columns).With(
            Tmx.Image("things", sheet),
            Rows.Select(row => Tmx.Element("tile", ("id", IdOf(row.Class)), ("type", row.Class)).With(Tmx.Element("animation").With(
                Enumerable.Range(IdOf(row.Class), Columns)
                    .Select(id => Tmx.Element("frame", ("tileid", id), ("duration", row.FrameTime))))))));
        folder.Save("things", sheet);
    }

    /// <summary>A puff, a sparkle, a glow, a heart and a coin.</summary>
    public static Sketch Bits()
    {
        var sheet = new Sketch(5 * Size, Size);
        sheet.Circle(new(32), 22, Color.White, blur: 2);
        sheet.At(96, 32, () => sheet.Shape("M0 -28 Q4 -4 28 0 Q4 4 0 28 Q-4 4 -28 0 Q-4 -4 0 -28", Color.White));
        sheet.Circle(new(160, 32), 12, Color.White, blur: 8);
        sheet.At(224, 32, () => sheet.Inked("M0 14 C-26 -3 -10 -21 0 -8 C10 -21 26 -3 0 14", 0xff7a8a, 0xe8284f));
        sheet.At(288, 64, () => Coin(sheet, 0));
        return sheet;
    }

    private static void Coin(Sketch sketch, float turn) => sketch.At(0, -32, () =>
    {
        sketch.Circle(default, 15, 0x8a4d12);
        sketch.Box(-13, -13, 26, 26, 0xfff08a, 0xffb01f, 13);
        sketch.Circle(default, 9, 0xf5a316);
        sketch.Shape("M0 -7 Q1.5 -1.5 7 0 Q1.5 1.5 0 7 Q-1.5 1.5 -7 0 Q-1.5 -1.5 0 -7", 0xfff8c9);
    }, scaleX: 0.22f + 0.78f * MathF.Abs(MathF.Cos(turn / 2)));

    private static void Beetle(Sketch sketch, float turn)
    {
        for (int leg = 0; leg < 3; leg++)
            sketch.Line(new(10 * leg - 12, -10), new(10 * leg - 12 + 4 * MathF.Sin(turn + leg * MathF.PI), -2), 4, 0x46221c);
        sketch.At(0, 0.8f * MathF.Sin(2 * turn), () =>
        {
            sketch.Inked("M8 -23 C26 -27 29 -7 10 -8 Z", 0x5a4a7a, 0x3d3058);
            sketch.Inked("M-22 -9 C-24 -39 14 -39 13 -9 Z", 0xc46bff, 0x7a35c9);
            foreach (var spot in (Vector2[])[new(-13, -17), new(-4, -25), new(3, -15)])
                sketch.Circle(spot, 3.2f, 0xf3d9ff);
            sketch.Circle(new(19, -17), 4, Color.White);
            sketch.Circle(new(20.5f, -16.5f), 2, 0x46221c);
            sketch.Outline("M15 -23 L24 -19.5 M17 -25 Q19 -34 26 -33", 2.2f, 0x46221c);
        });
    }

    private static void Bat(Sketch sketch, float turn) => sketch.At(0, -32, () =>
    {
        foreach (float side in (float[])[-1, 1])
        {
            sketch.At(0, 0, () =>
            {
                sketch.At(6, 0, () => sketch.Inked("M0 -4 Q12 -15 23 0 Q17 -1 15 6 Q10 2 7 8 Z", 0xb06be0, 0x7a45b0), 35 * MathF.Sin(turn));
                sketch.Inked("M2 -8 L9 -17 L10 -4 Z", 0x8a5cc0);
            }, scaleX: side);
        }

        sketch.Inked("M-11 0 a11 11 0 1 0 22 0 a11 11 0 1 0 -22 0", 0x9a6cd0, 0x5d3a90);
        sketch.Shape("M-8 -4 L-1 -1 Q-6 4 -8 -4 M8 -4 L1 -1 Q6 4 8 -4", 0xffe95c);
        sketch.Shape("M-4 4 l1.5 4 l1.5 -4 M1 4 l1.5 4 l1.5 -4", Color.White);
    });

    private static void Spring(Sketch sketch, float turn)
    {
        float gap = 4.5f + 0.5f * MathF.Sin(turn);
        string coil = $"M-10 -5 l20 {-gap} l-20 {-gap} l20 {-gap} l-20 {-gap}";
        sketch.Outline(coil, 6, 0x46221c);
        sketch.Outline(coil, 3, 0xdfe6f5);
        sketch.Inked("M-17 -2 v-3 h34 v3 z", 0x8f9bb8);
        sketch.Inked($"M-20 {-5 - 4 * gap} q0 -8 8 -8 h24 q8 0 8 8 z", 0xff7a6b, 0xe0303a);
    }

    private static void Flag(Sketch sketch, float turn)
    {
        float wave = 4 * MathF.Sin(turn);
        sketch.Inked($"M0 -57 Q14 {-57 + wave} 28 {-47 - wave / 2} Q14 {-40 + wave} 0 -36 Z", 0x5ff0dd, 0x1fb5b0);
        sketch.Inked("M-1.5 -2 V-60 h3 V-2 z", 0xfff3dc);
        sketch.Inked("M-8 -2 q8 -9 16 0 z", 0x8f9bb8);
    }

    private static void Torch(Sketch sketch, float turn)
    {
        string flame = $"M0 0 C-14 -3 -7 -15 {3 * MathF.Sin(turn)} {-25 + 2 * MathF.Cos(2 * turn)} C7 -15 14 -3 0 0";
        sketch.Inked("M-2 -2 V-28 h4 V-2 z", 0xb87a3a, 0x6b402b);
        sketch.At(0, -33, () => sketch.Gradient(flame, 0xff5a1f, 0xffb02e));
        sketch.At(0, -33, () => sketch.Shape(flame, 0xfff3b0), scaleX: 0.55f, scaleY: 0.6f);
        sketch.Inked("M-9 -34 h18 l-5 7 h-8 z", 0x8a7f8f, 0x4a4258);
    }
}
