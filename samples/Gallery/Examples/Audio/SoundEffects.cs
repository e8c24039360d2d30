using Phasor.Audio;

namespace Gallery;

public sealed class SoundEffects : Scene
{
    private LevelMeter _meter = null!;
    private RectangleShape _bar = null!;

    protected override void Preload()
    {
        Load.AudioStream("meadow", "sounds/meadow.ogg");
        Load.AudioStream("cave", "sounds/cave.ogg");
        Load.Audio("chime", "sounds/chime.wav");
    }

    protected override void Create()
    {
        var sound = this.Sound;
        sound.CrossFade("meadow");
        sound.AddEffect(new DuckingEffect(under: sound.Effects), sound.Music);
        var muffle = sound.AddEffect(new LowPassEffect(20_000), sound.Music);
        var cutoff = Add.Slider(min: 0, max: 1, value: 1);
        cutoff.Changed += e => muffle.Frequency = 200 * PortableMath.Pow(100, e.Value);

        Add.Panel(
            Add.Label("Low-pass cut-off"), cutoff,
            Switch("Radio", new BandPassEffect { Q = 2 }), Switch("Distortion", new DistortionEffect()),
            Switch("Echo", new DelayEffect()), Switch("Cave", new ReverbEffect { Decay = 3000, Wet = 0.6f }),
            Add.Button("Cross-fade", () => sound.CrossFade(sound.IsPlaying("cave") ? "meadow" : "cave", 1500)),
            Add.Button("Duck under a chime", () => sound.Play("chime", new() { DetuneVariation = 300, MaxInstances = 3 })))
            .SetAnchor(Anchor.Center);

        _meter = sound.AddEffect(new LevelMeter());
        Add.Rectangle(590, 225, 28, 320, Palette.Slate).SetRounded(6);
        _bar = Add.Rectangle(590, 381, 20, 0, Palette.Mint).SetOrigin(0.5f, 1);
        Add.Caption(590, 402, "level");
    }

    protected override void Update(GameTime time) => _bar.Height = 312 * Math.Min(1, _meter.Peak);

    private CheckBox Switch(string name, AudioEffect effect)
    {
        this.Sound.AddEffect(effect, this.Sound.Music).Enabled = false;
        var box = Add.CheckBox(name);
        box.Changed += e => effect.Enabled = e.Value;
        return box;
    }
}
