using Phasor;

namespace ArtGenerator;

/// <summary>A sports car from above, pointing right, at twice the size it is shown.</summary>
internal static class CarArt
{
    private const int Width = 176, Height = 104;

    private const string Outline =
        "M76 0 C76 -14 72 -27 58 -31 C46 -35 32 -33 22 -30 C8 -28 -8 -28 -20 -31 C-34 -36 -54 -36 -66 -30 C-72 -26 -73 -12 -73 0 " +
        "C-73 12 -72 26 -66 30 C-54 36 -34 36 -20 31 C-8 28 8 28 22 30 C32 33 46 35 58 31 C72 27 76 14 76 0 Z";

    private const string Cabin =
        "M32 0 C32 -12 28 -21 22 -23 L-26 -22 C-40 -20 -46 -12 -46 0 C-46 12 -40 20 -26 22 L22 23 C28 21 32 12 32 0 Z";
    private const string Roof = "M11 0 C11 -8 10 -14 8 -17 L-26 -17 C-29 -12 -30 -6 -30 0 C-30 6 -29 12 -26 17 L8 17 C10 14 11 8 11 0 Z";

    private static readonly Color Paintwork = 0xffc21f, Shaded = 0xd97b06, Trim = 0x1c2029;

    public static Sketch Body()
    {
        var sketch = Centered();
        sketch.Mirrored(() => sketch.Shape("M16 -28 L12 -39 L19 -38 L23 -28 Z", Shaded));
        sketch.Shape(Outline, Shaded);
        sketch.Inside(Outline, () =>
        {
            sketch.Shape("M70 -20 Q40 -30 0 -23 Q-40 -32 -68 -22 L-68 22 Q-40 32 0 23 Q40 30 70 20 Z", Paintwork, blur: 3);
            sketch.Mirrored(() =>
            {
                Stripe(sketch);
                sketch.Shape("M58 -27 C66 -25 71 -20 73 -14 L65 -15 C61 -18 59 -22 58 -27 Z", 0xf4fbff);
                sketch.Shape("M40 -21 L52 -19 L52 -16 L40 -17 Z", Trim.WithAlpha(0.7f));
                sketch.Box(-74, -27, 6, 15, 0xe5242b, radius: 2);
            });
        });

        sketch.Shape(Cabin, Trim);
        sketch.Inside(Cabin, () =>
        {
            sketch.Shape("M29 0 C29 -10 26 -18 21 -20 L10 -16 L10 16 L21 20 C26 18 29 10 29 0 Z", 0x3f6d92);
            sketch.Shape("M12 -14 L22 -18 L28 -6 L13 4 Z", Color.White.WithAlpha(0.3f), blur: 1);
            sketch.Shape("M-31 -15 C-39 -14 -43 -8 -43 0 C-43 8 -39 14 -31 15 Z", 0x34566f);
        });
        sketch.Shape(Roof, 0xffd24a);
        sketch.Inside(Roof, () => sketch.Mirrored(() => Stripe(sketch)));

        sketch.Shape("M-58 -32 L-54 -32 L-54 32 L-58 32 Z", Color.Black.WithAlpha(0.35f), blur: 2);
        sketch.Box(-69, -35, 12, 70, Trim, radius: 3);
        sketch.Box(-61, -32, 2.5f, 64, 0x4a5160, radius: 1);
        return sketch;
    }

    public static Sketch Shadow()
    {
        var sketch = Centered();
        sketch.Shape(Outline, Color.Black.WithAlpha(0.5f), blur: 4);
        return sketch;
    }

    public static Sketch Wheel()
    {
        var sketch = new Sketch(32, 18);
        sketch.Box(2, 2, 28, 14, 0x14161b, radius: 4);
        sketch.Box(8, 4, 16, 10, 0x2b2e36, radius: 3);
        return sketch;
    }

    private static void Stripe(Sketch sketch) => sketch.Box(-80, -9, 160, 6.5f, Trim);

    private static Sketch Centered()
    {
        var sketch = new Sketch(Width, Height);
        sketch.MoveOriginTo(Width / 2f, Height / 2f);
        return sketch;
    }
}
