namespace Phasor;

/// <summary>The frames of an animated image, each whole, which are decoded as they are asked for.</summary>
/// <param name="Count">How many there are.</param>
/// <param name="Plays">How many times it plays; null for ever.</param>
/// <param name="Frames">Each picture, which holds only until the next, with its milliseconds.</param>
internal sealed record ImageAnimation(int Count, int? Plays, IEnumerable<(PixelBuffer Picture, double Duration)> Frames)
{
    /// <summary>As in browsers, a frame of 10 milliseconds or less is from a tool that left the time out.</summary>
    public static double Shown(double duration) => duration <= 10 ? 100 : duration;
}
