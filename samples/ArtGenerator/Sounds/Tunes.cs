using System.Globalization;
using static ArtGenerator.Instruments;

namespace ArtGenerator;

/// <summary>Music that loops. A melody has a word for each half beat: a note, "-" to hold the last one, or "." for a rest.</summary>
internal static class Tunes
{
    private const int Rate = 32_000;

    /// <summary>Twelve bars in C major, at 120 beats a minute.</summary>
    public static Tape Meadow()
    {
        const double Beat = 0.5;
        int[] c = [48, 64, 67, 72];
        int[] g = [43, 62, 67, 71];
        int[] am = [45, 64, 69, 72];
        int[] f = [41, 65, 69, 72];
        int[] em = [40, 64, 67, 71];
        int[][] bars = [c, g, am, f, c, g, f, c, f, em, f, g];
        var tape = new Tape(bars.Length * 4 * Beat, channels: 2, isLoop: true, Rate);
        const string Melody = """
            76 - 79 76 72 - 74 76    74 - - 71 67 - . .       72 - 76 72 69 - 71 72    69 - - 72 77 - 76 74
            76 - 79 76 84 - 83 81    79 - - 74 71 - 74 79     81 - 79 77 72 - 74 -     72 - - - . . 76 79
            81 - - 79 81 - 84 -      79 - - 76 71 - 76 79     77 - 81 77 76 - 72 -     74 - - - 67 69 71 74
            """;
        foreach (var (start, length, note) in Read(Melody, Beat / 2))
            tape.Add(start, length, Flute(note, length), 0.5, pan: 0.15, attack: 0.02);
        foreach (var (bar, chord) in bars.Index())
        {
            for (int half = 0; half < 8; half++)
                tape.Add((bar * 8 + half) * Beat / 2, 0.8, Pluck(chord[1 + Math.Abs(half % 4 - 2)] - 12, 7), 0.2, half % 2 - 0.5);
        }

        // The bass and drums come after the echo, which would muddy them.
        tape.Echo(0.75 * Beat, 0.25);
        for (int beat = 0; beat < bars.Length * 4; beat++)
        {
            tape.Add(beat * Beat, Beat, Pluck(bars[beat / 4][0] + (beat % 2 == 0 ? 0 : 7), 5), 0.45);
            tape.Add(beat * Beat, 0.25, beat % 2 == 0 ? Thump(130, 52, 18) : Hiss(0.45, 35, beat), beat % 2 == 0 ? 0.4 : 0.13);
            tape.Add((beat + 0.5) * Beat, 0.06, Hiss(1, 80, beat), 0.06, pan: 0.4);
        }

        return tape.Normalize(0.7);
    }

    /// <summary>Eight slow bars in D minor, with drops of water.</summary>
    public static Tape Cave()
    {
        const double Beat = 0.8;
        int[] dm = [38, 57, 62, 65];
        int[] bFlat = [34, 58, 62, 65];
        int[] gm = [43, 58, 62, 67];
        int[] am = [45, 57, 60, 64];
        int[] f = [41, 57, 60, 65];
        int[][] bars = [dm, bFlat, gm, am, dm, f, bFlat, am];
        var tape = new Tape(bars.Length * 4 * Beat, channels: 2, isLoop: true, Rate);
        const string Melody = """
            74 . . 77 81 . . .    77 . . 74 70 . . .    74 . . 79 82 . 81 79    76 . . . . . 72 .
            74 . . 77 81 . 86 .   84 . . 81 77 . . .    82 . . 81 77 . 74 .     76 . . . 69 . 72 .
            """;
        foreach (var (start, _, note) in Read(Melody, Beat / 2))
            tape.Add(start, 2.5, Bell(note, 2.2), 0.36, pan: (note - 78) / 14.0);
        foreach (var (bar, chord) in bars.Index())
        {
            foreach (var (index, note) in chord.Index())
                tape.Add(bar * 4 * Beat, 5 * Beat, Pad(note, 5 * Beat), 0.06, pan: index == 0 ? 0 : (index - 2) * 0.6);
            tape.Add(bar * 4 * Beat, 3, Pluck(chord[0] + 12, 1.6), 0.3);
            double drop = (bar * 4 + 2.75 + bar % 3 * 0.5) * Beat;
            double pitch = 1300 + bar % 4 * 210;
            tape.Add(drop, 0.12, time => Sine(Slide(time, 700, pitch, 40)) * Math.Exp(-45 * time), 0.1, pan: bar % 2 * 1.4 - 0.7);
        }

        return tape.Echo(0.75 * Beat, 0.42).Normalize(0.6);
    }

    public static IEnumerable<(double Start, double Length, int Note)> Read(string melody, double step)
    {
        string[] words = melody.Split([' ', '\n', '\r'], StringSplitOptions.RemoveEmptyEntries);
        return words.Index().Where(word => word.Item is not ("-" or ".")).Select(word => (
            word.Index * step,
            (1 + words.Skip(word.Index + 1).TakeWhile(next => next == "-").Count()) * step,
            int.Parse(word.Item, CultureInfo.InvariantCulture)));
    }
}
