using Phasor.Tweens;

namespace Phasor;

/// <summary>The hit-stops of a scene that are under way. Where they overlap, the slowest counts.</summary>
internal sealed class HitStops
{
    private readonly List<Stop> _stops = [];

    public Awaitable Add(double duration, double timeScale)
    {
        _stops.Add(new(timeScale) { TimeLeft = duration });
        return _stops[^1];
    }

    /// <summary>Lets real time pass, and returns the mean time scale over it, so that a stop is as long at any frame rate.</summary>
    public double Advance(double delta)
    {
        if (_stops.Count == 0 || delta == 0)
            return 1;

        double passed = 0;
        for (double at = 0; at < delta;)
        {
            double until = delta;
            double scale = 1;
            foreach (var stop in _stops)
            {
                until = stop.TimeLeft > at ? Math.Min(until, stop.TimeLeft) : until;
                scale = stop.TimeLeft > at ? Math.Min(scale, stop.TimeScale) : scale;
            }

            passed += (until - at) * scale;
            at = until;
        }

        // Whoever is called back may add another, which goes to the end.
        for (int i = _stops.Count - 1; i >= 0; i--)
        {
            var stop = _stops[i];
            stop.TimeLeft -= delta;
            if (stop.TimeLeft <= Deadlines.Tolerance)
            {
                _stops.RemoveAt(i);
                stop.Finish(completed: true);
            }
        }

        return passed / delta;
    }

    public void Cancel()
    {
        foreach (var stop in _stops.ToArray())
            stop.Finish(completed: false);
    }

    private sealed class Stop(double timeScale) : Awaitable
    {
        public double TimeScale => timeScale;

        public double TimeLeft { get; set; }

        public void Finish(bool completed) => End(completed);
    }
}
