using System.Numerics;
using Phasor;

namespace ArtGenerator;

/// <summary>The small things of the terrain sheet. From <see cref="Bush"/> on they are solid.</summary>
internal enum Detail { Tuft, Daisies, Poppies, Shell, Lily, Pier, Bush, Rock, Fence }

internal static class DetailArt
{
    private static readonly Color Shadow = new(20, 50, 40, 60);

    public static void Draw(Sketch sketch, Detail detail)
    {
        switch (detail)
        {
            case Detail.Tuft:
                sketch.Outline("M7 14 l-2 -5 M10 14 v-7 M13 14 l2 -5 M21 26 l-2 -4 M24 26 l1 -5", 1.6f, 0x58a548);
                break;
            case Detail.Daisies or Detail.Poppies:
                foreach (var at in (Vector2[])[new(8, 10), new(22, 14), new(13, 23)])
                {
                    sketch.Line(at, at + new Vector2(0, 6), 1.4f, 0x4f9c48);
                    sketch.Circle(at, 3.2f, detail == Detail.Daisies ? 0xffffff : 0xf2564d);
                    sketch.Circle(at, 1.3f, 0xffcf3f);
                }

                break;
            case Detail.Shell:
                sketch.Outline("M16 16 v-5 M16 16 l5 -1.5 M16 16 l3 4 M16 16 l-3 4 M16 16 l-5 -1.5", 2.6f, 0xf28b6b);
                break;
            case Detail.Lily:
                sketch.Shape("M13 14 L20 11 A8 7 0 1 0 20 17 Z M24 25 L28 23 A4.5 4 0 1 0 28 27 Z", 0x4fae5a);
                sketch.Circle(new(10, 12), 2.8f, 0xffc2dd);
                break;
            case Detail.Pier:
                sketch.Box(6, 0, 26, 32, Shadow);
                sketch.Box(3, 0, 26, 32, 0x6f4a2d);
                for (int plank = 0; plank < 4; plank++)
                    sketch.Box(2, plank * 8, 28, 7, plank % 2 == 0 ? 0xc08a52 : 0xb37d48, 1.5f);
                sketch.Circle(new(3, 16), 3, 0x6f4a2d);
                sketch.Circle(new(29, 16), 3, 0x6f4a2d);
                break;
            case Detail.Bush:
                sketch.Shape("M3 25 a13 5 0 1 0 27 0 a13 5 0 1 0 -27 0", Shadow);
                sketch.Gradient("M8 27 a6 6 0 0 1 -1 -12 a9 9 0 0 1 18 0 a6 6 0 0 1 -1 12 Z", 0x5bb552, 0x2f7d42);
                sketch.Outline("M11 17 h.1 M19 13 h.1 M21 21 h.1", 3, 0xf2564d);
                break;
            case Detail.Rock:
                sketch.Shape("M3 24 a13 5 0 1 0 27 0 a13 5 0 1 0 -27 0", Shadow);
                sketch.Shape("M4 24 L8 12 L17 8 L25 13 L28 24 L17 27 Z", 0x7d8796);
                sketch.Shape("M4 24 L8 12 L17 8 L22 11 L15 18 Z", 0xb2bbc7);
                break;
            case Detail.Fence:
                sketch.Box(0, 24, 32, 3, Shadow);
                sketch.Shape("M0 13 h32 v3 h-32 Z M0 19 h32 v3 h-32 Z", 0xb37d48);
                sketch.Shape("M6 26 v-16 l2 -2 l2 2 v16 Z M22 26 v-16 l2 -2 l2 2 v16 Z", 0x8a5a34);
                break;
        }
    }
}
