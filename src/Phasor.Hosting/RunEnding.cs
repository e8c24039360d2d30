namespace Phasor.Hosting;

/// <summary>What every host does as a run ends, well or badly.</summary>
public static class RunEnding
{
    /// <summary>Refuses, before anything is opened, a screenshot that could not be taken at the end.</summary>
    /// <exception cref="PhasorException">The options ask for one, and there is no renderer.</exception>
    public static void CheckScreenshot(RunOptions options, RendererKind renderer)
    {
        ArgumentNullException.ThrowIfNull(options);
        if (renderer == RendererKind.None && options.Screenshot is not null)
            throw new PhasorException("--screenshot needs a picture, and the renderer is none. Use --renderer gl.");
    }

    /// <summary>Saves the last frame, if the options ask for that.</summary>
    /// <exception cref="PhasorException">The file cannot be written.</exception>
    public static void SaveScreenshot(RunOptions options, Game game)
    {
        ArgumentNullException.ThrowIfNull(options);
        ArgumentNullException.ThrowIfNull(game);
        if (options.Screenshot is not { } path)
            return;
        if (game.Time.Frame == 0)
            game.Redraw();

        try
        {
            game.Snapshot().SavePng(path);
        }
        catch (Exception e) when (e is IOException or UnauthorizedAccessException)
        {
            throw new PhasorException($"Cannot save the screenshot as \"{path}\". {e.Message}", e);
        }
    }

    /// <summary>
    /// Disposes of a game that has thrown, and then of its devices. A scene that never got through <c>Create</c> often fails in
    /// <c>Shutdown</c> too. That must not hide the cause, so it only goes to standard error.
    /// </summary>
    public static void CloseAfterFault(Game game, IDisposable? devices)
    {
        ArgumentNullException.ThrowIfNull(game);
        try
        {
            using (devices)
                game.Dispose();
        }
        catch (Exception e)
        {
            Console.Error.WriteLine($"After the error that ended the game, shutting down failed too. {e.GetType().Name}: {e.Message}");
        }
    }
}
