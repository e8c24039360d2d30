namespace Phasor.Tweens;

/// <summary>One target of one tween. The slots of a target are linked, so that its tweens are found and left without a search.</summary>
internal sealed class TargetSlot(Tween tween, object target, int index)
{
    public Tween Tween => tween;

    public object Target => target;

    public int Index => index;

    /// <summary>Whether the tween still works on the target.</summary>
    public bool IsLinked { get; set; }

    public TargetSlot? Older { get; set; }

    public TargetSlot? Newer { get; set; }
}

/// <summary>Finds the tweens of a target.</summary>
internal sealed class TargetIndex
{
    private readonly Dictionary<object, TargetSlot> _newest = new(ReferenceEqualityComparer.Instance);

    public TargetSlot? NewestOf(object target) => _newest.Count == 0 ? null : _newest.GetValueOrDefault(target);

    public void Link(TargetSlot slot)
    {
        slot.Older = NewestOf(slot.Target);
        slot.IsLinked = true;
        slot.Older?.Newer = slot;
        _newest[slot.Target] = slot;
    }

    public void Unlink(TargetSlot slot)
    {
        if (!slot.IsLinked)
            return;

        slot.Older?.Newer = slot.Newer;
        if (slot.Newer is not null)
            slot.Newer.Older = slot.Older;
        else if (slot.Older is not null)
            _newest[slot.Target] = slot.Older;
        else
            _newest.Remove(slot.Target);
        slot.Older = null;
        slot.Newer = null;
        slot.IsLinked = false;
    }
}
