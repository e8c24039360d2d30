using System.Runtime.InteropServices;
using Phasor.Audio;
using Phasor.Platform;
using Phasor.Platform.Sdl;

namespace Phasor.Tests;

/// <summary>SDL's disk driver stands in for a sound server. It takes sound at a device's pace, and is lost when a write fails.</summary>
public sealed class SdlAudioTests
{
    /// <summary>Says how many milliseconds the feed is read ahead of the device, which is how long a pause it can hide.</summary>
    public static int MeasureQueue(string output)
    {
        var feed = new SteadyFeed(output);
        var device = new SdlAudioDevice();
        device.Open(feed);
        WaitUntil(() => feed.Frames > 24_000);
        device.Close();
        Console.WriteLine(feed.MostAhead / 48);
        return 0;
    }

    /// <summary>Runs a game with music on a device that fails, and says what is heard once it works again.</summary>
    public static int PlayThroughALoss(string output)
    {
        File.CreateSymbolicLink(output, "/dev/full");
        using var game = Hearing.With(1, _ => 0.5);
        var device = new SdlAudioDevice();
        game.Game.AudioDevice = device;
        game.Game.Sound.Play("it", new() { Loop = true });
        game.Step();
        Console.WriteLine(WaitUntil(() => !device.IsOpen) ? "lost" : "never lost");

        File.Delete(output);
        WaitUntil(() =>
        {
            game.Step();
            return File.Exists(output) && Written(output).Contains(0.5f);
        });
        Console.WriteLine(device.IsOpen && File.Exists(output) && Written(output).Contains(0.5f) ? "heard" : "silent");
        return 0;
    }

    [Test]
    public void SoundIsQueuedBeyondAGarbageCollection() => Assert.That(int.Parse(Run("audio-queue"), null), Is.InRange(45, 90));

    [Test]
    public void SoundReturnsAfterTheDeviceIsLost()
    {
        Needs.Linux();

        Assert.That(Run("audio-loss"), Is.EqualTo("lost\nheard"));
    }

    private static string Run(string probe)
    {
        using var folder = new TempFolder();
        var result = ChildProcess.Run(Probes.Program, [probe, folder["out.raw"]], new()
        {
            ["SDL_AUDIO_DRIVER"] = "disk",
            ["SDL_AUDIO_DISK_OUTPUT_FILE"] = folder["out.raw"],
            ["SDL_AUDIO_FORMAT"] = "F32",
            ["SDL_AUDIO_FREQUENCY"] = "48000",
        });
        Assert.That(result.ExitCode, Is.Zero, result.Error);
        return result.Output;
    }

    // Only a failure gets near the last try.
    private static bool WaitUntil(Func<bool> isDone)
    {
        for (int tries = 0; tries < 3000; tries++)
        {
            if (isDone())
                return true;
            Thread.Sleep(10);
        }

        return false;
    }

    private static float[] Written(string path)
    {
        using var file = new BinaryReader(File.Open(path, FileMode.Open, FileAccess.Read, FileShare.ReadWrite));
        return MemoryMarshal.Cast<byte, float>(file.ReadBytes((int)file.BaseStream.Length).AsSpan()).ToArray();
    }

    private sealed class SteadyFeed(string output) : AudioFeed
    {
        private volatile int _frames;
        private volatile int _mostAhead;

        public override int SampleRate => 48000;

        public int Frames => _frames;

        /// <summary>The most frames that had been mixed, and not yet played, at any read.</summary>
        public int MostAhead => _mostAhead;

        public override void Read(Span<float> samples)
        {
            _mostAhead = Math.Max(_mostAhead, _frames - Written(output).AsSpan().Count(0.5f) / 2);
            samples.Fill(0.5f);
            _frames += samples.Length / 2;
        }
    }
}
