namespace Phasor.Platform;

/// <summary>Somewhere for a game's sound to go. Nothing that a game can observe depends on it.</summary>
/// <remarks>The game calls it from its own thread only, and not at all until it has loaded or played a sound.</remarks>
public abstract class AudioDevice
{
    /// <summary>Whether it holds a feed. A device that is lost sets this to false, and is then asked to open about once a second.</summary>
    public abstract bool IsOpen { get; }

    /// <summary>Starts to read from a feed, on any one thread. With nothing to play on, it stays closed and does not throw.</summary>
    public abstract void Open(AudioFeed feed);

    /// <summary>Lets go of the feed, and returns when no read is under way. It may be closed already.</summary>
    public abstract void Close();
}
