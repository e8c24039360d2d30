namespace Phasor.Audio;

/// <summary>A mixer bus: one volume for a kind of sound, such as the music, throughout the game.</summary>
public sealed class SoundBus
{
    internal SoundBus(string name) => Name = name;

    /// <summary>The name by which <see cref="SoundManager.GetBus"/> finds the bus.</summary>
    public string Name { get; }

    /// <summary>The bus's volume, which multiplies that of its sounds. Defaults to 1.</summary>
    public float Volume { get; set => field = Guard.NotNegative(value); } = 1;

    /// <summary>Whether the bus is muted. Its sounds keep playing, silently.</summary>
    public bool Mute { get; set; }

    internal float Gain => Mute ? 0 : Volume;
}
