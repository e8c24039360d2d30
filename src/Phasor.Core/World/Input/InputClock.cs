namespace Phasor;

/// <summary>
/// Decides what "just" means. A press is stamped with its frame. An update sees the stamps of its own frame, and a fixed step
/// those of every frame since the last step, so each sees a press exactly once and nothing needs clearing.
/// </summary>
internal sealed class InputClock
{
    private long? _stepSeesAfter;

    /// <summary>The game's time in milliseconds.</summary>
    public double Time { get; private set; }

    /// <summary>The stamp for an event. It also counts the frames of a pause.</summary>
    public long Frame { get; private set; } = 1;

    public void BeginFrame(double time)
    {
        Time = time;
        Frame++;
        _stepSeesAfter = null;
    }

    public void CopyFrom(InputClock other)
    {
        Time = other.Time;
        Frame = other.Frame;
    }

    /// <param name="lastSeenFrame">The frame of the scene's previous fixed step.</param>
    public void BeginFixedStep(long lastSeenFrame) => _stepSeesAfter = lastSeenFrame;

    public void EndFixedStep() => _stepSeesAfter = null;

    public bool IsNow(long stamp) => stamp > (_stepSeesAfter ?? Frame - 1);
}
