using Phasor.Curves;
using Phasor.Tweens;

namespace Phasor;

/// <summary>A sprite that moves along its path at even speed.</summary>
public class PathFollower : Sprite
{
    /// <summary>Makes a follower. <c>Add.Follower</c> also adds it to the scene.</summary>
    public PathFollower(Scene scene, Curve path, float x, float y, string texture, FrameId frame = default)
        : base(scene, x, y, texture, frame) => Path = path;

    /// <summary>The path that the follower takes from the next <see cref="StartFollow"/> on.</summary>
    public Curve Path { get; set => field = value ?? throw new ArgumentNullException(nameof(Path)); }

    /// <summary>The tween of the latest <see cref="StartFollow"/>.</summary>
    public Tween? PathTween { get; private set; }

    /// <summary>Whether the follower is moving along its path, and not paused.</summary>
    public bool IsFollowing => PathTween?.IsPlaying ?? false;

    /// <summary>Starts following the path, in place of any earlier run. Await the result to know when it arrives.</summary>
    public Tween StartFollow(FollowConfig? config = null)
    {
        StopFollow();
        return PathTween = this.FollowPath(Path, config);
    }

    /// <summary>Pauses the follower where it is on its path.</summary>
    public void PauseFollow() => PathTween?.Pause();

    /// <summary>Resumes following the path after <see cref="PauseFollow"/>.</summary>
    public void ResumeFollow() => PathTween?.Resume();

    /// <summary>Stops following the path, and leaves the follower where it is.</summary>
    public void StopFollow() => PathTween?.Stop();
}
