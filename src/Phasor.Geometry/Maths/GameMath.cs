namespace Phasor.Geometry;

/// <summary>Functions of single numbers that games need and <see cref="MathF"/> lacks.</summary>
public static class GameMath
{
    /// <summary>Wraps a value into the range from <paramref name="min"/> up to but not including <paramref name="max"/>.</summary>
    public static float Wrap(float value, float min, float max)
    {
        if (value >= min && value < max)
            return value;
        if (!(max > min))
            return min;

        double range = (double)max - min;
        float wrapped = (float)(value - range * Math.Floor(((double)value - min) / range));
        return wrapped >= max || wrapped < min ? min : wrapped;
    }

    /// <summary>Wraps a whole number into the range from <paramref name="min"/> up to but not including <paramref name="max"/>.</summary>
    public static int Wrap(int value, int min, int max)
    {
        long range = (long)max - min;
        return range <= 0 ? min : (int)(min + (((long)value - min) % range + range) % range);
    }

    /// <summary>
    /// Snaps a value to the nearest of <paramref name="start"/> plus any multiple of <paramref name="gap"/>. Halves go up.
    /// </summary>
    public static float Snap(float value, float gap, float start = 0) =>
        gap == 0 ? value : start + gap * MathF.Floor((value - start) / gap + 0.5f);

    /// <summary>Snaps a value to a grid as <see cref="Snap"/> does, but always downwards.</summary>
    public static float SnapFloor(float value, float gap, float start = 0) =>
        gap == 0 ? value : start + gap * MathF.Floor((value - start) / gap);

    /// <summary>Snaps a value to a grid as <see cref="Snap"/> does, but always upwards.</summary>
    public static float SnapCeiling(float value, float gap, float start = 0) =>
        gap == 0 ? value : start + gap * MathF.Ceiling((value - start) / gap);

    /// <summary>How far a value lies from <paramref name="min"/> to <paramref name="max"/>, clamped to the range 0 to 1.</summary>
    public static float Percent(float value, float min, float max) =>
        min == max ? (value < min ? 0 : 1) : Math.Clamp((value - min) / (max - min), 0, 1);

    /// <summary>
    /// How far a value lies from <paramref name="min"/> to <paramref name="max"/>, from 0 to 1, on a curve that starts and ends gently.
    /// </summary>
    public static float SmoothStep(float value, float min, float max)
    {
        float t = Percent(value, min, max);
        return t * t * (3 - 2 * t);
    }

    /// <summary>
    /// How far a value lies from <paramref name="min"/> to <paramref name="max"/>, as <see cref="SmoothStep"/> but with no jump in
    /// acceleration at the ends.
    /// </summary>
    public static float SmootherStep(float value, float min, float max)
    {
        float t = Percent(value, min, max);
        return t * t * t * (t * (6 * t - 15) + 10);
    }

    /// <summary>Moves towards a target by at most <paramref name="maxStep"/>, and never past it.</summary>
    public static float MoveTowards(float current, float target, float maxStep) =>
        MathF.Abs(target - current) <= Guard.NotNegative(maxStep, nameof(maxStep))
            ? target
            : current + MathF.CopySign(maxStep, target - current);

    /// <summary>The fraction of a gap to close in one frame, so that smoothing looks the same at any frame rate.</summary>
    /// <param name="factor">The share closed in 1/60 s, from 0 to 1.</param>
    /// <param name="delta">The frame's length in milliseconds.</param>
    public static float Smoothing(float factor, double delta) =>
        factor >= 1 ? 1 : (float)(1 - PortableMath.Pow(1 - factor, delta * 60 / 1000));
}
