using System.Runtime.CompilerServices;
using System.Text.Json.Serialization;
using Phasor.Tweens;

namespace Phasor;

/// <summary>
/// A number that each particle has: fixed (<c>100</c>), drawn from a range (<c>(50, 200)</c>), or <see cref="Eased"/> over its life.
/// </summary>
[JsonConverter(typeof(Converter))]
public readonly partial record struct ParticleValue
{
    private readonly float _start, _startSpread, _end, _endSpread;
    private readonly Ease? _ease;

    private ParticleValue(float start, float startSpread, float end, float endSpread, Ease? ease)
    {
        _start = start;
        _startSpread = startSpread;
        _end = end;
        _endSpread = endSpread;
        _ease = ease;
    }

    internal bool IsEased => _ease is not null;

    internal bool IsZero => this == default;

    /// <summary>The least and the greatest that it is at birth.</summary>
    internal (float Min, float Max) Range => (_start + MathF.Min(0, _startSpread), _start + MathF.Max(0, _startSpread));

    /// <summary>Converts a number to a value that is the same for every particle.</summary>
    public static implicit operator ParticleValue(float value) => Random(value, value);

    /// <inheritdoc cref="Random"/>
    public static implicit operator ParticleValue((float Min, float Max) range) => Random(range.Min, range.Max);

    /// <summary>A number between two others, drawn for each particle at its birth.</summary>
    public static ParticleValue Random(float min, float max) =>
        new(Guard.Finite(min, "A particle's value"), Guard.Finite(max, "A particle's value") - min, 0, 0, null);

    /// <summary>A number that changes over each particle's life. Either end can be a range, in which the particle keeps its rank.</summary>
    public static ParticleValue Eased(ParticleValue start, ParticleValue end, Ease? ease = null) => start.IsEased || end.IsEased
        ? throw new ArgumentException("The ends of an eased value must be numbers or ranges.")
        : new(start._start, start._startSpread, end._start, end._startSpread, ease ?? Ease.Linear);

    /// <summary>Itself, unless it is a range that runs backwards: for a size or an opacity, a change over life was meant.</summary>
    internal ParticleValue Rising([CallerMemberName] string name = "") => IsEased || _startSpread >= 0 ? this : throw new ArgumentException(
        $"{name} is a random range that runs backwards. For a change over life, use ParticleValue.Eased.", name);

    /// <param name="rank">The particle's own place in a range, from 0 to 1.</param>
    /// <param name="age">The share of its life that has passed.</param>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    internal float At(float rank, float age)
    {
        float start = _start + _startSpread * rank;
        return _ease is null ? start : start + (_end + _endSpread * rank - start) * (_ease == Ease.Linear ? age : _ease.Apply(age));
    }
}

/// <summary>The colour of each particle: one colour, one picked from a list, or a list that it passes through over its life.</summary>
[JsonConverter(typeof(Converter))]
public readonly partial record struct ParticleTint
{
    private readonly Color[]? _colors;
    private readonly Ease? _ease;

    private ParticleTint(Color[] colors, Ease? ease)
    {
        _colors = colors.Length > 0 ? colors : throw new ArgumentException("There must be at least one colour.", nameof(colors));
        _ease = ease;
    }

    internal bool IsEased => _ease is not null;

    /// <summary>Converts a colour to a tint that is the same for every particle.</summary>
    public static implicit operator ParticleTint(Color color) => new([color], null);

    /// <summary>Converts <c>0xRRGGBB</c> to a tint that is the same for every particle.</summary>
    public static implicit operator ParticleTint(int rgb) => Color.FromRgb(rgb);

    /// <summary>One of some colours, picked for each particle at its birth.</summary>
    public static ParticleTint Random(params ReadOnlySpan<Color> colors) => new([.. colors], null);

    /// <summary>Colours that each particle passes through over its life, with their opacities.</summary>
    public static ParticleTint Eased(ReadOnlySpan<Color> colors, Ease? ease = null)
    {
        // Worked out here for 256 ages, so that a particle only has to look its colour up.
        var stops = new ParticleTint([.. colors], null)._colors!;
        Color At(float place) => Color.Lerp(stops[(int)place], stops[Math.Min((int)place + 1, stops.Length - 1)], place - (int)place);
        ease ??= Ease.Linear;
        return new([.. Enumerable.Range(0, 256).Select(age => At(Math.Clamp(ease.Apply(age / 255f), 0, 1) * (stops.Length - 1)))], ease);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    internal Color At(float rank, float age) =>
        _colors is null ? Color.White : _colors[Math.Min((int)((IsEased ? age : rank) * _colors.Length), _colors.Length - 1)];
}
