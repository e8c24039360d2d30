using System.Numerics;

namespace Phasor.Physics;

/// <summary>What only a body that stands or lies on something needs. In a top-down game there is none.</summary>
internal sealed class Footing
{
    public GroundContact Ground { get; set; }

    public GroundContact LastGround { get; set; }

    /// <summary>How far the floor has carried the body sideways in this step.</summary>
    public float Carried { get; set; }

    public PlatformDrop? Drop { get; set; }

    /// <summary>How far ahead its object has been shown, in its parent's pixels, and in which frame.</summary>
    public (Vector2 Offset, long Frame) ShownAhead { get; set; }

    /// <summary>The body's centre, averaged over a few steps.</summary>
    public Vector2 Smoothed { get; set; }

    /// <summary>The point that the average has stayed near, for <see cref="SleepState.CalmTime"/> seconds.</summary>
    public Vector2 Anchor { get; set; }

    /// <summary>The body's gravity and acceleration when it fell asleep.</summary>
    public Vector2 Force { get; set; }

    /// <summary>A digest of the obstacles next to it then.</summary>
    public float Obstacles { get; set; }

    public void BeginStep()
    {
        Carried = 0;
        if (!Ground.Exists && !LastGround.Exists)
            return;

        LastGround = Ground;
        Ground = default;
    }
}
