using System.Globalization;

namespace Phasor.Hosting;

/// <summary>
/// What <c>--resume</c> keeps from one start to the next: the run, the saves that it began with, and where in it the developer was.
/// All is written as it changes, since <c>dotnet watch</c> may kill the game.
/// </summary>
internal sealed class ResumeFolder
{
    private const long AtTheEnd = -1;

    private readonly string _folder;
    private (long Frame, (long From, long To)? Loop)? _written;

    public ResumeFolder(string folder, Game game, RunOptions options)
    {
        _folder = folder;
        try
        {
            Directory.CreateDirectory(folder);
            Recording = Fits(game, options) ? File.ReadAllBytes(RecordingPath) : null;
        }
        catch (Exception e) when (e is IOException or UnauthorizedAccessException)
        {
            throw new PhasorException($"--resume cannot use \"{folder}\". {e.Message}", e);
        }
    }

    public string RecordingPath => Path.Combine(_folder, "run.rec");

    /// <summary>The run to go on with, or null to begin a new one.</summary>
    public byte[]? Recording { get; }

    public FolderStorage Saves => new(Path.Combine(_folder, "saves"));

    private string PlacePath => Path.Combine(_folder, "place.txt");

    public void Begin(Rewinder rewinder)
    {
        if (Recording is null)
        {
            KeepSaves(rewinder.Saves!);
            return;
        }

        string[] words = File.Exists(PlacePath) ? File.ReadAllText(PlacePath).Split(' ') : [];
        long[] numbers = Array.ConvertAll(words, word => long.TryParse(word, CultureInfo.InvariantCulture, out long n) ? n : AtTheEnd);
        if (numbers is [_, >= 0 and var from, var to] && from < to && to <= rewinder.Length)
        {
            rewinder.Loop = (from, to);
            rewinder.Seek(from);
            rewinder.Play();
        }
        else
        {
            rewinder.Seek(numbers is [>= 0 and var frame, ..] ? Math.Min(frame, rewinder.Length) : rewinder.Length);
        }
    }

    public void Follow(Rewinder rewinder)
    {
        var place = (Frame: rewinder.IsPaused && rewinder.Loop is null ? rewinder.Bookmark : AtTheEnd, rewinder.Loop);
        if (place == _written)
            return;

        _written = place;
        File.WriteAllText(PlacePath, FormattableString.Invariant($"{place.Frame} {place.Loop?.From} {place.Loop?.To}"));
    }

    private bool Fits(Game game, RunOptions options)
    {
        if (!File.Exists(RecordingPath))
            return false;

        try
        {
            var info = RecordingInfo.Read(RecordingPath);
            info.CheckFits(game, RecordingPath);
            if (info.Arguments.SequenceEqual(options.GameArguments) && (options.Seed ?? game.Config.Seed ?? info.Seed) == info.Seed)
                return true;

            Console.Error.WriteLine("The last run had other arguments or another seed, so a new one begins.");
        }
        catch (RecordingException e)
        {
            Console.Error.WriteLine($"A new run begins. {e.Message}");
        }

        return false;
    }

    private void KeepSaves(StorageBackend from)
    {
        var kept = Saves;
        foreach (string name in kept.List())
            kept.Delete(name);
        foreach (string name in from.List())
            kept.Write(name, from.Read(name));
    }
}
