using System.Runtime.InteropServices;
using System.Security.Cryptography;
using Phasor.Audio;

namespace Phasor.Tests;

[Parallelizable]
public sealed class PortableAudioTests
{
    public static int PrintHash()
    {
        Console.WriteLine(HashOfPlayback());
        return 0;
    }

    [Test]
    public void PlaybackHasTheSameBitsWithoutVectorInstructions()
    {
        var result = ChildProcess.Run(Probes.Program, ["audio-bits"], new() { ["DOTNET_EnableHWIntrinsic"] = "0" });

        Assert.That(result.Output, Is.EqualTo(HashOfPlayback()), result.Error);
    }

    private static string HashOfPlayback()
    {
        using var game = Hearing.With(0.3, time => time * 100 % 1 - 0.5, rate: 22050);
        var source = new SoundSource { Position = new(31.7f, 123.4f) };
        var sound = game.Scene.Sound.Play("it", new() { Loop = true, Volume = 0.9f, Detune = 137, Source = source });
        sound.FadeTo(0.13f, 470);
        List<double> readings = [];
        for (int frame = 0; frame < 30; frame++)
        {
            source.Position += new Vector2(19.3f, 1.1f);
            readings.AddRange([sound.Seek, sound.Volume, .. game.Listen(17)]);
        }

        return Convert.ToHexString(SHA256.HashData(MemoryMarshal.AsBytes(CollectionsMarshal.AsSpan(readings))));
    }
}
