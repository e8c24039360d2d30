using System.Numerics;

namespace Phasor.Navigation;

/// <summary>Straight lines across a lattice.</summary>
internal static class GridLines
{
    /// <summary>The least margin, which keeps a line from slipping between two walls that touch at a corner.</summary>
    public const float Hair = 0.001f;

    /// <summary>Whether a line touches no cell that costs more than a limit.</summary>
    /// <param name="lattice">The cells' shape.</param>
    /// <param name="costs">What each costs.</param>
    /// <param name="from">One end.</param>
    /// <param name="to">The other.</param>
    /// <param name="margin">How far it reaches to each side, in cells.</param>
    /// <param name="limit">The greatest cost to allow.</param>
    public static bool IsClear(Lattice lattice, float[] costs, Vector2 from, Vector2 to, float margin, float limit = float.MaxValue)
    {
        var low = Vector2.Min(from, to);
        var high = Vector2.Max(from, to);
        if (low.X < 0 || low.Y < 0 || high.X > lattice.Width - 1 || high.Y > lattice.Height - 1)
            return false;

        float reach = (lattice.IsHex ? 1 : 0.5f) * (1 + 2 * margin);
        var way = to - from;
        int lastRow = Math.Min((int)(high.Y + reach), lattice.Height - 1);
        for (int v = Math.Max(0, (int)MathF.Ceiling(low.Y - reach)); v <= lastRow; v++)
        {
            float enter = from.X + way.X * (way.Y == 0 ? 0 : Math.Clamp((v - reach - from.Y) / way.Y, 0, 1));
            float leave = from.X + way.X * (way.Y == 0 ? 1 : Math.Clamp((v + reach - from.Y) / way.Y, 0, 1));
            int last = Math.Min((int)(Math.Max(enter, leave) + reach), lattice.Width - 1);
            for (int u = Math.Max(0, (int)MathF.Ceiling(Math.Min(enter, leave) - reach)); u <= last; u++)
            {
                if (costs[v * lattice.Width + u] > limit && Touches(lattice, from - new Vector2(u, v), way, 1 + 2 * margin))
                    return false;
            }
        }

        return true;
    }

    private static bool Touches(Lattice lattice, Vector2 start, Vector2 way, float size)
    {
        float enter = 0;
        float leave = 1;
        foreach (var axis in lattice.Axes)
        {
            float place = Vector2.Dot(axis, start);
            float speed = Vector2.Dot(axis, way);
            if (speed == 0 && Math.Abs(place) >= size)
                return false;
            if (speed != 0)
            {
                enter = Math.Max(enter, (-Math.Sign(speed) * size - place) / speed);
                leave = Math.Min(leave, (Math.Sign(speed) * size - place) / speed);
            }
        }

        return enter < leave;
    }
}
