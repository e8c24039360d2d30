using System.Numerics;

namespace Phasor.Navigation;

/// <summary>Keeps a crowd from pushing an agent into a wall.</summary>
internal static class WallSliding
{
    /// <summary>The move to make: the steered one, a part of it along the wall, or the one along the path.</summary>
    public static Vector2 Allow(NavSpace space, Vector2 from, Vector2 steered, Vector2 planned, float radius)
    {
        if (steered == default || space.CanWalkStraight(from, from + steered, radius))
            return steered;

        // Of the two axes, it tries the one with more of the move first.
        var first = Math.Abs(steered.X) > Math.Abs(steered.Y) ? steered with { Y = 0 } : steered with { X = 0 };
        foreach (var move in (ReadOnlySpan<Vector2>)[first, steered - first])
        {
            if (steered != planned && Vector2.Dot(move, planned) > 0.2f * planned.LengthSquared()
                && space.CanWalkStraight(from, from + move, radius))
                return move;
        }

        // A path may graze a wall, and one that starts in a wall must be able to leave it.
        return space.IsWalkable(from + planned) || !space.IsWalkable(from) ? planned : default;
    }
}
