using System.Globalization;
using Phasor.Tilemaps;

namespace Phasor.Tests;

/// <summary>A base for tests of maps, whose files are in memory.</summary>
public abstract class MapFixture : GLFixture
{
    /// <summary>Eight tiles of 8 by 8, from index 1, left open for more.</summary>
    protected const string Sheet = """<tileset firstgid="1" name="main" tilewidth="8" tileheight="8"><image source="tiles.png"/>""";

    protected const uint FlipX = 1u << 31, FlipY = 1u << 30, FlipDiagonal = 1u << 29;

    protected static readonly string[] Orientations =
    [
        """orientation="orthogonal" """,
        """orientation="isometric" """,
        """orientation="oblique" skewx="7" skewy="-3" """,
        """orientation="staggered" staggeraxis="x" staggerindex="even" """,
        """orientation="staggered" staggeraxis="y" staggerindex="odd" """,
        """orientation="hexagonal" staggeraxis="x" staggerindex="odd" hexsidelength="14" """,
        """orientation="hexagonal" staggeraxis="y" staggerindex="even" hexsidelength="10" """,
    ];

    private protected MemorySource Files { get; private set; } = null!;

    [SetUp]
    public void MakeFiles() => Files = new MemorySource().With("tiles.png", Art(32, 16));

    /// <summary>A picture in which neighbouring pixels differ, so that any flip or shift shows.</summary>
    internal static PixelBuffer Art(int width, int height, int salt = 0) => PixelBuffer.Generate(
        width, height, (x, y) => new((byte)(40 + x * 53 % 200), (byte)(40 + y * 71 % 200), (byte)(40 + (x * y + salt * 61) % 200)));

    internal static int CountDifferent(PixelBuffer one, PixelBuffer other, int within = 0) => one.All.Zip(other.All).Count(pair =>
    {
        static Vector4 Premultiplied(Color color) => Vector4.Round(new Vector4(color.R, color.G, color.B, 255) * color.A / 255);
        return Vector4.GreaterThanAny(Vector4.Abs(Premultiplied(pair.First.Color) - Premultiplied(pair.Second.Color)), new(within));
    });

    protected static string Map(int width, int height, string contents, string more = "") =>
        $"""<map orientation="orthogonal" width="{width}" height="{height}" tilewidth="8" tileheight="8" {more}>{contents}</map>""";

    protected static string Layer(int width, int height, Func<int, int, uint> gidAt, string more = """name="Ground" """) =>
        $"""<layer width="{width}" height="{height}" {more}><data encoding="csv">{Csv(width, height, gidAt)}</data></layer>""";

    protected static string Chunk(int x, int y, int side, Func<int, int, uint> gidAt) => string.Create(
        CultureInfo.InvariantCulture, $"""<chunk x="{x}" y="{y}" width="{side}" height="{side}">{Csv(side, side, gidAt)}</chunk>""");

    protected static int[] Indexes(ITileSource tiles) => [.. tiles.GetTilesWithin().Select(tile => tile.Index)];

    protected MapData Read(string map, AssetLimits? limits = null) => MapData.Load("level.tmx", Files.With("level.tmx", map), limits);

    protected TestGame Show(string text, out Tilemap map, GameConfig? config = null, State? state = null)
    {
        var game = Start(config, state);
        map = game.Scene.Add.Tilemap(Load(game, text));
        return game;
    }

    protected TestGame Start(GameConfig? config = null, State? state = null) =>
        NewGame((config ?? new() { Width = 96, Height = 64, PixelArt = true, RoundPixels = false }) with { Assets = Files }, state);

    protected MapData Load(TestGame game, string text, string path = "level.tmx")
    {
        Files.With(path, text);
        game.Scene.Load.Tilemap(path, path);
        game.Step();
        return game.Game.Cache.Tilemaps[path];
    }

    private static string Csv(int width, int height, Func<int, int, uint> gidAt) =>
        string.Join(',', Enumerable.Range(0, width * height).Select(i => gidAt(i % width, i / width)));
}
