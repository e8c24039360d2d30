using System.Numerics;

namespace Phasor.Physics;

/// <summary>
/// Keeps a crowd from being squeezed. In each step its members all push on, which no number of solver passes can undo in a large one. So
/// two that the last step could not part stop pushing each other, and the pressure never builds up. Under gravity, passes are firm instead.
/// </summary>
internal static class CrowdJams
{
    // The overlap, as a share of half the smaller body, from which a pair counts as jammed.
    private const float JamDepth = 0.05f;

    // How far even a body that heads away is pushed back, against 1 for one that heads straight in. Less makes a crowd tremble.
    private const float Give = 0.15f;

    private const float Trace = 1e-4f;

    /// <summary>How badly a pair that still overlaps is jammed. Up to 0, it is not.</summary>
    public static float JamOf(Body first, Body second, float depth)
    {
        var least = Vector2.MinNative(first.HalfSize, second.HalfSize);
        float jam = depth / (JamDepth * float.MinNative(least.X, least.Y)) - 1;
        return jam > 0 && first.TotalGravity == default && second.TotalGravity == default ? jam : 0;
    }

    /// <summary>Takes from a body's move as much as it heads into a jam.</summary>
    public static void HoldBack(Body body, Vector2 ahead, float jam)
    {
        body.IsJammed = true;

        // A trace of the move is left, which tells where it was heading.
        float kept = 1 - jam * HeadingInto(body, ahead);
        if (kept < 1 && body.Move.LengthSquared() > Trace * Trace)
            body.Move *= MathF.Max(kept, Trace / body.Move.Length());
    }

    /// <summary>In a jam, the one that walks into the other is the one that is pushed back, so no push is passed on inwards.</summary>
    public static float ShareOf(Body first, Body second, Vector2 normal)
    {
        float one = HeadingInto(first, -normal) + Give;
        return one / (one + HeadingInto(second, normal) + Give);
    }

    /// <summary>The cosine between a body's move and a direction, or 0 if it does not go that way.</summary>
    private static float HeadingInto(Body body, Vector2 ahead)
    {
        float approach = Vector2.Dot(body.Move, ahead);
        return approach > 1e-12f ? approach / body.Move.Length() : 0;
    }
}
