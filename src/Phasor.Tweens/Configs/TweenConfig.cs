namespace Phasor.Tweens;

/// <summary>
/// The timing of a tween, in milliseconds. Each property of each target waits for its delay, then plays a cycle and its repeats.
/// A cycle is the motion, the hold, and with yoyo the motion backwards. A <see cref="TweenValue"/> can override any of this.
/// </summary>
public abstract record TweenConfig : BaseTweenConfig
{
    private protected TweenConfig()
    {
    }

    /// <summary>How many milliseconds the tween's motion takes. Defaults to 1000.</summary>
    public PerTarget<double> Duration { get; init; } = 1000;

    /// <summary>The milliseconds to wait before the first cycle of each loop. It can be a <see cref="Stagger"/>. Defaults to 0.</summary>
    public PerTarget<double> Delay { get; init; }

    /// <summary>The tween's easing function. Defaults to <see cref="Ease.Linear"/>.</summary>
    public Ease Ease { get; init => field = value ?? throw new ArgumentNullException(nameof(Ease)); } = Ease.Linear;

    /// <summary>The milliseconds that the tween waits at the end value. Defaults to 0.</summary>
    public PerTarget<double> Hold { get; init; }

    /// <summary>Whether each cycle goes back to where it began. Defaults to false.</summary>
    public PerTarget<bool> Yoyo { get; init; }

    /// <summary>How many more cycles follow the first; -1 is for ever. Defaults to 0.</summary>
    public PerTarget<int> Repeat { get; init; }

    /// <summary>The milliseconds to wait before each repeat, at the begin value. Defaults to 0.</summary>
    public PerTarget<double> RepeatDelay { get; init; }

    /// <summary>How the tween passes through the values of <see cref="TweenValue.Through"/>. Defaults to straight lines.</summary>
    public Geometry.InterpolationKind Interpolation { get; init; }

    /// <summary>A handler for <see cref="Tween.Updated"/>.</summary>
    public Action<TweenEvent>? OnUpdate { get; init; }

    /// <summary>A handler for <see cref="Tween.Yoyoed"/>.</summary>
    public Action<TweenEvent>? OnYoyo { get; init; }

    /// <summary>A handler for <see cref="Tween.Repeated"/>.</summary>
    public Action<TweenEvent>? OnRepeat { get; init; }
}

/// <summary>What a tween does to its targets, and when. One config can serve any number of tweens.</summary>
/// <typeparam name="T">The type of the targets. Its properties, such as <c>X</c>, are extension properties of this config.</typeparam>
public record TweenConfig<T> : TweenConfig where T : class
{
    // Replaced on every change, so that a copy made by `with` is independent.
    private (TweenProperty Property, TweenValue Value)[] _values = [];

    internal ReadOnlySpan<(TweenProperty Property, TweenValue Value)> Values => _values;

    /// <summary>The value to tween a property to, or null to leave it alone.</summary>
    public TweenValue? this[ITweenProperty<T> property]
    {
        get
        {
            int index = IndexOf(property);
            return index >= 0 ? _values[index].Value : null;
        }

        set
        {
            int index = IndexOf(property);
            ReadOnlySpan<(TweenProperty, TweenValue)> others = index >= 0 ? [.. Values[..index], .. Values[(index + 1)..]] : _values;
            _values = value is null ? [.. others] : [.. others, (property.Property, value)];
        }
    }

    private int IndexOf(ITweenProperty<T> property)
    {
        ArgumentNullException.ThrowIfNull(property);
        int index = _values.Length - 1;
        while (index >= 0 && _values[index].Property != property.Property)
            index--;
        return index;
    }
}

/// <summary>A tween of a bare number, which <see cref="Tween.GetValue(int)"/> and <see cref="TweenEvent.Value"/> give.</summary>
public sealed record CounterConfig : TweenConfig
{
    /// <summary>The counter's first value. Defaults to 0.</summary>
    public float From { get; init => field = Guard.Finite(value); }

    /// <summary>The counter's last value. Defaults to 1.</summary>
    public TweenValue To { get; init => field = value ?? throw new ArgumentNullException(nameof(To)); } = 1;
}
