using Phasor.Tweens;

namespace Phasor;

/// <summary>What a transition between scenes looks like.</summary>
public enum TransitionEffect
{
    /// <summary>The old scene fades to a colour, and the new one out of it.</summary>
    Fade,

    /// <summary>Both scenes move to the left.</summary>
    SlideLeft,

    /// <summary>Both scenes move to the right.</summary>
    SlideRight,

    /// <summary>Both scenes move up.</summary>
    SlideUp,

    /// <summary>Both scenes move down.</summary>
    SlideDown,

    /// <summary>Both scenes are drawn as they are, for an effect of your own in <see cref="SceneEvents.Transition"/>.</summary>
    None,
}

/// <summary>How one scene gives way to another. Both run meanwhile, and the time counts from the new one's <c>Create</c>.</summary>
public sealed record TransitionConfig
{
    /// <summary>The transition's duration, in milliseconds. Defaults to 1000.</summary>
    public double Duration { get; init => field = Guard.NotNegative(value); } = 1000;

    /// <summary>What the transition looks like. Defaults to a fade.</summary>
    public TransitionEffect Effect { get; init; }

    /// <summary>The easing of a slide transition. Defaults to <see cref="Ease.CubicInOut"/>.</summary>
    public Ease Ease { get; init => field = value ?? throw new ArgumentNullException(nameof(Ease)); } = Ease.CubicInOut;

    /// <summary>The colour of a fade transition. Defaults to black.</summary>
    public Color Color { get; init; } = Color.Black;

    /// <summary>Whether the old scene is put to sleep at the end, and not stopped. Defaults to false.</summary>
    public bool Sleep { get; init; }

    /// <summary>Whether the two scenes take input during the transition. Defaults to false.</summary>
    public bool AllowInput { get; init; }

    /// <summary>
    /// The data for the new scene's <c>Init</c>; or for its <see cref="SceneEvents.Woke"/>, if it was asleep, or its Resumed, if it was
    /// paused.
    /// </summary>
    public object? Data { get; init; }
}

/// <summary>One frame of a transition.</summary>
public readonly record struct TransitionStep
{
    /// <summary>The transition's progress, from 0 to 1, before easing.</summary>
    public float Progress { get; internal init; }

    /// <summary>Whether the scene that receives the event is the one that the transition leaves.</summary>
    public bool IsLeaving { get; internal init; }
}
