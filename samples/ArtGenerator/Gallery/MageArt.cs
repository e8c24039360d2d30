using System.Numerics;
using Phasor;

namespace ArtGenerator;

/// <summary>A mage who faces right, as an Aseprite file with layers, linked cels, tags and slices.</summary>
internal static class MageArt
{
    private const int CapeLayer = 0, FeetLayer = 1, BodyLayer = 2, HatLayer = 4, HelmetLayer = 5, StaffLayer = 6, GlowLayer = 7;
    private const int Addition = 16;

    private static readonly PixelBuffer Body = PixelText.Draw("""
        ..######..
        .#OOOOOO#.
        #OOsssssO#
        #Oss#ss#s#
        #Oss#ss#s#
        .#Sssssss#
        ..#SSSS##.
        .#bbyybbb#
        #Bbbbbbbs#
        #Bbbbbbbs#
        #BYYyYYY#.
        #BBbbbbb#.
        .########.
        """);

    private static readonly PixelBuffer Hat = PixelText.Draw("""
        ....###.......
        ...#ppP#......
        ..#P#ppp#.....
        ...##pppp#....
        ....#ppppp#...
        ...#Pyyyyy#...
        .###PPppppp##.
        #PPPPppppppppp#
        .#############.
        """);

    private static readonly PixelBuffer Helmet = PixelText.Draw("""
        ....rr......
        ...rRrr.....
        ..R.####....
        ..##mwmm##..
        .#Mmmwmmmm#.
        .#Mmmmmmmm#.
        #MMyyyyyyyy#
        #MM########.
        .##.........
        """);

    private static readonly PixelBuffer Staff = PixelText.Draw("""
        ..#..
        .#c#.
        #cwC#
        .#C#.
        .#Y#.
        .#o#.
        .#o#.
        .#o#.
        .#o#.
        .#o#.
        .#o#.
        .#O#.
        .#O#.
        .#O#.
        ..#..
        """);

    private static readonly PixelBuffer Boot = PixelText.Draw("""
        #OO#.
        #ooo#
        .####
        """);

    private static readonly PixelBuffer[] Capes =
    [
        PixelText.Draw("....#r\n...#rr\n...#rr\n..#Rrr\n..#Rrr\n..#RRr\n...###"),
        PixelText.Draw("...##r\n.##rrr\n#Rrrrr\n#RRrrr\n.##RRr\n...###"),
        PixelText.Draw("..###r\n##rrrr\n#RRrrr\n.#RRRr\n..####"),
    ];

    // Its milliseconds, how far it sinks, how far its feet are apart, its cape, how high its staff is, and how far that glows.
    private static readonly (int Time, int Sink, int Stride, int Cape, int Raise, int Glow)[] Poses =
    [
        (500, 0, 0, 0, 0, 3), (500, 1, 0, 0, 0, 4),
        (110, 1, 2, 1, 1, 3), (110, 0, 0, 2, 2, 3), (110, 1, -3, 1, 1, 3), (110, 0, 0, 2, 2, 3),
        (260, 1, 1, 0, 0, 3), (80, 0, 1, 1, 3, 5), (80, 0, 1, 2, 5, 7), (320, 0, 1, 1, 6, 9),
    ];

    public static byte[] Write()
    {
        var file = new AsepriteWriter(40, 32);
        foreach (var (index, (time, sink, stride, cape, raise, glow)) in Poses.Index())
        {
            file.Frame(time);
            if (index == 0)
                Describe(file);
            file.Cel(CapeLayer, Capes[cape], 11, 23 + sink).Cel(FeetLayer, Feet(stride), 12, 29).Cel(GlowLayer, Glow(glow), 17, 10 - raise);
            foreach (var (layer, picture, x, y) in Parts(sink, raise))
                _ = index == 0 ? file.Cel(layer, picture, x, y) : file.LinkedCel(layer, 0, x, y);
        }

        return file.ToBytes();
    }

    private static (int Layer, PixelBuffer Picture, int X, int Y)[] Parts(int sink, int raise) =>
    [
        (BodyLayer, Body, 15, 17 + sink), (HatLayer, Hat, 12, 11 + sink), (HelmetLayer, Helmet, 14, 12 + sink),
        (StaffLayer, Staff, 24, 17 - raise),
    ];

    private static void Describe(AsepriteWriter file) => file
        .Layer("Cape").Layer("Feet").Layer("Body").Group("Hats").Layer("Hat", depth: 1).Layer("Helmet", depth: 1, flags: 0)
        .Layer("Staff").Layer("Glow", blend: Addition, opacity: 200)
        .Tags(("idle", 0, 1, 0, 0), ("walk", 2, 5, 0, 0), ("cast", 6, 9, 2, 0))
        .Slice("hitbox", [(0, new(15, 17, 10, 15))], pivot: (5, 15));

    private static PixelBuffer Feet(int stride) => PixelBuffer.Generate(16, 3, (x, y) =>
    {
        Color At(int left) => x >= left && x < left + Boot.Width ? Boot[x - left, y] : default;
        return At(8 + stride).A > 0 ? At(8 + stride) : At(4 - stride);
    });

    private static PixelBuffer Glow(int radius) => PixelBuffer.Generate(19, 19, (x, y) =>
    {
        float ring = MathF.Ceiling(3 * (1 - Vector2.Distance(new(x, y), new(9)) / radius));
        return ((Color)0x55e0ff).WithAlpha(MathF.Max(0, ring) / 5);
    });
}
