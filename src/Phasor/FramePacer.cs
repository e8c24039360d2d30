using System.Diagnostics;

namespace Phasor;

/// <summary>Measures real frames, and holds them back where the driver does not, as under Xvfb or in a hidden window.</summary>
/// <param name="framesPerSecond">The rate to keep to, or null to run freely.</param>
internal sealed class FramePacer(double? framesPerSecond)
{
    // Where vsync works, this clock runs just ahead of the display's, and so never has cause to sleep.
    private readonly double _period = 0.98 * 1000 / framesPerSecond ?? 0;
    private long _lastFrame;
    private double _ahead;

    /// <summary>Waits until the next frame is due, and returns the milliseconds since the last one.</summary>
    public double NextFrame()
    {
        if (_lastFrame == 0)
        {
            _lastFrame = Stopwatch.GetTimestamp();
            return 1000 / (framesPerSecond ?? 60);
        }

        double early = _ahead + _period - Stopwatch.GetElapsedTime(_lastFrame).TotalMilliseconds;
        if (early >= 1)
            Thread.Sleep((int)early);

        long now = Stopwatch.GetTimestamp();
        double delta = Stopwatch.GetElapsedTime(_lastFrame, now).TotalMilliseconds;
        _ahead = Math.Clamp(_ahead + _period - delta, -_period / 2, _period);
        _lastFrame = now;
        return delta;
    }
}
