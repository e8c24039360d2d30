using System.Numerics;

namespace Phasor.RigidBodies;

/// <summary>Follows the edges of the solid cells of a grid: of a picture's texels, or of a layer's tiles.</summary>
internal static class CellOutlines
{
    private static readonly (int X, int Y)[] Ways = [(1, 0), (0, 1), (-1, 0), (0, -1)];

    // The corner at which each side of a cell starts, going clockwise round it from its top.
    private static readonly (int X, int Y)[] Corners = [(0, 0), (1, 0), (1, 1), (0, 1)];

    /// <summary>The corners of each loop, in cells. Those around something solid run clockwise, and those in it the other way.</summary>
    public static List<Vector2[]> Trace(PixelRect area, Func<int, int, bool> isSolidInArea)
    {
        bool IsSolid(int x, int y) => x >= area.X && x < area.Right && y >= area.Y && y < area.Bottom && isSolidInArea(x, y);

        List<Vector2[]> loops = [];
        HashSet<(int X, int Y)> topsSeen = [];
        for (int y = area.Y; y < area.Bottom; y++)
        {
            for (int x = area.X; x < area.Right; x++)
            {
                if (IsSolid(x, y) && !IsSolid(x, y - 1) && !topsSeen.Contains((x, y)))
                    loops.Add(Follow(x, y, IsSolid, topsSeen));
            }
        }

        return loops;
    }

    private static Vector2[] Follow(int x, int y, Func<int, int, bool> isSolid, HashSet<(int X, int Y)> topsSeen)
    {
        List<Vector2> loop = [];
        for (int side = 0; side != 0 || topsSeen.Add((x, y));)
        {
            int aheadX = x + Ways[side].X;
            int aheadY = y + Ways[side].Y;
            var outward = Ways[(side + 3) % 4];
            int before = side;
            if (!isSolid(aheadX, aheadY))
            {
                side = (side + 1) % 4;
            }
            else
            {
                bool turnsOut = isSolid(aheadX + outward.X, aheadY + outward.Y);
                x = aheadX + (turnsOut ? outward.X : 0);
                y = aheadY + (turnsOut ? outward.Y : 0);
                side = turnsOut ? (side + 3) % 4 : side;
            }

            if (side != before)
                loop.Add(new(x + Corners[side].X, y + Corners[side].Y));
        }

        return [.. loop];
    }
}
