using System.Numerics;

namespace Phasor.Tweens;

// Most tweens are plain: they take a few numbers of one target to fixed values, all with one timing. Such a tween keeps them in the
// lanes of a vector, and has no tracks until something asks for those. Its values are the same either way, to the bit.
public sealed partial class Tween
{
    private PlainShape? _shape;
    private Vector4 _begin, _end;
    private long _cycle;
    private Phase _phase;

    // The share of the motion that was last written, or NaN before the target has been read.
    private float _progress = float.NaN;

    private Tween(TweenManager manager, object target, TweenConfig config, PlainShape shape) : base(manager, config, startDelay: 0)
    {
        _subject = target;
        _shape = shape;
        _firstDelay = Guard.NotNegative(config.Delay.For(0, 1), nameof(config.Delay));
        _duration = Guard.NotNegative(config.Duration.For(0, 1), nameof(config.Duration));
    }

    internal bool IsPlain => _shape is not null;

    internal object PlainTarget => _subject;

    private TrackTiming PlainTiming => new(_firstDelay, _duration, _shape!);

    private double PlainPhaseEnd => _phase == Phase.Done ? 0 : PlainTiming.EndOf(_phase, _cycle);

    private bool IsPlainMoving => _phase is Phase.Forward or Phase.Backward && !IsRemoved;

    /// <summary>Makes a plain tween, or gives null if a config asks for more.</summary>
    internal static Tween? TryMakePlain<T>(TweenManager manager, T target, TweenConfig<T> config) where T : class
    {
        if (config is not { Ease.IsBuiltIn: true, Duration.IsComputed: false, OnUpdate: null, OnYoyo: null, OnRepeat: null }
            || config.Values.IsEmpty || !(config.Duration.For(0, 1) > 0))
            return null;

        Vector4 end = default;
        int lane = 0;
        foreach (var (property, value) in config.Values)
        {
            if (value is not { IsSingle: true, End: ValueSource.Number or ValueSource.Channels } || property.Channels == 0
                || lane + property.Channels > PlainShape.Lanes)
                return null;

            var context = new ValueContext(property, target, 0, null);
            value.End.Check(context);
            PlainShape.Pack(ref end, lane, property.Channels, value.End.Resolve(default, context));
            lane += property.Channels;
        }

        return new(manager, target, config, manager.Shapes.For(config, config.Values)) { _end = end };
    }

    /// <summary>Copies the present motion for the fast path. It has no shape while the tween waits.</summary>
    internal PlainMotion GetPlainMotion() =>
        IsPlainMoving ? new(PlainTarget, _shape, _phase == Phase.Forward ? _duration : -_duration, _begin, _end) : default;

    private void AttachPlain()
    {
        Manager.Targets.Link(this);
        if (PlainTarget is ITweenTarget { IsDestroyed: true })
            Remove();
    }

    private float PlainProgressAt(double time) =>
        IsPlainMoving ? FastTrack.ProgressAt(time, PlainPhaseEnd, _duration, _phase == Phase.Forward) : _progress;

    private void StepPlain()
    {
        if (_phase == Phase.Done)
        {
            EndPass();
            return;
        }

        double now = PlainPhaseEnd;
        var (phase, cycle) = PlainTiming.After(_phase, _cycle);
        if (_phase == Phase.Hold && phase == Phase.Done)
            _phase = phase;
        else
            EnterPlain(phase, cycle, now);
    }

    private void EnterPlain(Phase phase, long cycle, double time)
    {
        _phase = phase;
        _cycle = cycle;
        if (float.IsNaN(_progress) && (phase == Phase.Delay || !TryCapture()))
            return;
        if (IsPlainMoving)
            MovePlain(time, 0);
        else
            WritePlain(phase == Phase.Hold || (phase == Phase.Done && !_shape!.Yoyo) ? 1 : 0, 0);
    }

    /// <returns>False if a getter has made it a full tween, or ended it.</returns>
    private bool TryCapture()
    {
        var target = PlainTarget;
        int lane = 0;
        try
        {
            foreach (var property in _shape!.Properties)
            {
                PlainShape.Pack(ref _begin, lane, property.Channels, property.Read(target));
                lane += property.Channels;
            }
        }
        catch
        {
            // There is no value to write, now or later.
            Array.ForEach(Tracks, static track => track.Drop());
            throw;
        }

        return IsPlain && !IsRemoved;
    }

    private void MovePlain(double time, int firstProperty)
    {
        if (IsPlainMoving)
            WritePlain(PlainProgressAt(time), firstProperty);
    }

    private void WritePlain(float progress, int firstProperty)
    {
        _progress = progress;
        var target = PlainTarget;
        var properties = _shape!.Properties;
        var lanes = PlainMotion.Lerp(_begin, _end, _shape.Ease.Apply(progress));

        // A setter may end the tween.
        for (int i = 0, lane = 0; i < properties.Length && !IsRemoved; lane += properties[i++].Channels)
        {
            if (i >= firstProperty)
                properties[i].Write(target, PlainShape.Unpack(lanes, lane, properties[i].Channels));
        }
    }

    private TrackSet BecomeFull()
    {
        LeaveFastPath();
        var timing = PlainTiming;
        var properties = _shape!.Properties;
        var slot = Manager.Targets.SlotOf(this);
        var tracks = new Track[properties.Length];
        for (int i = 0, lane = 0; i < tracks.Length; lane += properties[i++].Channels)
        {
            int channels = properties[i].Channels;
            var end = PlainShape.Unpack(_end, lane, channels);
            var track = new LerpTrack(slot, properties[i], TweenValue.Of(end, channels), timing, _shape.Ease);
            track.TakeOver(_phase, _cycle, float.IsNaN(_progress) ? null : _progress, (PlainShape.Unpack(_begin, lane, channels), end));
            if (IsRemoved)
                track.Drop();
            tracks[i] = track;
        }

        var set = new TrackSet([slot], tracks) { LiveTargets = IsRemoved ? 0 : 1 };
        set.Schedule();
        _duration = timing.Total;
        _subject = set;
        _shape = null;
        return set;
    }
}
