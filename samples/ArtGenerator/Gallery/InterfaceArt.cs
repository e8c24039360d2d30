using Phasor;

namespace ArtGenerator;

internal static class InterfaceArt
{
    /// <summary>For nine slices with borders of 28. Its edges and its middle repeat every 24 pixels.</summary>
    public static Sketch Panel()
    {
        var sketch = new Sketch(80, 80);
        sketch.Box(2, 2, 76, 76, 0xf3c969, 0xb9772e, 16);
        sketch.Box(6, 6, 68, 68, 0x131836, radius: 12);
        sketch.Box(9, 9, 62, 62, 0x262e5e, radius: 9);
        sketch.Shape("M40 30 L50 40 L40 50 L30 40 Z", 0x2b346a);
        for (int side = 0; side < 4; side++)
        {
            sketch.At(40, 40, angle: 90 * side, draw: () =>
            {
                sketch.Shape("M-5 -35.5 L0 -39.5 L5 -35.5 L0 -31.5 Z", 0xf3c969);
                sketch.Circle(new(-30, -30), 8.5f, 0xe0aa4f);
                sketch.Circle(new(-30, -30), 5, 0x3fd0f0);
                sketch.Circle(new(-31, -31), 1.8f, Color.White);
            });
        }

        return sketch;
    }

    /// <summary>For three slices with borders of 16. It is pale, for a tint to colour.</summary>
    public static Sketch Bar()
    {
        var sketch = new Sketch(48, 28);
        sketch.Box(1, 1, 46, 26, 0xffffff, 0xaab0c4, 13);
        sketch.Box(8, 4, 32, 7, Color.White.WithAlpha(0.9f), radius: 3.5f);
        return sketch;
    }
}
