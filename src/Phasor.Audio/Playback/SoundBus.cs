namespace Phasor.Audio;

/// <summary>A mixer bus: one volume, and one chain of effects, for a kind of sound, such as the music, throughout the game.</summary>
public sealed class SoundBus
{
    internal SoundBus(string name) => Name = name;

    /// <summary>The name by which <see cref="SoundManager.GetBus"/> finds the bus.</summary>
    public string Name { get; }

    /// <summary>The bus's volume, which multiplies that of its sounds. Defaults to 1.</summary>
    public float Volume { get; set => field = Guard.NotNegative(value); } = 1;

    /// <summary>Whether the bus is muted. Its sounds keep playing, silently. Defaults to false.</summary>
    public bool Mute { get; set; }

    /// <summary>The bus's effects, in the order that sound passes through them. They come before its volume.</summary>
    public IReadOnlyList<AudioEffect> Effects => [.. Chain.Effects];

    internal float Gain => Mute ? 0 : Volume;

    internal EffectChain Chain { get; } = new();

    internal BusChannel Channel { get; } = new();

    internal BusState State => new(Channel, Math.Min(Gain, Sound.MaxGain), Chain.Published);
}
