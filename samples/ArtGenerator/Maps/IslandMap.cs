using System.Numerics;
using System.Xml.Linq;
using Phasor.Geometry;
using static ArtGenerator.IslandShape;

namespace ArtGenerator;

/// <summary>The island as a Tiled map, with its tilesets.</summary>
internal static class IslandMap
{
    private const int Size = TerrainArt.Size, AllCorners = 15, FirstProp = 1 + TerrainArt.Count;
    private const uint Mirrored = 1u << 31;

    private static readonly (Prop Prop, string Name, Vector2 Foot)[] Landmarks =
    [
        (Prop.Cottage, "Bakery", new(9, 16)), (Prop.Inn, "The Gull", new(14, 16)), (Prop.Cottage, "Smithy", new(23, 16)),
        (Prop.Inn, "Net loft", new(24, 20.6f)), (Prop.Cottage, "Farm", new(20, 10.6f)), (Prop.Windmill, "Mill", new(24.6f, 10.7f)),
        (Prop.Lighthouse, "Light", new(33, 24.4f)), (Prop.Boat, "Ferry", new(20.7f, 25.8f)), (Prop.Boat, "Trawler", new(3, 4.5f)),
        (Prop.Cherry, "", new(16.8f, 13)), (Prop.Cherry, "", new(21, 14)), (Prop.Cherry, "", new(27, 16.3f)),
    ];

    public static void Save(AssetFolder folder)
    {
        TerrainArt.Save(folder);
        PropArt.Save(folder);
        var random = new RandomSource(7);
        folder.Save("island.tmx", Start(Width, Height).With(
            Tmx.Element("tileset", ("firstgid", FirstProp), ("source", "props.tsx")),
            Tmx.Element("group", ("name", "Sea")).With(
                Tmx.Layer("Water", Width, Height, (x, y) => Corners(x, y, IsLand) == AllCorners ? 0 : Water(random)),
                Ground("Shallows", TerrainRow.Shallows, IsShallow, hiddenBy: IsLand),
                Ground("Surf", TerrainRow.Surf, IsLand, hiddenBy: IsLand)),
            Tmx.Element("group", ("name", "Land")).With(
                Ground("Sand", TerrainRow.Sand, IsLand, hiddenBy: IsGrass),
                Ground("Grass", TerrainRow.Grass, IsGrass),
                Ground("Fields", TerrainRow.Field, IsField),
                Ground("Paths", TerrainRow.Path, IsPath),
                Tmx.Layer("Pier", Width, Height, (x, y) => (x, y) is (19, >= 22 and <= 25) ? GidOf(Detail.Pier) : 0)
                    .With(new XAttribute("offsetx", -Size / 2)),
                Tmx.Layer("Details", Width, Height, (x, y) => DetailAt(x, y, random) is { } detail
                    ? GidOf(detail) | (detail < Detail.Pier && x % 2 == 0 ? Mirrored : 0)
                    : 0)),
            Tmx.Element("objectgroup", ("name", "Village")).With(Landmarks.Select(item => Stand(item.Prop, item.Name, item.Foot, 1))),
            Tmx.Element("objectgroup", ("name", "Woods")).With(Woods(random)),
            Tmx.Element("objectgroup", ("name", "Places")).With(Places()),
            Tmx.Element("objectgroup", ("name", "Labels")).With(Label("Gull Island", 7, 26.4f, 36), Label("Ferry", 19, 26.3f, 16)))
            .Numbered());
    }

    /// <summary>Nothing but water, to paint on.</summary>
    public static void SaveOpenSea(AssetFolder folder)
    {
        var random = new RandomSource(2);
        folder.Save("sea.tmx", Start(25, 15).With(Tmx.Layer("Water", 25, 15, (_, _) => Water(random))).Numbered());
    }

    private static XElement Start(int width, int height) => Tmx.Map("orthogonal", width, height, Size, Size).With(
        new XAttribute("backgroundcolor", "#2b87c8"), Tmx.Properties(("weather", "fair")),
        Tmx.Element("tileset", ("firstgid", 1), ("source", "terrain.tsx")));

    private static uint GidOf(Detail detail) => (uint)(1 + TerrainArt.IdOf(TerrainRow.Details, (int)detail));

    private static uint Water(RandomSource random) => (uint)(1 + TerrainArt.WaterId(random.Chance(0.25f) ? random.Between(1, 2) : 0));

    private static XElement Ground(string name, TerrainRow row, Func<Vector2, bool> isCovered, Func<Vector2, bool>? hiddenBy = null) =>
        Tmx.Layer(name, Width, Height, (x, y) =>
        {
            int corners = Corners(x, y, isCovered);
            bool isHidden = hiddenBy is not null && Corners(x, y, hiddenBy) == AllCorners;
            return corners > 0 && !isHidden ? (uint)(1 + TerrainArt.IdOf(row, corners)) : 0;
        });

    private static bool IsMeadow(int x, int y) => Corners(x, y, at => IsGrass(at) && !IsPath(at) && !IsField(at)) == AllCorners;

    private static Detail? DetailAt(int x, int y, RandomSource random) => (x, y) switch
    {
        ( >= 26 and <= 31, 14) or ( >= 10 and <= 15, 21) => Detail.Fence,
        (11, 9) or (13, 10) => Detail.Lily,
        (3, 25) or (35, 6) or (29, 26) or (31, 23) => Detail.Rock,
        _ when IsMeadow(x, y) && random.Chance(0.5f) => random.WeightedPick(
            [Detail.Tuft, Detail.Daisies, Detail.Poppies, Detail.Bush, Detail.Rock], [8, 3, 2, 1.5f, 0.6f]),
        _ when Corners(x, y, at => IsLand(at) && !IsGrass(at)) == AllCorners && random.Chance(0.3f) => Detail.Shell,
        _ => null,
    };

    private static IEnumerable<XElement> Woods(RandomSource random)
    {
        var feet = new List<Vector2>();
        for (int attempt = 0; attempt < 2500; attempt++)
        {
            var foot = new Rectangle(0, 0, Width, Height).GetRandomPoint(random);
            bool isWooded = foot is { Y: < 7.5f } or { X: < 9.5f, Y: < 13 } or { X: < 9, Y: > 19.5f } or { X: < 7 }
                or { X: > 26, Y: > 16.5f } or { X: > 15 and < 18, Y: < 11 };
            if (isWooded && IsMeadow((int)foot.X, (int)foot.Y) && feet.All(other => Vector2.Distance(other, foot) > 1.15f)
                && Landmarks.All(item => Vector2.Distance(item.Foot - Vector2.UnitY, foot) > 2.6f))
                feet.Add(foot);
        }

        return [.. feet.Select(foot =>
            Stand(random.Chance(foot.Y < 9 ? 0.75f : 0.15f) ? Prop.Pine : Prop.Oak, "", foot, random.Between(6, 8) / 8f))];
    }

    private static XElement Stand(Prop prop, string name, Vector2 foot, float scale) =>
        Place(name, foot, PropArt.SizeOf(prop).Width * scale, PropArt.SizeOf(prop).Height * scale)
            .With(new XAttribute("gid", FirstProp + (int)prop));

    private static XElement Place(string name, Vector2 cell, float width = 0, float height = 0) => Tmx.Element(
        "object", ("name", name), ("x", MathF.Round(cell.X * Size)), ("y", MathF.Round(cell.Y * Size)),
        ("width", width), ("height", height));

    private static XElement[] Places() =>
    [
        Place("Start", new(19, 17)).With(Tmx.Properties(("facing", "south")), new XElement("point")),
        Place("Fishing", Pond - new Vector2(3, 2), 6 * Size, 4 * Size).With(Tmx.Properties(("fish", 12)), new XElement("ellipse")),
        Place("Harvest", new(26, 9), 6 * Size, 5 * Size),
        Place("Ferry route", new(22, 26)).With(Tmx.Element("polyline", ("points", "0,0 110,-10 200,-60 270,-50"))),
    ];

    private static XElement Label(string text, float x, float y, int size) => Place("", new(x, y), size * text.Length * 0.7f, size * 1.4f)
        .With(Tmx.Element("text", ("pixelsize", size), ("color", "#ffffff"), ("halign", "center")).With(text));
}
