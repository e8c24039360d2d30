using Phasor.Audio;

namespace Phasor.Tests;

[Category("Quick")]
public sealed class VirtualVoiceTests
{
    private static readonly Dictionary<string, Action<Sound>> WaysToBeInaudible = new()
    {
        ["out of earshot"] = sound => sound.Source = new() { Position = new(5000, 0) },
        ["muted"] = sound => sound.Mute = true,
        ["at no volume"] = sound => sound.Volume = 0,
        ["on a muted bus"] = sound => sound.Bus.Mute = true,
        ["paused"] = sound => sound.Pause(),
        ["delayed"] = sound => sound.Play(new() { Delay = 5000 }),
    };

    private TestGame _game = null!;
    private Sound _music = null!;

    private static IEnumerable<string> Ways => WaysToBeInaudible.Keys;

    private SoundManager Sounds => _game.Scene.Sound;

    [SetUp]
    public void Start()
    {
        _game = Hearing.With(2, _ => 0.01);
        _game.Game.Cache.Audio.Add("music", Hearing.Clip(1, _ => 0.25));
        _music = _game.Game.Sound.Play("music", new() { Loop = true, Bus = Sounds.Music });
        Sounds.ListenerPosition = default;
    }

    [TearDown]
    public void End() => _game.Dispose();

    [Test]
    public void InaudibleSoundsTakeNoVoice([ValueSource(nameof(Ways))] string way, [Values] bool loops)
    {
        List<Sound> quiet = [];
        for (int i = 0; i < 200; i++)
        {
            quiet.Add(Sounds.Play("it", new() { Loop = loops }));
            WaysToBeInaudible[way](quiet[^1]);
        }

        var shot = Sounds.Play("it", new() { Bus = Sounds.GetBus("shots") });

        Assert.That(_game.Listen(100)[^1], Is.EqualTo(0.26).Within(1e-6));
        Assert.That((_music.IsPlaying, shot.IsPlaying, Sounds.VoiceCount), Is.EqualTo((true, true, 2)));
        Assert.That(quiet.Select(sound => sound.Outcome), Is.All.Null);
    }

    [Test]
    public void SleepingSceneTakesNoVoicesAndItsLoopsComeBack()
    {
        var scene = _game.Scene;
        for (int i = 0; i < 32; i++)
            Sounds.Play("it", new() { Loop = true });
        scene.Scenes.Sleep();
        _game.Step();
        _game.Game.Sound.Play("it");
        Assert.That(_game.Listen(100)[^1], Is.EqualTo(0.26).Within(1e-6));

        _game.Game.Sound.StopAll();
        scene.Scenes.Wake();
        Assert.That(_game.Listen(100)[^1], Is.EqualTo(0.32).Within(1e-6));
    }

    [Test]
    public void SoundComesBackIntoEarshotWhereItWouldHaveBeen([Values] bool streamed)
    {
        // Each sample tells the time.
        using var game = Hearing.Loaded(TestTones.Wav(TestTones.Make(1, 8000, 1, (time, _) => time), 8000, 1), streamed);
        var source = new SoundSource { Position = game.Scene.Sound.ListenerPosition };
        var sound = game.Scene.Sound.Play("it", new() { Loop = true, Source = source });
        int loops = 0;
        sound.Looped += _ => loops++;
        game.Listen(100);

        source.Position += new Vector2(5000, 0);
        Assert.That(game.Listen(2300)[4000..].Peak, Is.Zero);
        source.Position -= new Vector2(5000, 0);
        float[] heard = game.Listen(100).Side(0);

        Assert.That((sound.Seek, loops), Is.EqualTo((500.0, 2)).Within(1e-6));
        Assert.That(heard[^1] * 1000, Is.EqualTo(500).Within(20));
        Assert.That(heard.LargestStep, Is.LessThan(0.01));
    }

    [Test]
    public void CrowdOfAudibleLoopsLeavesTheMusicTheNearestAndNewEffects()
    {
        Sound Torch(float distance) =>
            Sounds.Play("it", new() { Loop = true, Source = new() { Position = new(0, distance), RefDistance = 100, MaxDistance = 300 } });
        var far = Enumerable.Range(0, 40).Select(_ => Torch(200)).ToList();
        var near = Enumerable.Range(0, 40).Select(_ => Torch(0)).ToList();
        Assert.That(_game.Listen(100)[^1], Is.EqualTo(0.25 + 31 * 0.01).Within(1e-5));

        var shot = Sounds.Play("music");
        Assert.That(_game.Listen(100)[^1], Is.EqualTo(0.5 + 30 * 0.01).Within(1e-5));

        shot.Stop();
        near.ForEach(torch => torch.Stop());
        Assert.That(_game.Listen(100)[^1], Is.EqualTo(0.25 + 31 * 0.0025).Within(1e-5));
        Assert.That(far.Select(torch => torch.IsPlaying), Is.All.True);
        Assert.That(Allocation.Of(() => _game.Step(20)), Is.Zero);
    }

    [Test]
    public void MutedLayerStaysInStepToTheSampleThroughACrowd()
    {
        _music.Stop();
        _game.Game.Cache.Audio.Add("layer", Hearing.Clip(1, Hearing.Tone(437)));
        _game.Game.Cache.Audio.Add("inverse", Hearing.Clip(1, Hearing.Tone(437, -0.5)));
        Sounds.Play("layer", new() { Loop = true });
        var muted = Sounds.Play("inverse", new() { Loop = true, Mute = true });
        for (int i = 0; i < 200; i++)
            Sounds.Play("it");
        _game.Listen(100);
        _game.Game.Sound.Mix(new float[246]); // A device is never quite level with the game.

        Sounds.StopByKey("it");
        muted.Mute = false;

        Assert.That(_game.Listen(100)[4000..].Peak, Is.Zero);
    }

    [Test]
    public void SameOneShotsAreStolenHeardOrNot()
    {
        static List<string> Play(bool listens)
        {
            using var game = Hearing.With(0.5, _ => 0.01);
            var random = new RandomSource(1);
            List<string> log = [];
            for (int frame = 0; frame < 120; frame++)
            {
                game.Scene.Sound.ListenerPosition = new(frame * 20, 0);
                for (int i = 0; i < 3; i++)
                {
                    var source = new SoundSource { Position = new(random.Between(0, 3000), 0) };
                    var sound = game.Scene.Sound.Play("it", new() { Source = source, Loop = random.Between(0, 9) == 0 });
                    sound.Stopped += _ => log.Add($"{game.Game.Time.Frame} {source.Position.X} {sound.Loop}");
                }

                if (listens)
                    game.Game.Sound.Mix(new float[1600]);
                game.Step();
            }

            return [.. log];
        }

        Assert.That(Play(listens: true), Is.EqualTo(Play(listens: false)).And.Not.Empty.And.All.EndsWith("False"));
    }

    [Test]
    public void SoundsThatNeverEndAreBounded()
    {
        Sounds.Effects.Mute = true;
        for (int i = 0; i < 4200; i++)
            Sounds.Play("it", new() { Loop = true });

        Assert.That((Sounds.GetAll().Count, _music.IsPlaying), Is.EqualTo((4095, true)));
    }
}
