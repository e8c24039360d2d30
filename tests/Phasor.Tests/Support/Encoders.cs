using System.Runtime.InteropServices;

namespace Phasor.Tests;

/// <summary>Runs the encoders that people use, and ffmpeg to say what their files hold.</summary>
internal sealed class Encoders : IDisposable
{
    private readonly TempFolder _folder = new();

    public string this[string name] => _folder[name];

    /// <summary>Tones, silence, and bursts of noise with sharp attacks, which fill every band of a short block.</summary>
    public static float[] Drums(int rate, int channels)
    {
        var random = new RandomSource(rate);
        double Sample(double time, int side) => time is > 0.55 and < 0.65 ? 0
            : 0.2 * double.SinPi((400 + (time < 0.3 ? 0 : 200 * side) + 900 * time) * time)
                + 0.7 * Math.Exp(-90 * (time % 0.13)) * random.FloatBetween(-1, 1) * (time < 0.3 && side == 1 ? 0.1 : 1);
        return TestTones.Make(0.9, rate, channels, Sample);
    }

    /// <summary>Runs a command line that makes the file <c>out</c> from <c>in.wav</c>.</summary>
    public byte[] Encode(string command, int rate, int channels, int bits = 16)
    {
        File.WriteAllBytes(this["in.wav"], TestTones.Wav(Drums(rate, channels), rate, channels, bits));
        Run(command);
        return File.ReadAllBytes(this["out"]);
    }

    public float[] Decode(byte[] file, string options = "")
    {
        File.WriteAllBytes(this["file"], file);
        Run($"ffmpeg -v error -y {options} -i file -f f32le raw");
        return MemoryMarshal.Cast<byte, float>(File.ReadAllBytes(this["raw"])).ToArray();
    }

    public void Run(string command)
    {
        string[] words = command.Split(' ', StringSplitOptions.RemoveEmptyEntries);
        Needs.Program(words[0], "ffmpeg lame flac opus-tools vorbis-tools webp");
        var result = ChildProcess.Run(words[0], words[1..], folder: _folder.Root);
        Assert.That(result.ExitCode, Is.Zero, result.Error);
    }

    public void Dispose() => _folder.Dispose();
}
