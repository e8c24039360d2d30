namespace Phasor.Audio;

/// <summary>A number that the game sets and an effect reads, which glides to each new value so that a change makes no click.</summary>
/// <param name="first">The value to start with.</param>
public sealed class AudioParameter(float first)
{
    // For each frame of sound, which gives a time constant of 10 ms.
    private const double Glide = 1 / 480.0;

    private volatile float _value = Guard.Finite(first, nameof(first));
    private double _current = double.NaN;

    /// <summary>The value that the parameter glides to. The game sets it.</summary>
    public float Value { get => _value; set => _value = Guard.Finite(value); }

    /// <summary>Gives the effect the parameter's value for the next frame, which is a left and a right sample.</summary>
    public float Next()
    {
        double gap = _value - _current;
        _current = Math.Abs(gap) > 1e-7 * Math.Abs(_current) + 1e-12 ? _current + gap * Glide : _value;
        return (float)_current;
    }
}
