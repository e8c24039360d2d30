using Phasor.Rendering;

namespace Phasor.Tests;

/// <summary>What is indexed so that a large scene stays quick must be drawn and hit just as in a small one.</summary>
public sealed class LargeWorldTests : GLFixture
{
    [Test]
    public void ListKeepsItsOrderThroughAnyChanges()
    {
        using var game = Games.With();
        var list = game.Scene.Add.Container().Children;
        List<GameObject> model = [];
        var random = new RandomSource(1);
        for (int round = 0; round < 5000; round++)
        {
            int at = random.Between(0, Math.Max(0, model.Count - 1));
            int choice = model.Count == 0 ? 0 : random.Between(0, 5);
            var item = choice <= 1 ? new Zone(game.Scene, 0, 0, 1, 1) : model[at];
            if (choice == 0)
                model.Add(list.Add(item));
            else if (choice == 1)
                model.Insert(at, list.Insert(at, item));
            else if (choice == 2)
                Assert.That(list.Remove(item) && model.Remove(item));
            else
                Assert.That((choice == 3 ? list[at] : item, choice == 4 ? list.IndexOf(item) : at), Is.EqualTo((item, at)));
        }

        Assert.That(list, Is.EqualTo(model));
    }

    [Test]
    public void CulledWorldLooksAsItDoesWhenEveryObjectIsAsked([Values] bool isPixelArt, [Values] bool sortsByY)
    {
        // A class of the game's own is never filed.
        var filed = PicturesOfAChangingWorld(isPixelArt, sortsByY, (scene, frame) => new Image(scene, 0, 0, frame));
        var asked = PicturesOfAChangingWorld(isPixelArt, sortsByY, (scene, frame) => new OwnImage(scene, frame));

        Assert.That(filed.Select(picture => picture.Pixels), Is.EqualTo(asked.Select(picture => picture.Pixels)));
        Assert.That(filed.Select(picture => picture.Quads), Is.All.GreaterThan(5));
    }

    [Test]
    public void PointerFindsWhatTestingEveryObjectFinds([Values] bool isPixelArt)
    {
        using var game = Games.With(config: new() { PixelArt = isPixelArt });
        var scene = game.Scene;
        var random = new RandomSource(2);
        var frame = scene.Textures.Add("block", new PixelBuffer(40, 30, Color.White)).BaseFrame;
        var holder = scene.Add.Container();
        Vector2 Anywhere() => new(random.Between(0, 800) + 0.25f, random.Between(0, 600) + 0.25f);
        GameObject Make() => random.Between(0, 2) switch
        {
            0 => scene.Add.Existing(new Image(scene, 0, 0, frame)),
            1 => scene.Add.Zone(0, 0, 50, 50),
            _ => scene.Add.Text(0, 0, "word"),
        };
        var all = Enumerable.Range(0, 300).Select(_ => Make().SetInteractive()).ToList();
        all.ForEach(item => item.Position = Anywhere());
        Action<GameObject>[] changes =
        [
            item => item.Position = Anywhere(), item => item.SetScale(random.Between(1, 4)), item => item.SetOrigin(random.Between(0, 1)),
            item => (item as Zone)?.Width = 300, item => (item as Text)?.SetText("many more words"), item => holder.Add(item),
            item => item.SetScrollFactor(0), item => item.Destroy(), _ => holder.Position = Anywhere() - new Vector2(400),
            _ => scene.Cameras.Main.Scroll = Vector2.Round(Anywhere() / 8), _ => all.Add(Make().SetInteractive()),
        ];

        int hits = 0;
        for (int round = 0; round < 600; round++)
        {
            var changed = all[random.Between(0, all.Count - 1)];
            changes[random.Between(0, changes.Length - 1)](changed);
            all.RemoveAll(item => item.IsDestroyed);
            Rectangle OnScreen(GameObject item) => item.GetBounds().Offset(-scene.Cameras.Main.Scroll * item.WorldScrollFactor);
            var point = Vector2.Clamp(OnScreen(changed).Inflate(-3, -3).BottomRight, default, new(799, 599));
            var found = scene.Input.HitTest(point);
            hits += found.Count;

            Assert.That(found, Is.SupersetOf(all.Where(item => OnScreen(item).Inflate(-2, -2).Contains(point))));
            Assert.That(found, Is.SubsetOf(all.Where(item => OnScreen(item).Inflate(2, 2).Contains(point))));
        }

        Assert.That(hits, Is.GreaterThan(600));
    }

    [Test]
    public void PointerTestsOnlyWhatIsUnderIt()
    {
        using var game = Games.With();
        var frame = game.Scene.Textures.Add("block", new PixelBuffer(4, 4, Color.White)).BaseFrame;
        var all = Enumerable.Range(0, 10_000)
            .Select(i => game.Scene.Add.Existing(new OwnImage(game.Scene, frame)).SetPosition(i % 100 * 6, i / 100 * 6).SetInteractive())
            .ToList();
        game.Scene.Input.HitTest(default);
        all.ForEach(item => item.BoundsRead = 0);

        for (int x = 0; x < 16; x++)
            Assert.That(game.Scene.Input.HitTest(new(6 * x, 60)), Is.EqualTo([all[1000 + x]]));

        Assert.That(all.Count(item => item.BoundsRead > 0), Is.EqualTo(16));
    }

    [Test]
    public void ManyBobsLookAsImagesDo([Values(0, 30_000)] int firstOfAnotherTexture)
    {
        PixelBuffer Draw(bool asImages)
        {
            using var game = NewGame(200, 200);
            var red = game.Scene.Textures.Add("red", new PixelBuffer(3, 3, Color.White));
            var green = game.Scene.Textures.Add("green", new PixelBuffer(2, 2, 0x00ff00));
            var blitter = game.Scene.Add.Blitter(0, 0, "red");
            var random = new RandomSource(3);
            for (int i = 0; i < 41_000; i++)
            {
                var place = new Vector2(random.Between(-100, 300), random.Between(-50, 250));
                var frame = (i >= firstOfAnotherTexture && i % 100 == 50 ? green : red).BaseFrame;
                Color tint = random.Between(0, 0xffffff);
                if (asImages)
                {
                    game.Scene.Add.Existing(new Image(game.Scene, place.X, place.Y, frame)).SetOrigin(0).SetTint(tint);
                    continue;
                }

                var bob = blitter.Create(place.X, place.Y);
                bob.Frame = frame;
                bob.Tint = tint;
            }

            game.Step(3);
            return game.Snapshot();
        }

        Assert.That(Draw(asImages: false).Pixels.SequenceEqual(Draw(asImages: true).Pixels));
    }

    [Test]
    public void FilterOnASmallObjectWorksInASmallTarget()
    {
        var renderer = new TargetLog();
        using var game = new TestGame(new GameConfig { Width = 3840, Height = 2160, Scenes = { new State() } }, renderer);
        for (int i = 0; i < 200; i++)
            game.AddBlock(10 * i, 500, 20, 20, Color.White).Filters.Add(new GlowFilter());

        game.Step();

        Assert.That(renderer.Targets.Select(target => target.Width * target.Height), Is.Not.Empty.And.All.AtMost(128 * 128));
        Assert.That(renderer.Targets, Has.Count.AtMost(8));
    }

    private List<(int Pixels, int Quads)> PicturesOfAChangingWorld(bool isPixelArt, bool sortsByY, Func<Scene, Frame, Image> make)
    {
        using var game = NewGame(new() { Width = 160, Height = 120, PixelArt = isPixelArt });
        var scene = game.Scene;
        var random = new RandomSource(1);
        var sheet = scene.Textures.Add("sheet", new PixelBuffer(120, 120, Color.White));
        var small = sheet.AddFrame("small", new(0, 0, 16, 16));
        Vector2 Anywhere() => new(random.FloatBetween(0, 700), random.FloatBetween(0, 700));
        Image Make() => scene.Add.Existing(make(scene, small)).SetPosition(Anywhere().X, Anywhere().Y).SetTint(random.Between(0, 0xffffff));
        var all = Enumerable.Range(0, 1500).Select(_ => Make()).ToList();
        var camera = scene.Cameras.Main;
        scene.Children.SortByY = sortsByY;
        Action<Image>[] changes =
        [
            item => item.Position = camera.WorldView.Center, item => item.SetScale(12, 1).Rotation = 1,
            item => item.SetOrigin(5), item => item.Visible ^= true, item => item.Depth = random.Between(-1, 1), item => item.Destroy(),
            item => item.SetScrollFactor(0.1f), scene.Children.SendToBack, item => scene.Children.Add(item), _ => all.Add(Make()),
            _ => scene.Children.IndexOf(all[^1]), item => item.Frame = sheet.BaseFrame,
        ];

        List<(int, int)> pictures = [];
        for (int frame = 0; frame < 80; frame++)
        {
            for (int i = 0; i < 6; i++)
            {
                changes[random.Between(0, changes.Length - 1)](all[random.Between(0, all.Count - 1)]);
                all.RemoveAll(item => item.IsDestroyed);
            }

            camera.CenterOn(Anywhere()).Rotation = frame % 3 == 0 ? 0.5f : 0;
            var hash = new HashCode();
            game.Step();
            hash.AddBytes(System.Runtime.InteropServices.MemoryMarshal.AsBytes(game.Snapshot().Pixels));
            pictures.Add((hash.ToHashCode(), game.Game.Stats.Quads));
        }

        return pictures;
    }

    private sealed class OwnImage(Scene scene, Frame frame) : Image(scene, 0, 0, frame)
    {
        public int BoundsRead { get; set; }

        public override Rectangle LocalBounds
        {
            get
            {
                BoundsRead++;
                return base.LocalBounds;
            }
        }
    }

    private sealed class TargetLog : GameRenderer
    {
        public HashSet<Texture> Targets { get; } = [];

        public override RendererKind Kind => RendererKind.None;

        public override void BeginFrame(int width, int height)
        {
        }

        public override void Draw(BatchChunk chunk) =>
            Targets.UnionWith(chunk.Commands.ToArray().Select(command => command.Target).OfType<Texture>());

        public override void EndFrame()
        {
        }

        public override void Present()
        {
        }

        public override PixelBuffer Read(Texture? target, PixelRect area) => new(area.Width, area.Height);
    }
}
