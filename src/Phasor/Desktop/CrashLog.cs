using System.Globalization;
using System.Reflection;
using System.Runtime.InteropServices;
using Phasor.Hosting;

namespace Phasor;

/// <summary>Writes what is known of a crash into the folder <c>crashes</c>, among the game's saves.</summary>
internal static class CrashLog
{
    private const int MostKept = 10;

    /// <returns>The log's path.</returns>
    /// <exception cref="IOException">It cannot be written.</exception>
    public static string Write(Game game, Exception error, string graphics, CrashRecording? recording)
    {
        var saves = game.Config.StorageBackend as FolderStorage ?? FolderStorage.OfThisGame();

        // Saves are only brought over from a former folder while there is no new one.
        _ = saves.List();
        var folder = Directory.CreateDirectory(Path.Combine(saves.Folder, "crashes"));
        var now = DateTime.UtcNow;
        string stem = Path.Combine(folder.FullName, Invariant($"crash-{now:yyyyMMdd-HHmmss}-{Environment.ProcessId}"));
        File.WriteAllText($"{stem}.txt", Describe(game, error, graphics, now) + DescribeRecording(recording, Path.GetFileName(stem)));
        if (recording is not null)
            File.WriteAllBytes($"{stem}.rec", recording.ToBytes());

        foreach (var old in folder.GetFiles("crash-*.txt").OrderByDescending(log => log.LastWriteTimeUtc).Skip(MostKept))
        {
            File.Delete(Path.ChangeExtension(old.FullName, "rec"));
            old.Delete();
        }

        return $"{stem}.txt";
    }

    private static string Invariant(FormattableString text) => text.ToString(CultureInfo.InvariantCulture);

    private static string VersionOf(Assembly? assembly) =>
        assembly?.GetCustomAttribute<AssemblyInformationalVersionAttribute>()?.InformationalVersion ?? "unknown";

    private static string Describe(Game game, Exception error, string graphics, DateTime now) => Invariant($"""
        {error}

        Game:      {game.Config.Title} {VersionOf(Assembly.GetEntryAssembly())}
        Phasor:    {VersionOf(typeof(Game).Assembly)}
        Runtime:   {RuntimeInformation.FrameworkDescription}, {RuntimeInformation.RuntimeIdentifier}
        System:    {RuntimeInformation.OSDescription}, {RuntimeInformation.OSArchitecture}
        Graphics:  {graphics}
        Time:      {now:u}
        Frame:     {game.Time.Frame}, after {game.Time.Now / 1000:0.0} s
        Seed:      {game.Seed}

        """);

    private static string DescribeRecording(CrashRecording? recording, string stem) => recording switch
    {
        null => "",
        { IsWhole: true } => $"Recording: {stem}.rec, which --replay plays up to the error\n",
        _ => $"Recording: {stem}.rec, which reached {nameof(GameConfig.CrashRecordingBytes)} and ends before the error\n",
    };
}
