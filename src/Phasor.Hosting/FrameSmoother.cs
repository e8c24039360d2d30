namespace Phasor.Hosting;

/// <summary>
/// Evens out the measured lengths of frames. A display shows them at a steady rate, though the clock finds them early or late, so
/// while a game keeps up each is given a whole number of the display's periods. The difference is kept, and so time does not drift.
/// </summary>
public sealed class FrameSmoother
{
    // All of these are in periods.
    private const double Hitch = 4, LockRange = 0.08, Slack = 0.5, Lateness = 0.85;

    // The shares by which the average follows each frame, and by which what is owed beyond the slack is paid back.
    private const double Following = 1.0 / 32, Repayment = 1.0 / 4;

    private double _period, _average, _owed;

    /// <summary>The milliseconds that a game should advance by.</summary>
    /// <param name="measured">The milliseconds since the last frame, by the clock.</param>
    /// <param name="framesPerSecond">The rate that frames are shown at, or null if there is none.</param>
    public double Smooth(double measured, double? framesPerSecond)
    {
        double period = 1000 / framesPerSecond ?? 0;
        if (period != _period)
        {
            _period = period;
            _average = period;
        }

        // A host steps by 0 to hand over events between frames.
        if (measured == 0 || measured > Hitch * period)
            return measured;

        _average += (measured - _average) * Following;
        double usual = Math.Max(1, Math.Round(_average / period)) * period;
        bool isLocked = Math.Abs(_average - usual) < LockRange * period;
        _owed += measured;

        // A frame is only taken for missed when it is nearly a whole period late.
        double delta = isLocked ? usual + Math.Max(0, Math.Floor((_owed - usual) / period + 1 - Lateness)) * period : measured;
        double left = _owed - delta;
        delta = Math.Max(0, delta + (left - Math.Clamp(left, -Slack * period, Slack * period)) * Repayment);
        _owed -= delta;
        return delta;
    }
}
