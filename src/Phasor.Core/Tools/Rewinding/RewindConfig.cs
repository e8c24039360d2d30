using Phasor.Platform;

namespace Phasor;

/// <summary>What a host gives a <see cref="Rewinder"/>.</summary>
public sealed record RewindConfig
{
    /// <summary>A function that makes the game afresh, with its renderer, for each seek backwards. It must not boot it.</summary>
    public required Func<Game> MakeGame { get; init; }

    /// <summary>Whether a seek may run another frame in this tick. Defaults to always, so that a seek takes one tick.</summary>
    public Func<bool> HasTimeLeft { get; init; } = () => true;

    /// <summary>The audio device that plays the game's sound. Defaults to none.</summary>
    public AudioDevice? Audio { get; init; }

    /// <summary>The game's own arguments on the command line, which its recordings keep. Defaults to none.</summary>
    public IReadOnlyList<string> Arguments { get; init; } = [];

    /// <summary>A recording to begin with, in place of a new run. Defaults to none.</summary>
    public byte[]? Recording { get; init; }

    /// <summary>What messages call the <see cref="Recording"/>. Defaults to "the run".</summary>
    public string RecordingName { get; init; } = "the run";

    /// <summary>The saves that the recording began with, if they are known. Without them it gives those that it read.</summary>
    public StorageBackend? Saves { get; init; }

    /// <summary>Files that are kept up to date with the run's recording, and are disposed of with the rewinder. Defaults to none.</summary>
    public IReadOnlyList<Stream> Copies { get; init; } = [];

    /// <summary>
    /// Whether the run is replayed after each edit to the code. It then also pauses while its window lacks the focus, and any key takes
    /// over. Defaults to false.
    /// </summary>
    public bool FollowsEdits { get; init; }
}
