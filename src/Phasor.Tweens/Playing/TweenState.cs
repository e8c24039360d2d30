namespace Phasor.Tweens;

/// <summary>Where a tween or a chain is in its run. Being paused is apart from this.</summary>
public enum TweenState
{
    /// <summary>It has not been updated yet.</summary>
    Pending,

    /// <summary>A chain waits for its delay.</summary>
    StartDelay,

    /// <summary>It plays. Its properties may still be waiting for their own delays.</summary>
    Active,

    /// <summary>It waits for the next loop.</summary>
    LoopDelay,

    /// <summary>It waits to complete.</summary>
    CompleteDelay,

    /// <summary>It has completed.</summary>
    Completed,

    /// <summary>It was stopped or removed, or its targets were destroyed.</summary>
    Stopped,
}
