using System.Numerics;
using Phasor.Geometry;

namespace Phasor.Tweens;

/// <summary>One property of one target, on its way through its phases. A subclass knows what kind of value it writes.</summary>
internal abstract class Track(TargetSlot slot, TweenProperty property, TweenValue value, TrackTiming timing)
{
    // Drawn when the tween is added, so that no value depends on which track happens to begin first.
    private readonly RandomSource? _random = value.MayDraw ? slot.Tween.Manager.Random.Fork() : null;
    private float _progress = float.NaN;
    private bool _isDropped;

    public TargetSlot Slot => slot;

    public TweenProperty Property => property;

    public TrackTiming Timing => timing;

    public Phase Phase { get; private set; }

    /// <summary>When its phase ends, from the start of the tween's pass.</summary>
    public double PhaseEnd { get; private set; }

    /// <summary>Whether it has been written since its last update was reported.</summary>
    public bool HasNews { get; set; }

    /// <summary>What it last wrote.</summary>
    public Vector4 Current { get; protected set; }

    public Vector4 Previous { get; set; }

    public bool IsMoving => Phase is Phase.Forward or Phase.Backward && !_isDropped;

    /// <summary>Whether it is on the way back of a yoyo, or has come to rest by that way.</summary>
    public bool IsReturning => Phase == Phase.Backward || (Phase == Phase.Done && timing.Yoyo);

    public virtual bool RaisesEvents => !_isDropped;

    protected object Target { get; } = slot.Target;

    protected TweenValue Value => value;

    protected long Cycle { get; private set; }

    private bool HasCaptured { get; set; }

    protected GoalContext Context => new(property, Target, slot.Index, _random);

    public static Track Create(TargetSlot slot, TweenProperty property, TweenValue value, TweenConfig config, TrackTiming timing)
    {
        Track track = value.End is Goal.Toggle ? new ToggleTrack(slot, property, value, timing)
            : property.Channels == 0 ? new SwitchTrack(slot, property, value, timing)
            : value.End is Goal.Route ? new RouteTrack(slot, property, value, timing, config)
            : new GlideTrack(slot, property, value, timing, config);

        if ((value.End ?? value.From?.End ?? value.Start?.End) is null)
            throw new ArgumentException($"{property.Name} has nowhere to go. Give it To or From.");
        if (value is { End: Goal.Route or Goal.Toggle, From: not null })
            throw new ArgumentException($"{property.Name} cannot have a From beside {value}, which says where it begins.");
        value.End?.Check(track.Context);
        value.From?.End?.Check(track.Context);
        value.Start?.End?.Check(track.Context);
        return track;
    }

    /// <summary>Stops writing to its target for good. It keeps its time, so the tween takes as long as before.</summary>
    public void Drop() => _isDropped = true;

    /// <summary>Makes it read its target anew when it next begins.</summary>
    public virtual void Forget() => HasCaptured = false;

    /// <summary>Goes on to its next phase, at the moment when this one ends.</summary>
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

    /// <summary>Goes back to before its delay.</summary>
    public void Rewind() => Enter(Phase.Delay, 0, 0, isNewCycle: true);

    /// <summary>Writes the value that shows during the first delay, if it has one.</summary>
    public void ShowStart()
    {
        if (value.Start?.End is { } start && Phase == Phase.Delay && !_isDropped)
            WriteStart(start);
    }

    /// <summary>Writes its value for a time within its phase, if that is one in which it moves.</summary>
    public void Move(double time)
    {
        if (IsMoving)
            Show(ProgressAt(time));
    }

    /// <summary>Takes note of the value that its lane has written for a time.</summary>
    public void CatchUpWithLane(double time)
    {
        if (IsMoving && ProgressAt(time) is var progress && progress != _progress)
        {
            Current = LaneValueAt(progress);
            _progress = progress;
            HasNews = true;
        }
    }

    /// <summary>Its present motion as a lane, if a lane can make it.</summary>
    public virtual bool TryDescribe(out Lane lane)
    {
        lane = default;
        return false;
    }

    /// <summary>Gives the present cycle another end.</summary>
    public virtual void Redirect(Goal end, bool fromCurrent) =>
        throw new ArgumentException($"{property.Name} is {property.Kind}, so its end cannot be moved.", nameof(end));

    /// <summary>Reads the target, and settles the begin and end values.</summary>
    protected abstract void Capture();

    /// <param name="progress">The share of the motion, before easing.</param>
    protected abstract void Write(float progress);

    protected abstract void WriteStart(Goal start);

    protected virtual Vector4 LaneValueAt(float progress) => Current;

    protected virtual void UndoRedirect()
    {
    }

    private float ProgressAt(double time) => Lane.ProgressAt(time, PhaseEnd, timing.Duration, Phase == Phase.Forward);

    private void Show(float progress)
    {
        Write(progress);
        HasNews |= progress != _progress;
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
            Show(phase == Phase.Hold || (phase == Phase.Done && !timing.Yoyo) ? 1 : 0);
    }
}
