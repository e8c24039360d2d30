namespace Phasor.Platform;

/// <summary>All that Phasor needs of a windowing library: events, and a place to draw with OpenGL 3.3 or to show pixels.</summary>
public abstract class GameWindow : IDisposable
{
    /// <summary>The size of the area to draw in, in device pixels.</summary>
    public abstract (int Width, int Height) PixelSize { get; }

    /// <summary>Whether nobody can see the window. An off-screen window has no events, and any thread may draw to it in turn.</summary>
    public abstract bool IsOffscreen { get; }

    /// <summary>How many times a second the window's display refreshes. Defaults to 60.</summary>
    public virtual double RefreshRate => 60;

    /// <summary>The user's languages as BCP 47 tags, the preferred one first. Defaults to none.</summary>
    public virtual IReadOnlyList<string> PreferredLanguages => [];

    /// <summary>A number that goes up whenever the window's OpenGL context has been replaced, with all that was in it lost.</summary>
    public virtual int ContextNumber => 0;

    /// <summary>Discards the window's OpenGL context, and makes a new one. A renderer calls this once the driver has been reset.</summary>
    public virtual void ReplaceContext() =>
        throw new PlatformException("The graphics driver was reset, and this window cannot start it again.");

    /// <summary>Adds what has happened since the last call to a list, oldest first.</summary>
    public abstract void PollEvents(List<PlatformEvent> events);

    /// <summary>Polls, and keeps a game going where the system holds the call up while the window is dragged or resized.</summary>
    /// <param name="events">Gets what has happened, oldest first.</param>
    /// <param name="runFrame">Called now and then during such a wait. It may use up the events, and must not poll.</param>
    public virtual void PollEvents(List<PlatformEvent> events, Action? runFrame) => PollEvents(events);

    /// <summary>Carries out what a game wants of the window and the devices, as far as it can. By default that is nothing.</summary>
    public virtual void Apply(PlatformRequests requests)
    {
    }

    /// <summary>Carries out one thing that a game has asked of its window.</summary>
    /// <returns>False, the default, if that has no meaning for this kind of window.</returns>
    public virtual bool Perform(WindowCommand command) => false;

    /// <summary>The address of an OpenGL function, or 0. The context must be current.</summary>
    public virtual nint GetProcAddress(string name) => throw new PlatformException("This window has no OpenGL context.");

    /// <summary>Directs this thread's OpenGL calls to the window's context.</summary>
    public virtual void MakeCurrent()
    {
    }

    /// <summary>Lets go of the context, so that another thread can take it.</summary>
    public virtual void ReleaseCurrent()
    {
    }

    /// <summary>Shows what was drawn.</summary>
    public virtual void SwapBuffers()
    {
    }

    /// <summary>Shows a picture over the whole of a window that has no OpenGL context.</summary>
    /// <param name="pixels">Premultiplied, row by row from the top.</param>
    /// <param name="width">The length of a row.</param>
    /// <param name="height">The number of rows.</param>
    public virtual void ShowPixels(ReadOnlySpan<Color> pixels, int width, int height) =>
        throw new PlatformException("This window can only show what OpenGL draws.");

    /// <summary>Closes the window.</summary>
    public void Dispose()
    {
        Dispose(disposing: true);
        GC.SuppressFinalize(this);
    }

    /// <summary>Closes the window. It may be called more than once.</summary>
    protected abstract void Dispose(bool disposing);
}
