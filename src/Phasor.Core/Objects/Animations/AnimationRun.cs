namespace Phasor;

/// <summary>
/// One play of an animation: which frame it is on, and which comes next. It knows nothing of time passing, or of sprites.
/// </summary>
internal struct AnimationRun
{
    private readonly bool _yoyo;

    // Counts along the way there, and with yoyo on along the way back.
    private int _step;

    public AnimationRun(Animation animation, AnimationTiming? overrides, bool isReversed)
    {
        Animation = animation;
        Overrides = overrides;
        IsReversed = isReversed;
        BeganReversed = isReversed;
        _yoyo = overrides?.Yoyo ?? animation.Timing.Yoyo ?? false;
        RepeatsLeft = overrides?.Repeat ?? animation.Timing.Repeat ?? 0;
        _step = Guard.InRange(overrides?.StartFrame ?? animation.Timing.StartFrame ?? 0, 0, Last, "StartFrame");
    }

    public Animation Animation { get; }

    public AnimationTiming? Overrides { get; }

    public bool IsReversed { get; private set; }

    public bool BeganReversed { get; }

    /// <summary>-1 is for ever.</summary>
    public int RepeatsLeft { get; set; }

    public readonly int FrameIndex => IsReversed ? Math.Abs(Last - Place) : Last - Math.Abs(Last - Place);

    public readonly double FrameTime => Animation.TimeOf(FrameIndex, Overrides);

    public readonly bool IsAtEnd => Place == End;

    public readonly float Progress => Last == 0 ? 1 : Place / (float)End;

    public readonly double Delay => Overrides?.Delay ?? Animation.Timing.Delay ?? 0;

    public readonly double RepeatDelay => Overrides?.RepeatDelay ?? Animation.Timing.RepeatDelay ?? 0;

    public readonly bool ShowOnStart => Overrides?.ShowOnStart ?? Animation.Timing.ShowOnStart ?? false;

    public readonly bool HideOnComplete => Overrides?.HideOnComplete ?? Animation.Timing.HideOnComplete ?? false;

    private readonly int Last => Animation.Frames.Count - 1;

    private readonly int End => _yoyo ? 2 * Last : Last;

    // A reload can make an animation shorter while it plays.
    private readonly int Place => Math.Min(_step, End);

    public void Step() => _step++;

    /// <summary>Begins a repeat. A yoyo has just shown its first frame, and so goes on from the second.</summary>
    public void Repeat()
    {
        _step = _yoyo ? Math.Min(1, Last) : 0;
        RepeatsLeft = RepeatsLeft > 0 ? RepeatsLeft - 1 : RepeatsLeft;
    }

    /// <summary>Goes the other way from the frame that it is on.</summary>
    public void Reverse() => (_step, IsReversed) = _yoyo ? (End - Place, IsReversed) : (End - Place, !IsReversed);
}
