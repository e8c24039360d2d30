namespace Soak;

/// <summary>What a game holds at one moment.</summary>
internal readonly record struct Reading(long HeapBytes, int[] GLObjects);

/// <summary>Compares the highest readings of a trial's last quarter with those of its second. In the first, pools still fill.</summary>
internal sealed class Trend
{
    // Lists and pools still reach a new length now and then. This comes to 1.3 bytes a frame, or 131 a restart.
    private const long AllowedBytes = 64 * 1024;

    private readonly string _game, _work;
    private readonly Reading _early, _late;

    public Trend(string game, string work, Reading[] readings)
    {
        int quarter = readings.Length / 4;
        _game = game;
        _work = work;
        _early = Highest(readings[quarter..(2 * quarter)]);
        _late = Highest(readings[^quarter..]);
    }

    public static string Heading => Row("game", "trial", "heap, KB", GLCensus.Kinds, "");

    public bool IsFlat =>
        _late.HeapBytes - _early.HeapBytes <= AllowedBytes && _early.GLObjects.Zip(_late.GLObjects).All(kind => kind.Second <= kind.First);

    public override string ToString() => Row(
        _game, _work, $"{_early.HeapBytes / 1024} > {_late.HeapBytes / 1024}",
        _early.GLObjects.Zip(_late.GLObjects, (early, late) => $"{early} > {late}"), IsFlat ? "flat" : "GROWS");

    private static Reading Highest(Reading[] readings) => new(
        readings.Max(reading => reading.HeapBytes),
        [.. GLCensus.Kinds.Select((_, kind) => readings.Max(reading => reading.GLObjects[kind]))]);

    private static string Row(string game, string work, string heap, IEnumerable<string> counts, string verdict) =>
        $"{game,-13}{work,-15}{heap,-15}{string.Concat(counts.Zip(GLCensus.Kinds, Cell))}{verdict}".TrimEnd();

    private static string Cell(string text, string kind) => $"{text} ".PadRight(kind.Length + 2);
}
