using Phasor;

namespace Racer;

/// <summary>A white car, which takes any tint. Like the rest of the art, it is twice its size.</summary>
public static class RivalArt
{
    public const string Key = "rival";

    public static void Paint(Scene scene)
    {
        var pen = new Graphics(scene);
        pen.FillStyle(0x50545e).FillRoundedRect(4, 2, 148, 72, 26);
        pen.FillStyle(0xd4d6dc).FillRoundedRect(6, 4, 144, 68, 24);
        pen.FillStyle(0xffffff).FillRoundedRect(10, 11, 136, 54, 20);
        pen.FillStyle(0x30343e).FillRect(104, 33, 46, 10).FillRect(10, 33, 24, 10);
        pen.FillStyle(0x1c2430).FillRoundedRect(32, 13, 74, 50, 16);
        pen.FillStyle(0x62788f).FillRoundedRect(84, 17, 18, 42, 8).FillRoundedRect(36, 20, 10, 36, 4);
        pen.FillStyle(0xffffff).FillRoundedRect(48, 18, 34, 40, 6);
        pen.FillStyle(0x1c2028).FillRoundedRect(2, 2, 13, 72, 4);
        pen.GenerateTexture(Key, 156, 76);
    }
}
