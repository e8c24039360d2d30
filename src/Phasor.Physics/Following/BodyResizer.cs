using System.Numerics;

namespace Phasor.Physics;

/// <summary>Changes the size of the body that the mover holds, so that it grows away from obstacles and never into them.</summary>
internal sealed class BodyResizer(ArcadePhysics world, SweptMover mover, CollisionResponse response)
{
    /// <summary>Gives a body a new size.</summary>
    /// <param name="body">The body, which still has its old size.</param>
    /// <param name="halfSize">Half its new size.</param>
    /// <param name="shift">How far its centre moves if nothing is in the way.</param>
    public void Resize(Body body, Vector2 halfSize, Vector2 shift)
    {
        var wanted = body.RawCenter + shift;
        Shrink(body, Vector2.Min(body.HalfSize, halfSize), shift);

        var growth = halfSize - body.HalfSize;
        LiftOffSlope(body, growth.X + MathF.Abs(wanted.X - body.RawCenter.X));
        Grow(body, Vector2.UnitX, growth.X, wanted);
        if (!body.IsCircle)
            body.HalfSize.X = halfSize.X;
        Grow(body, new(0, body.TotalGravity.Y < 0 ? -1 : 1), growth.Y, wanted);
        body.HalfSize = halfSize;
    }

    /// <summary>Closes the gap that opens under a body on a slope.</summary>
    public void DropToSlope(Body body, float reach)
    {
        var down = new Vector2(0, body.LastGround.Down);
        if (mover.Probe(down, reach) is { } hit && response.IsFloor(body, hit.Normal)
            && (hit.Normal.X != 0 || body.LastGround.Normal.X != 0))
            body.RawCenter += down * hit.Distance;
    }

    // The smaller shape stays inside the old one, so this needs no sweep.
    private static void Shrink(Body body, Vector2 halfSize, Vector2 shift)
    {
        var room = body.HalfSize - halfSize;
        var inside = Vector2.Clamp(shift, -room, room);
        if (body.IsCircle && inside.Length() > room.X)
            inside *= room.X / inside.Length();
        body.RawCenter += inside;
        body.HalfSize = halfSize;
    }

    // A body that widens on a slope rises. If the slope pushed it aside, each squash would walk it downhill.
    private void LiftOffSlope(Body body, float reach)
    {
        if (!IsFloor(body, mover.Probe(Vector2.UnitX, reach)) && !IsFloor(body, mover.Probe(-Vector2.UnitX, reach)))
            return;

        var up = new Vector2(0, -MathF.Sign(body.TotalGravity.Y));
        float lift = reach * world.MaxSlopeTangent + body.Hull.Skin;
        body.RawCenter += up * (mover.Probe(up, lift)?.Distance ?? lift);
    }

    /// <summary>Moves a body along an axis, as near to a point as leaves room for it to grow on both sides.</summary>
    private void Grow(Body body, Vector2 axis, float growth, Vector2 wanted)
    {
        float shift = Vector2.Dot(wanted - body.RawCenter, axis);
        if (growth == 0 && shift == 0)
            return;

        float reach = MathF.Abs(shift) + 4 * growth;
        var ahead = mover.Probe(axis, reach);
        var behind = mover.Probe(-axis, reach);
        float most = RoomBefore(body, ahead, axis, growth);
        float least = -RoomBefore(body, behind, axis, growth);

        // Where it does not fit, it stays on the floor and is squeezed by the ceiling.
        body.RawCenter += axis * MathF.Min(MathF.Max(shift, least), most);
        if (least > most && behind is { } hit)
            mover.AddSqueeze(hit.Owner, hit.Normal);
    }

    private float RoomBefore(Body body, ProbeHit? found, Vector2 axis, float growth)
    {
        if (found is not { } hit || (axis.X != 0 && response.IsFloor(body, hit.Normal)))
            return float.MaxValue;

        // A circle grows along the normal, which takes more room along the axis if the surface is slanted.
        float squareness = body.IsCircle ? MathF.Max(0.5f, MathF.Abs(Vector2.Dot(hit.Normal, axis))) : 1;
        return hit.Distance - growth / squareness;
    }

    private bool IsFloor(Body body, ProbeHit? found) => found is { } hit && response.IsFloor(body, hit.Normal);
}
