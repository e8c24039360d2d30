namespace Phasor.Tweens;

/// <summary>Where a tween or a chain is in its run. Being paused is apart from this.</summary>
public enum TweenState
{
    /// <summary>The tween has not been updated yet.</summary>
    Pending,

    /// <summary>A chain waits for its delay.</summary>
    StartDelay,

    /// <summary>The tween plays. Its properties may still be waiting for their own delays.</summary>
    Active,

    /// <summary>The tween waits for the next loop.</summary>
    LoopDelay,

    /// <summary>The tween waits to complete.</summary>
    CompleteDelay,

    /// <summary>The tween has completed.</summary>
    Completed,

    /// <summary>The tween was stopped or removed, or its targets were destroyed.</summary>
    Stopped,
}
