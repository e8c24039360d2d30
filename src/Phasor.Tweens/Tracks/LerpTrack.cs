using System.Numerics;

namespace Phasor.Tweens;

/// <summary>Moves a number, a vector or a colour from one value to another.</summary>
internal class LerpTrack(TargetSlot slot, TweenProperty property, TweenValue value, TrackTiming timing, Ease ease)
    : Track(slot, property, value, timing)
{
    private readonly Ease _ease = value.Ease ?? ease;
    private Vector4 _begin, _end;
    private Ends? _beforeRedirect;
    private StartValue? _start;

    protected bool IsRedirected => _beforeRedirect is not null;

    /// <summary>Goes on from where a plain tween has got to.</summary>
    /// <param name="phase">Its phase.</param>
    /// <param name="cycle">Its cycle.</param>
    /// <param name="progress">What it last wrote, or null if it has not begun.</param>
    /// <param name="ends">The values that it goes between.</param>
    public void TakeOver(Phase phase, long cycle, float? progress, (Vector4 Begin, Vector4 End) ends)
    {
        TakeOver(phase, cycle, progress);
        (_begin, _end) = ends;
        Current = progress is { } written ? FastPathValueAt(written) : default;
        Previous = Current;
    }

    public override void ResetCapture()
    {
        base.ResetCapture();
        _start?.IsKnown = false;
    }

    public override void Redirect(ValueSource end, bool fromCurrent)
    {
        end.Check(Context);
        if (!IsMoving)
            return;
        _beforeRedirect ??= new(_begin, _end);
        _begin = fromCurrent ? Current : _begin;
        _end = end.Resolve(_begin, Context);
    }

    public override bool TryGetFastTrack(out FastTrack track)
    {
        track = new() { Target = Target, Property = Property, Ease = _ease, PhaseEnd = PhaseEnd, Duration = Timing.Duration };
        track.Begin = _begin.AsVector2();
        track.End = _end.AsVector2();
        track.IsForward = Phase == Phase.Forward;
        return Property.Channels <= 2 && this is not KeyframeTrack && _ease.IsBuiltIn;
    }

    protected override void Capture()
    {
        Current = Property.Read(Target);
        (_begin, _end) = FindEnds(Current);
        _beforeRedirect = null;
    }

    protected virtual (Vector4 Begin, Vector4 End) FindEnds(Vector4 held)
    {
        // With no end of its own it goes to where the target was, which a start value has overwritten by now.
        var home = To is null ? _start?.Overwritten ?? held : held;
        var begin = From?.Resolve(home, Context) ?? held;
        return (begin, To?.Resolve(begin, Context) ?? home);
    }

    protected virtual Vector4 ValueAt(float share) => share == 1 ? _end : _begin + (_end - _begin) * share;

    protected sealed override void Write(float progress)
    {
        Current = ValueAt(_ease.Apply(progress));
        Property.Write(Target, Current);
    }

    protected sealed override Vector4 FastPathValueAt(float progress) => ValueAt(_ease.Apply(progress));

    protected override void WriteStart(ValueSource start)
    {
        _start ??= new();
        if (!_start.IsKnown)
        {
            _start.Value = start.Resolve(Property.Read(Target), Context);
            _start.Overwritten = Property.Read(Target);
            _start.IsKnown = true;
        }

        Current = _start.Value;
        Property.Write(Target, Current);
    }

    protected override void UndoRedirect()
    {
        if (_beforeRedirect is not null)
        {
            _begin = _beforeRedirect.Begin;
            _end = _beforeRedirect.End;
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
