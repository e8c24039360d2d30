using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace Phasor.Tweens;

/// <summary>
/// A manager's tweens, in order. Between two of a tween's events only its clock and its values change. For that time it is on the fast
/// path: they are copied here, side by side, so that an update reads two arrays and none of the tween's scattered objects.
/// </summary>
internal sealed class TweenList
{
    // Removing a tween leaves a hole, and the holes are closed together.
    private readonly List<Entry> _entries = [];
    private readonly List<FastTrack> _fastTracks = [];

    public int Count { get; private set; }

    /// <summary>The slots in use, holes included.</summary>
    public int SlotCount => _entries.Count;

    public BaseTween[] ToArray() => [.. _entries.Select(entry => entry.Tween).OfType<BaseTween>()];

    public void Add(BaseTween tween)
    {
        int trackCount = tween is Tween { IsPlain: false } full ? full.Tracks.Length : 0;
        tween.ListIndex = _entries.Count;
        _entries.Add(new() { Tween = tween, FirstTrack = _fastTracks.Count, TrackCount = trackCount });
        CollectionsMarshal.SetCount(_fastTracks, _fastTracks.Count + trackCount);
        Count++;
    }

    public void Remove(BaseTween tween)
    {
        ref var entry = ref At(tween.ListIndex);
        FastTracksOf(entry).Clear();
        entry = default;
        Count--;
    }

    public void CompactIfSparse()
    {
        if (_entries.Count <= 2 * Count)
            return;

        int index = 0;
        int track = 0;
        foreach (var entry in CollectionsMarshal.AsSpan(_entries))
        {
            if (entry.Tween is null)
                continue;
            FastTracksOf(entry).CopyTo(CollectionsMarshal.AsSpan(_fastTracks)[track..]);
            entry.Tween.ListIndex = index;
            At(index) = entry with { FirstTrack = track };
            index++;
            track += entry.TrackCount;
        }

        CollectionsMarshal.SetCount(_entries, index);
        CollectionsMarshal.SetCount(_fastTracks, track);
    }

    /// <summary>Spends a frame's time on whatever is at an index.</summary>
    public void Advance(int index, double delta, double unscaledDelta)
    {
        ref var entry = ref At(index);
        double time = (entry.IgnoresTimeScale ? unscaledDelta : delta) * entry.TimeScale;
        if (!entry.IsOnFastPath || time >= entry.NextEvent - entry.Elapsed - Deadlines.Tolerance)
        {
            if (entry.Tween is { IsPlaying: true } tween)
                AdvanceFully(tween, tween.IgnoreTimeScale ? unscaledDelta : delta);
            return;
        }

        entry.TotalElapsed += time;
        entry.Elapsed += time;
        if (entry.Motion.Shape is not null)
            MovePlain(index, entry);
        else if (entry.TrackCount > 0)
            MoveTracks(index, entry);
    }

    /// <summary>Takes a tween off the fast path, and returns its clock.</summary>
    public (double Elapsed, double TotalElapsed) LeaveFastPath(int index)
    {
        ref var entry = ref At(index);
        entry.IsOnFastPath = false;
        return (entry.Elapsed, entry.TotalElapsed);
    }

    public (double Elapsed, double TotalElapsed) ClockAt(int index) => (At(index).Elapsed, At(index).TotalElapsed);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void MovePlain(int index, in Entry entry)
    {
        if (Prefetch.IsSupported && index + Prefetch.Ahead < _entries.Count)
            Prefetch.Start(At(index + Prefetch.Ahead).Motion.Target);
        var owner = entry.Tween;
        var target = entry.Motion.Target!;
        var properties = entry.Motion.Shape!.Properties;
        var lanes = entry.Motion.At(entry.Elapsed, entry.NextEvent);
        for (int i = 0; i < properties.Length; i++)
        {
            lanes = PlainShape.Write(properties[i], target, lanes);
            if (!At(index).IsOnFastPath)
            {
                ((Tween)owner!).ApplyValuesFrom(i + 1);
                break;
            }
        }
    }

    private void MoveTracks(int index, in Entry entry)
    {
        int later = entry.FirstTrack + 2 * Prefetch.Ahead;
        if (later < _fastTracks.Count)
            Prefetch.Start(_fastTracks[later].Target);
        double now = entry.Elapsed;
        var owner = entry.Tween;
        var tracks = FastTracksOf(entry);
        float share = 0;
        for (int i = 0; i < tracks.Length; i++)
        {
            tracks[i].Write(now, ref share);

            // A setter may have done anything, to this tween or to the list.
            if (!At(index).IsOnFastPath)
            {
                ((Tween)owner!).ApplyValuesFrom(i + 1);
                break;
            }
        }
    }

    private void AdvanceFully(BaseTween tween, double delta)
    {
        tween.Advance(delta);

        // With an event in every frame, as a long stagger has, copying would only add to the cost.
        if (tween is not Tween { CanUseFastPath: true } moving || moving.TimeToEvent <= 2 * delta * moving.TimeScale)
            return;

        ref var entry = ref At(tween.ListIndex);
        var tracks = FastTracksOf(entry);

        // One that was plain when it was added has no room for tracks.
        if (!moving.IsPlain && moving.Tracks.Length != tracks.Length)
            return;

        entry.Motion = moving.IsPlain ? moving.GetPlainMotion() : default;
        for (int i = 0; i < tracks.Length; i++)
        {
            tracks[i] = default;
            if (moving.Tracks[i].IsMoving && !moving.Tracks[i].TryGetFastTrack(out tracks[i]))
                return;
            tracks[i].KeepsShare = i > 0 && tracks[i].MovesWith(tracks[i - 1]);
        }

        entry.Elapsed = moving.Elapsed;
        entry.TotalElapsed = moving.TotalElapsed;
        entry.NextEvent = moving.NextPassEvent;
        entry.TimeScale = moving.TimeScale;
        entry.IgnoresTimeScale = moving.IgnoreTimeScale;
        entry.IsOnFastPath = true;
        moving.IsOnFastPath = true;
    }

    private ref Entry At(int index) => ref CollectionsMarshal.AsSpan(_entries)[index];

    private Span<FastTrack> FastTracksOf(in Entry entry) =>
        CollectionsMarshal.AsSpan(_fastTracks).Slice(entry.FirstTrack, entry.TrackCount);

    private struct Entry
    {
        public BaseTween? Tween;
        public PlainMotion Motion;
        public double Elapsed, TotalElapsed, NextEvent, TimeScale;
        public int FirstTrack, TrackCount;
        public bool IsOnFastPath, IgnoresTimeScale;
    }
}
