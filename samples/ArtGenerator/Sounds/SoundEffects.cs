using static ArtGenerator.Instruments;

namespace ArtGenerator;

/// <summary>The short sounds.</summary>
internal static class SoundEffects
{
    /// <summary>Four cylinders at 60 firings a second, with the uneven half orders that make them growl.</summary>
    public static Tape Engine()
    {
        var rumble = Band(90, 900, 120, seed: 2);
        return new Tape(1, isLoop: true)
            .Fill(time => Enumerable.Range(1, 36).Sum(order =>
                Sine(30 * order * time + 0.37 * order * order + 0.02 * order * Sine(7 * time)) * (order % 2 == 0 ? 1 : 0.35)
                    / Math.Pow(order, 0.95)))
            .Fill(time => 0.07 * rumble(time) * (1 + Sine(60 * time))).Normalize(0.7);
    }

    public static Tape Squeal()
    {
        var scrub = Band(700, 2600, 160, seed: 3);
        static double Cycles(double time) => 930 * time + 0.5 * Sine(11 * time) + 0.25 * Sine(29 * time) + Sine(3 * time);
        return new Tape(1, isLoop: true)
            .Fill(time => Sine(Cycles(time)) + 0.35 * Sine(2 * Cycles(time)) + 0.4 * Sine(Cycles(time) + 217 * time) + 0.5 * scrub(time))
            .Normalize(0.6);
    }

    public static Tape Gravel() => new Tape(1, isLoop: true).Fill(Band(40, 260, 120, seed: 4)).Fill(Band(200, 1400, 200, seed: 5))
        .Normalize(0.6);

    public static Tape Bump() => new Tape(0.4).Add(0, 0.4, Thump(190, 55, 13)).Add(0, 0.3, Hiss(0.2, 20), 0.7)
        .Add(0.01, 0.3, Bell(57.4, 18), 0.25).Normalize(0.85);

    public static Tape Checkpoint() => Arpeggio(0.9, 0.08, 76, 81, 88);

    public static Tape Jump() => new Tape(0.2).Add(0, 0.2, time => Hollow(Slide(time, 240, 760, 9)) * Math.Exp(-13 * time)).Normalize(0.5);

    public static Tape Land() => new Tape(0.14).Add(0, 0.14, Thump(170, 70, 32)).Add(0, 0.1, Hiss(0.12, 45), 0.6).Normalize(0.5);

    public static Tape Coin() => new Tape(0.45).Add(0, 0.09, Bell(86, 10)).Add(0.06, 0.39, Bell(93, 11)).Normalize(0.5);

    public static Tape Stomp() => new Tape(0.24).Add(0, 0.15, Thump(420, 90, 20)).Add(0, 0.08, Hiss(0.3, 50), 0.5)
        .Add(0.06, 0.18, time => Hollow(Slide(time, 300, 640, 20)) * Math.Exp(-22 * time), 0.5).Normalize(0.65);

    public static Tape Hurt() => new Tape(0.42).Add(0, 0.12, Hiss(0.5, 28), 0.5)
        .Add(0, 0.42, time => Hollow(Slide(time, 560, 110, 6) + 0.4 * Sine(32 * time)) * Math.Exp(-7 * time)).Normalize(0.6);

    public static Tape Spring() => new Tape(0.55)
        .Add(0, 0.55, time => Hollow(Slide(time, 130, 560, 7) + 0.8 * Math.Exp(-3 * time) * Sine(19 * time)) * Math.Exp(-7 * time))
        .Normalize(0.55);

    public static Tape Win()
    {
        var tape = Arpeggio(2, 0.11, 72, 76, 79, 84, 79, 84);
        foreach (int note in (int[])[60, 67, 76, 88])
            tape.Add(0.72, 1.28, Pluck(note, 3.5), 0.25);
        return tape.Normalize(0.65);
    }

    public static Tape Chime() => new Tape(1.4).Add(0, 1.4, Bell(72, 3.5)).Normalize(0.5);

    public static Tape Hum() => new Tape(2, isLoop: true, rate: 22_050)
        .Fill(time => (Hollow(220 * time) + 0.6 * Sine(330 * time) + 0.4 * Sine(441 * time)) * (1.2 + Sine(3 * time))).Normalize(0.4);

    /// <summary>The parts of an audio sprite, each 0.3 s long.</summary>
    public static (string Name, Signal Signal)[] Drums() =>
    [
        ("kick", Thump(170, 50, 12)),
        ("snare", Both(Thump(260, 180, 28), Hiss(0.7, 20))),
        ("hat", Both(Hiss(1, 70), Bell(121.3, 90))),
        ("block", Bell(79, 32)),
    ];

    private static Signal Both(Signal first, Signal second) => time => (first(time) + second(time)) / 2;

    private static Tape Arpeggio(double seconds, double gap, params int[] notes)
    {
        var tape = new Tape(seconds);
        foreach (var (index, note) in notes.Index())
            tape.Add(index * gap, seconds, Bell(note, 6));
        return tape.Normalize(0.55);
    }
}
