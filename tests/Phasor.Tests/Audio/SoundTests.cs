using Phasor.Audio;
using Phasor.Platform;

namespace Phasor.Tests;

[Category("Quick")]
public sealed class SoundTests
{
    private TestGame _game = null!;

    private SoundManager Sounds => _game.Scene.Sound;

    [SetUp]
    public void Start() => _game = Hearing.With(0.5, _ => 0.5);

    [TearDown]
    public void End() => _game.Dispose();

    [Test]
    public void EventsComeInOrderAndLeftoverTimeCarries([Values(30, 60, 144)] int frameRate)
    {
        _game.FrameRate = frameRate;
        var sound = Sounds.Add("it");
        List<string> log = [];
        sound.Played += _ => log.Add("play");
        sound.Paused += _ => log.Add("pause");
        sound.Resumed += _ => log.Add("resume");
        sound.Looped += _ => log.Add("loop");
        sound.Completed += _ => log.Add("complete");
        sound.Stopped += _ => log.Add("stop");

        sound.Play(new() { Loop = true, Rate = 2, Delay = 130 });
        _game.Advance(1000);
        Assert.That(sound.Seek, Is.EqualTo(240).Within(1e-6));
        Assert.That((sound.Pause(), sound.Pause(), sound.IsPlaying), Is.EqualTo((true, false, false)));
        _game.Advance(1000);
        sound.Resume();
        Assert.That(sound.Seek, Is.EqualTo(240).Within(1e-6));
        sound.Loop = false;
        _game.Advance(200);
        sound.Play().Stop();

        Assert.That(string.Join(' ', log), Is.EqualTo("play loop loop loop pause resume complete play stop"));
    }

    [Test]
    public void AwaitTellsCompletedFromStopped()
    {
        List<bool> outcomes = [];
        var kept = Sounds.Add("it");
        _game.Scene.Run(async () =>
        {
            outcomes.Add(await Sounds.Play("it"));
            outcomes.Add(await kept.Play());
            outcomes.Add(await kept.Play());
        });
        _game.Advance(700);
        kept.Stop();
        _game.Advance(700);

        Assert.That(string.Join(' ', outcomes), Is.EqualTo("True False True"));
        Assert.That(Sounds.GetAll(), Is.EqualTo(new[] { kept }));
        Assert.That(_game.SoundsPlayed, Has.Count.EqualTo(3).And.All.EqualTo("it"));
    }

    [Test]
    public void SceneHoldsAndReleasesItsSoundsButNotTheGames()
    {
        var scene = _game.Scene;
        var own = Sounds.Play("it");
        var music = _game.Game.Sound.Play("it", new() { Loop = true, Volume = 0.5f });
        var manager = Sounds;
        scene.Scenes.Pause();
        Assert.That(_game.Listen(200)[^1], Is.EqualTo(0.25f));
        Assert.That(own.Seek, Is.Zero);
        scene.Scenes.Resume();
        Assert.That(_game.Listen(100)[^1], Is.EqualTo(0.75f));
        scene.Scenes.Stop();

        Assert.That(_game.Listen(100)[^1], Is.EqualTo(0.25f));
        Assert.That((own.IsDestroyed, own.Outcome, music.IsPlaying), Is.EqualTo((true, (bool?)false, true)));
        Assert.That(() => manager.Play("it"), Throws.InvalidOperationException.With.Message.Contains("Game.Sound"));
    }

    [Test]
    public void BlurHoldsSoundsOnlyIfAsked([Values] bool asked)
    {
        Sounds.PauseOnBlur = asked;
        var sound = Sounds.Play("it");
        _game.Send(PlatformEvent.FocusLost);

        Assert.That(_game.Listen(100)[^1], Is.EqualTo(asked ? 0 : 0.5f));
        Assert.That(sound.Seek, Is.EqualTo(asked ? 0 : 100).Within(1e-6));
    }

    [Test]
    public void VoiceLimitStopsTheWeakest()
    {
        Sounds.MaxVoices = 3;
        Sound[] sounds =
        [
            Sounds.Play("it", new() { Loop = true }), Sounds.Play("it"), Sounds.Play("it"), Sounds.Play("it", new() { Priority = 1 }),
            Sounds.Play("it", new() { Priority = -1 }),
        ];
        string Playing() => string.Concat(sounds.Select(sound => sound.IsPlaying ? 'x' : '.'));

        Assert.That(Playing(), Is.EqualTo("x.xx."));
        Assert.That(sounds[^1].Outcome, Is.False);
        Sounds.MaxVoices = 1;
        Assert.That(Playing(), Is.EqualTo("...x."));
    }

    [Test]
    public void FadesMoveTheLevelAndCanBeAwaited()
    {
        var sound = Sounds.Add("it", new() { Loop = true });
        var rise = sound.FadeIn(1000);
        Assert.That(_game.Listen(500)[^1], Is.EqualTo(0.25).Within(0.02));
        var sink = sound.FadeOut(200);
        Assert.That(_game.Listen(100)[^1], Is.EqualTo(0.125).Within(0.04));
        _game.Advance(100);
        Assert.That((rise.Outcome, sink.Outcome, sound.IsPlaying, sound.Volume), Is.EqualTo(((bool?)false, (bool?)true, false, 1f)));

        var move = sound.Play().FadeTo(0.2f, 100);
        Assert.That(_game.Listen(200)[^1], Is.EqualTo(0.1).Within(1e-6));
        Assert.That(move.Outcome, Is.True);
    }

    [Test]
    public void VolumeAndPanAreTweenedEvenPastTheirEnds()
    {
        var sound = Sounds.Play("it");
        _game.Scene.Tweens.Add(sound, new() { Volume = 0, Pan = 1, Duration = 200, Ease = Ease.BackOut });
        _game.Scene.Tweens.Add(Sounds.Music, new() { Volume = 0.5f, Duration = 200 });
        var endless = _game.Scene.Tweens.Add(sound, new() { Detune = 1, Repeat = -1 });
        _game.Advance(600);

        Assert.That((sound.Volume, sound.Pan, Sounds.Music.Volume, endless.HasEnded), Is.EqualTo((0f, 1f, 0.5f, true)));
    }

    [Test]
    public void HandlersMayPlayAndDestroy()
    {
        var first = Sounds.Add("it").Play();
        var second = Sounds.Add("it");
        first.Completed += _ =>
        {
            first.Destroy();
            second.Play(new() { Loop = true });
        };
        second.Looped += _ => Sounds.RemoveAll();
        _game.Advance(500);
        Assert.That((second.IsPlaying, second.Seek), Is.EqualTo((true, 0d)));
        _game.Advance(500);

        Assert.That((Sounds.VoiceCount, Sounds.GetAll().Count), Is.EqualTo((0, 0)));
    }

    [Test]
    public void MistakesThrowAtTheCall()
    {
        var sound = Sounds.Add("it");

        Assert.That(() => Sounds.Play("ti"), Throws.TypeOf<AssetException>().With.Message.Contains("\"it\""));
        Assert.That(() => sound.Volume = float.NaN, Throws.TypeOf<ArgumentOutOfRangeException>());
        Assert.That(() => sound.Play(new() { Rate = 0 }), Throws.TypeOf<ArgumentOutOfRangeException>().With.Message.Contains("Rate"));
        Assert.That(() => sound.Pan = 2, Throws.TypeOf<ArgumentOutOfRangeException>());
        Assert.That(() => sound.Seek = 10, Throws.InvalidOperationException);
        Assert.That(() => sound.AddMarker(new("late", 600)), Throws.ArgumentException);
        sound.Destroy();
        Assert.That(() => sound.Play(), Throws.InvalidOperationException.With.Message.Contains("Sound.Add"));
    }
}
