namespace Phasor.Audio;

/// <summary>A named part of a clip.</summary>
public sealed record SoundMarker
{
    /// <summary>Creates a marker.</summary>
    /// <param name="name">The name to pass to <c>Play</c>.</param>
    /// <param name="start">In milliseconds from the start of the clip.</param>
    /// <param name="duration">In milliseconds. Defaults to the rest of the clip.</param>
    public SoundMarker(string name, double start, double? duration = null)
    {
        ArgumentException.ThrowIfNullOrEmpty(name);
        Name = name;
        Start = Guard.NotNegative(start, nameof(start));
        Duration = duration is { } given ? Guard.Positive(given, nameof(duration)) : null;
    }

    /// <summary>The marker's name, to pass to <c>Play</c>.</summary>
    public string Name { get; }

    /// <summary>The marker's start, in milliseconds from the start of the clip.</summary>
    public double Start { get; }

    /// <summary>The marker's length in milliseconds, or null for the rest of the clip. It stops at the clip's end in any case.</summary>
    public double? Duration { get; }

    /// <summary>The settings that a sound takes on when it plays this marker, before the config of the call.</summary>
    public SoundConfig? Config { get; init; }
}
