using System.Globalization;
using Phasor.Hosting;

namespace Phasor;

/// <summary>How <c>Game.Run</c> runs a game: what its command line said, or the same set in code.</summary>
public sealed record RunOptions
{
    private static readonly GameFlag[] EngineFlags =
    [
        new("--headless", "draw off-screen, at a fixed 60 Hz step, as fast as possible"),
        new("--renderer", "choose the renderer; a choice never falls back", "gl|canvas|none"),
        new("--frames", "exit N frames after the first scene's Create", "N"),
        new("--screenshot", "save the last frame as PNG", "FILE"),
        new("--seed", "seed the game's random source", "N"),
        new("--language", "start in a language, such as de or pt-BR; en-XA is the pseudo-language", "TAG"),
        new("--record", "write the seed, deltas and input, to play the game again", "FILE"),
        new("--details", "with --record, keep each object's properties, so that a replay can name what differs"),
        new("--replay", "play a recording, frame for frame", "FILE"),
        new("--resume", "after each edit or rebuild, replay the run with the new code and go on from where it was"),
        new("--watch", "reload assets when their files change"),
        new("--stats", "show frame time, draw calls, sprites and allocation; F12 opens the inspector"),
        new("--help", "show this text"),
    ];

    /// <summary>
    /// Whether the game draws off-screen, at a fixed 60 Hz step, as fast as possible. Each frame first waits for pending loads. Defaults to
    /// false.
    /// </summary>
    public bool Headless { get; init; }

    /// <summary>Overrides <see cref="GameConfig.Renderer"/>.</summary>
    public RendererKind? Renderer { get; init; }

    /// <summary>How many frames to run after the first scene's <c>Create</c>. Null runs until the game quits.</summary>
    public long? Frames { get; init; }

    /// <summary>A file to save the last frame in, as PNG.</summary>
    public string? Screenshot { get; init; }

    /// <summary>Overrides <see cref="GameConfig.Seed"/>.</summary>
    public long? Seed { get; init; }

    /// <summary>The <see cref="Translations.Language"/> to start in, in place of the system's.</summary>
    public string? Language { get; init; }

    /// <summary>A file to record the game in.</summary>
    public string? Record { get; init; }

    /// <summary>A recording to play, in place of the clock and the input. The game ends with it.</summary>
    public string? Replay { get; init; }

    /// <summary>Whether to set <see cref="Game.RecordsDetails"/>, for the recording. Defaults to false.</summary>
    public bool Details { get; init; }

    /// <summary>
    /// Whether to keep the run, and replay it after each edit to the code and at the next start with this option. Defaults to false.
    /// </summary>
    public bool Resume { get; init; }

    /// <summary>Whether to reload assets when their files change, from the project's own folder. Defaults to false.</summary>
    public bool Watch { get; init; }

    /// <summary>Whether to show frame time, draw calls, sprites and allocation over the game. Defaults to false.</summary>
    public bool Stats { get; init; }

    /// <summary>Whether to print the usage, and not run the game. Defaults to false.</summary>
    public bool Help { get; init; }

    /// <summary>What is wrong with the command line, if anything. <c>Run</c> prints it with the usage, and returns 1.</summary>
    public string? Error { get; init; }

    /// <summary>The arguments that are no known flag, in order.</summary>
    public IReadOnlyList<string> Arguments { get; private init; } = [];

    /// <summary>The text that lists every flag, the game's own first.</summary>
    public string Usage => OperatingSystem.IsBrowser()
        ? "Flags go in the link, as in ?stats&seed=7\n" + string.Concat(GameFlags.Concat(EngineFlags).Select(DescribeForLink))
        : $"Usage: {AppDomain.CurrentDomain.FriendlyName} [flags]\n" + string.Concat(
            GameFlags.Concat(EngineFlags).Select(flag => $"\n  {$"{flag.Name} {flag.ValueName}",-26} {flag.Help}"));

    /// <summary>The game's own flags and arguments, as a command line that gives them again.</summary>
    public IEnumerable<string> GameArguments =>
        GameValues.Select(given => given.Value.Length > 0 ? $"{given.Flag}={given.Value}" : given.Flag).Concat(Arguments);

    private IReadOnlyList<GameFlag> GameFlags { get; init; } = [];

    private IReadOnlyList<(string Flag, string Value)> GameValues { get; init; } = [];

    /// <summary>Reads a command line. It never throws: see <see cref="Error"/>.</summary>
    /// <remarks>
    /// With <c>--replay</c> and none of the game's own arguments, it takes those that the recording was made with. In a browser, where
    /// the flags come from a link, those of the game's own whose value is called FILE, FOLDER or PATH are refused.
    /// </remarks>
    /// <param name="args">As the program got them. A value follows its flag, after a space or an equals sign.</param>
    /// <param name="gameFlags">The game's own flags. Once it names any, an unknown flag is an error, and is not left to it.</param>
    public static RunOptions Parse(IReadOnlyList<string> args, params IReadOnlyList<GameFlag> gameFlags)
    {
        // A program may print its usage, or a mistake in it, with no call of Run.
        if (OperatingSystem.IsWindows())
            WindowsConsole.Attach();

        var options = new RunOptions { GameFlags = gameFlags };
        for (int i = 0; i < args.Count && options.Error is null; i++)
        {
            string[] parts = args[i].Split('=', 2);
            string? value = parts.ElementAtOrDefault(1);
            var flag = gameFlags.Concat(EngineFlags).FirstOrDefault(flag => flag.Name == parts[0]);
            if (flag?.ValueName is not null && value is null && i + 1 < args.Count && !IsFlag(args[i + 1]))
                value = args[++i];

            options = flag switch
            {
                // In a link, a word that is no flag is an argument, and an unknown pair is what some site has added.
                null when OperatingSystem.IsBrowser() && gameFlags.Count > 0 && IsFlag(args[i]) =>
                    value is null ? options with { Arguments = [.. options.Arguments, args[i][2..]] } : options,
                { } when OperatingSystem.IsBrowser() && TakesFile(flag) && gameFlags.Contains(flag) =>
                    options with { Error = $"A link cannot name a file, so {flag.Name} works only on the desktop." },
                null when gameFlags.Count > 0 && args[i] is ['-', '-' or (>= 'A' and <= 'z'), ..] =>
                    options with { Error = $"There is no flag {parts[0]}." },
                null => options with { Arguments = [.. options.Arguments, args[i]] },
                { ValueName: null } when value is not null => options with { Error = $"{flag.Name} takes no value." },
                { ValueName: not null } when string.IsNullOrEmpty(value) =>
                    options with { Error = $"{flag.Name} needs {flag.ValueName} after it." },
                _ => options.With(flag.Name, value ?? ""),
            };
        }

        return options is { Error: null, Replay: { } recording } && !options.GameArguments.Any()
            ? options.AsRecordedIn(recording)
            : options;
    }

    /// <summary>Whether one of the game's own flags was given.</summary>
    public bool Has(string flag) => ValuesOf(flag).Count > 0;

    /// <summary>The values that one of the game's own flags was given, in order.</summary>
    public IReadOnlyList<string> ValuesOf(string flag) => GameFlags.Any(known => known.Name == flag)
        ? [.. GameValues.Where(given => given.Flag == flag).Select(given => given.Value)]
        : throw new ArgumentException($"{flag} was not among the flags handed to Parse.", nameof(flag));

    private static bool IsFlag(string argument) => argument.StartsWith("--", StringComparison.Ordinal);

    private static bool TakesFile(GameFlag flag) => flag.ValueName is "FILE" or "FOLDER" or "PATH";

    private static string DescribeForLink(GameFlag flag)
    {
        if (flag.Name is "--watch" or "--renderer" or "--resume" || (TakesFile(flag) && !EngineFlags.Contains(flag)))
            return "";

        string form = flag.ValueName is null || TakesFile(flag) ? flag.Name : $"{flag.Name}={flag.ValueName}";
        return $"\n  {form.TrimStart('-'),-16} {flag.Help}";
    }

    private static long? ToNumber(string text) =>
        long.TryParse(text, NumberStyles.AllowLeadingSign, CultureInfo.InvariantCulture, out long number) ? number : null;

    private RunOptions AsRecordedIn(string recording)
    {
        try
        {
            // Only the game's own are taken, so that a file cannot make it write another.
            var words = RecordingInfo.Read(recording).Arguments.Where(word => !word.StartsWith("--replay", StringComparison.Ordinal));
            var recorded = Parse([.. words], GameFlags);
            return this with { Arguments = recorded.Arguments, GameValues = recorded.GameValues };
        }
        catch (RecordingException)
        {
            return this; // Run reports it.
        }
    }

    private RunOptions With(string flag, string value) => (flag, value) switch
    {
        ("--headless", _) => this with { Headless = true },
        ("--help", _) => this with { Help = true },
        ("--stats", _) => this with { Stats = true },
        ("--watch", _) => this with { Watch = true },
        ("--details", _) when !GameFlags.Any(own => own.Name == flag) => this with { Details = true },
        ("--resume", _) when !GameFlags.Any(own => own.Name == flag) => this with { Resume = true },
        ("--language", _) when !GameFlags.Any(own => own.Name == flag) => this with { Language = value },
        ("--record", _) => this with { Record = value },
        ("--replay", _) => this with { Replay = value },
        ("--screenshot", _) => this with { Screenshot = value },
        ("--renderer", "gl") => this with { Renderer = RendererKind.GL },
        ("--renderer", "canvas") => this with { Renderer = RendererKind.Canvas },
        ("--renderer", "none") => this with { Renderer = RendererKind.None },
        ("--renderer", _) => this with { Error = $"--renderer takes gl, canvas or none, not \"{value}\"." },
        ("--frames", _) when ToNumber(value) >= 0 => this with { Frames = ToNumber(value) },
        ("--frames", _) => this with { Error = $"--frames takes a whole number, 0 or more, not \"{value}\"." },
        ("--seed", _) when ToNumber(value) is { } seed => this with { Seed = seed },
        ("--seed", _) => this with { Error = $"--seed takes a whole number, not \"{value}\"." },
        _ => this with { GameValues = [.. GameValues, (flag, value)] },
    };
}
