using System.Numerics;
using System.Xml.Linq;
using Phasor;
using Phasor.Geometry;
using Phasor.Tilemaps;

namespace ArtGenerator;

/// <summary>The Platformer's two tilesets of ground, which have the same shapes: earth with grass, and rock with a normal map.</summary>
internal static class GroundArt
{
    private const int Size = GroundTile.Size, Columns = 8, Rows = 5, PlankHeight = 14;

    private static readonly Cobbles Stones = new(5, Size, 2);
    private static readonly Noise Grain = new(8, Size, 10);

    public static int Count => Columns * Rows;

    public static int Plank => GroundTile.All.Length;

    public static int Spikes => Plank + 1;

    public static void Save(AssetFolder folder, string name, bool isCave)
    {
        var sheet = Sheet(tile => Sketch.Shade(Size, Size, point =>
            (isCave ? Rock(tile, point) : Earth(tile, point)).WithAlpha(GameMath.Percent(Depth(tile, point), -0.5f, 0.5f))));
        sheet.At(Plank % Columns * Size, Plank / Columns * Size, () => DrawPlank(sheet));
        sheet.At(Spikes % Columns * Size, Spikes / Columns * Size, () => DrawSpikes(sheet));

        folder.Save($"{name}.tsx", Tmx.Tileset(name, Size, Size, Count, Columns).With(
            isCave ? Tmx.NormalMap(name) : null,
            Tmx.Image(name, sheet),
            GroundTile.All.Select((tile, id) => Describe(id, "ground", tile.IsSlope ? OutlineOf(tile) : null)),
            Describe(Plank, "plank", $"0,0 {Size},0 {Size},{PlankHeight} 0,{PlankHeight}"),
            Describe(Spikes, "spikes", $"8,28 {Size - 8},28 {Size - 8},{Size} 8,{Size}")));
        folder.Save(name, sheet);
        if (isCave)
            folder.Save($"{name}-normals", Sheet(tile => Relief.Normals(Size, Size, point => Height(tile, point)), blank: 0x8080ff));
    }

    private static Sketch Sheet(Func<GroundTile, Sketch> draw, Color blank = default)
    {
        var sheet = Sketch.Shade(Columns * Size, Rows * Size, _ => blank);
        foreach (var (id, tile) in GroundTile.All.Index())
        {
            using var picture = draw(tile);
            sheet.Paste(picture, id % Columns * Size, id / Columns * Size);
        }

        return sheet;
    }

    private static XElement Describe(int id, string kind, string? outline) => Tmx.Element("tile", ("id", id), ("type", kind)).With(
        outline is null ? null : new XElement("objectgroup").With(
            Tmx.Element("object", ("id", 1), ("x", 0), ("y", 0)).With(Tmx.Element("polygon", ("points", outline)))));

    private static string OutlineOf(GroundTile tile) => string.Join(
        ' ', ((string[])[$"0,{tile.Left * Size}", $"{Size},{tile.Right * Size}", $"{Size},{Size}", $"0,{Size}"]).Distinct());

    private static float BelowSurface(GroundTile tile, Vector2 point) =>
        tile.Open.HasFlag(TileSides.Up) ? point.Y - float.Lerp(tile.Left, tile.Right, point.X / Size) * Size : Size;

    // How far a point is from the air, with rounded outer corners.
    private static float Depth(GroundTile tile, Vector2 point)
    {
        const float Rounding = 11;
        float From(TileSides side, float distance) => tile.Open.HasFlag(side) ? distance : Size;
        var inside = new Vector2(
            MathF.Min(From(TileSides.Left, point.X), From(TileSides.Right, Size - point.X)),
            MathF.Min(BelowSurface(tile, point), From(TileSides.Down, Size - point.Y)));
        return Vector2.LessThanAll(inside, new(Rounding))
            ? Rounding - (new Vector2(Rounding) - inside).Length()
            : MathF.Min(inside.X, inside.Y);
    }

    private static Color Over(this Color under, Color color, float depth) => Color.Lerp(under, color, GameMath.Percent(depth, -0.5f, 0.5f));

    private static float IntoNugget(GroundTile tile, Vector2 point) => tile.Variant == 0 ? -Size
        : 4 + tile.Variant - ((point - new Vector2(12 + 5 * tile.Variant, 14 + tile.Variant * 7 % 20)) * new Vector2(0.75f, 1)).Length();

    private static Color Earth(GroundTile tile, Vector2 point)
    {
        var (stone, shade, _) = Stones.At(point);
        float depth = Depth(tile, point);
        float down = BelowSurface(tile, point);
        float fringe = 12 + 5 * MathF.Abs(MathF.Sin(point.X * MathF.PI / 16));
        return ((Color)0x8f5a3a).Over(Color.Lerp(0x96603d, 0xa06a44, shade), stone - 1.6f)
            .Over(0x73462f, IntoNugget(tile, point - new Vector2(0, 2))).Over(0xc49a70, IntoNugget(tile, point))
            .Over(0x7a4a31, 6 - depth).Over(0x553222, 2.5f - depth).Over(0x6b402b, fringe + 5 - down)
            .Over(0x2f7d3b, fringe - down).Over(0x5cbb46, MathF.Min(fringe - 2.5f - down, depth - 2))
            .Over(0x9be05a, MathF.Min(7 - down, depth - 2));
    }

    private static Color Rock(GroundTile tile, Vector2 point)
    {
        var (stone, shade, _) = Stones.At(point);
        float depth = Depth(tile, point);
        float ledge = 10 + 2 * Grain.At(point with { Y = 0 }) - BelowSurface(tile, point);
        var rock = ((Color)0x3a3450).Over(Color.Lerp(0x6f688c, 0x877ea0, shade), stone - 1);
        return Color.Lerp(rock, 0x161326, 0.86f * GameMath.SmoothStep(depth, 14, 46)).Over(0x27405c, IntoNugget(tile, point) - 2)
            .Over(0x8d84a6, 4 - depth).Over(0x2a253c, ledge + 2).Over(0xb9b0c8, ledge);
    }

    private static float Height(GroundTile tile, Vector2 point) => 2.5f * GameMath.SmoothStep(Stones.At(point).Depth, 0, 5)
        + 0.4f * Grain.At(point) + 9 * GameMath.SmoothStep(Depth(tile, point), -6, 12);

    private static void DrawPlank(Sketch sheet)
    {
        sheet.Box(0, 0, Size, PlankHeight + 2, 0x553222, 4);
        sheet.Box(1.5f, 1.5f, Size - 3, PlankHeight - 2, 0xf0bd78, 0xc4843f, 3);
        sheet.Line(new(15, 8), new(30, 8), 1.2f, 0xb87a3a);
        sheet.Circle(new(7, 7.5f), 1.7f, 0x6b402b);
        sheet.Circle(new(Size - 7, 7.5f), 1.7f, 0x6b402b);
    }

    private static void DrawSpikes(Sketch sheet)
    {
        for (int x = 1; x < Size - 8; x += 15)
        {
            sheet.Shape($"M{x} 48 l8 -28 l8 28 z", 0x39405a);
            sheet.Gradient($"M{x + 2} 48 l6 -22 l6 22 z", 0xffffff, 0x8f9bb8);
        }
    }
}
