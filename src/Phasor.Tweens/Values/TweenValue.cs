using System.Numerics;
using Phasor.Geometry;

namespace Phasor.Tweens;

/// <summary>
/// Where a tween takes one property. A number, a vector or a name converts to it. Timing that is set here overrides the tween's:
/// <c>X = new() { From = 0, To = 400, Ease = Ease.BackOut }</c>, or <c>Y = TweenValue.By(40) with { Delay = 100 }</c>.
/// </summary>
public sealed record TweenValue
{
    /// <summary>Where the property ends. Left out, it ends at what the target holds, and only <see cref="From"/> is needed.</summary>
    public TweenValue? To { get => End is null ? null : new() { End = End }; init => End = value?.AsSingleValue(nameof(To)); }

    /// <summary>Where the property begins. Defaults to what the target holds when the delay ends.</summary>
    public TweenValue? From { get; init => field = value?.AsSingleValue(nameof(From)) is null ? null : value; }

    /// <summary>
    /// A value that is written at once, so that it shows during the delay. In a chain, it is written when its turn comes.
    /// </summary>
    public TweenValue? Start { get; init => field = value?.AsSingleValue(nameof(Start)) is null ? null : value; }

    /// <inheritdoc cref="TweenConfig.Duration"/>
    public PerTarget<double>? Duration { get; init; }

    /// <inheritdoc cref="TweenConfig.Delay"/>
    public PerTarget<double>? Delay { get; init; }

    /// <inheritdoc cref="TweenConfig.Ease"/>
    public Ease? Ease { get; init; }

    /// <inheritdoc cref="TweenConfig.Hold"/>
    public PerTarget<double>? Hold { get; init; }

    /// <inheritdoc cref="TweenConfig.Yoyo"/>
    public PerTarget<bool>? Yoyo { get; init; }

    /// <inheritdoc cref="TweenConfig.Repeat"/>
    public PerTarget<int>? Repeat { get; init; }

    /// <inheritdoc cref="TweenConfig.RepeatDelay"/>
    public PerTarget<double>? RepeatDelay { get; init; }

    /// <inheritdoc cref="TweenConfig.Interpolation"/>
    public InterpolationKind? Interpolation { get; init; }

    /// <summary>For a yes-or-no property: changes it over at each yoyo and repeat of the target's first other property.</summary>
    public static TweenValue Toggle { get; } = new() { End = new ValueSource.Toggle() };

    internal ValueSource? End { get; private init; }

    internal bool IsSingle =>
        this is { End: not (null or ValueSource.Keyframes or ValueSource.Toggle), From: null, Start: null, Duration: null, Delay: null }
            and { Ease: null, Hold: null, Yoyo: null, Repeat: null, RepeatDelay: null, Interpolation: null };

    internal bool UsesRandom => End?.UsesRandom == true || From?.UsesRandom == true || Start?.UsesRandom == true;

    /// <summary>Converts a number to a tween value. A vector takes it on both axes, and a colour as <c>0xRRGGBB</c>.</summary>
    public static implicit operator TweenValue(double number) =>
        new() { End = new ValueSource.Number(Guard.Finite((float)number, "A tween's value")) };

    /// <summary>Converts a vector to a tween value.</summary>
    public static implicit operator TweenValue(Vector2 vector) => Of(vector.AsVector4(), 2);

    /// <summary>Converts four channels, such as a colour's red, green, blue and alpha from 0 to 1, to a tween value.</summary>
    public static implicit operator TweenValue(Vector4 channels) => Of(channels, 4);

    /// <summary>Converts a name to switch to, such as a frame's, to a tween value.</summary>
    public static implicit operator TweenValue(string name) => Switch(name);

    /// <summary>The begin value plus an amount. As <see cref="From"/>, what the target holds plus that amount.</summary>
    public static TweenValue By(TweenValue amount) => Combine(amount, static (begin, by, _) => begin + by);

    /// <summary>The begin value times a factor.</summary>
    public static TweenValue Times(TweenValue factor) => new() { End = new ValueSource.Scaled(factor.AsSingleValue(nameof(factor))) };

    /// <summary>An angle in the unit of its property, reached by the shorter way round.</summary>
    public static TweenValue ShortestTurnTo(TweenValue angle) => Combine(
        angle, static (begin, to, turn) => begin + new Vector4(GameMath.Wrap(to.X - begin.X, -turn / 2, turn / 2)), needsAngle: true);

    /// <summary>A value between two others, drawn for each target, and for each axis of a vector.</summary>
    public static TweenValue Random(TweenValue min, TweenValue max) =>
        new() { End = new ValueSource.Random(min.AsSingleValue(nameof(min)), max.AsSingleValue(nameof(max))) };

    /// <summary>A value that is worked out from each target's index, when its delay ends.</summary>
    public static TweenValue Computed(Func<int, TweenValue> fromIndex)
    {
        ArgumentNullException.ThrowIfNull(fromIndex);
        return Computed((object _, int index) => fromIndex(index));
    }

    /// <summary>A value that is worked out from each target and its index, when its delay ends.</summary>
    public static TweenValue Computed<T>(Func<T, int, TweenValue> fromTarget) where T : class
    {
        ArgumentNullException.ThrowIfNull(fromTarget);
        return new() { End = new ValueSource.Computed<T>(fromTarget) };
    }

    /// <summary>A list of values to pass through, from its first to its last, in the way that <see cref="Interpolation"/> says.</summary>
    public static TweenValue Through(params IEnumerable<TweenValue> values) => new()
    {
        End = new ValueSource.Keyframes([.. values.Select(value => value.AsSingleValue(nameof(values)))]) is { Stops.Length: > 0 } route
            ? route
            : throw new ArgumentException("There must be at least one value to pass through.", nameof(values)),
    };

    /// <summary>For a property that cannot be interpolated, such as a frame: what it switches to when the duration is over.</summary>
    public static TweenValue Switch(object value) =>
        new() { End = new ValueSource.Discrete(value ?? throw new ArgumentNullException(nameof(value))) };

    /// <inheritdoc/>
    public override string ToString() => End?.ToString() ?? "no end value";

    /// <summary>The source of a value that stands inside another, where it has no use for timing or a begin of its own.</summary>
    internal ValueSource AsSingleValue(string name) => IsSingle
        ? End!
        : throw new ArgumentException($"{name} must be a single value, with no timing, From or Start of its own.", name);

    internal static TweenValue Of(Vector4 channels, int count) => Vector4.AllWhereAllBitsSet(Vector4.IsFinite(channels))
        ? new() { End = new ValueSource.Channels(channels, count) }
        : throw new ArgumentOutOfRangeException(nameof(channels), $"A tween's value must be finite, but is {channels}.");

    private static TweenValue Combine(TweenValue value, Func<Vector4, Vector4, float, Vector4> combine, bool needsAngle = false) =>
        new() { End = new ValueSource.Relative(value.AsSingleValue(nameof(value)), combine, needsAngle) };
}
