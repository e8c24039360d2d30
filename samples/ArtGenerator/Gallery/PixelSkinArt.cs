using Phasor;

namespace ArtGenerator;

/// <summary>A pixel-art skin for widgets: a row of frames of 10 by 10, for nine slices with borders of 3.</summary>
internal static class PixelSkinArt
{
    private const int Side = 10, Outline = 0x2a1712;

    // The fill, the top-left edge, the bottom-right edge, and a mark in the middle.
    private static readonly (int Fill, int Light, int Dark, int? Mark)[] Frames =
    [
        (0xf0d9a6, 0xc08a4e, 0x8f5a32, null), // 0: panel
        (0xb5733c, 0xe0a565, 0x74421f, null), // 1: button
        (0xcf8c4c, 0xf7c787, 0x8f5a32, null), // 2: hovered
        (0x8f5a32, 0x5c3319, 0xb5733c, null), // 3: pressed
        (0x4c9238, 0x9be070, 0x35702c, null), // 4: chosen
        (0xd9bb82, 0xa8844f, 0xf8e9c4, null), // 5: sunk in
        (0xd9bb82, 0xa8844f, 0xf8e9c4, 0x35702c), // 6: ticked
    ];

    public static PixelBuffer Sheet() => PixelBuffer.Generate(Side * (Frames.Length + 3), Side, (x, y) => ColorAt(x / Side, x % Side, y));

    private static Color ColorAt(int frame, int x, int y)
    {
        int across = Math.Min(x, Side - 1 - x);
        int down = Math.Min(y, Side - 1 - y);
        int depth = Math.Min(across, down);

        // After those come the focus ring, which is only its corners, and a radio button off and on.
        if (frame == Frames.Length)
            return depth == 0 && across + down < 3 ? 0xd1302a : Color.Transparent;
        if (frame > Frames.Length)
            return Disc(MathF.Sqrt((4.5f - across) * (4.5f - across) + (4.5f - down) * (4.5f - down)), isOn: frame == Frames.Length + 2);

        var (fill, light, dark, mark) = Frames[frame];
        return across + down == 0 ? Color.Transparent
            : depth == 0 ? Outline
            : depth == 1 ? x + y < Side - 1 ? light : dark
            : depth > 2 ? mark ?? fill
            : fill;
    }

    private static Color Disc(float radius, bool isOn) =>
        radius > 5 ? Color.Transparent : radius > 3.9f ? Outline : isOn && radius < 2.5f ? 0x35702c : 0xd9bb82;
}
