namespace Phasor.Tweens;

/// <summary>Changes a flag over at each yoyo and repeat. It follows from the phase, so seeking gives it too.</summary>
internal sealed class ToggleTrack(TargetSlot slot, TweenProperty property, TweenValue value, TrackTiming timing)
    : Track(slot, property, value, timing)
{
    private bool _first, _shown;

    // The property whose timing it shares raises them.
    public override bool RaisesEvents => false;

    protected override void Capture()
    {
        _first = Property.ReadDiscrete(Target) is true;
        _shown = _first;
    }

    protected override void Write(float progress)
    {
        bool isChanged = Timing.Yoyo ? IsReturning : (Cycle + (Phase == Phase.RepeatDelay ? 1 : 0)) % 2 == 1;
        if (_shown == (_first != isChanged))
            return;
        _shown = !_shown;
        Property.WriteDiscrete(Target, TweenProperty.Box(_shown));
    }

    protected override void WriteStart(ValueSource start) => Property.WriteDiscrete(Target, start.ResolveDiscrete(Context));
}
