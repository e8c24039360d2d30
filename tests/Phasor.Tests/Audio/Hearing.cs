using Phasor.Audio;

namespace Phasor.Tests;

/// <summary>Games with a sound in them, and ways to measure what comes out.</summary>
internal static class Hearing
{
    public const int Rate = 48_000;

    /// <summary>A game that has loaded a file under the key "it".</summary>
    public static TestGame Loaded(byte[] file, bool streamed = false, AssetLimits? limits = null) => Games.With(
        new State { Preload = s => _ = streamed ? s.Load.AudioStream("it", "it.snd") : s.Load.Audio("it", "it.snd") },
        new() { Assets = new MemorySource().With("it.snd", file), Limits = limits ?? new() });

    /// <summary>A game with a mono clip under the key "it".</summary>
    public static TestGame With(double seconds, Func<double, double> signal, int rate = Rate)
    {
        var game = Games.With();
        game.Game.Cache.Audio.Add("it", Clip(seconds, signal, rate));
        return game;
    }

    public static AudioClip Clip(double seconds, Func<double, double> signal, int rate = Rate) =>
        AudioClip.FromSamples(TestTones.Make(seconds, rate, 1, (time, _) => signal(time)), rate);

    public static Func<double, double> Tone(double hertz, double level = 0.5) => time => level * double.SinPi(2 * hertz * time);

    extension(float[] samples)
    {
        public float[] Side(int side) => [.. samples.Where((_, i) => i % 2 == side)];

        public float Peak => samples.Max(MathF.Abs);

        public float LargestStep => samples.Zip(samples.Skip(1), (a, b) => MathF.Abs(a - b)).Max();

        /// <summary>The frames up to the last that is not silent.</summary>
        public int HeardLength => Array.FindLastIndex(samples, sample => sample != 0) + 1;

        /// <summary>The furthest that one side is from a signal, between two of its frames.</summary>
        public double ErrorFrom(Func<double, double> signal, int first, int last) =>
            Enumerable.Range(first, last - first).Max(i => Math.Abs(samples[i] - signal((double)i / Rate)));
    }
}
