namespace Phasor.Audio;

/// <summary>Overdrives the sound: a sample <c>x</c> becomes <c>d / sqrt(1 + d²)</c>, where <c>d</c> is <c>x</c> times the drive.</summary>
public sealed class DistortionEffect : AudioEffect
{
    private readonly AudioParameter _drive = new(8), _level = new(0.4f);
    private float _lastLeft, _lastRight;

    /// <summary>The gain applied to the sound before it is clipped, from 1 to 100. Defaults to 8.</summary>
    public float Drive { get => _drive.Value; set => _drive.Value = Guard.InRange(value, 1, 100); }

    /// <summary>The gain applied to the distorted sound, from 0 to 1. Defaults to 0.4.</summary>
    public float Level { get => _level.Value; set => _level.Value = Guard.InRange(value, 0, 1); }

    /// <inheritdoc/>
    protected override void Process(Span<float> samples)
    {
        for (int i = 0; i < samples.Length; i += 2)
        {
            float drive = _drive.Next();
            float level = _level.Next();
            samples[i] = Clip(samples[i] * drive, ref _lastLeft) * level;
            samples[i + 1] = Clip(samples[i + 1] * drive, ref _lastRight) * level;
        }
    }

    // The curve's mean between this sample and the last, which aliases far less than its value does.
    private static float Clip(float now, ref float last)
    {
        float mean = (now + last) / (MathF.Sqrt(1 + now * now) + MathF.Sqrt(1 + last * last));
        last = now;
        return mean;
    }
}
