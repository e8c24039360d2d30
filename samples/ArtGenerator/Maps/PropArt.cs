using System.Numerics;
using Phasor;

namespace ArtGenerator;

internal enum Prop { Oak, Cherry, Pine, Cottage, Inn, Windmill, Lighthouse, Boat }

/// <summary>What stands on the island. Each is drawn about its foot.</summary>
internal static class PropArt
{
    // The room below a foot, for its shadow.
    private const int Footing = 8;

    public static (int Width, int Height) SizeOf(Prop prop) => prop switch
    {
        Prop.Oak or Prop.Cherry or Prop.Boat => (64, 72),
        Prop.Pine => (56, 80),
        Prop.Cottage or Prop.Inn => (104, 96),
        _ => (104, 144),
    };

    public static string ClassOf(Prop prop) => prop switch { <= Prop.Pine => "tree", Prop.Boat => "boat", _ => "building" };

    public static void Save(AssetFolder folder)
    {
        var props = Enum.GetValues<Prop>();
        var tileset = Tmx.Tileset("props", 104, 144, props.Length, 0);
        tileset.SetAttributeValue("objectalignment", "bottom");
        foreach (var prop in props)
        {
            string name = $"props/{prop.ToString().ToLowerInvariant()}";
            var (width, height) = SizeOf(prop);
            var sketch = new Sketch(width, height);
            sketch.At(width / 2, height - Footing, () => Draw(sketch, prop));
            tileset.Add(Tmx.Element("tile", ("id", (int)prop), ("type", ClassOf(prop))).With(Tmx.Image(name, sketch)));
            folder.Save(name, sketch);
        }

        folder.Save("props.tsx", tileset);
    }

    public static void Draw(Sketch sketch, Prop prop)
    {
        float reach = prop switch { Prop.Cottage or Prop.Inn => 46, Prop.Windmill or Prop.Lighthouse => 32, _ => 22 };
        sketch.At(2, -1, () => sketch.Circle(default, reach, new(20, 50, 40, 70)), scaleY: 8 / reach);
        Action draw = prop switch
        {
            Prop.Oak => () => LeafyTree(sketch, 0x2c7a44, 0x45a04c, 0x72c45c),
            Prop.Cherry => () => LeafyTree(sketch, 0xd0679a, 0xf293b8, 0xffc4d8),
            Prop.Pine => () => Pine(sketch),
            Prop.Cottage => () => House(sketch, 0xe8694c, 0xb8443a),
            Prop.Inn => () => House(sketch, 0x5f86c9, 0x3d5a99),
            Prop.Windmill => () => Windmill(sketch),
            Prop.Lighthouse => () => Lighthouse(sketch),
            _ => () => Boat(sketch),
        };
        draw();
    }

    private static void LeafyTree(Sketch sketch, Color dark, Color middle, Color light)
    {
        sketch.Shape("M-6 1 Q-3 -6 -3 -22 H3 Q3 -6 6 1 Z", 0x7a5232);
        Vector2[] clumps = [new(-13, -28), new(13, -28), new(0, -25), new(-9, -42), new(9, -42), new(0, -47)];
        Array.ForEach(clumps, at => sketch.Circle(at, 14, dark));
        Array.ForEach(clumps, at => sketch.Circle(at * 0.92f + new Vector2(-1.5f, -6), 11.5f, middle));
        Array.ForEach([new(-9, -46), new(1, -52), new(-17, -33), new Vector2(7, -37)], at => sketch.Circle(at, 4.5f, light));
    }

    private static void Pine(Sketch sketch)
    {
        sketch.Box(-3, -12, 6, 13, 0x6b462c);
        for (int tier = 0; tier < 3; tier++)
        {
            int half = 23 - 5 * tier;
            int foot = -12 - 15 * tier;
            sketch.Shape($"M{-half} {foot} L0 {foot - 28} L{half} {foot} Q0 {foot + 8} {-half} {foot} Z", 0x1e6648);
            sketch.Shape($"M{-half} {foot} L0 {foot - 28} L3 {foot + 1} Q-10 {foot + 3} {-half} {foot} Z", 0x35925a);
        }
    }

    private static void House(Sketch sketch, Color roof, Color eaves)
    {
        sketch.Box(-38, -40, 76, 40, 0xe2cda6, 0xfbf0d8, 2);
        sketch.Box(-38, -5, 76, 6, 0x9a9590, 1);
        sketch.Outline("M-37 -38 V-6 M37 -38 V-6", 3, 0x8a5a34);
        sketch.Gradient("M-47 -34 L-36 -74 H36 L47 -34 Z", roof, eaves);
        sketch.Outline("M-38 -64 H38 M-41 -54 H41 M-43 -44 H43", 1.2f, Color.Black.WithAlpha(0.16f));
        sketch.Outline("M-36 -74 H36", 4, Color.Lerp(roof, Color.White, 0.3f));
        sketch.Outline("M-46 -34 H46", 3, Color.Lerp(eaves, Color.Black, 0.25f));
        sketch.Box(17, -84, 11, 22, 0xb9b3ac, 0x8b857f, 1);
        sketch.Box(15, -86, 15, 5, 0x6e6965, 1);
        Door(sketch);
        foreach (int x in (int[])[-29, 15])
        {
            sketch.Box(x - 1.5f, -27.5f, 17, 16, 0x8a5a34, 2);
            sketch.Box(x, -26, 14, 13, 0xbfe9ff, 0x6db7e8, 1);
            sketch.Outline($"M{x + 7} -26 v13 M{x} -19.5 h14", 1.2f, 0x8a5a34);
        }
    }

    private static void Door(Sketch sketch)
    {
        sketch.Shape("M-8 1 V-16 a8 8 0 0 1 16 0 V1 Z", 0x7a4a2a);
        sketch.Circle(new(4, -10), 1.3f, 0xffcf3f);
    }

    private static void Windmill(Sketch sketch)
    {
        sketch.Gradient("M-25 0 L-16 -76 H16 L25 0 Q0 6 -25 0 Z", 0xfbf0d8, 0xd9c39a);
        sketch.Gradient("M-21 -74 Q-16 -98 0 -102 Q16 -98 21 -74 Z", 0xe8694c, 0xb8443a);
        Door(sketch);
        for (int sail = 0; sail < 4; sail++)
        {
            sketch.At(0, -80, angle: 35 + 90 * sail, draw: () =>
            {
                sketch.Box(12, 0, 38, 13, 0xffffff, 1);
                sketch.Outline("M12 0 v13 h38 v-13 M25 0 v13 M38 0 v13", 1, 0xa9835a);
                sketch.Line(default, new(51, 0), 3, 0x7a4a2a);
            });
        }

        sketch.Circle(new(0, -80), 4.5f, 0x54331d);
    }

    private static void Lighthouse(Sketch sketch)
    {
        const string Tower = "M-22 0 L-13 -92 H13 L22 0 Q0 7 -22 0 Z";
        sketch.Circle(new(0, -104), 18, new(255, 240, 150, 170), blur: 5);
        sketch.Shape(Tower, 0xfdf8ee);
        sketch.Inside(Tower, () =>
        {
            sketch.Outline("M-30 -30 Q0 -20 30 -30 M-30 -68 Q0 -58 30 -68", 19, 0xe0504a);
            sketch.Shape("M6 -92 H30 V8 H10 Z", new(30, 30, 70, 40));
        });
        sketch.Box(-10, -112, 20, 18, 0xfff6b0, 0xffcf3f, 2);
        sketch.Box(-18, -96, 36, 6, 0x39445a, 2);
        sketch.Shape("M-15 -111 L0 -126 L15 -111 Z", 0xc23f3c);
        Door(sketch);
    }

    private static void Boat(Sketch sketch)
    {
        sketch.Gradient("M-27 -13 H28 Q22 2 12 2 H-16 Q-25 0 -27 -13 Z", 0xb37d48, 0x6f4a2d);
        sketch.Outline("M-27 -13 H28 M0 -13 V-60", 2.5f, 0x54331d);
        sketch.Gradient("M3 -56 Q22 -38 24 -18 H3 Z M-3 -48 L-20 -18 H-3 Z", 0xffffff, 0xe4e0d4);
        sketch.Shape("M0 -63 L-11 -59 L0 -55 Z", 0xe0504a);
    }
}
