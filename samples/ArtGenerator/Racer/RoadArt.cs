using System.Numerics;
using Phasor;
using Phasor.Geometry;
using Racer;

namespace ArtGenerator;

/// <summary>Paints any kind of piece from its centre line. All kinds look the same at their ends, so any two join.</summary>
internal static class RoadArt
{
    private const float Edge = PieceKind.RoadWidth / 2;

    private static readonly Color Paint = 0xf3f0e6;
    private static readonly Noise Grain = new(4, PieceKind.Size, 230), Wear = new(5, PieceKind.Size, 9);
    private static readonly Noise Chips = new(7, PieceKind.Size, 100), Ragged = new(6, PieceKind.Size, 40);

    public static Sketch Draw(PieceKind kind)
    {
        bool curves = Vector2.Distance(kind.PointAt(kind.Length / 2), (kind.PointAt(0) + kind.PointAt(kind.Length)) / 2) > 1;
        return Sketch.Shade(PieceKind.Size, PieceKind.Size, pixel =>
        {
            var point = pixel - new Vector2(PieceKind.Size / 2f);
            float along = kind.DistanceAlong(point);
            float across = Vector2.Distance(point, kind.PointAt(along));
            float fromEnd = MathF.Min(along, kind.Length - along);
            float awayFromJoin = GameMath.SmoothStep(fromEnd, 0, 50);

            // Stripes come in whole numbers to a piece, so they carry on into the next one.
            float Stripes(float length) =>
                Cover(MathF.Abs(along / kind.Length * MathF.Round(kind.Length / length) % 1 - 0.5f) * length, length / 4);

            var color = Color.Lerp(0xc9ad78, 0xe0c896, 0.5f + 0.35f * Grain.At(pixel));
            float kerb = curves ? PieceKind.KerbWidth * MathF.Sqrt(GameMath.Percent(fromEnd, 0, 26)) : 0;
            color = Color.Lerp(color, 0x5d4c33, 0.3f * (1 - GameMath.Percent(across, Edge + kerb, Edge + kerb + 5)));
            color = Color.Lerp(color, Color.Lerp(Paint, 0xdc3b32, Stripes(50)), Cover(across, Edge + kerb));

            float tyreMarks = MathF.Exp(-MathF.Pow((across - 44) / 20, 2));
            var asphalt = Color.Lerp(
                0x353a44, 0x5a606c, 0.52f + 0.11f * Grain.At(pixel) + 0.07f * awayFromJoin * Wear.At(pixel) - 0.13f * tyreMarks);
            float lines = Cover(MathF.Abs(across - (Edge - 9)), 2.5f) + Cover(across, 2.5f) * Stripes(102);
            color = Color.Lerp(color, Color.Lerp(asphalt, Paint, 0.88f * lines), Cover(across, Edge));

            float verge = Edge + 20 + (curves ? 14 * awayFromJoin : 0) + 3.5f * GameMath.SmoothStep(fromEnd, 0, 12) * Ragged.At(pixel);
            return color.WithAlpha(GameMath.Percent(across, verge + 1.5f, verge - 1.5f));
        });
    }

    /// <summary>Coarse asphalt , between raised edges.</summary>
    public static Sketch Normals(PieceKind kind) => Relief.Normals(PieceKind.Size, PieceKind.Size, pixel =>
    {
        var point = pixel - new Vector2(PieceKind.Size / 2f);
        float across = Vector2.Distance(point, kind.PointAt(kind.DistanceAlong(point)));
        float edge = GameMath.SmoothStep(across, Edge - 2, Edge + 4) - GameMath.SmoothStep(across, Edge + 10, Edge + 18);
        float crumbs = 0.5f * Ragged.At(pixel) * GameMath.Percent(across, Edge - 60, Edge);
        return across > Edge + 40 ? 0 : 2.2f * edge + 0.22f * Chips.At(pixel) + crumbs;
    });

    public static Sketch StartLine()
    {
        const int Square = 14;
        const int Columns = 12;
        const int Rows = 3;
        var sketch = new Sketch(Square * Columns + 2, Square * Rows + 2);
        for (int i = 0; i < Columns * Rows; i++)
            sketch.Box(
                1 + i % Columns * Square,
                1 + i / Columns * Square, Square, Square, (i % Columns + i / Columns) % 2 == 0 ? Paint : 0x22252c);
        return sketch;
    }

    // How much of a pixel lies within a limit, which smooths the edge there.
    private static float Cover(float distance, float limit) => GameMath.Percent(distance, limit + 0.7f, limit - 0.7f);
}
