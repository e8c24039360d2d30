using System.Runtime.InteropServices;

namespace Phasor.Tweens;

/// <summary>
/// A manager's tweens, in order. From one of its events to the next a tween is steady: only its clock and its values move. For that
/// time they are copied here, side by side, so that an update reads two arrays and none of the tween's scattered objects.
/// </summary>
internal sealed class TweenList
{
    // Removing a tween leaves a hole, and the holes are closed together.
    private readonly List<Entry> _entries = [];
    private readonly List<Lane> _lanes = [];

    public int Count { get; private set; }

    /// <summary>The places in use, holes included.</summary>
    public int Places => _entries.Count;

    public BaseTween[] ToArray() => [.. _entries.Select(entry => entry.Tween).OfType<BaseTween>()];

    public void Add(BaseTween tween)
    {
        int lanes = tween is Tween plain ? plain.Tracks.Length : 0;
        tween.Place = _entries.Count;
        _entries.Add(new() { Tween = tween, FirstLane = _lanes.Count, Lanes = lanes });
        CollectionsMarshal.SetCount(_lanes, _lanes.Count + lanes);
        Count++;
    }

    public void Remove(BaseTween tween)
    {
        ref var entry = ref At(tween.Place);
        LanesOf(entry).Clear();
        entry = default;
        Count--;
    }

    public void CloseHolesIfMany()
    {
        if (_entries.Count <= 2 * Count)
            return;

        int place = 0;
        int lane = 0;
        foreach (var entry in CollectionsMarshal.AsSpan(_entries))
        {
            if (entry.Tween is null)
                continue;
            LanesOf(entry).CopyTo(CollectionsMarshal.AsSpan(_lanes)[lane..]);
            At(entry.Tween.Place = place++) = entry with { FirstLane = lane };
            lane += entry.Lanes;
        }

        CollectionsMarshal.SetCount(_entries, place);
        CollectionsMarshal.SetCount(_lanes, lane);
    }

    /// <summary>Spends a frame's time on whatever is at a place.</summary>
    public void Advance(int place, double delta, double unscaledDelta)
    {
        ref var entry = ref At(place);
        double time = (entry.IgnoresTimeScale ? unscaledDelta : delta) * entry.TimeScale;
        if (!entry.IsSteady || time >= entry.NextEvent - entry.Elapsed - Deadlines.Tolerance)
        {
            if (entry.Tween is { IsPlaying: true } tween)
                AdvanceFully(tween, tween.IgnoreTimeScale ? unscaledDelta : delta);
            return;
        }

        int later = entry.FirstLane + 2 * Prefetch.Ahead;
        if (later < _lanes.Count)
            Prefetch.Start(_lanes[later].Target);
        entry.TotalElapsed += time;
        double now = entry.Elapsed += time;
        var owner = entry.Tween;
        var lanes = LanesOf(entry);
        float share = 0;
        for (int i = 0; i < lanes.Length; i++)
        {
            lanes[i].Write(now, ref share);

            // A setter may have done anything, to this tween or to the list.
            if (!At(place).IsSteady)
            {
                ((Tween)owner!).ShowFrom(i + 1);
                break;
            }
        }
    }

    /// <summary>Gives a steady tween back its clock.</summary>
    public (double Elapsed, double TotalElapsed) EndSteady(int place)
    {
        ref var entry = ref At(place);
        entry.IsSteady = false;
        return (entry.Elapsed, entry.TotalElapsed);
    }

    public (double Elapsed, double TotalElapsed) ClockAt(int place) => (At(place).Elapsed, At(place).TotalElapsed);

    private void AdvanceFully(BaseTween tween, double delta)
    {
        tween.Advance(delta);

        // With an event in every frame, as a long stagger has, copying would only add to the cost.
        if (tween is not Tween { MayBeSteady: true } plain || plain.TimeToEvent <= 2 * delta * plain.TimeScale)
            return;

        ref var entry = ref At(tween.Place);
        var lanes = LanesOf(entry);
        for (int i = 0; i < lanes.Length; i++)
        {
            lanes[i] = default;
            if (plain.Tracks[i].IsMoving && !plain.Tracks[i].TryDescribe(out lanes[i]))
                return;
            lanes[i].KeepsShare = i > 0 && lanes[i].MovesWith(lanes[i - 1]);
        }

        entry.Elapsed = plain.Elapsed;
        entry.TotalElapsed = plain.TotalElapsed;
        entry.NextEvent = plain.NextPassEvent;
        entry.TimeScale = plain.TimeScale;
        entry.IgnoresTimeScale = plain.IgnoreTimeScale;
        entry.IsSteady = plain.IsSteady = true;
    }

    private ref Entry At(int place) => ref CollectionsMarshal.AsSpan(_entries)[place];

    private Span<Lane> LanesOf(in Entry entry) => CollectionsMarshal.AsSpan(_lanes).Slice(entry.FirstLane, entry.Lanes);

    private struct Entry
    {
        public BaseTween? Tween;
        public double Elapsed, TotalElapsed, NextEvent, TimeScale;
        public int FirstLane, Lanes;
        public bool IsSteady, IgnoresTimeScale;
    }
}
