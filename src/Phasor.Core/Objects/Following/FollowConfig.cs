using Phasor.Tweens;

namespace Phasor;

/// <summary>How an object follows a path. It is a tween, so it takes a tween's timing and events, and other properties too.</summary>
public sealed record FollowConfig : TweenConfig<GameObject>
{
    /// <summary>The speed along the path, in pixels per second. Defaults to null. If set, it decides the duration.</summary>
    public float? Speed { get; init => field = value is { } speed ? Guard.Positive(speed) : null; }

    /// <summary>The fraction of the path's length at which the object begins. Defaults to 0.</summary>
    public float From { get; init => field = Guard.InRange(value, 0, 1); }

    /// <summary>The fraction of the path's length at which the object ends. Defaults to 1.</summary>
    public float To { get; init => field = Guard.InRange(value, 0, 1); } = 1;

    /// <summary>
    /// The fraction of the duration that is skipped the first time, which spreads several followers over a loop. Defaults to 0.
    /// </summary>
    public float StartAt { get; init => field = Guard.InRange(value, 0, 1); }

    /// <summary>
    /// Whether the object goes onto the path itself. Otherwise, as by default, the path is moved to begin where the object is.
    /// </summary>
    public bool PositionOnPath { get; init; }

    /// <summary>Whether the object turns to face the way it goes. Defaults to false.</summary>
    public bool RotateToPath { get; init; }

    /// <summary>
    /// The angle, in degrees, added to the rotation from <see cref="RotateToPath"/>, for art that does not point right. Defaults to 0.
    /// </summary>
    public float AngleOffset { get; init => field = Guard.Finite(value); }
}
