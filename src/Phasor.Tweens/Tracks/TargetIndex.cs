using System.Runtime.InteropServices;

namespace Phasor.Tweens;

/// <summary>Finds the tweens of a target.</summary>
internal sealed class TargetIndex
{
    // A target's newest slot; or a plain tween that is its only one, and so needs no slot.
    private readonly Dictionary<object, object> _newest = new(ReferenceEqualityComparer.Instance);

    // The slots of the plain tweens that have needed one.
    private readonly Dictionary<Tween, TargetSlot> _plainSlots = [];

    /// <summary>A target's one tween if that has no slot, or else its newest slot, or neither.</summary>
    public (Tween? Lone, TargetSlot? Newest) Find(object target)
    {
        var found = _newest.Count == 0 ? null : _newest.GetValueOrDefault(target);
        return (found as Tween, found as TargetSlot);
    }

    public void Link(Tween plain)
    {
        if (_newest.TryAdd(plain.PlainTarget, plain))
            return;

        var slot = new TargetSlot(plain, plain.PlainTarget, 0);
        _plainSlots[plain] = slot;
        Link(slot);
    }

    public void Link(TargetSlot slot)
    {
        ref var newest = ref CollectionsMarshal.GetValueRefOrAddDefault(_newest, slot.Target, out _);
        slot.Older = newest is Tween lone ? _plainSlots[lone] = new(lone, slot.Target, 0) { IsLinked = true } : (TargetSlot?)newest;
        slot.IsLinked = true;
        slot.Older?.Newer = slot;
        newest = slot;
    }

    /// <summary>Gives a plain tween, which is about to be a full one, its slot.</summary>
    public TargetSlot SlotOf(Tween plain)
    {
        if (_plainSlots.Remove(plain, out var slot))
            return slot;

        slot = new(plain, plain.PlainTarget, 0) { IsLinked = !plain.IsRemoved };
        if (slot.IsLinked)
            _newest[slot.Target] = slot;
        return slot;
    }

    public void Unlink(Tween plain)
    {
        if (_plainSlots.Remove(plain, out var slot))
            Unlink(slot);
        else
            _newest.Remove(plain.PlainTarget);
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
