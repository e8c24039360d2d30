using System.Numerics;

namespace Phasor.Tweens;

/// <summary>Something that one property of one target did.</summary>
public readonly record struct TweenEvent
{
    /// <summary>The tween that raised the event.</summary>
    public Tween Tween { get; internal init; }

    /// <summary>The target whose property changed. A counter's is of no use.</summary>
    public object Target { get; internal init; }

    /// <summary>The target's place among those of the tween.</summary>
    public int TargetIndex { get; internal init; }

    /// <summary>The tweened property that the event is about.</summary>
    public TweenProperty Property { get; internal init; }

    /// <summary>The value of a number. Of a property that switches, 0 before the switch and 1 after.</summary>
    public float Value => Channels.X;

    /// <summary>What <see cref="Value"/> was at the last update.</summary>
    public float PreviousValue { get; internal init; }

    /// <summary>The value of a vector, in X and Y, or of a colour.</summary>
    public Vector4 Channels { get; internal init; }
}
