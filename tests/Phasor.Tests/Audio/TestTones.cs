namespace Phasor.Tests;

/// <summary>Sound files whose every sample is known.</summary>
internal static class TestTones
{
    public static float[] Make(double seconds, int rate, int channels, Func<double, int, double> signal) =>
    [
        .. Enumerable.Range(0, (int)Math.Round(seconds * rate) * channels)
            .Select(i => (float)signal((double)(i / channels) / rate, i % channels)),
    ];

    /// <summary>440 Hz at half of full scale on the left, and 660 Hz at a quarter on the right.</summary>
    public static double Chord(double time, int side) => side == 0 ? 0.5 * double.SinPi(880 * time) : 0.25 * double.SinPi(1320 * time);

    /// <summary>A rising tone with sudden bursts, which make an encoder change between long and short blocks.</summary>
    public static double Bursts(double time, int side) =>
        0.3 * double.SinPi((400 + 200 * side + 150 * time) * time) + 0.5 * Math.Exp(-200 * (time % 0.23)) * double.SinPi(7000 * time);

    public static byte[] Encoded(string name)
    {
        if (!File.Exists(PathOf(name)))
            Encode(name);
        return File.ReadAllBytes(PathOf(name));
    }

    public static byte[] Wav(float[] samples, int rate, int channels, int bits = 16, bool isFloat = false, bool extensible = false)
    {
        using var stream = new MemoryStream();
        using var wav = new BinaryWriter(stream);
        short encoding = (short)(isFloat ? 3 : 1);

        // A chunk of odd length is followed by a byte of padding.
        wav.Write(extensible ? "RIFF\0\0\0\0WAVEodd \u0001\0\0\0x\0fmt "u8 : "RIFF\0\0\0\0WAVEfmt "u8);
        wav.Write(extensible ? 40 : 16);
        wav.Write(extensible ? (short)-2 : encoding);
        wav.Write((short)channels);
        wav.Write(rate);
        wav.Write(rate * channels * bits / 8);
        wav.Write((short)(channels * bits / 8));
        wav.Write((short)bits);
        if (extensible)
            wav.Write([22, 0, (byte)bits, 0, 0, 0, 0, 0, .. new Guid($"{encoding:x8}-0000-0010-8000-00aa00389b71").ToByteArray()]);
        wav.Write("data"u8);
        wav.Write(samples.Length * bits / 8);
        foreach (float sample in samples)
        {
            wav.Write(isFloat
                ? bits == 32 ? BitConverter.GetBytes(sample) : BitConverter.GetBytes((double)sample)
                : BitConverter.GetBytes((long)Math.Round(sample * Math.Pow(2, bits - 1)) + (bits == 8 ? 128 : 0))[..(bits / 8)]);
        }

        stream.Position = 4;
        wav.Write((int)stream.Length - 8);
        return stream.ToArray();
    }

    /// <summary>Encodes a test's Ogg or MP3 file if it is missing. They are committed, so only then are oggenc and lame needed.</summary>
    private static void Encode(string name)
    {
        using var folder = new TempFolder();
        string wav = folder["in.wav"];
        string stem = Path.GetFileNameWithoutExtension(name);
        File.WriteAllBytes(wav, stem switch
        {
            "stereo-44100" => Wav(Make(0.5, 44100, 2, Chord), 44100, 2),
            "mono-22050" => Wav(Make(0.5, 22050, 1, Chord), 22050, 1),
            _ => Wav(Make(3, 48000, 2, Bursts), 48000, 2),
        });
        var result = Path.GetExtension(name) == ".ogg"
            ? ChildProcess.Run("oggenc", ["-q", "5", "--serial", "1", "-o", PathOf(name), wav])
            : ChildProcess.Run("lame", ["-V", "2", "--add-id3v2", "--tt", stem, wav, PathOf(name)]);
        Assert.That(result.ExitCode, Is.Zero, result.Error);
    }

    private static string PathOf(string name) => Repo.PathTo($"tests/Phasor.Tests/Audio/files/{name}");
}
