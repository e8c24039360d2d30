namespace Phasor.Tweens;

/// <summary>The tracks of a tween that is not plain, and which of them next changes its phase.</summary>
internal sealed class TrackSet(TargetSlot[] slots, Track[] tracks)
{
    private readonly PriorityQueue<Track, (double Time, int Index)> _due = new(tracks.Length);

    public TargetSlot[] Slots => slots;

    /// <summary>Those of the first target, then those of the second, and so on.</summary>
    public Track[] Tracks => tracks;

    /// <summary>When the next phase ends, or 0 if all the tracks are done.</summary>
    public double NextPhaseEnd { get; private set; }

    public int LiveTargets { get; set; }

    /// <summary>The target whose event is being raised.</summary>
    public TargetSlot? SlotOfEvent { get; set; }

    public Span<Track> Of(TargetSlot slot) => tracks.AsSpan(slot.Index * (tracks.Length / slots.Length), tracks.Length / slots.Length);

    public void Schedule()
    {
        _due.Clear();
        NextPhaseEnd = 0;
        for (int i = 0; i < tracks.Length; i++)
            Enqueue(i);
    }

    /// <summary>Takes the track whose phase ends first on to its next, and returns it with the phase that has ended.</summary>
    public (Track Track, Phase Ended)? Step()
    {
        if (!_due.TryDequeue(out var track, out var when))
            return null;

        var ended = track.Phase;
        try
        {
            track.Step();
        }
        finally
        {
            Enqueue(when.Index);
        }

        return (track, ended);
    }

    private void Enqueue(int index)
    {
        if (tracks[index].Phase != Phase.Done)
            _due.Enqueue(tracks[index], (tracks[index].PhaseEnd, index));
        NextPhaseEnd = _due.TryPeek(out _, out var next) ? next.Time : 0;
    }
}
