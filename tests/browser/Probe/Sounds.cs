using System.Runtime.InteropServices;
using Phasor.Audio;
using Phasor.Platform;

namespace Probe;

/// <summary>Plays a clip and a stream together when P is pressed.</summary>
internal sealed class Sounds : Scene
{
    /// <summary>Saves the first second of that, as the desktop mixes it.</summary>
    public static int SaveMix(string path)
    {
        using var game = new Game(new GameConfig { Scenes = { () => new Sounds() } }) { WaitForLoads = true };
        game.Step(16);
        game.Step(16, PlatformEvent.KeyDown(KeyCode.P));
        float[] samples = new float[2 * 48_000];
        game.Sound.Mix(samples);
        File.WriteAllBytes(path, MemoryMarshal.AsBytes(samples.AsSpan()));
        return 0;
    }

    protected override void Preload()
    {
        Load.Audio("coin", "assets/coin.wav");
        Load.AudioStream("music", "assets/meadow.ogg");
    }

    protected override void Create() => Input.Keyboard[KeyCode.P].Down += _ =>
    {
        this.Sound.Play("coin", new() { Pan = -0.5f, Detune = 300 });
        this.Sound.Play("music", new() { Volume = 0.5f, Loop = true });
    };
}
