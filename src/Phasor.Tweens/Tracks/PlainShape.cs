using System.Numerics;
using System.Runtime.CompilerServices;

namespace Phasor.Tweens;

/// <summary>What similar plain tweens share. Their properties' channels lie side by side in the four lanes of a vector.</summary>
internal sealed record PlainShape(TweenProperty[] Properties, Ease Ease, bool Yoyo, double Hold, int Repeat, double RepeatDelay)
{
    public const int Lanes = 4;

    /// <summary>The value that a property would have by itself, from its lanes.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Vector4 Unpack(Vector4 lanes, int first, int channels) =>
        channels == 1 ? new(lanes[first]) : channels == 2 ? new(lanes[first], lanes[first + 1], 0, 0) : lanes;

    public static void Pack(ref Vector4 lanes, int first, int channels, Vector4 value)
    {
        for (int channel = 0; channel < channels; channel++)
            lanes[first + channel] = value[channel];
    }

    public bool Has(ReadOnlySpan<(TweenProperty Property, TweenValue Value)> values)
    {
        for (int i = 0; i < values.Length; i++)
        {
            if (values.Length != Properties.Length || values[i].Property != Properties[i])
                return false;
        }

        return true;
    }

    /// <summary>Writes one property, and returns the lanes of those after it.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Vector4 Write(TweenProperty property, object target, Vector4 lanes)
    {
        if (property.WriteNumberUnchecked is { } write)
        {
            write(target, lanes.X);
            return Vector4.Shuffle(lanes, 1, 2, 3, 0);
        }

        property.Write(target, Unpack(lanes, 0, property.Channels));
        return Vector4.Shuffle(lanes, 2, 3, 0, 1);
    }
}

/// <summary>Remembers the latest shapes, so that tweens which are made alike share one.</summary>
internal sealed class PlainShapes
{
    private readonly PlainShape?[] _latest = new PlainShape?[8];
    private int _next;

    public PlainShape For(TweenConfig config, ReadOnlySpan<(TweenProperty Property, TweenValue Value)> values)
    {
        bool yoyo = config.Yoyo.For(0, 1);
        double hold = Guard.NotNegative(config.Hold.For(0, 1), nameof(config.Hold));
        int repeat = Repeats.Check(config.Repeat.For(0, 1), nameof(config.Repeat));
        double repeatDelay = Guard.NotNegative(config.RepeatDelay.For(0, 1), nameof(config.RepeatDelay));
        foreach (var known in _latest)
        {
            if (known?.Ease == config.Ease && (known.Yoyo, known.Hold, known.Repeat, known.RepeatDelay) == (yoyo, hold, repeat, repeatDelay)
                && known.Has(values))
                return known;
        }

        var properties = new TweenProperty[values.Length];
        for (int i = 0; i < values.Length; i++)
            properties[i] = values[i].Property;
        _next = (_next + 1) % _latest.Length;
        return _latest[_next] = new(properties, config.Ease, yoyo, hold, repeat, repeatDelay);
    }
}
