using System.Numerics;

namespace Phasor.Physics;

/// <summary>What the game has done to a body's pose, other than by velocity, in world pixels.</summary>
/// <param name="Own">How far the object's own position moved it.</param>
/// <param name="Inherited">How far the object's containers moved its centre.</param>
/// <param name="ContainerShift">How far the origin of the object's container moved.</param>
/// <param name="IsSwept">Whether its shape or its containers changed. Setting only its position is never swept.</param>
internal readonly record struct PoseEdit(Vector2 Own, Vector2 Inherited = default, Vector2 ContainerShift = default, bool IsSwept = false)
{
    public static PoseEdit operator +(PoseEdit a, PoseEdit b) =>
        new(a.Own + b.Own, a.Inherited + b.Inherited, a.ContainerShift + b.ContainerShift, a.IsSwept || b.IsSwept);
}

/// <summary>The box that the last step left a body with, and the edits since. The next step replays them with collisions.</summary>
internal sealed class BodyChange
{
    public Body? Body { get; private set; }

    public Vector2 Center { get; private set; }

    public Vector2 HalfSize { get; private set; }

    public PoseEdit Edit { get; set; }

    /// <summary>The part of the move that was made in earlier frames, while no step ran.</summary>
    public Vector2 EarlierMove { get; set; }

    /// <summary>How far the body is held from where its object puts it, to keep its feet on the floor. Null if they are not kept.</summary>
    public float? FootCorrection { get; set; }

    public Aabb Box => Aabb.Around(Center, HalfSize);

    /// <summary>Starts again from a body's present box, or with null lets go of the body.</summary>
    public void Restart(Body? body)
    {
        Body = body;
        Center = body?.RawCenter ?? default;
        HalfSize = body?.HalfSize ?? default;
        Edit = default;
        EarlierMove = default;
        FootCorrection = null;
    }
}
