using static ArtGenerator.Instruments;

namespace ArtGenerator.Quest;

/// <summary>Quest's music, in the notation of <see cref="Tunes"/>. A chord is its bass note and three notes of harmony.</summary>
internal static class QuestTunes
{
    private static readonly Dictionary<string, int[]> Chords = new()
    {
        ["C"] = [48, 55, 60, 64],
        ["D"] = [38, 57, 62, 66],
        ["Dm"] = [38, 57, 62, 65],
        ["E"] = [40, 56, 59, 64],
        ["Em"] = [40, 55, 59, 64],
        ["F"] = [41, 57, 60, 65],
        ["G"] = [43, 55, 59, 62],
        ["Gm"] = [43, 55, 58, 62],
        ["A"] = [45, 57, 61, 64],
        ["Am"] = [45, 57, 60, 64],
        ["Bb"] = [46, 58, 62, 65],
        ["B"] = [47, 54, 59, 63],
        ["Bm"] = [47, 54, 59, 62],
    };

    /// <summary>A waltz in G major.</summary>
    public static Tape Village() => Arrange(0.27, 6, "G D Em C G C D D C D Bm Em C D G G", Flute, drums: "......", bass: "0...7.", """
        71 - 74 - 79 -    78 - - 76 74 -    76 - 79 - 83 -    81 - - 79 76 -
        74 - 71 - 74 -    76 - 79 - 76 72   74 - - 72 71 72   69 - - - . .
        76 - 79 - 84 -    83 - - 81 78 -    78 - 74 - 78 81   79 - - - 76 -
        76 - 72 - 76 79   78 - 81 - 78 74   79 - - - - -      . . 62 - 67 69
        """);

    /// <summary>A march in E minor.</summary>
    public static Tape Forest() => Arrange(0.24, 8, "Em D C D Em G A B C G D Em C D Em B", Flute, drums: "k.h.s.hh", bass: "0..07.0.", """
        76 - - 71 76 78 79 -    78 - - 74 69 - 74 -     76 - - 72 76 78 79 81   78 - - - 74 - . .
        76 - - 71 76 78 79 -    83 - - 81 79 - 83 -     81 - 76 - 73 - 76 79    78 - - - 75 - 71 -
        84 - - 83 81 - 79 -     83 - - 79 74 - 79 -     81 - - 79 78 - 74 78    79 - 78 - 76 - . .
        76 - 79 - 84 - 83 81    78 - 81 - 86 - 84 81    83 - - 79 76 - 79 -     78 - - - 71 - 75 -
        """);

    /// <summary>Slow bells in A minor, over a heartbeat.</summary>
    public static Tape Dungeon() => Arrange(
        0.4, 8, "Am Am F E Am Dm Bb E F Dm E E", (note, _) => Bell(note, 2), drums: "kk......", bass: "0.......", """
        69 - - - 72 - 76 -    75 - 76 - - - . .     77 - - - 72 - 69 -    71 - - - 68 - - -
        69 - - - 76 - 81 -    77 - - 76 74 - - -    74 - 77 - 82 - 81 -   80 - - - 76 - - -
        81 - - - 77 - 72 -    74 - 77 - 81 - 77 -   76 - - 77 76 - 71 -   68 - - - - - . .
        """);

    /// <summary>A fast fight in D minor.</summary>
    public static Tape Boss() => Arrange(
        0.18, 8, "Dm Dm Bb A Dm Dm Gm A Bb C Dm Dm Bb Gm A A", Horn, drums: "khskkhsh", bass: "00700707", """
        74 - . 74 77 - 74 -     81 - - 80 81 - 77 -     82 - - 81 77 - 74 -     76 - 73 - 69 - 73 76
        74 - . 74 77 - 74 -     81 - - 80 81 - 86 -     82 - 81 - 79 - 77 79    81 - - - - - . .
        77 - - 74 77 - 82 -     79 - - 76 79 - 84 -     86 - 84 - 81 - 77 79    81 - - - 74 - 77 81
        82 - 81 82 86 - 82 -    79 - 77 79 82 - 79 -    81 - 76 - 73 - 76 -     69 70 69 73 76 77 76 73
        """);

    private static Signal Horn(double note, double length) => time =>
        Hollow(Hertz(note) * time + 0.05 * Sine(6 * time)) * Math.Exp(-1.5 * time) * Math.Clamp((length - time) / 0.04, 0, 1);

    // A bar of drums has a letter for each step: kick, snare or hat. A bar of bass has the semitones above the chord's root.
    private static Tape Arrange(
        double step, int steps, string chords, Func<double, double, Signal> lead, string drums, string bass, string melody)
    {
        int[][] bars = [.. chords.Split(' ').Select(name => Chords[name])];
        double bar = step * steps;
        var tape = new Tape(bars.Length * bar, channels: 2, isLoop: true, rate: 32_000);
        foreach (var (start, length, note) in Tunes.Read(melody, step))
            tape.Add(start, length + 0.5, lead(note, length), 0.45, pan: 0.1, attack: 0.015);
        foreach (var (index, chord) in bars.Index())
        {
            for (int voice = 1; voice < 4; voice++)
                tape.Add(index * bar, bar * 1.15, Pad(chord[voice], bar * 1.15), 0.04, pan: (voice - 2) * 0.7);
            for (int i = 0; i < steps; i++)
                tape.Add(index * bar + i * step, 0.9, Pluck(chord[3 - Math.Abs(i % 4 - 2)], 6), 0.16, pan: i % 2 - 0.5);
        }

        // The bass and drums come after the echo, which would muddy them.
        tape.Echo(1.5 * step, 0.27);
        for (int i = 0; i < bars.Length * steps; i++)
        {
            if (bass[i % steps] != '.')
                tape.Add(i * step, 4 * step, Pluck(bars[i / steps][0] + bass[i % steps] - '0', 1 / step), 0.42);
            _ = drums[i % steps] switch
            {
                'k' => tape.Add(i * step, 0.25, Thump(130, 50, 18), 0.38),
                's' => tape.Add(i * step, 0.2, Hiss(0.5, 28, i), 0.15),
                'h' => tape.Add(i * step, 0.06, Hiss(1, 80, i), 0.06, pan: 0.4),
                _ => tape,
            };
        }

        return tape.Normalize(0.65);
    }
}
