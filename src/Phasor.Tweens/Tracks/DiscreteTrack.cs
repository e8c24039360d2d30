namespace Phasor.Tweens;

/// <summary>Shows one value until the motion is over, and then another. A yoyo or a repeat brings the first one back.</summary>
internal sealed class DiscreteTrack(TargetSlot slot, TweenProperty property, TweenValue value, TrackTiming timing)
    : Track(slot, property, value, timing)
{
    private object? _begin, _end;
    private bool? _showsEnd;

    protected override void Capture()
    {
        object? held = Property.ReadDiscrete(Target);
        _begin = From?.ResolveDiscrete(Context) ?? held;
        _end = To?.ResolveDiscrete(Context) ?? held;
        _showsEnd = null;
    }

    // Each way, the switch comes at the end of it.
    protected override void Write(float progress)
    {
        bool showsEnd = Phase == Phase.Backward || (progress == 1 && Phase != Phase.Forward);
        if (showsEnd == _showsEnd)
            return;
        _showsEnd = showsEnd;
        Current = new(showsEnd ? 1 : 0);
        Property.WriteDiscrete(Target, showsEnd ? _end : _begin);
    }

    protected override void WriteStart(ValueSource start)
    {
        _showsEnd = null;
        Property.WriteDiscrete(Target, start.ResolveDiscrete(Context));
    }
}
