using System.Numerics;
using Phasor.Geometry;

namespace Phasor.Tweens;

/// <summary>One property of one target, on its way through its phases. A subclass knows what kind of value it writes.</summary>
internal abstract class Track(TargetSlot slot, TweenProperty property, TweenValue value, TrackTiming timing)
{
    // Drawn when the tween is added, so that no value depends on which track happens to begin first.
    private readonly RandomSource? _random = value.UsesRandom ? slot.Tween.Manager.Random.Fork() : null;
    private float _progress = float.NaN;
    private bool _isDropped;

    public TargetSlot Slot => slot;

    public TweenProperty Property => property;

    public TrackTiming Timing => timing;

    public Phase Phase { get; private set; }

    /// <summary>When the track's phase ends, from the start of the tween's pass.</summary>
    public double PhaseEnd { get; private set; }

    /// <summary>Whether the track has been written since its last update was reported.</summary>
    public bool HasChanged { get; set; }

    /// <summary>What the track last wrote.</summary>
    public Vector4 Current { get; protected set; }

    public Vector4 Previous { get; set; }

    public bool IsMoving => Phase is Phase.Forward or Phase.Backward && !_isDropped;

    /// <summary>Whether the track is on the way back of a yoyo, or has come to rest by that way.</summary>
    public bool IsReturning => Phase == Phase.Backward || (Phase == Phase.Done && timing.Yoyo);

    public virtual bool RaisesEvents => !_isDropped;

    protected object Target { get; } = slot.Target;

    // Only these are kept of the value, whose timing would double the track's size.
    protected ValueSource? To { get; } = value.End;

    protected ValueSource? From { get; } = value.From?.End;

    private ValueSource? Start { get; } = value.Start?.End;

    protected long Cycle { get; private set; }

    private bool HasCaptured { get; set; }

    protected ValueContext Context => new(property, Target, slot.Index, _random);

    public static Track Create(TargetSlot slot, TweenProperty property, TweenValue value, TweenConfig config, TrackTiming timing)
    {
        Track track = value.End is ValueSource.Toggle ? new ToggleTrack(slot, property, value, timing)
            : property.Channels == 0 ? new DiscreteTrack(slot, property, value, timing)
            : value.End is ValueSource.Keyframes ? new KeyframeTrack(slot, property, value, timing, config)
            : new LerpTrack(slot, property, value, timing, config.Ease);

        if ((value.End ?? value.From?.End ?? value.Start?.End) is null)
            throw new ArgumentException($"{property.Name} has nowhere to go. Give it To or From.");
        if (value is { End: ValueSource.Keyframes or ValueSource.Toggle, From: not null })
            throw new ArgumentException($"{property.Name} cannot have a From beside {value}, which says where it begins.");
        value.End?.Check(track.Context);
        value.From?.End?.Check(track.Context);
        value.Start?.End?.Check(track.Context);
        return track;
    }

    /// <summary>Stops writing to the track's target for good. It keeps its time, so the tween takes as long as before.</summary>
    public void Drop() => _isDropped = true;

    /// <summary>Makes the track read its target anew when it next begins.</summary>
    public virtual void ResetCapture() => HasCaptured = false;

    /// <summary>Goes on to the track's next phase, at the moment when this one ends.</summary>
    public void Step()
    {
        double now = PhaseEnd;
        var (phase, cycle) = timing.After(Phase, Cycle);
        Enter(phase, cycle, now, isNewCycle: phase == Phase.RepeatDelay);
    }

    public void Seek(double time)
    {
        var (phase, cycle) = timing.At(time);
        Enter(phase, cycle, time, isNewCycle: true);
    }

    /// <summary>Goes back to before the track's delay.</summary>
    public void Rewind() => Enter(Phase.Delay, 0, 0, isNewCycle: true);

    /// <summary>Writes the value that shows during the first delay, if it has one.</summary>
    public void ApplyStartValue()
    {
        if (Start is { } start && Phase == Phase.Delay && !_isDropped)
            WriteStart(start);
    }

    /// <summary>Writes the track's value for a time within its phase, if that is one in which it moves.</summary>
    public void Move(double time)
    {
        if (IsMoving)
            Apply(ProgressAt(time));
    }

    /// <summary>Takes note of the value that the fast path has written for a time.</summary>
    public void SyncFromFastPath(double time)
    {
        if (!IsMoving)
            return;

        float progress = ProgressAt(time);
        if (progress != _progress)
        {
            Current = FastPathValueAt(progress);
            _progress = progress;
            HasChanged = true;
        }
    }

    /// <summary>Copies the current motion for the fast path, if that can play it.</summary>
    public virtual bool TryGetFastTrack(out FastTrack track)
    {
        track = default;
        return false;
    }

    /// <summary>Gives the present cycle another end.</summary>
    public virtual void Redirect(ValueSource end, bool fromCurrent) =>
        throw new ArgumentException($"{property.Name} is {property.Kind}, so its end cannot be moved.", nameof(end));

    /// <summary>Goes on from where a plain tween has got to, without writing.</summary>
    protected void TakeOver(Phase phase, long cycle, float? progress)
    {
        Phase = phase;
        Cycle = cycle;
        PhaseEnd = timing.EndOf(phase, cycle);
        HasCaptured = progress is not null;
        _progress = progress ?? float.NaN;
    }

    /// <summary>Reads the target, and settles the begin and end values.</summary>
    protected abstract void Capture();

    /// <param name="progress">The share of the motion, before easing.</param>
    protected abstract void Write(float progress);

    protected abstract void WriteStart(ValueSource start);

    protected virtual Vector4 FastPathValueAt(float progress) => Current;

    protected virtual void UndoRedirect()
    {
    }

    private float ProgressAt(double time) => FastTrack.ProgressAt(time, PhaseEnd, timing.Duration, Phase == Phase.Forward);

    private void Apply(float progress)
    {
        Write(progress);
        HasChanged |= progress != _progress;
        _progress = progress;
    }

    private void Enter(Phase phase, long cycle, double time, bool isNewCycle)
    {
        bool stillHolds = Phase == Phase.Hold && phase == Phase.Done && !isNewCycle;
        Phase = phase;
        Cycle = cycle;
        PhaseEnd = timing.EndOf(phase, cycle);
        if (_isDropped || stillHolds || (phase == Phase.Delay && !HasCaptured))
            return;

        if (!HasCaptured)
        {
            // If a user's function throws, there is no value to write, now or later.
            _isDropped = true;
            Capture();
            _isDropped = !slot.IsLinked;
            HasCaptured = true;
            Previous = Current;
            _progress = float.NaN;
        }

        if (isNewCycle)
            UndoRedirect();
        if (IsMoving)
            Move(time);
        else
            Apply(phase == Phase.Hold || (phase == Phase.Done && !timing.Yoyo) ? 1 : 0);
    }
}
