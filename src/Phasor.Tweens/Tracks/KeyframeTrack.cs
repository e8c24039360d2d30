using System.Numerics;
using Phasor.Geometry;

namespace Phasor.Tweens;

/// <summary>Moves a number, a vector or a colour through a list of values.</summary>
internal sealed class KeyframeTrack : LerpTrack
{
    private readonly ValueSource[] _stops;
    private readonly InterpolationKind _kind;

    // All the stops of the first channel, then all those of the second, and so on.
    private readonly float[] _values;
    private bool _isRing;

    public KeyframeTrack(TargetSlot slot, TweenProperty property, TweenValue value, TrackTiming timing, TweenConfig config)
        : base(slot, property, value, timing, config.Ease)
    {
        _stops = ((ValueSource.Keyframes)value.End!).Stops;
        _kind = value.Interpolation ?? config.Interpolation;
        _values = new float[_stops.Length * property.Channels];
    }

    protected override (Vector4 Begin, Vector4 End) FindEnds(Vector4 held)
    {
        Vector4 first = default;
        Vector4 last = default;
        for (int stop = 0; stop < _stops.Length; stop++)
        {
            last = _stops[stop].Resolve(held, Context);
            first = stop == 0 ? last : first;
            for (int channel = 0; channel < Property.Channels; channel++)
                _values[channel * _stops.Length + stop] = last[channel];
        }

        _isRing = first == last;
        return (first, last);
    }

    protected override Vector4 ValueAt(float share)
    {
        if (IsRedirected)
            return base.ValueAt(share);

        Vector4 value = default;
        for (int channel = 0; channel < Property.Channels; channel++)
        {
            var values = _values.AsSpan(channel * _stops.Length, _stops.Length);
            value[channel] = _kind switch
            {
                InterpolationKind.Bezier => Interpolation.Bezier(values, share),
                InterpolationKind.CatmullRom => Interpolation.CatmullRom(values, share, _isRing),
                _ => Interpolation.Linear(values, share),
            };
        }

        return value;
    }
}
