using System.Diagnostics;
using System.Runtime.CompilerServices;
using Phasor.Geometry;

namespace Phasor.Testing;

/// <summary>
/// Plays a game with random input until something throws, an invariant fails, the game is stuck or a frame never ends, and then cuts
/// that down to the steps that matter. It finds the game's controls by itself.
/// </summary>
/// <example><code>Assert.That(BugHunt.Run(MyGame.Config, new() { Runs = 50 }), Is.Null);</code></example>
public sealed class BugHunt
{
    // Runs of one round know only what earlier rounds found, so the result does not depend on how many run at once.
    private const int FirstRound = 4, LargestRound = 32;

    // The most scripts that shrinking tries. Each one that hangs takes its whole timeout, and leaves a thread behind.
    private const int ShrinkBudget = 3000, MostHangs = 24;
    private const double HangShrinkTimeout = 500;

    private readonly Func<GameConfig> _makeConfig;
    private readonly GameConfig _config;
    private readonly HuntOptions _options;
    private readonly ImageCache _images = new();
    private readonly Coverage _coverage = new();
    private readonly long _start = Stopwatch.GetTimestamp();

    private BugHunt(Func<GameConfig> makeConfig, HuntOptions options)
    {
        _makeConfig = makeConfig;
        _config = makeConfig() ?? throw new ArgumentException("The function gave no config.", nameof(makeConfig));
        _options = options;
        if (options.StartFrom is { } path)
        {
            try
            {
                using var game = TestGame.Replaying(_config, path);
                game.TakeOver();
            }
            catch (Exception e) when (e is not RecordingException)
            {
                throw new TestGameException($"The hunt cannot start from \"{path}\", since the game fails in it. {e.Message}", e);
            }
        }
    }

    /// <summary>Hunts a game. Each run has empty storage, and a seed of its own unless the config gives one.</summary>
    /// <param name="config">The game's own config.</param>
    /// <param name="options">How long to hunt, and what else counts as a bug.</param>
    /// <param name="configCode">The config's source, for the test that is written. The compiler gives it.</param>
    /// <returns>The first bug, or null if none was found.</returns>
    /// <exception cref="TestGameException">The game is not deterministic. The message gives the first frame that differs.</exception>
    public static Bug? Run(GameConfig config, HuntOptions? options = null,
        [CallerArgumentExpression(nameof(config))] string configCode = "")
    {
        ArgumentNullException.ThrowIfNull(config);
        return new BugHunt(() => config, options ?? new()).Hunt(configCode);
    }

    /// <summary>Hunts a game whose config holds state that a run changes, and so has to be made afresh for each.</summary>
    /// <param name="makeConfig">Makes the game's config. It is called on several threads.</param>
    /// <param name="options">How long to hunt, and what else counts as a bug.</param>
    /// <param name="configCode">The function's source, for the test that is written. The compiler gives it.</param>
    /// <returns>The first bug, or null if none was found.</returns>
    /// <exception cref="TestGameException">The game is not deterministic. The message gives the first frame that differs.</exception>
    public static Bug? Run(
        Func<GameConfig> makeConfig, HuntOptions? options = null, [CallerArgumentExpression(nameof(makeConfig))] string configCode = "")
    {
        ArgumentNullException.ThrowIfNull(makeConfig);
        return new BugHunt(makeConfig, options ?? new()).Hunt(TestWriter.CallOf(configCode));
    }

    // A number in a message may change as steps are cut. The stack cannot count, since it changes as the JIT inlines.
    private static string SignatureOf(Trial trial) => trial switch
    {
        { Error: null } => "",
        { Error: HangException } => "hang",
        { BrokenRule: { } rule } => $"{rule.Code} {trial.Error.GetType()}",
        _ => $"{trial.Error.GetType()} {string.Concat(trial.Error.Message.Where(c => !char.IsDigit(c) && c is not ('-' or '.')))}",
    };

    private Bug? Hunt(string configCode)
    {
        for (int done = 0, size = FirstRound; done < _options.Runs; done += size, size = Math.Min(2 * size, LargestRound))
        {
            Trial[] trials = [.. Enumerable.Range(done, Math.Min(size, _options.Runs - done)).Select(Plan)];
            int failed = TrialPool.FindFirst(trials, trial => trial.Error is not null, _options.Threads, _options.FrameTimeout);
            var counted = trials.Take(failed < 0 ? trials.Length : failed + 1);
            Trial[] pioneers = [.. counted.Where(trial => _coverage.Add(trial, _options.Duration))];

            var report = _coverage.Report(_config, Stopwatch.GetElapsedTime(_start).TotalMilliseconds);
            _options.Progress?.Invoke(report);
            if (failed >= 0)
                return Explain(trials[failed], report, configCode);
            foreach (var trial in pioneers.Union(done == 0 ? [trials[0]] : []))
                CheckRepeats(trial);
        }

        return null;
    }

    private Trial Plan(int run)
    {
        var random = new RandomSource(_options.Seed, stream: run);
        var script = _coverage.PickLead(random) ?? new(_config.Seed ?? random.Between(0, 9999), []);
        return new(_makeConfig, _options, _images, script) { Improvising = random, Known = _coverage.Seen };
    }

    private Trial Run(Trial trial)
    {
        TrialPool.FindFirst([trial], _ => true, threads: 1, _options.FrameTimeout);
        return trial;
    }

    private (Trial Trial, byte[] Recording) Record(Script script, bool withDetails)
    {
        using var recording = new MemoryStream();
        var trial = Run(new(_makeConfig, _options, _images, script) { Recording = recording, RecordsDetails = withDetails });
        return (trial, recording.ToArray());
    }

    /// <summary>Plays a run's steps twice more, and refuses a game that does not do the same each time.</summary>
    private void CheckRepeats(Trial first)
    {
        const string Advice = "It must take its time from the frame and its random numbers from Game.Random, "
            + "and keep no state in statics or in its config.";

        var (second, recording) = Record(first.Played, withDetails: true);
        var third = Run(new(_makeConfig, _options, _images, first.Played) { Replayed = recording });
        string? problem = third.Replay is { DivergedAt: { } frame } replay
            ? FormattableString.Invariant($"With the same input, it first differs in frame {frame}. {replay.Difference}")
            : SignatureOf(second) != SignatureOf(first) && first.Error is not HangException
                ? $"The same input gave {Outcome(first)} once, and then {Outcome(second)}."
                : null;
        if (problem is not null)
            throw new TestGameException(
                $"The game is not deterministic, so it cannot be hunted. {problem} {Advice}", first.Error ?? second.Error);
        if (first.Error is HangException && second.Error is not HangException)
            throw new TestGameException(
                $"A frame took longer than {nameof(HuntOptions.FrameTimeout)} once, and not again. Raise it.", first.Error);

        static string Outcome(Trial trial) => trial.Error is { } error
            ? FormattableString.Invariant($"\"{error.Message}\" in frame {trial.Frames + 1}")
            : "no error";
    }

    private Bug Explain(Trial failed, HuntReport report, string configCode)
    {
        bool hangs = failed.Error is HangException;
        if (!hangs)
            CheckRepeats(failed);

        string signature = SignatureOf(failed);
        int hangsLeft = MostHangs;
        Trial? FindFirst(IReadOnlyList<Script> scripts)
        {
            Trial[] trials = [.. scripts.Select(script => new Trial(_makeConfig, _options, _images, script))];
            double timeout = hangs ? Math.Min(HangShrinkTimeout, _options.FrameTimeout) : _options.FrameTimeout;
            int threads = hangs ? 1 : _options.Threads;
            if (hangs && hangsLeft == 0)
                return null;

            int first = TrialPool.FindFirst(trials, trial => SignatureOf(trial) == signature, threads, timeout);
            hangsLeft -= first < 0 ? 0 : 1;
            return trials.ElementAtOrDefault(first);
        }

        var shrinker = new Shrinker(failed, FindFirst, ShrinkBudget);
        var (trial, recording) = Record(shrinker.Shrink(), withDetails: false);

        // A frame that is only slow can pass for a hang under the shorter timeout.
        if (SignatureOf(trial) != signature)
        {
            CheckRepeats(failed);
            (trial, recording) = Record(failed.Played, withDetails: false);
        }

        return new(trial, recording, report, new TestWriter(_config, configCode, _options, trial).Write());
    }
}
