namespace Phasor.Tweens;

/// <summary>Changes properties of one target or many over time. A <see cref="TweenManager"/> makes it.</summary>
public sealed partial class Tween : BaseTween
{
    // Some three centuries. Far beyond it, a double could no longer tell one phase from the next.
    private const double FurthestSeek = 1e13;

    private readonly double _firstDelay;

    // Of one motion of a plain tween, and otherwise of a pass.
    private double _duration;

    // The target of a plain tween, and otherwise a TrackSet.
    private object _subject;

    internal Tween(
        TweenManager manager, object[] targets, TweenConfig config, ReadOnlySpan<(TweenProperty Property, TweenValue Value)> values)
        : base(manager, config, startDelay: 0)
    {
        var set = new TrackSet(new TargetSlot[targets.Length], new Track[targets.Length * values.Length]);
        _subject = set;
        for (int index = 0; index < targets.Length; index++)
        {
            var target = targets[index] ?? throw new ArgumentException($"Target {index} is null.", nameof(targets));
            set.Slots[index] = new(this, target, index);
            CreateTracks(set.Slots[index], config, values);
        }

        _firstDelay = set.Tracks.Length == 0 ? 0 : double.PositiveInfinity;
        foreach (var track in set.Tracks)
        {
            _duration = Math.Max(_duration, track.Timing.Total);
            _firstDelay = Math.Min(_firstDelay, track.Timing.Delay);
        }

        RewindPass();
    }

    /// <summary>Raised for each property of each target, in every update that has changed it.</summary>
    public event Action<TweenEvent>? Updated
    {
        add
        {
            // The first to listen is not told of what happened before.
            foreach (var track in Handlers.Updated is null ? Tracks : [])
            {
                track.HasChanged = false;
                track.Previous = track.Current;
            }
            Handlers.Updated += value;
        }
        remove => Handlers.Updated -= value;
    }

    /// <summary>Raised for each property of each target as it turns back, after the hold.</summary>
    public event Action<TweenEvent>? Yoyoed { add => TrackHandlers.Yoyoed += value; remove => Handlers.Yoyoed -= value; }

    /// <summary>Raised for each property of each target as a repeat begins, after the repeat delay.</summary>
    public event Action<TweenEvent>? Repeated { add => TrackHandlers.Repeated += value; remove => Handlers.Repeated -= value; }

    /// <inheritdoc/>
    public override double Duration => IsPlain ? PlainTiming.Total : _duration;

    /// <summary>The objects that the tween changes.</summary>
    public IReadOnlyList<object> Targets => IsPlain ? [PlainTarget] : Array.ConvertAll(Set.Slots, slot => slot.Target);

    internal Track[] Tracks => Set.Tracks;

    /// <summary>
    /// Whether nothing but the tween's values will change until <see cref="NextPassEvent"/>, and nobody listens to those.
    /// </summary>
    internal bool CanUseFastPath => State == TweenState.Active && !IsPaused && HandlersIfAny?.Updated is null;

    internal double NextPassEvent => !HasStarted ? _firstDelay : IsPlain ? PlainPhaseEnd : Set.NextPhaseEnd;

    private protected override double TimeToPassEvent => Math.Max(0, NextPassEvent - Elapsed);

    /// <summary>The handlers, for an event that tracks raise.</summary>
    private TweenHandlers TrackHandlers
    {
        get
        {
            _ = Set;
            return Handlers;
        }
    }

    /// <summary>The tween's tracks. Asking for them makes a plain tween a full one.</summary>
    private TrackSet Set => IsPlain ? BecomeFull() : (TrackSet)_subject;

    /// <inheritdoc/>
    public override bool HasTarget(object target) =>
        IsPlain ? !IsRemoved && PlainTarget == target : Array.Exists(Set.Slots, slot => slot.IsLinked && slot.Target == target);

    /// <summary>The value of a counter, or of another number, as it was last written.</summary>
    /// <param name="index">Counts through the properties of the first target, then those of the next.</param>
    public float GetValue(int index = 0)
    {
        LeaveFastPath();
        return Tracks[Guard.InRange(index, 0, Tracks.Length - 1, nameof(index))].Current.X;
    }

    /// <summary>The value of a number, as it was last written to one of the tween's targets.</summary>
    public float GetValue(TweenProperty property, int targetIndex = 0) => TrackOf(property, targetIndex).Current.X;

    /// <summary>Whether a property of one of the tween's targets is on the way back of a yoyo, or has come to rest by that way.</summary>
    public bool IsReturning(TweenProperty property, int targetIndex = 0) => TrackOf(property, targetIndex).IsReturning;

    /// <summary>Gives a property another end for its present cycle, on every target on which it is moving. Its progress is kept.</summary>
    /// <param name="property">One of its properties.</param>
    /// <param name="value">The new end.</param>
    /// <param name="startToCurrent">Also makes the value it has now the one it began from.</param>
    public void UpdateTo(TweenProperty property, TweenValue value, bool startToCurrent = false)
    {
        var end = value.AsSingleValue(nameof(value));
        for (int index = 0; index < Set.Slots.Length; index++)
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

        var tracks = Tracks;
        JumpTo(time, _firstDelay);

        // In a later pass, even a property that is still in its delay has been given its begin value.
        bool hasPlayedAPass = Pass > 0;
        for (int i = 0; i < tracks.Length && hasPlayedAPass; i++)
            tracks[i].Seek(Duration);

        foreach (var track in tracks)
        {
            if (State == TweenState.LoopDelay)
                track.Rewind();
            else
                track.Seek(Elapsed);
        }

        if (!hasPlayedAPass)
            ApplyStartValues();
        Set.Schedule();
        if (raiseEvents)
            ReportUpdates(Tracks);
    }

    /// <summary>Moves the tween ahead by a time in milliseconds, as <see cref="Seek"/> does.</summary>
    public void Forward(double time, bool raiseEvents = false) => Seek(TotalElapsed + Guard.NotNegative(time, nameof(time)), raiseEvents);

    /// <summary>Moves the tween back by a time in milliseconds, as <see cref="Seek"/> does.</summary>
    public void Rewind(double time) => Seek(Math.Max(0, TotalElapsed - Guard.NotNegative(time, nameof(time))));

    /// <summary>Takes hold of the tween's targets, once it is sure to be played.</summary>
    internal void Attach()
    {
        if (IsPlain)
        {
            AttachPlain();
            return;
        }

        foreach (var slot in Set.Slots)
            Manager.Targets.Link(slot);
        Set.LiveTargets = Set.Slots.Length;

        foreach (var slot in Set.Slots)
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
        if (IsPlain)
        {
            Remove();
            return;
        }

        Release(slot);
        if (--Set.LiveTargets > 0)
            return;
        Remove();
        Chain?.RemoveIfEmpty();
    }

    /// <summary>Begins as a member of a chain, from whatever the tween's targets hold now.</summary>
    internal void BeginAnew()
    {
        foreach (var track in Tracks)
            track.ResetCapture();
        Reset();
    }

    internal override void ApplyValues() => ApplyValuesFrom(0);

    internal void ApplyValuesFrom(int firstTrack)
    {
        if (IsPlain)
        {
            MovePlain(Elapsed, firstTrack);
            return;
        }

        for (int i = firstTrack; i < Tracks.Length; i++)
            Tracks[i].Move(Elapsed);
        ReportUpdates(Tracks);
    }

    // The event's own target is up to date, and the handler may have changed it since.
    internal override void CatchUp()
    {
        for (int i = 0; !IsPlain && i < Tracks.Length && Set.SlotOfEvent is not null; i++)
        {
            if (Tracks[i].Slot != Set.SlotOfEvent)
                Tracks[i].Move(Elapsed);
        }
    }

    private protected override void HandlePassEvent()
    {
        if (IsPlain)
        {
            StepPlain();
            return;
        }

        if (Set.Step() is not var (track, ended))
        {
            EndPass();
            ReportUpdates(Tracks);
            return;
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
        foreach (var sibling in Set.Of(track.Slot))
            sibling.Move(Elapsed);
        Set.SlotOfEvent = track.Slot;
        try
        {
            handlers(EventOf(track));
        }
        finally
        {
            Set.SlotOfEvent = null;
        }
    }

    private protected override void SyncFromFastPath()
    {
        if (IsPlain)
            _progress = PlainProgressAt(Elapsed);
        foreach (var track in IsPlain ? [] : Tracks)
            track.SyncFromFastPath(Elapsed);
    }

    private protected override void RewindPass()
    {
        if (IsPlain)
        {
            EnterPlain(Phase.Delay, 0, 0);
            return;
        }

        foreach (var track in Tracks)
            track.Rewind();
        Set.Schedule();
    }

    private protected override void ApplyStartValues()
    {
        foreach (var track in IsPlain ? [] : Tracks)
            track.ApplyStartValue();
    }

    private protected override void ReleaseTargets()
    {
        if (IsPlain)
            Manager.Targets.Unlink(this);
        foreach (var slot in IsPlain ? [] : Set.Slots)
            Release(slot);
    }

    private void CreateTracks(TargetSlot slot, TweenConfig config, ReadOnlySpan<(TweenProperty Property, TweenValue Value)> values)
    {
        var tracks = Tracks.AsSpan(slot.Index * values.Length, values.Length);
        int made = 0;
        foreach (var (property, value) in values)
        {
            if (value.End is not ValueSource.Toggle)
                tracks[made++] = Track.Create(slot, property, value, config, new(config, value, slot.Index, Set.Slots.Length));
        }

        foreach (var (property, value) in values)
        {
            if (value.End is ValueSource.Toggle)
                tracks[made++] =
                    Track.Create(slot, property, value, config, tracks[0]?.Timing ?? new(config, value, slot.Index, Set.Slots.Length));
        }
    }

    private Track TrackOf(TweenProperty property, int targetIndex)
    {
        LeaveFastPath();
        foreach (var track in Set.Of(Set.Slots[Guard.InRange(targetIndex, 0, Set.Slots.Length - 1, nameof(targetIndex))]))
        {
            if (track.Property == property)
                return track;
        }

        string changed = string.Join(", ", Tracks.Select(track => track.Property).Distinct());
        throw new ArgumentException($"This tween does not change {property}. It changes {changed}.", nameof(property));
    }

    private void Release(TargetSlot slot)
    {
        LeaveFastPath();
        Manager.Targets.Unlink(slot);
        foreach (var track in Set.Of(slot))
            track.Drop();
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
