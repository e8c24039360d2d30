namespace Phasor.Rendering;

/// <summary>
/// The time that shaders get. It starts again every two hours or so, before a float grows too coarse to tell frames apart.
/// </summary>
internal static class ShaderClock
{
    // It is within a thousandth of 1130 whole turns, so sin(time * k) does not jump for any k in tenths.
    private const double Period = 7100;

    public static float Seconds(double milliseconds) => (float)(milliseconds / 1000 % Period);
}
