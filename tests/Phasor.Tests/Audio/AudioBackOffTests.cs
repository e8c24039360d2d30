using Phasor.Platform;
using Phasor.Platform.Sdl;
using SDL;
using static SDL.SDL3;

namespace Phasor.Tests;

/// <summary>SDL's disk driver always lists a device, which refuses while its file cannot be made.</summary>
[Category("Quick")]
public sealed class AudioBackOffTests
{
    [Test]
    public void DeviceThatRefusesIsTriedLessAndLessOftenAndOpensInTheEnd()
    {
        using var folder = new TempFolder();
        var device = new SdlAudioDevice();
        var feed = new CountingFeed();
        List<int> CallsThatTry(int calls) => [.. Enumerable.Range(1, calls).Where(_ => Tries(device, feed))];
        SDL_SetHintWithPriority(SDL_HINT_AUDIO_DRIVER, "disk", SDL_HintPriority.SDL_HINT_OVERRIDE);
        SDL_SetHintWithPriority(SDL_HINT_AUDIO_DISK_OUTPUT_FILE, folder["later/out.raw"], SDL_HintPriority.SDL_HINT_OVERRIDE);
        try
        {
            Assert.That(CallsThatTry(597), Is.EqualTo([1, 5, 21, 85, 341, 597]));
            Assert.That(device.IsOpen, Is.False);

            Directory.CreateDirectory(folder["later"]);
            Assert.That(CallsThatTry(256), Is.EqualTo([256]));
            Assert.That(device.IsOpen);

            device.Close();
            Directory.Delete(folder["later"], recursive: true);
            Assert.That(CallsThatTry(5), Is.EqualTo([1, 5]), "A device that has worked starts afresh.");
        }
        finally
        {
            device.Close();
            SDL_ResetHint(SDL_HINT_AUDIO_DRIVER);
            SDL_ResetHint(SDL_HINT_AUDIO_DISK_OUTPUT_FILE);
        }
    }

    private static bool Tries(SdlAudioDevice device, CountingFeed feed)
    {
        int before = feed.RateReads;
        device.Open(feed);
        return feed.RateReads > before;
    }

    /// <summary>Each try needs the rate, to ask SDL for a format.</summary>
    private sealed class CountingFeed : AudioFeed
    {
        public int RateReads { get; private set; }

        public override int SampleRate
        {
            get
            {
                RateReads++;
                return 48000;
            }
        }

        public override void Read(Span<float> samples) => samples.Clear();
    }
}
