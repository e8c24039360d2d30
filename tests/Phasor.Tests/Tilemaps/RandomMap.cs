using System.Globalization;

namespace Phasor.Tests;

/// <summary>Writes a map that mixes features by chance, from those that Tiled 1.8 draws.</summary>
internal sealed class RandomMap(int seed)
{
    private readonly Random _random = new(seed);

    /// <summary>The images that every such map names.</summary>
    public static IEnumerable<(string Name, PixelBuffer Pixels)> Images =>
    [
        ("plain.png", Holed(64, 32, 0)), ("large.png", Holed(78, 34, 1)), ("wide.png", Holed(22, 10, 2)), ("tall.png", Holed(6, 28, 3)),
    ];

    public string Write()
    {
        string orientation = ((string[])["orthogonal", "isometric", "staggered", "hexagonal"])[seed % 4];
        bool isInfinite = seed / 4 % 2 == 1;
        string alignment = Pick("unspecified", "topleft", "center", "bottom", "right");
        return Invariant($"""
            <map version="1.8" orientation="{orientation}" renderorder="{Pick("right-down", "right-up", "left-down", "left-up")}" width="7"
              height="6" tilewidth="{Pick(16, 24)}" tileheight="{Pick(12, 16)}" infinite="{(isInfinite ? 1 : 0)}"
              staggeraxis="{Pick("x", "y")}" staggerindex="{Pick("odd", "even")}" hexsidelength="{(seed % 4 == 3 ? Pick(4, 8) : 0)}">
              <tileset firstgid="1" name="plain" tilewidth="16" tileheight="16"><image source="plain.png" width="64" height="32"/></tileset>
              <tileset firstgid="9" name="large" tilewidth="24" tileheight="32" margin="1" spacing="2" objectalignment="{alignment}">
                <tileoffset x="{Between(-6, 6)}" y="{Between(-6, 6)}"/><image source="large.png" width="78" height="34"/>
              </tileset>
              <tileset firstgid="20" name="collection" tilewidth="22" tileheight="28">
                <tile id="0"><image source="wide.png" width="22" height="10"/></tile>
                <tile id="2"><image source="tall.png" width="6" height="28"/></tile>
              </tileset>
              {TileLayer(isInfinite)}
              <group {Look()}>{TileLayer(isInfinite)}<group {Look()}>{ObjectLayer()}</group></group>
            </map>
            """);
    }

    private static string Invariant(FormattableString text) => text.ToString(CultureInfo.InvariantCulture);

    private static PixelBuffer Holed(int width, int height, int salt)
    {
        var art = MapFixture.Art(width, height, salt);
        return PixelBuffer.Generate(width, height, (x, y) => (x / 3 + y / 2) % 4 == 0 ? default : art[x, y]);
    }

    private T Pick<T>(params T[] choices) => choices[_random.Next(choices.Length)];

    private int Between(int least, int most) => _random.Next(least, most + 1);

    // Turns by 60 degrees are left out, because two programs never round their edges alike.
    private uint Gid(bool canTurn) => Pick(1u, 2u, 5u, 8u, 9u, 11u, 20u, 22u) | (uint)(_random.Next(8) & (canTurn ? 7 : 6)) << 29;

    private string Look() => Invariant($"""
        offsetx="{Between(-9, 9)}" offsety="{Between(-9, 9)}" opacity="{Pick(1, 1, 0.6)}" {Pick("", "", "tintcolor=\"#ffc080\"")}
        """);

    private string TileLayer(bool isInfinite)
    {
        string Cells(int count) => string.Join(',', Enumerable.Range(0, count).Select(_ => Pick(0u, 0u, Gid(canTurn: seed % 4 != 3))));
        string data = isInfinite
            ? $"""<chunk x="-16" y="-16" width="16" height="16">{Cells(256)}</chunk>"""
                + $"""<chunk x="0" y="0" width="16" height="16">{Cells(256)}</chunk>"""
            : Cells(42);
        return $"""<layer width="7" height="6" {Look()}><data encoding="csv">{data}</data></layer>""";
    }

    private string ObjectLayer()
    {
        string Item(int id) => Invariant($"""
            <object id="{id}" gid="{Gid(canTurn: false)}" x="{12 * Between(0, 7)}" y="{12 * Between(1, 6)}"
              rotation="{90 * Between(0, 3)}"/>
            """);
        string items = string.Concat(Enumerable.Range(1, 6).Select(Item));
        return $"""<objectgroup draworder="{Pick("topdown", "index")}">{items}</objectgroup>""";
    }
}
