using System.Numerics;

namespace Phasor.Tweens;

/// <summary>Moves a number, a vector or a colour from one value to another.</summary>
internal class GlideTrack(TargetSlot slot, TweenProperty property, TweenValue value, TrackTiming timing, TweenConfig config)
    : Track(slot, property, value, timing)
{
    private readonly Ease _ease = value.Ease ?? config.Ease;
    private Vector4 _begin, _end;
    private Ends? _beforeRedirect;
    private StartValue? _start;

    protected bool IsRedirected => _beforeRedirect is not null;

    public override void Forget()
    {
        base.Forget();
        _start?.IsKnown = false;
    }

    public override void Redirect(Goal end, bool fromCurrent)
    {
        end.Check(Context);
        if (!IsMoving)
            return;
        _beforeRedirect ??= new(_begin, _end);
        _begin = fromCurrent ? Current : _begin;
        _end = end.Resolve(_begin, Context);
    }

    public override bool TryDescribe(out Lane lane)
    {
        lane = new() { Target = Target, Property = Property, Ease = _ease, PhaseEnd = PhaseEnd, Duration = Timing.Duration };
        lane.Begin = _begin.AsVector2();
        lane.End = _end.AsVector2();
        lane.IsForward = Phase == Phase.Forward;
        return Property.Channels <= 2 && this is not RouteTrack && _ease.IsBuiltIn;
    }

    protected override void Capture()
    {
        var held = Current = Property.Read(Target);
        (_begin, _end) = FindEnds(held);
        _beforeRedirect = null;
    }

    protected virtual (Vector4 Begin, Vector4 End) FindEnds(Vector4 held)
    {
        // With no end of its own it goes to where the target was, which a start value has overwritten by now.
        var home = Value.End is null ? _start?.Overwritten ?? held : held;
        var begin = Value.From?.End?.Resolve(home, Context) ?? held;
        return (begin, Value.End?.Resolve(begin, Context) ?? home);
    }

    protected virtual Vector4 ValueAt(float share) => share == 1 ? _end : _begin + (_end - _begin) * share;

    protected sealed override void Write(float progress) => Property.Write(Target, Current = ValueAt(_ease.Apply(progress)));

    protected sealed override Vector4 LaneValueAt(float progress) => ValueAt(_ease.Apply(progress));

    protected override void WriteStart(Goal start)
    {
        _start ??= new();
        if (!_start.IsKnown)
        {
            _start.Value = start.Resolve(Property.Read(Target), Context);
            _start.Overwritten = Property.Read(Target);
            _start.IsKnown = true;
        }
        Property.Write(Target, Current = _start.Value);
    }

    protected override void UndoRedirect()
    {
        if (_beforeRedirect is var (begin, end))
        {
            _begin = begin;
            _end = end;
            _beforeRedirect = null;
        }
    }

    // Classes, so that the many tracks that need neither stay small.
    private sealed record Ends(Vector4 Begin, Vector4 End);

    private sealed class StartValue
    {
        public bool IsKnown { get; set; }

        public Vector4 Value { get; set; }

        public Vector4 Overwritten { get; set; }
    }
}
