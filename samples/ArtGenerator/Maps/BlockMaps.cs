using System.Numerics;
using System.Xml.Linq;
using Phasor;

namespace ArtGenerator;

/// <summary>A small country of raised tiles, in each orientation whose cells are not upright squares.</summary>
internal static class BlockMaps
{
    private const int Depth = 12, Headroom = 26, SeaLevel = 6;

    private static readonly (string Name, Color Top)[] Kinds =
    [
        ("sea", 0x3596d6), ("sand", 0xf3dfa8), ("meadow", 0x86cc60), ("wood", 0x6cb854), ("pines", 0x57a653), ("mountain", 0x9aa88f),
        ("village", 0x86cc60),
    ];

    public static void Save(AssetFolder folder)
    {
        Vector2[] diamond = [new(32, 0), new(64, 16), new(32, 32), new(0, 16)];
        SaveTileset(folder, "diamonds", diamond);
        SaveTileset(folder, "hexagons", [new(26, 0), new(52, 11), new(52, 33), new(26, 44), new(0, 33), new(0, 11)]);
        SaveTileset(folder, "slabs", [new(14, 0), new(58, 0), new(44, 32), new(0, 32)]);

        XAttribute[] staggered = [new("staggeraxis", "y"), new("staggerindex", "odd")];
        SaveMap(folder, Tmx.Map("isometric", 11, 11, 64, 32), "diamonds", seed: 3);
        SaveMap(folder, Tmx.Map("staggered", 11, 20, 64, 32).With(staggered, null), "diamonds", seed: 5);
        SaveMap(folder, Tmx.Map("hexagonal", 13, 10, 52, 44).With(staggered, new XAttribute("hexsidelength", 22)), "hexagons", seed: 8);
        SaveMap(folder, Tmx.Map("oblique", 13, 10, 44, 32).With(new XAttribute("skewx", -14)), "slabs", seed: 13);
    }

    private static void SaveMap(AssetFolder folder, XElement map, string tileset, int seed)
    {
        var size = new Vector2((int)map.Attribute("width")!, (int)map.Attribute("height")!);
        var noise = new Noise(seed, 1, 5);
        var random = new Phasor.Geometry.RandomSource(seed);
        uint GidAt(int x, int y)
        {
            var share = new Vector2(x + 0.5f, y + 0.5f) / size;
            return (1 - 2 * Vector2.Distance(share, new(0.5f)) + 0.3f * noise.At(share)) switch
            {
                < 0.08f => 1,
                < 0.22f => 2,
                < 0.5f => random.WeightedPick<uint>([3, 4, 7], [6, 2, 1.3f]),
                < 0.72f => random.Pick<uint>([3, 4, 5, 5]),
                _ => 6,
            };
        }

        map.Add(Tmx.Element("tileset", ("firstgid", 1), ("source", $"{tileset}.tsx")));
        map.Add(Tmx.Layer("Ground", (int)size.X, (int)size.Y, GidAt));
        folder.Save($"{map.Attribute("orientation")!.Value}.tmx", map.Numbered());
    }

    private static void SaveTileset(AssetFolder folder, string name, Vector2[] corners)
    {
        var cell = corners.Aggregate(Vector2.Max);
        int width = (int)cell.X;
        int height = (int)cell.Y + Headroom + Depth;
        var sheet = new Sketch(width * Kinds.Length, height);
        foreach (var (id, (kind, top)) in Kinds.Index())
        {
            sheet.At(id * width, Headroom + (kind == "sea" ? SeaLevel : 0), () => sheet.Inside($"M0 -99 H{width} V99 H0 Z", () =>
            {
                Block(sheet, corners, top, kind == "sea");
                sheet.At(cell.X / 2, cell.Y / 2, () => Scenery(sheet, kind));
            }));
        }

        // The offset lets a block's sides hang below its cell.
        folder.Save($"{name}.tsx", Tmx.Tileset(name, width, height, Kinds.Length, Kinds.Length).With(
            Tmx.Element("tileoffset", ("x", 0), ("y", Depth)), Tmx.Image(name, sheet),
            Kinds.Select((kind, id) => Tmx.Element("tile", ("id", id), ("type", kind.Name)))));
        folder.Save(name, sheet);
    }

    private static void Block(Sketch sketch, Vector2[] corners, Color top, bool isSea)
    {
        static string Through(params Vector2[] points) => $"M{string.Join(" L", points.Select(point => $"{point.X} {point.Y}"))} Z";

        var down = new Vector2(0, isSea ? Depth - SeaLevel : Depth);
        var side = (Color)(isSea ? 0x2470ad : 0xb08552);
        foreach (var (from, to) in corners.Zip([.. corners[1..], corners[0]]).Where(edge => edge.Second.X < edge.First.X))
            sketch.Shape(Through(from, to, to + down, from + down), Color.Lerp(side, Color.Black, to.Y > from.Y ? 0.25f : 0));

        // The outline closes the hairline between smoothed neighbours, and shows the grid.
        sketch.Shape(Through(corners), top);
        sketch.Outline(Through(corners), 1.2f, Color.Lerp(top, Color.Black, 0.1f));
    }

    private static void Scenery(Sketch sketch, string kind)
    {
        void Stand(Prop prop, float x, float y, float scale) => sketch.At(x, y, () => PropArt.Draw(sketch, prop), 0, scale, scale);

        switch (kind)
        {
            case "sea":
                sketch.Outline("M-8 -1 q4 3 8 0 q4 3 8 0", 1.3f, Color.White.WithAlpha(0.3f));
                break;
            case "meadow":
                sketch.Outline("M-8 1 l-1 -3 M-5 1 l1 -4 M7 5 l-1 -3 M10 5 l1 -3", 1.2f, 0x62b04e);
                break;
            case "wood":
                Stand(Prop.Oak, -8, 0, 0.42f);
                Stand(Prop.Oak, 7, 7, 0.48f);
                break;
            case "pines":
                Stand(Prop.Pine, 9, -1, 0.44f);
                Stand(Prop.Pine, -10, 2, 0.4f);
                Stand(Prop.Pine, 1, 9, 0.46f);
                break;
            case "mountain":
                sketch.Shape("M-22 5 L-2 -34 L22 4 L2 12 Z", 0x6c7689);
                sketch.Shape("M-22 5 L-2 -34 L-1 -10 L2 12 Z", 0x9aa4b5);
                sketch.Shape("M-10 -18 L-2 -34 L8 -18 L3 -20 L-1 -14 L-5 -20 Z", 0xf6f9ff);
                break;
            case "village":
                Stand(Prop.Cottage, 0, 7, 0.38f);
                break;
        }
    }
}
