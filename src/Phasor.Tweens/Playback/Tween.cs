namespace Phasor.Tweens;

/// <summary>Changes properties of one target or many over time. A <see cref="TweenManager"/> makes it.</summary>
public sealed class Tween : BaseTween
{
    // Some three centuries. Far beyond it, a double could no longer tell one phase from the next.
    private const double FurthestSeek = 1e13;

    // Those of the first target, then those of the second, and so on.
    private readonly Track[] _tracks;
    private readonly TargetSlot[] _slots;
    private readonly PriorityQueue<Track, (double Time, int Index)> _due;
    private readonly double _firstDelay;
    private double _nextPhaseEnd;
    private int _liveTargets;
    private TargetSlot? _slotOfEvent;

    internal Tween(
        TweenManager manager, object[] targets, TweenConfig config, ReadOnlySpan<(TweenProperty Property, TweenValue Value)> values)
        : base(manager, config, startDelay: 0)
    {
        _slots = new TargetSlot[targets.Length];
        _tracks = new Track[targets.Length * values.Length];
        for (int index = 0; index < targets.Length; index++)
        {
            _slots[index] = new(this, targets[index] ?? throw new ArgumentException($"Target {index} is null.", nameof(targets)), index);
            CreateTracks(_slots[index], config, values);
        }

        _firstDelay = _tracks.Length == 0 ? 0 : double.PositiveInfinity;
        foreach (var track in _tracks)
        {
            Duration = Math.Max(Duration, track.Timing.Total);
            _firstDelay = Math.Min(_firstDelay, track.Timing.Delay);
        }
        _due = new(_tracks.Length);
        RewindPass();
    }

    /// <summary>Raised for each property of each target, in every update that has changed it.</summary>
    public event Action<TweenEvent>? Updated
    {
        add
        {
            // The first to listen is not told of what happened before.
            foreach (var track in Handlers.Updated is null ? _tracks : [])
            {
                track.HasChanged = false;
                track.Previous = track.Current;
            }
            Handlers.Updated += value;
        }
        remove => Handlers.Updated -= value;
    }

    /// <summary>Raised for each property of each target as it turns back, after the hold.</summary>
    public event Action<TweenEvent>? Yoyoed { add => Handlers.Yoyoed += value; remove => Handlers.Yoyoed -= value; }

    /// <summary>Raised for each property of each target as a repeat begins, after the repeat delay.</summary>
    public event Action<TweenEvent>? Repeated { add => Handlers.Repeated += value; remove => Handlers.Repeated -= value; }

    /// <inheritdoc/>
    public override double Duration { get; }

    /// <summary>The objects that the tween changes.</summary>
    public IReadOnlyList<object> Targets => Array.ConvertAll(_slots, slot => slot.Target);

    internal ReadOnlySpan<Track> Tracks => _tracks;

    /// <summary>
    /// Whether nothing but the tween's values will change until <see cref="NextPassEvent"/>, and nobody listens to those.
    /// </summary>
    internal bool CanUseFastPath => State == TweenState.Active && !IsPaused && HandlersIfAny?.Updated is null;

    internal double NextPassEvent => !HasStarted ? _firstDelay : _due.Count == 0 ? 0 : _nextPhaseEnd;

    private protected override double TimeToPassEvent => Math.Max(0, NextPassEvent - Elapsed);

    private int TracksPerTarget => _tracks.Length / _slots.Length;

    /// <inheritdoc/>
    public override bool HasTarget(object target) => Array.Exists(_slots, slot => slot.IsLinked && slot.Target == target);

    /// <summary>The value of a counter, or of another number, as it was last written.</summary>
    /// <param name="index">Counts through the properties of the first target, then those of the next.</param>
    public float GetValue(int index = 0)
    {
        LeaveFastPath();
        return _tracks[Guard.InRange(index, 0, _tracks.Length - 1, nameof(index))].Current.X;
    }

    /// <summary>The value of a number, as it was last written to one of its targets.</summary>
    public float GetValue(TweenProperty property, int targetIndex = 0) => TrackOf(property, targetIndex).Current.X;

    /// <summary>Whether a property of one of its targets is on the way back of a yoyo, or has come to rest by that way.</summary>
    public bool IsReturning(TweenProperty property, int targetIndex = 0) => TrackOf(property, targetIndex).IsReturning;

    /// <summary>Gives a property another end for its present cycle, on every target on which it is moving. Its progress is kept.</summary>
    /// <param name="property">One of its properties.</param>
    /// <param name="value">The new end.</param>
    /// <param name="startToCurrent">Also makes the value it has now the one it began from.</param>
    public void UpdateTo(TweenProperty property, TweenValue value, bool startToCurrent = false)
    {
        var end = value.AsSingleValue(nameof(value));
        for (int index = 0; index < _slots.Length; index++)
            TrackOf(property, index).Redirect(end, startToCurrent);
    }

    /// <summary>Jumps to a time from the tween's very beginning, counting delays and loops. A paused tween stays paused.</summary>
    /// <param name="time">In milliseconds. At its total duration or beyond, it completes in its next update.</param>
    /// <param name="raiseEvents">
    /// Raises <see cref="Updated"/>, and on a jump ahead the events on the way. Without it, any jump costs the same.
    /// </param>
    /// <exception cref="InvalidOperationException">It has ended, and is not persistent.</exception>
    public void Seek(double time, bool raiseEvents = false)
    {
        time = Guard.InRange(Math.Min(Guard.NotNegative(time, nameof(time)), TotalDuration), 0, FurthestSeek, nameof(time));
        if (time > TotalElapsed && raiseEvents && !HasEnded)
        {
            PlayThrough(time - TotalElapsed);
            return;
        }

        JumpTo(time, _firstDelay);

        // In a later pass, even a property that is still in its delay has been given its begin value.
        bool hasPlayedAPass = Pass > 0;
        for (int i = 0; i < _tracks.Length && hasPlayedAPass; i++)
            _tracks[i].Seek(Duration);

        foreach (var track in _tracks)
        {
            if (State == TweenState.LoopDelay)
                track.Rewind();
            else
                track.Seek(Elapsed);
        }

        if (!hasPlayedAPass)
            ApplyStartValues();
        Schedule();
        if (raiseEvents)
            ReportUpdates(_tracks);
    }

    /// <summary>Jumps ahead by some milliseconds, as <see cref="Seek"/> does.</summary>
    public void Forward(double time, bool raiseEvents = false) => Seek(TotalElapsed + Guard.NotNegative(time, nameof(time)), raiseEvents);

    /// <summary>Jumps back by some milliseconds, as <see cref="Seek"/> does.</summary>
    public void Rewind(double time) => Seek(Math.Max(0, TotalElapsed - Guard.NotNegative(time, nameof(time))));

    /// <summary>Takes hold of the tween's targets, once it is sure to be played.</summary>
    internal void Attach()
    {
        foreach (var slot in _slots)
            Manager.Targets.Link(slot);
        _liveTargets = _slots.Length;

        foreach (var slot in _slots)
        {
            if (slot.Target is ITweenTarget { IsDestroyed: true })
                Drop(slot);
        }

        if (Chain is null && IsPlaying)
            ApplyStartValues();
    }

    /// <summary>Lets go of one target, and ends if that was the last.</summary>
    internal void Drop(TargetSlot slot)
    {
        Release(slot);
        if (--_liveTargets > 0)
            return;
        Remove();
        Chain?.RemoveIfEmpty();
    }

    /// <summary>Begins as a member of a chain, from whatever the tween's targets hold now.</summary>
    internal void BeginAnew()
    {
        foreach (var track in _tracks)
            track.ResetCapture();
        Reset();
    }

    internal override void ApplyValues() => ApplyValuesFrom(0);

    internal void ApplyValuesFrom(int firstTrack)
    {
        for (int i = firstTrack; i < _tracks.Length; i++)
            _tracks[i].Move(Elapsed);
        ReportUpdates(_tracks);
    }

    // The event's own target is up to date, and the handler may have changed it since.
    internal override void CatchUp()
    {
        for (int i = 0; i < _tracks.Length && _slotOfEvent is not null; i++)
        {
            if (_tracks[i].Slot != _slotOfEvent)
                _tracks[i].Move(Elapsed);
        }
    }

    private protected override void HandlePassEvent()
    {
        if (!_due.TryDequeue(out var track, out var when))
        {
            EndPass();
            ReportUpdates(_tracks);
            return;
        }

        var ended = track.Phase;
        try
        {
            track.Step();
        }
        finally
        {
            Enqueue(track, when.Index);
        }

        var handlers = !track.RaisesEvents ? null
            : track.Phase == Phase.Backward ? HandlersIfAny?.Yoyoed
            : ended == Phase.RepeatDelay ? HandlersIfAny?.Repeated
            : null;

        if (ended is Phase.Forward or Phase.Backward)
            ReportUpdates(new(in track));
        if (handlers is null || HasEnded)
            return;

        // The handler should find the whole target as it is at this moment.
        foreach (var sibling in TracksOf(track.Slot))
            sibling.Move(Elapsed);
        _slotOfEvent = track.Slot;
        try
        {
            handlers(EventOf(track));
        }
        finally
        {
            _slotOfEvent = null;
        }
    }

    private protected override void SyncFromFastPath()
    {
        foreach (var track in _tracks)
            track.SyncFromFastPath(Elapsed);
    }

    private protected override void RewindPass()
    {
        foreach (var track in _tracks)
            track.Rewind();
        Schedule();
    }

    private protected override void ApplyStartValues()
    {
        foreach (var track in _tracks)
            track.ApplyStartValue();
    }

    private protected override void ReleaseTargets()
    {
        foreach (var slot in _slots)
            Release(slot);
    }

    private void CreateTracks(TargetSlot slot, TweenConfig config, ReadOnlySpan<(TweenProperty Property, TweenValue Value)> values)
    {
        var tracks = _tracks.AsSpan(slot.Index * values.Length, values.Length);
        int made = 0;
        foreach (var (property, value) in values)
        {
            if (value.End is not ValueSource.Toggle)
                tracks[made++] = Track.Create(slot, property, value, config, new(config, value, slot.Index, _slots.Length));
        }

        foreach (var (property, value) in values)
        {
            if (value.End is ValueSource.Toggle)
                tracks[made++] =
                    Track.Create(slot, property, value, config, tracks[0]?.Timing ?? new(config, value, slot.Index, _slots.Length));
        }
    }

    private Span<Track> TracksOf(TargetSlot slot) => _tracks.AsSpan(slot.Index * TracksPerTarget, TracksPerTarget);

    private Track TrackOf(TweenProperty property, int targetIndex)
    {
        LeaveFastPath();
        foreach (var track in TracksOf(_slots[Guard.InRange(targetIndex, 0, _slots.Length - 1, nameof(targetIndex))]))
        {
            if (track.Property == property)
                return track;
        }

        string changed = string.Join(", ", _tracks.Select(track => track.Property).Distinct());
        throw new ArgumentException($"This tween does not change {property}. It changes {changed}.", nameof(property));
    }

    private void Release(TargetSlot slot)
    {
        LeaveFastPath();
        Manager.Targets.Unlink(slot);
        foreach (var track in TracksOf(slot))
            track.Drop();
    }

    private void Schedule()
    {
        _due.Clear();
        for (int i = 0; i < _tracks.Length; i++)
            Enqueue(_tracks[i], i);
    }

    private void Enqueue(Track track, int index)
    {
        if (track.Phase != Phase.Done)
            _due.Enqueue(track, (track.PhaseEnd, index));
        if (_due.TryPeek(out _, out var next))
            _nextPhaseEnd = next.Time;
    }

    private void ReportUpdates(ReadOnlySpan<Track> tracks)
    {
        if (HandlersIfAny?.Updated is null)
            return;

        foreach (var track in tracks)
        {
            if (!track.HasChanged || !track.RaisesEvents || HasEnded)
                continue;
            var update = EventOf(track);
            track.HasChanged = false;
            track.Previous = track.Current;
            HandlersIfAny.Updated?.Invoke(update);
        }
    }

    private TweenEvent EventOf(Track track) => new()
    {
        Tween = this,
        Target = track.Slot.Target,
        TargetIndex = track.Slot.Index,
        Property = track.Property,
        Channels = track.Current,
        PreviousValue = track.Previous.X,
    };
}
