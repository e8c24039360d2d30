namespace Phasor.Tweens;

/// <summary>
/// A target that can be gone. A tween that is added for one that is leaves it out, and with no other target ends at once.
/// </summary>
/// <remarks>For the tweens that are running by then, call <see cref="TweenManager.KillTweensOf"/>.</remarks>
public interface ITweenTarget
{
    /// <summary>Whether the target is gone.</summary>
    bool IsDestroyed { get; }
}
