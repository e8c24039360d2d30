using Phasor.Tweens;

namespace Phasor;

/// <summary>
/// One of a camera's effects. Awaiting it gives true when its present run completes, and false if that is reset or replaced.
/// </summary>
public abstract class CameraEffect : Awaitable
{
    private Ease _ease = Ease.Linear;

    private protected CameraEffect(Camera camera)
    {
        Camera = camera;
        End(completed: false);
    }

    /// <summary>Raised when the camera effect starts.</summary>
    public event Action<CameraEffect>? Started;

    /// <summary>Raised in each frame while the camera effect runs.</summary>
    public event Action<CameraEffect>? Updated;

    /// <summary>Raised when the camera effect completes.</summary>
    public event Action<CameraEffect>? Completed;

    /// <summary>The camera that the effect belongs to.</summary>
    public Camera Camera { get; }

    /// <summary>Whether the effect runs in real time, and so goes on in slow motion or a hit-stop. Defaults to false.</summary>
    public bool IgnoreTimeScale { get; set; }

    /// <summary>Whether the effect is running.</summary>
    public bool IsRunning => !HasEnded;

    /// <summary>The duration of the effect's latest run, in milliseconds.</summary>
    public double Duration { get; private protected set; }

    /// <summary>The time that has passed in the effect's latest run, in milliseconds.</summary>
    public double Elapsed { get; private set; }

    /// <summary>The progress of the effect's latest run, from 0 to 1, before easing.</summary>
    public float Progress { get; private set; }

    /// <summary>Stops the effect where it is, and takes away any colour or shake that it has left.</summary>
    public void Reset()
    {
        Elapsed = 0;
        Progress = 0;
        Clear();
        End(completed: false);
    }

    internal void Update(GameTime time)
    {
        if (!IsRunning)
            return;

        Elapsed = Math.Min(Elapsed + (IgnoreTimeScale ? time.UnscaledDelta : time.Delta), Duration);
        bool isOver = Elapsed >= Duration - Deadlines.Tolerance;
        Progress = isOver ? 1 : (float)(Elapsed / Duration);
        Show(_ease.Apply(Progress));
        Updated?.Invoke(this);

        // That handler may have reset it, or begun another run.
        if (Progress < 1 || !IsRunning)
            return;
        End(completed: true);
        Completed?.Invoke(this);
    }

    /// <summary>
    /// Whether a new run may begin. The duration is checked either way, so that a mistake does not show only now and then.
    /// </summary>
    private protected bool MayBegin(double duration, bool force) =>
        Guard.NotNegative(duration, nameof(duration)) >= 0 && (force || !IsRunning) && !Camera.IsRemoved;

    private protected void Begin(double duration, Ease? ease)
    {
        End(completed: false);
        Rearm();
        Duration = duration;
        Elapsed = 0;
        Progress = 0;
        _ease = ease ?? Ease.Linear;
        Show(0);
        Started?.Invoke(this);
    }

    /// <param name="share">The progress after easing.</param>
    private protected abstract void Show(float share);

    private protected virtual void Clear()
    {
    }
}
