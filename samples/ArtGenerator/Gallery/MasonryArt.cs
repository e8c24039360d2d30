using System.Numerics;
using Phasor;
using Phasor.Geometry;

namespace ArtGenerator;

/// <summary>A wall and a cog, each with its normal map, for the examples of light.</summary>
internal static class MasonryArt
{
    private const int Wall = 256, Cog = 160;

    private static readonly Vector2 Brick = new(64, 32);
    private static readonly Noise Pits = new(11, Wall, 48), Stains = new(12, Wall, 8);

    public static void Save(AssetFolder folder)
    {
        folder.Save("wall", Sketch.Shade(Wall, Wall, WallColor));
        static float Height(Vector2 point) => 4 * GameMath.SmoothStep(IntoBrick(point), 1, 6) + 0.7f * Pits.At(point);
        folder.Save("wall-normals", Relief.Normals(Wall, Wall, Height));
        folder.Save("cog", Sketch.Shade(Cog, Cog, point =>
            Color.Lerp(0xb98a3c, 0xf0cf7a, CogHeight(point) / 14).WithAlpha(GameMath.Percent(IntoCog(point), -0.5f, 0.5f))));
        folder.Save("cog-normals", Relief.Normals(Cog, Cog, CogHeight));
    }

    private static Vector2 InCourses(Vector2 point) => point / Brick + new Vector2(MathF.Floor(point.Y / Brick.Y) / 2, 0);

    private static float IntoBrick(Vector2 point)
    {
        var within = InCourses(point) - Vector2.Round(InCourses(point));
        return MathF.Min(MathF.Abs(within.X) * Brick.X, MathF.Abs(within.Y) * Brick.Y) + 0.8f * Pits.At(point);
    }

    private static Color WallColor(Vector2 point)
    {
        var place = InCourses(point);
        float own = new RandomSource((int)place.X % (Wall / (int)Brick.X) + 17 * (int)place.Y).Fraction();
        var brick = Color.Lerp(0x8d8a96, 0xc9b9ac, 0.2f + 0.6f * own + 0.2f * Stains.At(point));
        return Color.Lerp(0x47444e, brick, GameMath.Percent(IntoBrick(point), 1, 2.5f));
    }

    private static float IntoCog(Vector2 point)
    {
        point -= new Vector2(Cog / 2);
        float teeth = 68 + 9 * Math.Clamp(2 * MathF.Cos(12 * Angles.Of(point)), -1, 1);
        float holes = Enumerable.Range(0, 5).Min(i => Vector2.Distance(point, Angles.ToDirection(i * MathF.Tau / 5) * 36) - 12);
        return MathF.Min((teeth - point.Length()) * 0.7f, holes);
    }

    private static float CogHeight(Vector2 point) => 4 * GameMath.SmoothStep(IntoCog(point), -1, 5)
        + MathF.Sqrt(MathF.Max(0, 17 * 17 - Vector2.DistanceSquared(point, new(Cog / 2)))) * 0.6f;
}
