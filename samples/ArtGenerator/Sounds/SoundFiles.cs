using System.ComponentModel;
using System.Diagnostics;

namespace ArtGenerator;

/// <summary>Writes tapes to disk.</summary>
internal static class SoundFiles
{
    public static void SaveWav(this Tape tape, string path)
    {
        using var file = File.Create(Prepare(path));
        Write(tape, file);
    }

    /// <summary>Needs oggenc, from vorbis-tools. Without it, the file is left as it is.</summary>
    public static void SaveOgg(this Tape tape, string path)
    {
        try
        {
            // A fixed serial number makes the same file every time.
            string[] arguments = ["--quiet", "--quality", "2", "--serial", "1", "--output", Prepare(path), "-"];
            using var encoder = Process.Start(new ProcessStartInfo("oggenc", arguments) { RedirectStandardInput = true })!;
            Write(tape, new BufferedStream(encoder.StandardInput.BaseStream));
            encoder.WaitForExit();
            if (encoder.ExitCode != 0)
                throw new IOException($"oggenc could not write {path}.");
        }
        catch (Win32Exception)
        {
            Console.Error.WriteLine($"{path} was not made again: install oggenc, from vorbis-tools.");
        }
    }

    private static string Prepare(string path)
    {
        Directory.CreateDirectory(Path.GetDirectoryName(path)!);
        Console.WriteLine(path);
        return path;
    }

    private static void Write(Tape tape, Stream stream)
    {
        using var wav = new BinaryWriter(stream);
        wav.Write("RIFF"u8);
        wav.Write(36 + 2 * tape.Samples.Length);
        wav.Write("WAVEfmt \u0010\0\0\0\u0001\0"u8);
        wav.Write((short)tape.Channels);
        wav.Write(tape.Rate);
        wav.Write(tape.Rate * tape.Channels * 2);
        wav.Write((short)(tape.Channels * 2));
        wav.Write("\u0010\0data"u8);
        wav.Write(2 * tape.Samples.Length);
        foreach (double sample in tape.Samples)
            wav.Write((short)Math.Round(Math.Clamp(sample, -1, 1) * short.MaxValue));
    }
}
