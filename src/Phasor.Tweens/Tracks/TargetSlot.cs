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
