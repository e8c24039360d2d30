namespace Phasor;

/// <summary>A frame, and the fixed step that is running or comes next.</summary>
internal readonly record struct InputMoment(long Frame, long FixedStep);

/// <summary>
/// Decides what "just" means. A press is stamped with its frame and with the next fixed step, so each kind of update sees it
/// exactly once, however many steps the frame has, and nothing needs clearing.
/// </summary>
internal sealed class InputClock
{
    private long _frame = 1, _fixedStep = 1;
    private bool _inFixedStep, _feedsFixedSteps;

    /// <summary>The game's time in milliseconds.</summary>
    public double Time { get; private set; }

    /// <summary>The stamp for an event. One that arrives during a pause is old news to the step that follows the pause.</summary>
    public InputMoment Now => new(_frame, _feedsFixedSteps ? _fixedStep : 0);

    public void BeginFrame(double time, bool feedsFixedSteps)
    {
        (Time, _feedsFixedSteps, _inFixedStep) = (time, feedsFixedSteps, false);
        _frame++;
    }

    public void BeginFixedStep() => _inFixedStep = true;

    public void EndFixedStep()
    {
        _inFixedStep = false;
        _fixedStep++;
    }

    public bool IsNow(InputMoment moment) => _inFixedStep ? moment.FixedStep == _fixedStep : moment.Frame == _frame;
}
