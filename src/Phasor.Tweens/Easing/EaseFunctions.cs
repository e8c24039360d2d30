using Phasor.Geometry;

namespace Phasor.Tweens;

/// <summary>The In form of each family of eases, and how the other forms are made from it.</summary>
internal static class EaseFunctions
{
    public const float DefaultOvershoot = 1.70158f;
    public const float DefaultPeriod = 0.1f;

    public static float Quad(float t) => t * t;

    public static float Cubic(float t) => t * t * t;

    public static float Quart(float t) => Quad(t * t);

    public static float Quint(float t) => Quad(t * t) * t;

    // 1 - cos(πt/2) as its series, which unlike the library's is the same on every platform.
    public static float Sine(float t)
    {
        float x = Quad(t * (MathF.PI / 2));
        return x * (1f / 2 - x * (1f / 24 - x * (1f / 720 - x * (1f / 40320 - x * (1f / 3628800 - x * (1f / 479001600))))));
    }

    // Rescaled to begin at 0, where the plain power would jump by a thousandth.
    public static float Expo(float t) => (PortableMath.Exp2(10 * t) - 1) / 1023;

    public static float Circ(float t) => 1 - MathF.Sqrt((1 - t) * (1 + t));

    public static float Bounce(float t)
    {
        float time = 2.75f * (1 - t);
        var (peakAt, rest) = time switch { < 1 => (0f, 0f), < 2 => (1.5f, 0.75f), < 2.5f => (2.25f, 0.9375f), _ => (2.625f, 0.984375f) };
        return 1 - (Quad(time - peakAt) + rest);
    }

    /// <summary>The time that the In form is asked for in an InOut form: up to 1 in the first half, and back down.</summary>
    public static float Fold(float t) => 2 * float.MinNative(t, 1 - t);

    public static float Unfold(float folded, float t) => 0.5f + MathF.CopySign(1, t - 0.5f) * (0.5f - folded / 2);

    public static Func<float, float> InForm(EaseForm form, Func<float, float> shape) => form switch
    {
        EaseForm.In => shape,
        EaseForm.Out => t => 1 - shape(1 - t),
        EaseForm.InOut => t => Unfold(shape(Fold(t)), t),
        _ => throw NoSuchForm(form),
    };

    public static Func<float, float> Spring(EaseForm form, float amplitude, float period)
    {
        double phase = PortableMath.Asin(1.0 / amplitude);
        float Wave(double time) =>
            (float)(amplitude * PortableMath.Exp2(-10 * Math.Abs(time)) * PortableMath.Sin(Math.Tau * time / period - phase));

        return form switch
        {
            EaseForm.In => t => -Wave(t - 1.0),
            EaseForm.Out => t => 1 + Wave(t),
            EaseForm.InOut => t => t < 0.5f ? -Wave(2.0 * t - 1) / 2 : 1 + Wave(2.0 * t - 1) / 2,
            _ => throw NoSuchForm(form),
        };
    }

    private static ArgumentOutOfRangeException NoSuchForm(EaseForm form) => new(nameof(form), form, "Use In, Out or InOut.");
}
