using Phasor.Platform;

namespace Phasor;

/// <summary>Stands between a game and all that could differ from run to run, to write it down or to play it back.</summary>
internal abstract class FrameJournal
{
    /// <summary>Whether the events that it supplies have been past the inspector already.</summary>
    public virtual bool HasFilteredEvents => false;

    /// <summary>Runs before the first scene starts, when the host has set the game up.</summary>
    public abstract void Boot();

    public abstract void BeginFrame(double delta, ReadOnlySpan<PlatformEvent> events);

    /// <summary>Runs when a frame's updates are over.</summary>
    public abstract void EndFrame();

    /// <summary>Whether the next file of a loader is handed over now.</summary>
    public abstract bool Arrives(bool isReady);

    public abstract void Close();
}
