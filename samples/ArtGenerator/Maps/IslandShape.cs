using System.Numerics;

namespace ArtGenerator;

/// <summary>Where the island has land, paths and fields. Points are in cells.</summary>
internal static class IslandShape
{
    public const int Width = 38, Height = 29;

    private static readonly Noise Coast = new(4, 64, 14), Beach = new(11, 64, 9);

    // Each runs along one row or column of the cells' corners.
    private static readonly (int Left, int Top, int Right, int Bottom)[] Paths =
        [(9, 17, 28, 17), (19, 11, 19, 22), (19, 11, 25, 11), (18, 16, 20, 18), (9, 16, 9, 17), (14, 16, 14, 17), (23, 16, 23, 17)];

    public static Vector2 Pond => new(12.5f, 9.5f);

    /// <summary>Roughly how many cells a point is from the sea; below zero it is in the sea.</summary>
    public static float Inland(Vector2 point)
    {
        float Within(float x, float y, float across, float down) =>
            (1 - ((point - new Vector2(x, y)) / new Vector2(across, down)).Length()) * MathF.Min(across, down);

        float main = MathF.Max(Within(16.5f, 13.5f, 14.5f, 10.6f), Within(26, 11.5f, 9, 8.5f)) + 0.9f * Coast.At(point);
        float bay = Within(20.5f, 26, 4.5f, 3.6f);
        float islets = MathF.Max(Within(33, 24, 3.2f, 2.4f), Within(4, 25.5f, 1.6f, 1.2f));
        return MathF.Max(MathF.Min(main, -bay), islets);
    }

    public static bool IsShallow(Vector2 corner) => Inland(corner) > -1.3f;

    public static bool IsLand(Vector2 corner) => Inland(corner) > 0 && ((corner - Pond) / new Vector2(2.7f, 1.9f)).Length() > 1;

    public static bool IsGrass(Vector2 corner) => IsLand(corner) && Inland(corner) > 0.5f + 0.9f * Beach.At(corner) + corner.Y / Height;

    public static bool IsPath(Vector2 corner) =>
        Paths.Any(path => corner.X >= path.Left && corner.X <= path.Right && corner.Y >= path.Top && corner.Y <= path.Bottom);

    public static bool IsField(Vector2 corner) =>
        corner is { X: >= 27 and <= 31, Y: >= 10 and <= 13 } or { X: >= 11 and <= 15, Y: 19 or 20 };

    /// <summary>Which corners of a cell are covered: 1 and 2 for the top ones, 4 and 8 for those below.</summary>
    public static int Corners(int x, int y, Func<Vector2, bool> isCovered) =>
        Enumerable.Range(0, 4).Sum(corner => isCovered(new(x + corner % 2, y + corner / 2)) ? 1 << corner : 0);
}
