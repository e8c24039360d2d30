using Phasor.Hosting;
using Phasor.Platform.Web;
using Phasor.Renderer.GL;

namespace Phasor;

/// <summary>Runs a game as a program.</summary>
public static class GameRunner
{
    extension(Game game)
    {
        /// <summary>
        /// Opens a window, runs the game until it quits, and disposes of it. It takes the flags that <c>--help</c> lists, and
        /// leaves other arguments to the game. In a browser it returns once the game has started, and the page runs it from there.
        /// </summary>
        /// <returns>The exit code: 1 after a bad flag or a <see cref="PhasorException"/>, whose message goes to standard error.</returns>
        public int Run(params string[] args) => game.Run(RunOptions.Parse(args));

        /// <summary>Runs the game with options that were parsed already, or made in code.</summary>
        /// <returns>The exit code: 1 after a bad flag or a <see cref="PhasorException"/>, whose message goes to standard error.</returns>
        public int Run(RunOptions options) => Start(game, () => new(game.Config), options);

        /// <summary>
        /// Runs a game that has more to it than its config, such as handlers that are added before it runs, or state that its config
        /// holds. Rewinding makes the game afresh, with this function; the other forms of <c>Run</c> have only the config for that.
        /// </summary>
        /// <returns>The exit code, as for the other forms.</returns>
        public static int Run(Func<Game> makeGame, RunOptions options)
        {
            ArgumentNullException.ThrowIfNull(makeGame);
            return Start(makeGame(), makeGame, options);
        }
    }

    private static int Start(Game game, Func<Game> makeGame, RunOptions options)
    {
        if (!options.Help && options.Error is null)
        {
            return OperatingSystem.IsBrowser()
                ? BrowserHost.Start(game, options, window => new GLRenderer(window))
                : PlayAndReport(game, makeGame, options);
        }

        game.Dispose();
        if (options.Help)
            Console.WriteLine(options.Usage);
        else
            Console.Error.WriteLine($"{options.Error}\n\n{options.Usage}");
        return options.Help ? 0 : 1;
    }

    // Any other error is thrown on, for a debugger or the game's own handler. The reporter hears of it if nothing catches it.
    private static int PlayAndReport(Game game, Func<Game> makeGame, RunOptions options)
    {
        var crashes = CrashReporter.StartFor(game, options);
        try
        {
            int exitCode = Play(game, makeGame, options, crashes);
            crashes?.Finish();
            return exitCode;
        }
        catch (PhasorException e)
        {
            Console.Error.WriteLine(ErrorText.Of(e));
            crashes?.Finish(e);
            return 1;
        }
    }

    private static int Play(Game game, Func<Game> makeGame, RunOptions options, CrashReporter? crashes)
    {
        using var signals = new QuitSignals();
        GameHost? host = null;
        int exitCode;
        try
        {
            host = new GameHost(game, makeGame, options);
            exitCode = host.Play(signals, crashes);
        }
        catch
        {
            // Not a finally block: an exception that nothing catches ends the process without running those.
            RunEnding.CloseAfterFault(game, host);
            throw;
        }

        host.Dispose();
        return exitCode;
    }
}
