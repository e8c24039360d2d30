namespace ArtGenerator;

/// <summary>A sound as a function of the seconds since it began.</summary>
internal delegate double Signal(double time);

/// <summary>A length of sound that signals are added to. On a loop, whatever runs over the end comes round to the start.</summary>
internal sealed class Tape(double seconds, int channels = 1, bool isLoop = false, int rate = 44_100)
{
    public double[] Samples { get; } = new double[(int)Math.Round(seconds * rate) * channels];

    public int Channels => channels;

    public int Rate => rate;

    private int Frames => Samples.Length / channels;

    /// <summary>Adds a signal, faded at both ends so that it cannot click. The pan is from -1 to 1.</summary>
    public Tape Add(double start, double duration, Signal signal, double level = 1, double pan = 0, double attack = 0.002)
    {
        int first = (int)Math.Round(start * rate);
        int count = (int)Math.Min(duration * rate, isLoop ? int.MaxValue : Frames - first);
        for (int i = 0; i < count; i++)
        {
            double time = (double)i / rate;
            double edges = Math.Min(1, time / attack) * Math.Min(1, (count - i) / (0.02 * rate));
            double value = signal(time) * level * edges;
            for (int side = 0; side < channels; side++)
                Samples[(first + i) % Frames * channels + side] += channels == 1 ? value : value * double.CosPi((pan + 1) / 4 - side / 2.0);
        }

        return this;
    }

    /// <summary>Adds a signal from end to end, unfaded. For a loop, it must repeat after the tape's length.</summary>
    public Tape Fill(Signal signal)
    {
        for (int i = 0; i < Samples.Length; i++)
            Samples[i] += signal((double)(i / channels) / rate);
        return this;
    }

    /// <summary>Adds repeats that die away, and that change sides if there are two.</summary>
    public Tape Echo(double delay, double feedback)
    {
        double[] dry = [.. Samples];
        for (int repeat = 1; Math.Pow(feedback, repeat) is var level and > 0.005; repeat++)
        {
            int shift = (int)(repeat * delay * rate) * channels;
            int swap = channels == 2 ? repeat % 2 : 0;
            for (int i = 0; i < dry.Length - (isLoop ? 0 : shift); i++)
                Samples[(i + shift) % dry.Length ^ swap] += dry[i] * level;
        }

        return this;
    }

    public Tape Normalize(double peak)
    {
        double gain = peak / Samples.Max(Math.Abs);
        foreach (ref double sample in Samples.AsSpan())
            sample *= gain;
        return this;
    }
}
