using Phasor.Audio;
using Phasor.Platform;
using Phasor.Tilemaps;

namespace Phasor.Tests;

/// <summary>Loading as in a browser: on one thread, from files that come late.</summary>
public sealed class FetchedLoadingTests
{
    private static readonly string Assets = Repo.PathTo("samples/Gallery/assets");

    [Test]
    public void EveryKindOfAssetComesOutAsItDoesWithThreads()
    {
        var fetcher = new LateFetcher();
        using var fetched = NewGame(fetcher, LoadEverything);
        using var plain = NewGame(null, LoadEverything);

        RunUntilReady(fetched, fetcher);
        plain.WaitForLoads = true;
        plain.Boot();

        foreach (string key in (string[])["robot", "gems", "wall", "mage"])
        {
            Assert.That(fetched.Textures[key].PremultipliedPixels.SequenceEqual(plain.Textures[key].PremultipliedPixels), key);
            Assert.That(fetched.Textures[key].Frames, Has.Count.EqualTo(plain.Textures[key].Frames.Count));
        }

        var normals = fetched.Textures["wall"].NormalMap!.PremultipliedPixels;
        Assert.That(normals.SequenceEqual(plain.Textures["wall"].NormalMap!.PremultipliedPixels));
        Assert.That(CountObjects(fetched), Is.EqualTo(CountObjects(plain)).And.Positive);
        Assert.That(FirstSamples(fetched), Is.EqualTo(FirstSamples(plain)).And.Some.Not.Zero);
        Assert.That(fetcher.Asked, Is.Unique);
    }

    [TestCase("folder", 1)]
    [TestCase("normal map", 1)]
    [TestCase("map", 3)]
    public void FilesThatOneNamesDownloadTogether(string kind, int roundTrips)
    {
        var fetcher = new LateFetcher();
        using var game = NewGame(fetcher, load => _ = kind switch
        {
            "folder" => load.ImageFolder("gems", "gems"),
            "map" => load.Tilemap("map", "maps/island.tmx"),
            _ => load.Image("wall", "wall.png", "wall-normals.png"),
        });

        Assert.That(RunUntilReady(game, fetcher), Is.EqualTo(roundTrips));
        Assert.That(fetcher.Asked, Has.Count.GreaterThan(roundTrips));
    }

    [Test]
    public void LongSoundIsDecodedOverManyFrames()
    {
        var fetcher = new LateFetcher { IsShortOfTime = true };
        using var game = NewGame(fetcher, load => load.Audio("music", "sounds/meadow.ogg"));

        RunUntilReady(game, fetcher);

        Assert.That(game.Time.Frame, Is.GreaterThan(50));
    }

    [Test]
    public void ReaderThatSwallowsTheInterruptionAndChangesItsBytesStillGetsItRight()
    {
        var fetcher = new LateFetcher();
        using var game = NewGame(fetcher, load => load.Add("both", "gem.obj", new CarelessReader()));

        RunUntilReady(game, fetcher);

        byte first = File.ReadAllBytes(Path.Combine(Assets, "gem.obj"))[0];
        Assert.That(game.Cache.Text["both"], Is.EqualTo($"{first + 1} {new FileInfo(Path.Combine(Assets, "jet.png")).Length}"));
    }

    [Test]
    public void FailedDownloadIsAFailedLoad()
    {
        var fetcher = new LateFetcher { Failure = new IOException("The line is down.") };
        using var game = NewGame(fetcher, load => load.Image("jet", "jet.png"));

        Assert.That(() => RunUntilReady(game, fetcher), Throws.TypeOf<AssetException>().With.Message.Match("\"jet\".*The line is down"));
    }

    [Test]
    public void GameThatMustNotWaitReadsWhatHasNotCome()
    {
        using var game = NewGame(new LateFetcher(), LoadEverything);
        game.WaitForLoads = true;

        game.Boot();

        Assert.That(game.IsReady);
    }

    [Test]
    public void StepsMustEndWithAResult()
    {
        using var game = NewGame(null, load => load.Add("none", "gem.obj", new EndlessReader()));
        game.WaitForLoads = true;

        Assert.That(game.Boot, Throws.InvalidOperationException.With.Message.Contains("must end by yielding a result"));
    }

    [Test]
    public void GameThatItsHostHoldsOutlivesAUsing()
    {
        bool hasShutDown = false;
        var game = new Game(8, 8, new State { Shutdown = _ => hasShutDown = true }) { IsHeldByHost = true };
        game.Boot();

        game.Dispose();
        game.Step(16);
        Assert.That(hasShutDown, Is.False);

        game.IsHeldByHost = false;
        game.Dispose();
        Assert.That(hasShutDown);
    }

    private static void LoadEverything(Loader load)
    {
        load.Atlas("robot", "robot.json");
        load.ImageFolder("gems", "gems");
        load.Image("wall", "wall.png", "wall-normals.png");
        load.Tilemap("map", "maps/island.tmx");
        load.Tilemap("cave", "maps/cave.ldtk");
        load.Aseprite("mage", "mage.aseprite");
        load.Audio("chime", "sounds/chime.wav");
    }

    private static int CountObjects(Game game) =>
        game.Cache.Tilemaps["map"].Objects.Count() * game.Cache.GetTilemapWorld("cave").Maps.Sum(map => map.Data.Objects.Count());

    private static float[] FirstSamples(Game game)
    {
        float[] samples = new float[40_000];
        game.Sound.Play("chime");
        game.Sound.Mix(samples);
        return samples;
    }

    private static Game NewGame(LateFetcher? fetcher, Action<Loader> load) =>
        new(new GameConfig { Assets = new FileSource(Assets), Scenes = { new State { Preload = scene => load(scene.Load) } } })
        {
            DecodeMode = fetcher is null ? DecodeMode.Threaded : DecodeMode.Inline,
            AssetFetcher = fetcher,
        };

    /// <returns>How many times the game had to wait for the server.</returns>
    private static int RunUntilReady(Game game, LateFetcher fetcher)
    {
        int roundTrips = 0;
        while (!game.IsReady && game.Time.Frame < 5000)
        {
            game.Step(16);
            roundTrips += fetcher.Answer() ? 1 : 0;
        }

        Assert.That(game.IsReady);
        return roundTrips;
    }

    private sealed record CarelessReader : AssetReader<string>
    {
        public override string Read(AssetFile file)
        {
            byte[] bytes = file.ReadBytes();
            bytes[0]++;
            try
            {
                return $"{bytes[0]} {file.Sibling("jet.png").ReadBytes().Length}";
            }
            catch (Exception)
            {
                return "no jet";
            }
        }
    }

    private sealed record EndlessReader : AssetReader<string>
    {
        public override string Read(AssetFile file) => file.ReadInSteps<string>(_ => [null]);
    }
}
