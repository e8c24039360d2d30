namespace Phasor.Tests;

public sealed class AnimationTests
{
    private TestGame _game = null!;
    private Sprite _sprite = null!;

    [SetUp]
    public void MakeSprite()
    {
        _game = Games.With();
        _game.FrameRate = 1000;
        _game.Game.Textures.AddSpriteSheet("sheet", new PixelBuffer(8, 1), new() { FrameWidth = 1 });
        _sprite = _game.Scene.Add.Sprite(0, 0, "sheet", 7);
    }

    [TearDown]
    public void Close() => _game.Dispose();

    [Test]
    public void UnevenFramesKeepTheirTimes()
    {
        Create("uneven", new() { Frames = [new(0, 30), new(1, 100), new(2, 20)], Repeat = -1 });
        _sprite.Play("uneven");

        var shown = new[] { 29, 2, 98, 2, 20 }.Select(wait =>
        {
            _game.Advance(wait);
            return _sprite.Frame.Index;
        });

        Assert.That(shown, Is.EqualTo(new[] { 0, 1, 1, 2, 0 }));
    }

    [Test]
    public void FramesComeInTheirOrder()
    {
        Assert.That(Film(new() { Yoyo = true }), Is.EqualTo("0123210"));
        Assert.That(Film(new() { Yoyo = true, Repeat = 1 }), Is.EqualTo("0123210123210"));
        Assert.That(Film(new() { Repeat = 1, RepeatDelay = 20, Delay = 20, StartFrame = 2 }), Is.EqualTo("7723330123"));
        Assert.That(Film(new() { Duration = 80 }), Is.EqualTo("00112233"));
        Assert.That(Film(new(), anims => anims.PlayReverse("test")), Is.EqualTo("3210"));
        Assert.That(Film(new(), anims => anims.TimeScale = 0.5), Is.EqualTo("00112233"));
        Assert.That(Film(new() { Repeat = -1 }, anims => anims.StopAfterRepeat(1)), Is.EqualTo("01230123"));
        Assert.That(Film(new() { Repeat = -1 }, anims => anims.StopAfterDelay(55)), Is.EqualTo("012301"));
        Assert.That(Film(new() { Repeat = -1 }, anims => anims.StopOnFrame(2)), Is.EqualTo("01"));
        Assert.That(Film(new(), anims => _game.Scene.Time.DelayedCall(25, anims.Reverse)), Is.EqualTo("01210"));
        Assert.That(
            Film(new(), anims => anims.Chain("test", new() { StartFrame = 3 }).Chain("test", new() { FrameRate = 50, StartFrame = 2 })),
            Is.EqualTo("012332233"));
    }

    [Test]
    public void EventsAndLeftoverTimeAreTheSameAtAnyFrameRate([Values(4, 60, 144)] int rate)
    {
        var log = new List<string>();
        Create("a", new() { Frames = [0, 1], FrameRate = 20, Repeat = 1 });
        Create("b", new() { Frames = AnimationFrame.Names("", 4, 2), FrameRate = 15, HideOnComplete = true });
        _sprite.Anims.Started += e => log.Add($"start {e.Animation}");
        _sprite.Anims.FrameChanged += e => log.Add($"{e.Sprite.Frame.Index}");
        _sprite.Anims.Repeated += _ => log.Add("repeat");
        _sprite.Anims.Completed += e => log.Add($"complete {e.Animation}");

        _sprite.Anims.Play("a").Chain("b");
        _game.FrameRate = rate;
        _game.Advance(250);
        Assert.That(log, Is.EqualTo(new[] { "start a", "1", "0", "repeat", "1", "complete a", "start b" }));
        _game.Advance(250);

        Assert.That(log[7..], Is.EqualTo(new[] { "3", "2", "complete b" }));
        Assert.That(_sprite.Visible, Is.False);
    }

    [Test]
    public void AwaitTellsCompletedFromReplacedStoppedAndDestroyed()
    {
        Create("a", new() { Duration = 80 });
        var outcomes = new List<bool>();
        _game.Scene.Run(async () =>
        {
            for (int i = 0; i < 4; i++)
                outcomes.Add(await _sprite.Anims.Play("a"));
        });

        _game.Advance(50);
        _sprite.Play("a", ignoreIfPlaying: true);
        _game.Advance(40);
        foreach (var cut in new Action[] { () => _sprite.Play("a"), _sprite.Anims.Stop, _sprite.Destroy })
        {
            cut();
            _game.Step(2);
        }

        Assert.That(outcomes, Is.EqualTo(new[] { true, false, false, false }));
    }

    [Test]
    public void EachPlayKeepsItsOwnOutcome()
    {
        Create("a", new() { Duration = 80 });
        var anims = _sprite.Anims;
        AnimationPlay replaced = anims.Play("a");
        AnimationPlay dropped = anims.Chain("a");
        var awaitedEarly = Awaitable.Any(dropped);
        var completed = anims.Play("a");
        _game.Advance(100);
        anims.Play("a");
        var outcomes = new List<bool>();

        _game.Scene.Run(async () => outcomes.AddRange([await replaced, await dropped, await awaitedEarly, await completed]));
        _game.Step();

        Assert.That(outcomes, Is.EqualTo(new[] { false, false, false, true }));
    }

    [Test]
    public void AwaitingAChainWaitsForItsLastPlay()
    {
        Create("a", new() { Duration = 80 });
        bool? outcome = null;
        _game.Scene.Run(async () => outcome = await _sprite.Anims.Play("a").Chain("a"));

        _game.Advance(150);
        Assert.That(outcome, Is.Null);
        _game.Advance(20);

        Assert.That(outcome, Is.True);
    }

    [Test]
    public void IgnoreIfPlayingLeavesAReversedPlayAlone()
    {
        Create("loop", new() { Duration = 80, Repeat = -1 });
        _sprite.Play("loop");
        _game.Advance(35);
        _sprite.Anims.Reverse();

        _sprite.Play("loop", ignoreIfPlaying: true);

        Assert.That(_sprite.Anims.FrameIndex, Is.EqualTo(3));
    }

    [Test]
    public void PlayingInEveryFrameMakesNoGarbage()
    {
        Create("a", new() { Duration = 16 });
        _game.Game.PreUpdate += _ => _sprite.Anims.Play("a", ignoreIfPlaying: true);

        Assert.That(_game.BytesAllocatedIn(100), Is.Zero);
    }

    [Test]
    public void DestroyedSpriteRefusesToPlay()
    {
        Create("a", new());
        _sprite.Destroy();

        Assert.That(() => _sprite.Play("a"), Throws.InvalidOperationException.With.Message.Contains("destroyed"));
        Assert.That(() => _sprite.Anims.Chain("a"), Throws.InvalidOperationException);
    }

    [Test]
    public void AsepriteTagsBecomeAnimationsWithTheirTimesAndDirections()
    {
        string frames = string.Join(
            ',',
            new[] { 10, 20, 10 }.Select(
                (time, i) => $$$""" "f{{{i}}}": {"frame": {"x":{{{i}}},"y":0,"w":1,"h":1}, "duration": {{{time}}} }"""));
        var files = new MemorySource().With("hero.png", new PixelBuffer(3, 1)).With("hero.json", $$$"""
            {"frames": { {{{frames}}} }, "meta": {"frameTags": [
              {"name": "back", "from": 0, "to": 2, "direction": "reverse", "repeat": "2"},
              {"name": "bounce", "from": 0, "to": 2, "direction": "pingpong", "repeat": "3"},
              {"name": "sway", "from": 1, "to": 2, "direction": "pingpong_reverse"}]}}
            """);
        _game.Scene.Load.Source = files;
        _game.Scene.Load.Atlas("hero", "hero.json");
        _game.Step();

        _game.Game.Anims.CreateFromAseprite("hero", prefix: "hero-");

        Assert.That(
            new[] { "back", "bounce", "sway" }.Select(tag => Record(_sprite.Anims.Play($"hero-{tag}"))),
            Is.EqualTo(new[] { "21102110", "0112110112", "211211211211211" }));
    }

    [Test]
    public void MistakesThrowAtTheCall()
    {
        Create("walk", new());

        Assert.That(
            () => Create("run", new() { Frames = [0, 8] }),
            Throws.TypeOf<AssetException>().With.Message.Contains("animation \"run\". Texture \"sheet\" has no frame 8"));
        Assert.That(
            () => _sprite.Play("wlak"), Throws.TypeOf<AssetException>().With.Message.Contains("No animation \"wlak\". Loaded: \"walk\""));
        Assert.That(() => Create("none", new() { Frames = [] }), Throws.ArgumentException);
        Assert.That(
            () => Create("fast", new() { FrameRate = double.NaN }),
            Throws.InstanceOf<ArgumentException>().With.Message.Contains("FrameRate"));
    }

    private void Create(string key, AnimationConfig config) => _game.Game.Anims.Create(key, config with { Texture = "sheet" });

    private string Film(AnimationConfig config, Action<AnimationState>? direct = null)
    {
        Create("test", config with { Frames = AnimationFrame.Numbers(0, 3), FrameRate = 100 });
        _sprite.SetFrame(7).Play("test").Anims.TimeScale = 1;
        direct?.Invoke(_sprite.Anims);
        return Record(_sprite.Anims);
    }

    /// <summary>The frame that shows every 10 ms, until it ends.</summary>
    private string Record(Awaitable anims)
    {
        string film = "";
        for (; !anims.HasEnded && film.Length < 15; _game.Advance(10))
            film += _sprite.Frame.Index;
        return film;
    }
}
