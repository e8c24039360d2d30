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

    // A body that has kept less of its move than this share is jammed. One that is this many times as heavy pushes on.
    private const float Slowed = 0.5f;
    private const float Outweighs = 4;

    private const float Trace = 1e-4f;

    /// <summary>How badly a pair that still overlaps is jammed. Up to 0, it is not.</summary>
    public static float JamOf(Body first, Body second, float depth)
    {
        var least = Vector2.MinNative(first.HalfSize, second.HalfSize);
        float jam = depth / (JamDepth * float.MinNative(least.X, least.Y)) - 1;
        return jam > 0 && first.TotalGravity == default && second.TotalGravity == default ? jam : 0;
    }

    /// <summary>Slows a body that heads into a jam, down to the pace of the one ahead. A much lighter one does not hold it.</summary>
    public static void HoldBack(Body body, Body other, Vector2 ahead, float jam)
    {
        float heading = HeadingInto(body, ahead);
        if (heading == 0 || body.Mass > Outweighs * other.Mass)
            return;

        // A trace of the move is left, which tells where it was heading.
        float length = body.Move.Length();
        float pace = Vector2.Dot(other.LastOwnMove, body.Move) / (length * length);
        float kept = MathF.Max(MathF.Max(1 - jam * heading, Trace / length), pace);
        body.IsJammed |= kept < Slowed || length < 2 * Trace;
        body.Move *= MathF.Min(1, kept);
    }

    /// <summary>
    /// Whether one is a circle so much the lighter that it must give way. A row of boxes, or a pile under gravity, would be crushed,
    /// and a lone collision parts its bodies evenly, as Phaser's does.
    /// </summary>
    public static bool OnePloughs(Body first, Body second) =>
        (Ploughs(first, second) || Ploughs(second, first)) && first.TotalGravity == default && second.TotalGravity == default;

    /// <summary>In a jam, the one that walks into the other is the one that is pushed back, so no push is passed on inwards.</summary>
    public static float ShareOf(Body first, Body second, Vector2 normal)
    {
        float one = (first.IsJammed ? HeadingInto(first, -normal) : 0) + Give;
        return one / (one + (second.IsJammed ? HeadingInto(second, normal) : 0) + Give);
    }

    private static bool Ploughs(Body body, Body other) => body.Mass > Outweighs * other.Mass && body.WasJostled && other.IsCircle;

    /// <summary>The cosine between a body's move and a direction, or 0 if it does not go that way.</summary>
    private static float HeadingInto(Body body, Vector2 ahead)
    {
        float approach = Vector2.Dot(body.Move, ahead);
        return approach > 1e-12f ? approach / body.Move.Length() : 0;
    }
}
