namespace Phasor;

/// <summary>
/// A list of frames and their times, which any number of sprites can play. <see cref="AnimationManager.Create"/> makes it.
/// </summary>
public sealed class Animation
{
    private const double UsualFrameRate = 24;

    private Frame[] _frames;
    private double?[] _ownDurations;
    private double _ownTotal;
    private int _withoutOwn;

    internal Animation(string key, Frame[] frames, double?[] ownDurations, AnimationTiming timing)
    {
        Key = key;
        _frames = frames;
        _ownDurations = ownDurations;
        Timing = timing;
        _ownTotal = ownDurations.Sum() ?? 0;
        _withoutOwn = ownDurations.Count(time => time is null);
        Duration = timing.Duration ?? NaturalLength(timing.FrameRate);
    }

    /// <summary>The key that the animation was made under.</summary>
    public string Key { get; }

    /// <summary>The animation's frames, in order.</summary>
    public IReadOnlyList<Frame> Frames => _frames;

    /// <summary>How the animation is played unless <c>Play</c> says otherwise.</summary>
    public AnimationTiming Timing { get; private set; }

    /// <summary>The duration of one run through the animation's frames, in milliseconds.</summary>
    public double Duration { get; private set; }

    /// <inheritdoc/>
    public override string ToString() => Key;

    /// <summary>
    /// How long a frame shows. None is shorter than a tenth of a millisecond, so that an endless animation cannot hang a frame.
    /// </summary>
    internal double TimeOf(int index, AnimationTiming? overrides)
    {
        double? rate = overrides?.FrameRate ?? Timing.FrameRate;
        double? whole = overrides?.Duration ?? (overrides?.FrameRate is null ? Timing.Duration : null);
        double time = _ownDurations[index] ?? 1000 / (rate ?? UsualFrameRate);
        return Math.Max(0.1, whole is null || time == 0 ? time : time * whole.Value / NaturalLength(rate));
    }

    /// <summary>Takes the frames and times of another, so that sprites which play this one follow a reload.</summary>
    internal Animation Become(Animation fresh)
    {
        _frames = fresh._frames;
        _ownDurations = fresh._ownDurations;
        _ownTotal = fresh._ownTotal;
        _withoutOwn = fresh._withoutOwn;
        Timing = fresh.Timing;
        Duration = fresh.Duration;
        return this;
    }

    private double NaturalLength(double? rate) => _ownTotal + _withoutOwn * 1000 / (rate ?? UsualFrameRate);
}
