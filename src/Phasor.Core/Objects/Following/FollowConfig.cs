using Phasor.Tweens;

namespace Phasor;

/// <summary>How an object follows a path. It is a tween, so it takes a tween's timing and events, and other properties too.</summary>
public sealed record FollowConfig : TweenConfig<GameObject>
{
    /// <summary>In pixels a second. If set, it decides the duration.</summary>
    public float? Speed { get; init => field = value is { } speed ? Guard.Positive(speed) : null; }

    /// <summary>The share of the path's length at which it begins. Defaults to 0.</summary>
    public float From { get; init => field = Guard.InRange(value, 0, 1); }

    /// <summary>The share of the path's length at which it ends. Defaults to 1.</summary>
    public float To { get; init => field = Guard.InRange(value, 0, 1); } = 1;

    /// <summary>The share of its duration that is skipped the first time, which spreads several followers over a loop.</summary>
    public float StartAt { get; init => field = Guard.InRange(value, 0, 1); }

    /// <summary>Whether it goes onto the path itself. Otherwise, as by default, the path is moved to begin where the object is.</summary>
    public bool PositionOnPath { get; init; }

    /// <summary>Whether it turns to face the way it goes.</summary>
    public bool RotateToPath { get; init; }

    /// <summary>The degrees added to that turn, for art that does not point right.</summary>
    public float AngleOffset { get; init => field = Guard.Finite(value); }
}
