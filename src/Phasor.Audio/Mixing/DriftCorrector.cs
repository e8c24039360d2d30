namespace Phasor.Audio;

/// <summary>Keeps a voice, which runs on the device's clock, close to where the game's clock says that it is.</summary>
internal struct DriftCorrector
{
    /// <summary>The milliseconds of difference beyond which a voice jumps.</summary>
    public const double ResyncThreshold = 200;

    // Frames and device buffers do not line up, so a difference this small means nothing.
    private const double DeadZone = 35;
    private const double FullCorrectionLag = 55;

    // Five cents, which is about the smallest change of pitch that can be heard.
    private const double MaxCorrection = 0.003;

    private const double Smoothing = 0.05;

    private double _lag;

    /// <summary>What to multiply the voice's speed by.</summary>
    public readonly double SpeedFactor =>
        1 + Math.CopySign(MaxCorrection * Math.Clamp((Math.Abs(_lag) - DeadZone) / (FullCorrectionLag - DeadZone), 0, 1), _lag);

    /// <param name="lag">The milliseconds by which the voice is behind the game.</param>
    public void Observe(double lag) => _lag += (lag - _lag) * Smoothing;
}
