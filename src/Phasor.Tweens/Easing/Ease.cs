using static Phasor.Tweens.EaseFunctions;

namespace Phasor.Tweens;

/// <summary>
/// An easing function: it maps the fraction of the time that has passed to the fraction of the way that is covered. An In form starts
/// gently, an Out form ends gently, and an InOut form does both.
/// </summary>
/// <param name="function">Your own shape. It is given numbers from 0 to 1, and may give any.</param>
public sealed class Ease(Func<float, float> function)
{
    private readonly Func<float, float> _function = function ?? throw new ArgumentNullException(nameof(function));
    private string _name = "Custom";

#pragma warning disable CS1591 // Each is its family's name and its form.
    public static Ease Linear { get; } = Named(nameof(Linear), static t => t);
    public static Ease QuadIn { get; } = Named(nameof(QuadIn), static t => Quad(t));
    public static Ease QuadOut { get; } = Named(nameof(QuadOut), static t => 1 - Quad(1 - t));
    public static Ease QuadInOut { get; } = Named(nameof(QuadInOut), static t => Unfold(Quad(Fold(t)), t));
    public static Ease CubicIn { get; } = Named(nameof(CubicIn), static t => Cubic(t));
    public static Ease CubicOut { get; } = Named(nameof(CubicOut), static t => 1 - Cubic(1 - t));
    public static Ease CubicInOut { get; } = Named(nameof(CubicInOut), static t => Unfold(Cubic(Fold(t)), t));
    public static Ease QuartIn { get; } = Named(nameof(QuartIn), static t => Quart(t));
    public static Ease QuartOut { get; } = Named(nameof(QuartOut), static t => 1 - Quart(1 - t));
    public static Ease QuartInOut { get; } = Named(nameof(QuartInOut), static t => Unfold(Quart(Fold(t)), t));
    public static Ease QuintIn { get; } = Named(nameof(QuintIn), static t => Quint(t));
    public static Ease QuintOut { get; } = Named(nameof(QuintOut), static t => 1 - Quint(1 - t));
    public static Ease QuintInOut { get; } = Named(nameof(QuintInOut), static t => Unfold(Quint(Fold(t)), t));
    public static Ease SineIn { get; } = Named(nameof(SineIn), static t => Sine(t));
    public static Ease SineOut { get; } = Named(nameof(SineOut), static t => 1 - Sine(1 - t));
    public static Ease SineInOut { get; } = Named(nameof(SineInOut), static t => Unfold(Sine(Fold(t)), t));
    public static Ease ExpoIn { get; } = Named(nameof(ExpoIn), static t => Expo(t));
    public static Ease ExpoOut { get; } = Named(nameof(ExpoOut), static t => 1 - Expo(1 - t));
    public static Ease ExpoInOut { get; } = Named(nameof(ExpoInOut), static t => Unfold(Expo(Fold(t)), t));
    public static Ease CircIn { get; } = Named(nameof(CircIn), static t => Circ(t));
    public static Ease CircOut { get; } = Named(nameof(CircOut), static t => 1 - Circ(1 - t));
    public static Ease CircInOut { get; } = Named(nameof(CircInOut), static t => Unfold(Circ(Fold(t)), t));
    public static Ease BounceIn { get; } = Named(nameof(BounceIn), static t => Bounce(t));
    public static Ease BounceOut { get; } = Named(nameof(BounceOut), static t => 1 - Bounce(1 - t));
    public static Ease BounceInOut { get; } = Named(nameof(BounceInOut), static t => Unfold(Bounce(Fold(t)), t));
    public static Ease BackIn { get; } = Back(EaseForm.In);
    public static Ease BackOut { get; } = Back(EaseForm.Out);
    public static Ease BackInOut { get; } = Back(EaseForm.InOut);
    public static Ease ElasticIn { get; } = Elastic(EaseForm.In);
    public static Ease ElasticOut { get; } = Elastic(EaseForm.Out);
    public static Ease ElasticInOut { get; } = Elastic(EaseForm.InOut);
#pragma warning restore CS1591

    /// <summary>Whether it is one of ours, which do nothing but give a number, and are taken to end exactly at 0 and 1.</summary>
    internal bool IsBuiltIn { get; private init; }

    /// <inheritdoc cref="Parse"/>
    public static implicit operator Ease(string name) => Parse(name);

    /// <summary>An ease that swings past its end, or back before its start.</summary>
    /// <param name="form">Which end it swings at.</param>
    /// <param name="overshoot">How strongly. The default, 1.70158, swings a tenth of the way.</param>
    public static Ease Back(EaseForm form, float overshoot = DefaultOvershoot)
    {
        float swing = Guard.Finite(overshoot, nameof(overshoot)) * (form == EaseForm.InOut ? 1.525f : 1);
        return Named($"Back{form}", InForm(form, t => t * t * ((swing + 1) * t - swing)));
    }

    /// <summary>An ease that shakes like a spring.</summary>
    /// <param name="form">Which end it shakes at.</param>
    /// <param name="amplitude">How far it shakes. Below 1 counts as 1.</param>
    /// <param name="period">The share of the time that one shake takes.</param>
    public static Ease Elastic(EaseForm form, float amplitude = 1, float period = DefaultPeriod) => Named(
        $"Elastic{form}", Spring(form, MathF.Max(1, Guard.Finite(amplitude, nameof(amplitude))), Guard.Positive(period, nameof(period))));

    /// <summary>An ease that moves in equal jumps, the first of them at once.</summary>
    public static Ease Stepped(int steps = 1)
    {
        Guard.Positive(steps, nameof(steps));
        return Named(nameof(Stepped), t => MathF.Min(1, (MathF.Floor(steps * t) + 1) / steps));
    }

    /// <summary>
    /// An ease by its name here or in Phaser, in any letter case: <c>SineInOut</c>, <c>Sine.easeInOut</c>, <c>sine.inout</c> or
    /// <c>Power2</c>. A family alone means its Out form.
    /// </summary>
    /// <param name="name">The name.</param>
    /// <param name="parameters">Those of <see cref="Back"/>, <see cref="Elastic"/> or <see cref="Stepped"/>.</param>
    /// <exception cref="ArgumentException">There is no such ease. The message lists the near names.</exception>
    public static Ease Parse(string name, params ReadOnlySpan<float> parameters) => EaseNames.Find(name, parameters);

    /// <summary>The eased progress at a fraction of the time. That fraction is clamped to the range 0 to 1.</summary>
    public float Apply(float t) => t > 0 && t < 1 ? _function(t) : AtEnd(Guard.Fraction(t, nameof(t)));

    /// <inheritdoc/>
    public override string ToString() => _name;

    private static Ease Named(string name, Func<float, float> function) => new(function) { _name = name, IsBuiltIn = true };

    private float AtEnd(float t) => IsBuiltIn ? t : _function(t);
}
