using System.Xml.Linq;
using Phasor.Geometry;
using Phasor.Tilemaps;

namespace ArtGenerator;

/// <summary>Turns one of the <see cref="LevelPlans"/> into a Tiled map.</summary>
internal sealed class LevelMap(string[] plan, bool isCave)
{
    private const int Size = GroundTile.Size;

    private static readonly int FirstThing = 1 + GroundArt.Count, FirstOrnament = FirstThing + ThingArt.Count;

    private readonly RandomSource _random = new(4);
    private readonly int _width = plan[0].Length, _height = plan.Length;

    private IEnumerable<(int X, int Y)> Cells => Enumerable.Range(0, _width * _height).Select(i => (i / _height, i % _height));

    public static void SaveAll(AssetFolder folder)
    {
        ThingArt.Save(folder);
        OrnamentArt.Save(folder);
        GroundArt.Save(folder, "earth", isCave: false);
        GroundArt.Save(folder, "rock", isCave: true);
        LevelMap meadow = new(LevelPlans.Meadow, isCave: false);
        LevelMap cave = new(LevelPlans.Cave, isCave: true);
        folder.Save("meadow.tmx", meadow.Write("Clover Meadow", "earth", BackdropArt.Meadow(folder)));
        folder.Save("cave.tmx", cave.Write("Ember Cave", "rock", BackdropArt.Cave(folder)));
    }

    private static XElement Area(float x, float y, float width, float height) =>
        Tmx.Element("object", ("x", x), ("y", y), ("width", width), ("height", height));

    private static XElement Stand(int gid, float x, float y, float width, float height) =>
        Area(x * Size + (Size - width) / 2, (y + 1) * Size, width, height).With(new XAttribute("gid", gid));

    private static XElement Thing(string kind, float x, float y) =>
        Stand(FirstThing + ThingArt.IdOf(kind), x, y, ThingArt.Size, ThingArt.Size);

    private static XElement Ornament(string name, float x, float y)
    {
        int id = Array.FindIndex(OrnamentArt.All, item => item.Name == name);
        return Stand(FirstOrnament + id, x, y, OrnamentArt.All[id].Width, OrnamentArt.All[id].Height);
    }

    private static XElement Trip(double across, double down, int time) =>
        Tmx.Properties(("travelX", across * Size), ("travelY", down * Size), ("roundTrip", time));

    private XElement Write(string title, string ground, XElement[] backdrop) => Tmx.Map("orthogonal", _width, _height, Size, Size).With(
        // The backdrop lines up when the view is at the bottom left.
        new XAttribute("parallaxoriginx", 480), new XAttribute("parallaxoriginy", _height * Size - 270),
        Tmx.Properties(("title", title), ("dark", isCave)),
        Tmx.Element("tileset", ("firstgid", 1), ("source", $"{ground}.tsx")),
        Tmx.Element("tileset", ("firstgid", FirstThing), ("source", "things.tsx")),
        Tmx.Element("tileset", ("firstgid", FirstOrnament), ("source", "ornaments.tsx")),
        Tmx.Element("group", ("name", "Backdrop")).With([.. backdrop]),
        Tmx.Element("objectgroup", ("name", "Scenery")).With(Cells.Select(cell => SceneryAt(cell.X, cell.Y))),
        Tmx.Layer("Ground", _width, _height, (x, y) => (uint)(1 + GroundAt(x, y))),
        Tmx.Layer("Hazards", _width, _height, (x, y) => At(x, y) == '^' ? (uint)(1 + GroundArt.Spikes) : 0),
        Tmx.Element("objectgroup", ("name", "Things")).With(Cells.Select(cell => ThingAt(cell.X, cell.Y))),
        Tmx.Element("objectgroup", ("name", "Autopilot"), ("visible", 0)).With(Cells.Select(cell => CueAt(cell.X, cell.Y)))).Numbered();

    private char At(int x, int y) => plan[Math.Clamp(y, 0, _height - 1)][Math.Clamp(x, 0, _width - 1)];

    private int GroundAt(int x, int y)
    {
        if (GroundTile.Slopes.TryGetValue(At(x, y), out var slope))
            return Array.IndexOf(GroundTile.All, slope);
        if (At(x, y) != '#')
            return At(x, y) == '=' ? GroundArt.Plank : -1;
        if (GroundTile.Slopes.TryGetValue(At(x, y - 1), out slope))
            return Array.IndexOf(GroundTile.All, slope.Below);

        TileSides Open(TileSides side, char beside) => beside == '#' || GroundTile.Slopes.ContainsKey(beside) ? TileSides.None : side;
        var open = Open(TileSides.Up, At(x, y - 1)) | Open(TileSides.Down, At(x, y + 1))
            | Open(TileSides.Left, At(x - 1, y)) | Open(TileSides.Right, At(x + 1, y));
        int variant = open == TileSides.None && _random.Chance(0.16f) ? _random.Between(1, GroundTile.Variants) : 0;
        return Array.IndexOf(GroundTile.All, new(open, Variant: variant));
    }

    private XElement? ThingAt(int x, int y) => At(x, y) switch
    {
        'P' => Area((x + 0.5f) * Size, (y + 1) * Size, 0, 0).With(new XAttribute("name", "start"), new XElement("point")),
        'o' => Thing("coin", x, y + 0.125f),
        'B' => Thing("beetle", x - 1.5f, y).With(Tmx.Properties(("travelX", 3 * Size))),
        'V' => Thing("bat", x - 1, y).With(Trip(2, 0, 2600)),
        'S' => Thing("spring", x, y),
        'C' => Thing("checkpoint", x, y),
        'T' => Thing("torch", x, y),
        'G' => Ornament(isCave ? "ember" : "cave-mouth", x, y),
        'H' => Ornament("lift", x + 0.5f, y - 0.5f).With(Trip(4, 0, 4200)),
        'U' => Ornament("lift", x + 0.5f, y - 0.25f).With(Trip(0, -4.5, 4200)),
        _ => null,
    };

    private XElement? CueAt(int x, int y) => At(x, y) switch { 'j' => "jump", 'd' => "drop", 'w' => "wait", _ => null } is { } cue
        ? Area((x + (cue == "wait" ? 0 : 0.5f)) * Size, y * Size, cue == "wait" ? Size : Size / 2, Size).With(new XAttribute("type", cue))
        : null;

    private XElement? SceneryAt(int x, int y)
    {
        bool IsFloor(int column) => At(column, y) is '.' or 'B' or 'P' or 'j' or 'w' && At(column, y + 1) == '#';
        if (isCave && At(x, y) == '.' && At(x, y - 1) == '#' && _random.Chance(0.4f))
            return Ornament("stalactites", x, y + 0.125f);
        if (!IsFloor(x) || !_random.Chance(isCave ? 0.35f : 0.9f))
            return null;
        if (isCave)
            return Ornament(_random.Chance(0.55f) ? "crystals" : "toadstools", x, y);

        bool hasRoom = IsFloor(x - 1) && IsFloor(x + 1);
        return Ornament(hasRoom && x % 7 == 4 ? "tree" : hasRoom && x % 4 == 1 ? "bush" : _random.Chance(0.5f) ? "flowers" : "grass", x, y);
    }
}
