namespace Phasor.Audio;

/// <summary>One volume for a kind of sound, such as the music, throughout the game.</summary>
public sealed class SoundBus
{
    internal SoundBus(string name) => Name = name;

    /// <summary>What <see cref="SoundManager.GetBus"/> calls it.</summary>
    public string Name { get; }

    /// <summary>Multiplies the volume of its sounds. Defaults to 1.</summary>
    public float Volume { get; set => field = Guard.NotNegative(value); } = 1;

    /// <summary>Whether its sounds go on unheard.</summary>
    public bool Mute { get; set; }

    internal float Gain => Mute ? 0 : Volume;
}
