namespace Phasor.Testing;

/// <summary>Plays a folder of recordings as a regression suite.</summary>
/// <example><code>RecordingSuite.Run(MyGame.Config, "recordings");</code></example>
public static class RecordingSuite
{
    /// <summary>Replays each <c>.rec</c> file in a folder and below it.</summary>
    /// <returns>How many there are.</returns>
    /// <exception cref="TestGameException">There are none, or some diverge or throw. The message has a line for each of those.</exception>
    public static int Run(GameConfig config, string folder) => Run(_ => config, folder);

    /// <summary>Replays each <c>.rec</c> file in a folder and below it, with a config that follows its arguments.</summary>
    /// <returns>How many there are.</returns>
    /// <exception cref="TestGameException">There are none, or some diverge or throw. The message has a line for each of those.</exception>
    public static int Run(Func<RecordingInfo, GameConfig> configFor, string folder)
    {
        ArgumentNullException.ThrowIfNull(configFor);
        var search = new EnumerationOptions { RecurseSubdirectories = true, MatchCasing = MatchCasing.CaseInsensitive };
        string[] files = Directory.Exists(folder) ? Directory.GetFiles(folder, "*.rec", search) : [];
        if (files.Length == 0)
            throw new TestGameException($"There are no .rec files in \"{Path.GetFullPath(folder)}\".");

        List<(string Line, Exception Error)> failures = [];
        foreach (string file in files.Order(StringComparer.Ordinal))
        {
            try
            {
                using var game = TestGame.Replaying(configFor(RecordingInfo.Read(file)), file);
                game.ReplayToEnd();
            }
            catch (Exception e) when (e is not OutOfMemoryException)
            {
                failures.Add(($"{Path.GetRelativePath(folder, file)}: {e.GetType().Name}: {e.Message}", e));
            }
        }

        string lines = string.Concat(failures.Select(failure => $"\n{failure.Line}"));
        return failures.Count == 0
            ? files.Length
            : throw new TestGameException($"{failures.Count} of {files.Length} recordings failed.{lines}", failures[0].Error);
    }
}
