namespace Phasor.Audio;

/// <summary>A named part of a clip.</summary>
public sealed record SoundMarker
{
    /// <summary>Makes one.</summary>
    /// <param name="name">What <c>Play</c> calls it.</param>
    /// <param name="start">In milliseconds from the start of the clip.</param>
    /// <param name="duration">In milliseconds. Defaults to the rest of the clip.</param>
    public SoundMarker(string name, double start, double? duration = null)
    {
        ArgumentException.ThrowIfNullOrEmpty(name);
        Name = name;
        Start = Guard.NotNegative(start, nameof(start));
        Duration = duration is { } given ? Guard.Positive(given, nameof(duration)) : null;
    }

    /// <summary>What <c>Play</c> calls it.</summary>
    public string Name { get; }

    /// <summary>In milliseconds from the start of the clip.</summary>
    public double Start { get; }

    /// <summary>In milliseconds, or null for the rest of the clip. It stops at the clip's end in any case.</summary>
    public double? Duration { get; }

    /// <summary>What a sound takes on when it plays this, before the config of the call.</summary>
    public SoundConfig? Config { get; init; }
}
