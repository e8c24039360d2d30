using System.Diagnostics;
using Phasor.Hosting;

namespace Phasor;

/// <summary>Measures real frames, and holds them back where the driver does not, as under Xvfb or in a hidden window.</summary>
internal sealed class FramePacer
{
    private readonly FrameSmoother _smoother = new();
    private long _lastFrame;
    private double _ahead;

    /// <summary>Waits until the next frame is due, and returns the milliseconds since the last one.</summary>
    /// <param name="refreshRate">The display's rate, or null if frames do not wait for it.</param>
    /// <param name="cap">The game's own limit, or null.</param>
    public double NextFrame(double? refreshRate, double? cap)
    {
        double? framesPerSecond = cap < refreshRate ? cap : refreshRate ?? cap;
        if (_lastFrame == 0)
        {
            _lastFrame = Stopwatch.GetTimestamp();
            return 1000 / (framesPerSecond ?? 60);
        }

        // Where vsync works, this clock runs just ahead of the display's, and so never has cause to sleep.
        double period = (framesPerSecond == refreshRate ? 0.98 : 1) * 1000 / framesPerSecond ?? 0;
        double early = _ahead + period - Stopwatch.GetElapsedTime(_lastFrame).TotalMilliseconds;
        if (early >= 1)
            Thread.Sleep((int)early);

        long now = Stopwatch.GetTimestamp();
        double delta = Stopwatch.GetElapsedTime(_lastFrame, now).TotalMilliseconds;
        _ahead = Math.Clamp(_ahead + period - delta, -period / 2, period);
        _lastFrame = now;
        return _smoother.Smooth(delta, framesPerSecond);
    }
}
