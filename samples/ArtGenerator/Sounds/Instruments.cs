using Phasor.Geometry;

namespace ArtGenerator;

/// <summary>The synthesiser's voices. Notes are MIDI numbers: 60 is middle C.</summary>
internal static class Instruments
{
    public static double Hertz(double note) => 440 * Math.Pow(2, (note - 69) / 12);

    public static double Sine(double cycles) => double.SinPi(2 * cycles);

    /// <summary>A square wave with its sharpest corners taken off.</summary>
    public static double Hollow(double cycles) => Sine(cycles) + Sine(3 * cycles) / 4 + Sine(5 * cycles) / 9 + Sine(7 * cycles) / 20;

    /// <summary>The cycles so far of a pitch that slides from one frequency towards another.</summary>
    public static double Slide(double time, double from, double to, double speed) =>
        to * time + (from - to) * (1 - Math.Exp(-speed * time)) / speed;

    public static Signal Bell(double note, double decay = 5) => time =>
        Sine(Hertz(note) * time + 0.16 * Math.Exp(-9 * time) * Sine(Hertz(note) * 4 * time)) * Math.Exp(-decay * time);

    public static Signal Pluck(double note, double decay = 6) => time =>
        Sine(Hertz(note) * time + 0.28 * Math.Exp(-10 * time) * Sine(Hertz(note) * time)) * Math.Exp(-decay * time);

    public static Signal Flute(double note, double length) => time =>
    {
        double cycles = Hertz(note) * (time + 0.00012 * Math.Min(1, 3 * time) * Sine(5.2 * time));
        double breath = Math.Exp(-0.9 * time) * Math.Clamp((length - time) / 0.08, 0, 1);
        return (Sine(cycles) + 0.22 * Sine(2 * cycles) + 0.1 * Sine(3 * cycles)) * breath;
    };

    /// <summary>Swells and sinks over its length.</summary>
    public static Signal Pad(double note, double length) => time =>
        (Sine(Hertz(note - 0.05) * time) + Sine(Hertz(note + 0.05) * time) + 0.2 * Sine(2 * Hertz(note) * time))
            * double.SinPi(time / length);

    public static Signal Thump(double from, double to, double decay) => time => Sine(Slide(time, from, to, 35)) * Math.Exp(-decay * time);

    /// <summary>Noise that dies away. A brightness near 0 rumbles, and 1 hisses. Each can be played once.</summary>
    public static Signal Hiss(double brightness, double decay, int seed = 1)
    {
        var random = new RandomSource(seed);
        double level = 0;
        return time => (level += (random.FloatBetween(-1, 1) - level) * brightness) / Math.Sqrt(brightness) * Math.Exp(-decay * time);
    }

    /// <summary>Noise in a band. It is made of whole frequencies, so it repeats each second.</summary>
    public static Signal Band(int low, int high, int partials, int seed)
    {
        var random = new RandomSource(seed);
        var waves = Enumerable.Range(0, partials).Select(_ => (Hertz: random.Between(low, high), Phase: random.Fraction())).ToArray();
        return time => waves.Sum(wave => Sine(wave.Hertz * time + wave.Phase)) / Math.Sqrt(partials);
    }
}
