using System.Text;
using System.Text.Json.Serialization;

namespace Phasor.Tests;

public sealed partial class LoaderTests
{
    private MemorySource _files = null!;

    [SetUp]
    public void MakeFiles() => _files = new MemorySource()
        .With("red.png", new PixelBuffer(8, 4, 0xff0000)).With("blue.png", new PixelBuffer(2, 2, 0x0000ff))
        .With("note.txt", "\uFEFFcafé\r\n😀").With("hero.json", "\uFEFF{ \"Name\": \"Ada\", \"Speed\": 1.5 }");

    [Test]
    [SetCulture("de-DE")]
    public void EveryKindIsThereInCreateAndWasReadOffTheGameThread()
    {
        using var game = Preloading(load =>
        {
            load.Image("red", "red.png");
            load.SpriteSheet("sheet", "red.png", new() { FrameWidth = 4 });
            load.Text("note", "note.txt");
            load.Json("hero", "hero.json");
            load.Json("hero", "hero.json", HeroJson.Default.Hero);
            load.Bytes("raw", "note.txt");
        });
        var cache = game.Game.Cache;

        Assert.That(
            (game.Game.Textures["red"].GetPixel(7, 3), game.Game.Textures["sheet"].Frames.Count), Is.EqualTo((Color.FromRgb(0xff0000), 2)));
        Assert.That(cache.Text["note"], Is.EqualTo("café\r\n😀"));
        Assert.That(cache.Json["hero"].GetProperty("Speed").GetDouble(), Is.EqualTo(1.5));
        Assert.That(cache.Of<Hero>()["hero"], Is.EqualTo(new Hero("Ada", 1.5f)));
        Assert.That(cache.Bytes["raw"], Is.EqualTo(Encoding.UTF8.GetBytes("\uFEFFcafé\r\n😀")));
        Assert.That(_files.Opened.Select(opened => opened.Thread), Has.None.EqualTo(Environment.CurrentManagedThreadId));
    }

    [Test]
    public void SceneDrawsALoadingBarWhileFilesArrive()
    {
        using var gate = new ManualResetEventSlim();
        _files.BeforeOpen = path => (path == "blue.png" ? gate.Wait : (Action)(() => { }))();
        var progress = new List<float>();
        int updates = 0;
        var state = new State
        {
            Preload = s =>
            {
                s.Add.Existing(new Image(s, 10, 10, s.Textures.White.BaseFrame));
                s.Load.ProgressChanged += load => progress.Add(load.Progress);
                s.Load.Image("red", "red.png");
                s.Load.Image("blue", "blue.png");
            },
            Update = (_, _) => updates++,
        };
        using var game = new Game(new GameConfig { Assets = _files, Scenes = { state } });

        StepUntil(game, () => progress.Count == 1);
        Assert.That(
            (game.Scenes.GetStatus("State"), game.IsReady, game.Stats.Quads, updates), Is.EqualTo((SceneStatus.Loading, false, 1, 0)));

        gate.Set();
        StepUntil(game, () => game.IsReady);
        Assert.That(progress, Is.EqualTo(new[] { 0.5f, 1 }));
        Assert.That((game.Scenes.GetStatus("State"), updates), Is.EqualTo((SceneStatus.Running, 1)));
    }

    [Test]
    public void LoadsAfterCreateCanBeAwaited()
    {
        using var game = Preloading(_ => { });
        var scene = game.Scene;
        scene.Run(async () =>
        {
            _ = scene.Load.Image("blue", "blue.png");
            if (await scene.Load.Image("red", "red.png") && await scene.Load.WhenLoaded())
                scene.Add.Image(0, 0, "blue");
        });

        game.Step();

        Assert.That(game.Game.Stats.Quads, Is.EqualTo(1));
    }

    [Test]
    public void SameSourceIsFreeAndAnotherRebindsTheKey()
    {
        using var game = Preloading(load => Array.ForEach(["red.png", "./red.png"], path => load.Image("ship", path)));
        var ship = game.Scene.Add.Image(0, 0, "ship");
        game.Scene.Scenes.Restart();
        game.Step();
        Assert.That(_files.Opened, Has.Count.EqualTo(1));

        game.Scene.Load.Image("ship", "blue.png");
        game.Step();
        Assert.That((ship.Width, game.Game.Textures["ship"].Width), Is.EqualTo((8f, 2)));
    }

    [Test]
    public void LastRequestForAKeyWins()
    {
        using var game = Preloading(load => load.Image("ship", "red.png"));

        game.Scene.Load.Image("ship", "blue.png");
        game.Scene.Load.Image("ship", "red.png");
        game.Step();

        Assert.That(game.Game.Textures["ship"].Width, Is.EqualTo(8));
    }

    [Test]
    public void UnloadedKeyIsGoneAndLoadsAnew()
    {
        using var game = Preloading(load => load.Image("ship", "red.png"));

        Assert.That((game.Game.Textures.Remove("ship"), game.Game.Textures.Has("ship")), Is.EqualTo((true, false)));
        game.Scene.Load.Image("ship", "red.png");
        game.Step();

        Assert.That((_files.Opened.Count, game.Game.Textures.Has("ship")), Is.EqualTo((2, true)));
    }

    [Test]
    public void HandledFailureLetsTheGameGoOn()
    {
        var failed = new List<LoadTask>();
        using var game = Preloading(load =>
        {
            load.FileFailed += failed.Add;
            load.Image("gone", "gone.png");
            load.Image("red", "red.png");
        });

        Assert.That(failed.Select(task => (task.Error?.Key, task.Outcome)), Is.EqualTo(new (string?, bool?)[] { ("gone", false) }));
        Assert.That((game.Game.IsReady, game.Game.Textures.Has("red")), Is.EqualTo((true, true)));
    }

    [Test]
    public void BadFilesNameTheirKeyPathAndCause()
    {
        _files.With("bad.json", "{\n  \"a\": 1,\n  oops\n}").With("latin.txt", [0x63, 0xE9, 0x21]);

        AssertFails(load => load.Json("cfg", "bad.json"), "Cannot load JSON \"cfg\" from \"bad.json\". The JSON is wrong on line 3:");
        AssertFails(load => load.Text("t", "latin.txt"), "\"latin.txt\" is not UTF-8");
        AssertFails(load => load.Image("i", "note.txt"), "Cannot load texture \"i\" from \"note.txt\". Its format is not known.");
        AssertFails(load => load.SpriteSheet("s", "red.png", new() { FrameWidth = 16 }), "The image is 8x4, which holds 0 frames of 16x16");
    }

    [Test]
    public void FileAboveTheLimitIsRefused() => Assert.That(
        () => Games.With(new State { Preload = s => s.Load.Bytes("b", "red.png") },
            new() { Assets = _files, Limits = new() { MaxFileBytes = 10 } }),
        Throws.TypeOf<AssetException>().With.Message.Contains("GameConfig.Limits.MaxFileBytes"));

    [Test]
    public void MissingFileSaysEverywhereItLookedAndWhatIsNear()
    {
        using TempFolder first = new(), second = new();
        File.WriteAllText(second["jets.png"], "");

        AssertFails(
            load =>
            {
                load.Source = new FileSource(first.Root, second.Root);
                load.Image("jet", "jet.png");
            },
            $"Cannot load texture \"jet\" from \"jet.png\". \"jet.png\" was not found. "
                + $"Looked for: {first["jet.png"]}; {second["jet.png"]} (that folder has \"jets.png\").");
    }

    [Test]
    public void ReadsEmbeddedResourcesAndCombinedSources()
    {
        using var game = Preloading(load =>
        {
            load.Source = AssetSource.Combine(new EmbeddedSource(typeof(LoaderTests).Assembly), _files);
            load.Text("inside", "Core/Assets/embedded-files/1st-note.txt");
            load.Image("red", "red.png");
        });

        Assert.That((game.Game.Cache.Text["inside"], game.Game.Textures.Has("red")), Is.EqualTo(("from inside", true)));
    }

    [Test]
    public void OwnReaderFindsSiblingsRelativeToItsFile()
    {
        _files.With("data/levels/list.txt", @"..\..\note.txt");

        using var game = Preloading(load =>
        {
            load.BasePath = "data";
            load.Add("list", "levels/list.txt", new IndirectReader());
        });

        Assert.That(game.Game.Cache.Of<string[]>()["list"], Is.EqualTo(new[] { "café", "😀" }));
    }

    [TestCase("1st-note.txt")]
    [TestCase("Core/Assets/embedded-files/1st_note.txt")]
    [TestCase("Core/Assets/embedded-files/note.txt")]
    public void EmbeddedResourceIsNotFoundByALikeName(string path) =>
        Assert.That(new EmbeddedSource(typeof(LoaderTests).Assembly).Open(path), Is.Null);

    [Test]
    public void LoadingBarIsFinishedAlsoWhenEverythingIsCached()
    {
        var log = new List<string>();
        using var game = Games.With(
            new State
            {
                Preload = s =>
                {
                    s.Load.Source = AssetSource.Combine(new FileSource("nowhere"), _files);
                    s.Load.Image("red", "red.png");
                    s.Load.ProgressChanged += load => log.Add($"progress {load.Progress}");
                    s.Load.Completed += _ => log.Add("completed");
                },
                Create = _ => log.Add("create"),
            });

        game.Scene.Scenes.Restart();
        game.Step();

        Assert.That(log, Is.EqualTo(new[] { "progress 1", "completed", "create", "progress 1", "completed", "create" }));
        Assert.That(_files.Opened, Has.Count.EqualTo(1), "An equal source should not be read again.");
    }

    [Test]
    public void AnyFailureOfASourceNamesTheAsset()
    {
        _files.BeforeOpen = _ => throw new TimeoutException("no answer");

        AssertFails(load => load.Image("red", "red.png"), "\"red\" from \"red.png\". MemorySource failed with TimeoutException: no answer");
    }

    [Test]
    public void ImageAboveTheLimitIsRefusedBeforeItsFileIsRead()
    {
        _files.With("large.png", [.. new PixelBuffer(101, 1).EncodePng(), .. new byte[1 << 20]]);
        var config = new GameConfig { Assets = _files, Limits = new() { MaxImageSide = 100 } };

        Assert.That(
            () => Games.With(new State { Preload = s => s.Load.Image("large", "large.png") }, config),
            Throws.TypeOf<AssetException>().With.Message.Contains("101x1"));
        Assert.That(_files.BytesRead, Is.LessThan(20_000));
    }

    private static void StepUntil(Game game, Func<bool> condition)
    {
        bool Step()
        {
            game.Step(16);
            return condition();
        }

        Assert.That(SpinWait.SpinUntil(Step, TimeSpan.FromMinutes(1)), "The load hung.");
    }

    private void AssertFails(Action<Loader> preload, string message) =>
        Assert.That(() => Preloading(preload), Throws.TypeOf<AssetException>().With.Message.Contains(message));

    private TestGame Preloading(Action<Loader> preload) =>
        Games.With(new State { Preload = s => preload(s.Load) }, new() { Assets = _files });

    internal sealed record Hero(string Name, float Speed);

    [JsonSerializable(typeof(Hero))]
    internal sealed partial class HeroJson : JsonSerializerContext;

    private sealed record IndirectReader : AssetReader<string[]>
    {
        public override string[] Read(AssetFile file) => file.Sibling(file.ReadText()).ReadText().Split("\r\n");
    }
}
