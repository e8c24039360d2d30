namespace Phasor.Tweens;

/// <summary>The parts of one property's run, in order. The four in the middle come round again with each repeat.</summary>
internal enum Phase : byte
{
    Delay,
    Forward,
    Hold,
    Backward,
    RepeatDelay,
    Done,
}

/// <summary>When each phase of one property of one target ends. Every time follows from the phase and the cycle, so none drifts.</summary>
internal readonly struct TrackTiming
{
    private readonly double _hold, _gap, _repeats;

    public TrackTiming(TweenConfig tween, TweenValue value, int index, int count)
    {
        Delay = Guard.NotNegative((value.Delay ?? tween.Delay).For(index, count), nameof(tween.Delay));
        Duration = Guard.NotNegative((value.Duration ?? tween.Duration).For(index, count), nameof(tween.Duration));
        Yoyo = (value.Yoyo ?? tween.Yoyo).For(index, count);
        _hold = Guard.NotNegative((value.Hold ?? tween.Hold).For(index, count), nameof(tween.Hold));
        _repeats = Repeats.AsCount(Repeats.Check((value.Repeat ?? tween.Repeat).For(index, count), nameof(tween.Repeat)));
        _gap = Repeats.Gap(Cycle, Guard.NotNegative((value.RepeatDelay ?? tween.RepeatDelay).For(index, count), nameof(tween.RepeatDelay)));
    }

    /// <summary>Makes the timing of a plain tween, from values that have been checked.</summary>
    public TrackTiming(double delay, double duration, PlainShape shape)
    {
        Delay = delay;
        Duration = duration;
        Yoyo = shape.Yoyo;
        _hold = shape.Hold;
        _repeats = Repeats.AsCount(shape.Repeat);
        _gap = Repeats.Gap(Cycle, shape.RepeatDelay);
    }

    public double Delay { get; }

    public double Duration { get; }

    public bool Yoyo { get; }

    public double Total => Delay + Repeats.Total(Cycle, _gap, _repeats);

    private double Cycle => Duration + _hold + (Yoyo ? Duration : 0);

    public double EndOf(Phase phase, long cycle) => Delay + cycle * (Cycle + _gap) + phase switch
    {
        Phase.Delay => 0,
        Phase.Forward => Duration,
        Phase.Hold => Duration + _hold,
        Phase.Backward => Cycle,
        Phase.RepeatDelay => Cycle + _gap,
        _ => double.PositiveInfinity,
    };

    public (Phase Phase, long Cycle) After(Phase phase, long cycle) => phase switch
    {
        Phase.Delay => (Phase.Forward, cycle),
        Phase.Forward => (Phase.Hold, cycle),
        Phase.Hold when Yoyo => (Phase.Backward, cycle),
        Phase.RepeatDelay => (Phase.Forward, cycle + 1),
        _ => (cycle < _repeats ? Phase.RepeatDelay : Phase.Done, cycle),
    };

    /// <summary>Where stepping to a time would lead, found without stepping.</summary>
    public (Phase Phase, long Cycle) At(double time)
    {
        double cycles = Math.Clamp(Math.Floor((time - Delay) / (Cycle + _gap)), 0, _repeats);
        (Phase Phase, long Cycle) place = (cycles == 0 ? Phase.Delay : Phase.Forward, (long)cycles);

        // A few phases at most. The limit is for times so great that a double no longer tells the phases apart.
        for (int step = 0; step < 8 && EndOf(place.Phase, place.Cycle) <= time + Deadlines.Tolerance; step++)
            place = After(place.Phase, place.Cycle);
        return place;
    }
}
