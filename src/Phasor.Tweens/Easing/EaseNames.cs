using static Phasor.Tweens.Ease;

namespace Phasor.Tweens;

/// <summary>Finds eases by name.</summary>
internal static class EaseNames
{
    private static readonly Ease[] All =
    [
        Linear, Stepped(), QuadIn, QuadOut, QuadInOut, CubicIn, CubicOut, CubicInOut, QuartIn, QuartOut, QuartInOut, QuintIn, QuintOut,
        QuintInOut, SineIn, SineOut, SineInOut, ExpoIn, ExpoOut, ExpoInOut, CircIn, CircOut, CircInOut, BounceIn, BounceOut, BounceInOut,
        BackIn, BackOut, BackInOut, ElasticIn, ElasticOut, ElasticInOut,
    ];

    private static readonly string[] Powers = ["Linear", "Quad", "Cubic", "Quart", "Quint"];

    public static Ease Find(string name, ReadOnlySpan<float> parameters)
    {
        ArgumentNullException.ThrowIfNull(name);
        string plain = name.Trim().Replace(".ease", "", StringComparison.OrdinalIgnoreCase).Replace(".", "", StringComparison.Ordinal);
        for (int power = 0; power < Powers.Length; power++)
            plain = plain.Replace($"Power{power}", Powers[power], StringComparison.OrdinalIgnoreCase);

        var ease = Exactly(plain) ?? Exactly(plain + "Out") ?? throw new ArgumentException(
            $"No ease \"{name}\". The nearest: {NearNames.List(plain, All.Select(known => known.ToString()))}.", nameof(name));
        return parameters.IsEmpty ? ease : WithParameters(ease.ToString(), parameters);
    }

    private static Ease? Exactly(string name) => Array.Find(All, ease => name.Equals(ease.ToString(), StringComparison.OrdinalIgnoreCase));

    private static Ease WithParameters(string name, ReadOnlySpan<float> parameters)
    {
        var form = name.EndsWith("InOut", StringComparison.Ordinal) ? EaseForm.InOut
            : name.EndsWith("In", StringComparison.Ordinal) ? EaseForm.In
            : EaseForm.Out;

        return parameters switch
        {
            [var overshoot] when name == $"Back{form}" => Back(form, overshoot),
            [var amplitude] when name == $"Elastic{form}" => Elastic(form, amplitude),
            [var amplitude, var period] when name == $"Elastic{form}" => Elastic(form, amplitude, period),
            [var steps] when name == nameof(Stepped) && float.IsInteger(steps) => Stepped((int)steps),
            _ => throw new ArgumentException(
                $"{name} does not take these parameters. Back takes an overshoot, Elastic an amplitude and a period, "
                    + "Stepped a whole number of steps, and the others none.",
                nameof(parameters)),
        };
    }
}
