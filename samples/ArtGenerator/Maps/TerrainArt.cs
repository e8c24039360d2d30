using System.Numerics;
using System.Xml.Linq;
using Phasor;
using Phasor.Geometry;

namespace ArtGenerator;

/// <summary>The rows of the terrain sheet. From <see cref="Shallows"/> on, a tile's column says which of its corners are covered.</summary>
internal enum TerrainRow { Water, Details, Shallows, Sand, Grass, Path, Field, Surf }

/// <summary>Ground seen from above, in tiles that join at their corners.</summary>
internal static class TerrainArt
{
    public const int Size = 32, Columns = 16, Count = Columns * Rows, WaterKinds = 3;

    private const int Frames = 4, Rows = (int)TerrainRow.Surf + Frames;

    private static readonly Noise Wobble = new(5, Size, 3), Grain = new(9, Size, 16);

    public static void Save(AssetFolder folder)
    {
        var sheet = Sketch.Shade(Columns * Size, Rows * Size, point =>
            Ground((int)point.Y / Size, (int)point.X / Size, new(point.X % Size, point.Y % Size)));
        for (int column = Frames; column < WaterKinds * Frames; column++)
            sheet.At(column * Size, 0, () => Ripple(sheet, column / Frames, column % Frames));
        foreach (var detail in Enum.GetValues<Detail>())
            sheet.At((int)detail * Size, Size, () => DetailArt.Draw(sheet, detail));

        TerrainRow[] terrains =
            [TerrainRow.Shallows, TerrainRow.Surf, TerrainRow.Sand, TerrainRow.Grass, TerrainRow.Path, TerrainRow.Field];
        var tileset = Tmx.Tileset("terrain", Size, Size, Count, Columns).With(Tmx.Image("terrain", sheet), Describe());
        folder.Save("terrain.tsx", tileset.With(new XElement("wangsets", terrains.Select(WangSet))));
        folder.Save("terrain", sheet);
    }

    public static int IdOf(TerrainRow row, int column) => (int)row * Columns + column;

    public static int WaterId(int kind) => kind * Frames;

    private static IEnumerable<XElement> Describe()
    {
        static XElement Tile(int id, string type) => Tmx.Element("tile", ("id", id), ("type", type));
        static XElement Animation(int duration, IEnumerable<int> ids) =>
            new("animation", ids.Select(id => Tmx.Element("frame", ("tileid", id), ("duration", duration))));

        for (int kind = 0; kind < WaterKinds; kind++)
        {
            var ripple = kind == 0 ? null : Animation(220 + 70 * kind, Enumerable.Range(WaterId(kind), Frames));
            yield return Tile(WaterId(kind), "water").With(Tmx.Properties(("swim", true)), ripple);
        }

        foreach (var detail in Enum.GetValues<Detail>())
        {
            yield return Tile(IdOf(TerrainRow.Details, (int)detail), detail.ToString().ToLowerInvariant())
                .With(detail >= Detail.Bush ? Tmx.Properties(("solid", true)) : null);
        }

        (TerrainRow, double)[] speeds = [(TerrainRow.Sand, 0.8), (TerrainRow.Grass, 1), (TerrainRow.Path, 1.25), (TerrainRow.Field, 0.6)];
        foreach (var (row, speed) in speeds)
        {
            for (int corners = 1; corners < Columns; corners++)
                yield return Tile(IdOf(row, corners), row.ToString().ToLowerInvariant()).With(Tmx.Properties(("speed", speed)));
        }

        for (int corners = 1; corners < Columns - 1; corners++)
        {
            int id = IdOf(TerrainRow.Surf, corners);
            yield return Tile(id, "surf").With(Animation(240, ((int[])[0, 1, 2, 3, 2, 1]).Select(frame => id + frame * Columns)));
        }
    }

    private static XElement WangSet(TerrainRow row) => Tmx.Element("wangset", ("name", row), ("type", "corner"), ("tile", -1)).With(
        Tmx.Element("wangcolor", ("name", row), ("color", "#ff0000"), ("tile", -1), ("probability", 1)),
        Enumerable.Range(1, Columns - 1).Select(corners => Tmx.Element(
            "wangtile", ("tileid", IdOf(row, corners)),
            ("wangid", $"0,{corners >> 1 & 1},0,{corners >> 3 & 1},0,{corners >> 2 & 1},0,{corners & 1}"))));

    /// <summary>From 0 at a bare corner to 1 at a covered one. It is level along every edge, so that neighbours meet.</summary>
    private static float Cover(int corners, Vector2 point)
    {
        static float Eased(float at) => float.Lerp(Math.Clamp(at / Size, 0, 1), GameMath.SmoothStep(at, 0, Size), 0.45f);
        float across = Eased(point.X);
        float top = float.Lerp(corners & 1, corners >> 1 & 1, across);
        float bottom = float.Lerp(corners >> 2 & 1, corners >> 3 & 1, across);
        return float.Lerp(top, bottom, Eased(point.Y));
    }

    private static Color Ground(int row, int corners, Vector2 point)
    {
        float cover = Cover(corners, point) + 0.035f * Wobble.At(point);
        float grain = Grain.At(point);
        float Above(float level) => GameMath.SmoothStep(cover, level - 0.022f, level + 0.022f);
        Color Speckled(Color plain, Color speck) => Color.Lerp(plain, speck, GameMath.SmoothStep(grain, 0.45f, 0.9f));
        Color Rimmed(Color rim, Color inside, float level, float width) =>
            Color.Lerp(rim, inside, Above(level + width)).Faded(Above(level));

        float furrow = MathF.Sin(point.Y * MathF.Tau / 8) * 0.5f + 0.5f;
        float tide = 0.27f - 0.04f * (row - (int)TerrainRow.Surf);
        return (TerrainRow)row switch
        {
            TerrainRow.Water when corners < WaterKinds * Frames => 0x2b87c8,
            TerrainRow.Water or TerrainRow.Details => Color.Transparent,
            TerrainRow.Shallows => ((Color)0x6fe0e0).Faded(0.2f * Above(0.2f) + 0.25f * Above(0.72f)),
            TerrainRow.Sand => Rimmed(0xd9bd82, Speckled(0xf3dfa8, 0xe8cf94), 0.36f, 0.12f),
            TerrainRow.Grass => Rimmed(0x4f9c48, Speckled(0x7cc45a, 0x72ba53), 0.66f + 0.03f * grain, 0.11f),
            TerrainRow.Path => Rimmed(0xb99a62, Speckled(0xdcbf88, 0xc9a973), 0.56f + 0.025f * grain, 0.09f),
            TerrainRow.Field => Rimmed(0x8a6238, Color.Lerp(0xc28f34, 0xf5d460, furrow + 0.3f * grain), 0.35f, 0.12f),
            _ => Color.White.Faded(Above(tide) * (0.9f - 0.5f * Above(tide + 0.07f))),
        };
    }

    private static void Ripple(Sketch sheet, int kind, int frame)
    {
        float strength = ((float[])[0.5f, 0.36f, 0.14f, 0.3f])[(frame + 2 * kind) % Frames];
        sheet.Outline($"M{5 + 3 * kind + (frame == 3 ? 1 : frame)} {kind * 11} q4 4 8 0 q4 4 8 0", 1.6f, Color.White.WithAlpha(strength));
    }
}
