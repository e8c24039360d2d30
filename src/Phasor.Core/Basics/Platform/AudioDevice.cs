namespace Phasor.Platform;

/// <summary>An audio output, which plays the game's mix. Nothing that a game can observe depends on it.</summary>
/// <remarks>The game calls it from its own thread only, and not at all until it has loaded or played a sound.</remarks>
public abstract class AudioDevice
{
    /// <summary>Whether the device is playing a feed. A lost device reports false, and is asked to open about once a second.</summary>
    public abstract bool IsOpen { get; }

    /// <summary>Starts to read from a feed, on any one thread. With nothing to play on, it stays closed and does not throw.</summary>
    public abstract void Open(AudioFeed feed);

    /// <summary>Stops reading the feed, and returns when no read is under way. The device may be closed already.</summary>
    public abstract void Close();
}
