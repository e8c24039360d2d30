using System.Text.Json.Nodes;
using Phasor;
using Phasor.Geometry;
using static ArtGenerator.Ldtk;

namespace ArtGenerator;

/// <summary>Three rooms of a cave as an LDtk project, with the tiles that its rules would give.</summary>
internal static class CaveWorld
{
    private const int Size = CaveArt.Size, Sheet = 1;

    private static readonly string[] Plan =
    [
        "##################################################",
        "####.....#########################.......#########",
        "##...........######......#######............######",
        "#..............###.............................###",
        "#...................................*...........##",
        "#......*.....................................*..##",
        "#.....===.......*..................====.....######",
        "#..............====...........===...........######",
        "#..........................................#######",
        "#...@.......===.....................*.........####",
        "########..............###########.####.........###",
        "#########~~~~~~~~~#################..#....===...##",
        "##########~~~~~~~##################.............##",
        "##################################............*.##",
        "#################################......===...#####",
        "######......#####################............#####",
        "###............######......######...===.......####",
        "##...............##.............................##",
        "#.......................................===......#",
        "#...*..........................*.................#",
        "#..####.......===.............===............*...#",
        "#.........===.......===....................#######",
        "##......................................##########",
        "####..*.........*..........###~~~~~~~~~###########",
        "##########~~~~##################~~~~~~############",
        "###########~~#####################################",
        "##################################################",
        "##################################################",
    ];

    private static readonly JsonObject Things = LayerDefinition(2, "Things", "Entities", Size);
    private static readonly JsonObject Pools = LayerDefinition(3, "Pools", "Tiles", Size);
    private static readonly JsonObject Walls = LayerDefinition(4, "Walls", "IntGrid", Size, ("rock", "#62507a"), ("plank", "#9a6238"));
    private static readonly JsonObject Backdrop = LayerDefinition(5, "Backdrop", "AutoLayer", Size);
    private static readonly JsonObject Hero = EntityDefinition(6, "Hero");
    private static readonly JsonObject Gem = EntityDefinition(7, "Gem", "Tile");

    public static void Save(AssetFolder folder)
    {
        folder.Save("cave.aseprite", CaveArt.Write());
        var project = Project(
            "GridVania", [Tileset(Sheet, "Cave", "cave.aseprite", Size, CaveArt.Count, 1)], [Things, Pools, Walls, Backdrop], [Hero, Gem],
            [Room("Entrance", new(0, 0, 25, 14)), Room("Shaft", new(25, 0, 25, 28)), Room("Cellar", new(0, 14, 25, 14))]);
        folder.Save("cave.ldtk", project.ToJsonString());
    }

    private static char At(int x, int y) => Plan[Math.Clamp(y, 0, Plan.Length - 1)][Math.Clamp(x, 0, Plan[0].Length - 1)];

    private static bool IsRock(int x, int y) => At(x, y) == '#';

    private static JsonObject Room(string name, PixelRect room)
    {
        var random = new RandomSource(room.X + room.Y);
        var cells = Enumerable.Range(0, room.Width * room.Height)
            .Select(i => (X: room.X + i % room.Width, Y: room.Y + i / room.Width)).ToList();
        JsonObject Paint(JsonObject layer, params Func<int, int, Stamp?>[] rules) => Layer(
            layer, room.Width, room.Height, Sheet,
            from rule in rules
            from cell in cells
            let stamp = rule(cell.X, cell.Y)
            where stamp is not null
            select Tile((int)stamp.Tile, (cell.X - room.X) * Size + stamp.Shift, (cell.Y - room.Y) * Size, stamp.Flips, stamp.Alpha));

        var walls = Paint(
            Walls,
            (x, y) => IsRock(x, y) ? new(IsDeep(x, y) ? CaveTile.DeepRock : CaveTile.Rock) : At(x, y) == '=' ? new(CaveTile.Plank) : null,
            (x, y) => IsRock(x, y) && !IsRock(x - 1, y) ? new(CaveTile.Side) : null,
            (x, y) => IsRock(x, y) && !IsRock(x + 1, y) ? new(CaveTile.Side, Flips: 1) : null,
            (x, y) => IsRock(x, y) && !IsRock(x, y + 1) ? new(CaveTile.Ceiling) : null,
            (x, y) => IsRock(x, y) && At(x, y - 1) is not ('#' or '~') ? new(CaveTile.Moss) : null,
            (x, y) => At(x, y) == '.' && IsRock(x, y + 1) && random.Chance(0.6f)
                ? new(random.Chance(0.2f) ? CaveTile.Crystal : CaveTile.Tuft, random.Between(0, 1))
                : null,
            (x, y) => At(x, y) == '.' && x % 3 == 1 && (IsRock(x, y - 1) || (x % 2 == 0 && IsRock(x, y - 2)))
                ? new(CaveTile.Vine, Shift: x * 5 % 9 - 4)
                : null);
        var backdrop = Paint(
            Backdrop,
            (x, y) => IsRock(x, y) ? null : new(CaveTile.Bricks),
            (x, y) => !IsRock(x, y) && x % 7 == 2 ? new(CaveTile.Pillar) : null,
            (x, y) => !IsRock(x, y) && IsRock(x, y - 1) ? new(CaveTile.Shade, Alpha: 0.35) : null);
        var pools = Paint(
            Pools, (x, y) => At(x, y) == '~' ? new(At(x, y - 1) == '~' ? CaveTile.Water : CaveTile.Surface, Alpha: 0.6) : null);
        var things = cells.Where(cell => At(cell.X, cell.Y) is '@' or '*').Select(cell => ThingAt(cell.X, cell.Y, room));
        return Level(
            name, room.X * Size, room.Y * Size, room.Width * Size, room.Height * Size, "#1c2442",
            Layer(Things, room.Width, room.Height).With(("entityInstances", List(things))), pools,
            walls.WithValues(cells.Select(cell => "#=".IndexOf(At(cell.X, cell.Y)) + 1)), backdrop);
    }

    private static bool IsDeep(int x, int y) => Enumerable.Range(0, 9).All(i => IsRock(x - 1 + i % 3, y - 1 + i / 3));

    private static JsonObject ThingAt(int x, int y, PixelRect room)
    {
        int middle = (x - room.X) * Size + Size / 2;
        int foot = (y - room.Y + 1) * Size;
        return At(x, y) == '@'
            ? Entity(Hero, "hero", middle, foot, Size, Size)
            : Entity(Gem, $"gem-{x}-{y}", middle, foot, Size, Size, Field("Worth", "Int", 10 * (1 + y / 10)))
                .With(("__tile", Rectangle(Sheet, (int)CaveTile.Gem * Size, 0, Size, Size)));
    }

    private sealed record Stamp(CaveTile Tile, int Flips = 0, double Alpha = 1, int Shift = 0);
}
