using Phasor.Renderer.Canvas;

namespace Phasor.Tests;

[TestFixture(false)]
[TestFixture(true)]
public sealed class SpriteGpuLayerTests(bool portableShaders) : GLFixture(portableShaders)
{
    private static readonly GpuMotion Swing = new(20, 100, 700) { Ease = Ease.BackOut, Yoyo = true, StartTime = -150 };

    private static readonly Dictionary<string, Action<Scene, GameObject>> Settings = new()
    {
        ["plain"] = (_, _) => { },
        ["camera"] = (scene, _) => scene.Cameras.Main.SetZoom(1.25f).SetScroll(12, -8).Rotation = 0.3f,
        ["container"] = (scene, item) => scene.Add.Container(10, 5, item).SetScale(0.75f).SetAlpha(0.5f).Rotation = 0.1f,
        ["add"] = (_, item) => item.BlendMode = BlendMode.Add,
        ["backdrop"] = (_, item) => item.BlendMode = BlendMode.Difference,
        ["mask"] = (scene, item) => item.Mask = new GeometryMask(scene.Add.Circle(64, 64, 40, Color.White).SetVisible(false)),
        ["filter"] = (_, item) => item.Filters.Add(new BlurFilter()),
        ["lit"] = (scene, item) =>
        {
            scene.Lights.AddLight(60, 60, 90, Color.White);
            item.Lit = true;
        },
    };

    private static IEnumerable<string> SettingNames => Settings.Keys;

    [Test]
    public void MembersLookAsSpritesDo([ValueSource(nameof(SettingNames))] string setting, [Values(0, 36_000_400)] int time)
    {
        var picture = Draw(NewGame(128, 128, 0x203040), setting, time, asLayer: true);
        var expected = Draw(NewGame(128, 128, 0x203040), setting, time, asLayer: false);

        // An edge may pass a pixel's centre by a hair on either side.
        Assert.That(picture.All.Count(pixel => Pictures.Gap(pixel.Color, expected[pixel.X, pixel.Y]) > 3), Is.AtMost(4));
        Assert.That(picture.All.Count(pixel => pixel.Color != picture[0, 0]), Is.GreaterThan(200));
    }

    [Test]
    public void CanvasDrawsThemAsQuads()
    {
        using var canvas = new CanvasRenderer();
        TestGame OnCanvas() => new(new GameConfig { Width = 128, Height = 128, Scenes = { new State() } }, canvas);

        var picture = Draw(OnCanvas(), "camera", 400, asLayer: true);
        var expected = Draw(OnCanvas(), "camera", 400, asLayer: false);

        Assert.That(picture.All.Count(pixel => Pictures.Gap(pixel.Color, expected[pixel.X, pixel.Y]) > 3), Is.AtMost(4));
    }

    [Test]
    public void EditsReachTheGpuAndASteadyFrameIsOneDrawCall()
    {
        using var game = NewGame(64, 8);
        game.Scene.Textures.Add("dot", new PixelBuffer(2, 2, Color.White));
        var layer = game.Scene.Add.SpriteGpuLayer("dot");
        for (int i = 0; i < 1000; i++)
            layer.AddMember(new() { X = i == 700 ? 11 : -10, Y = 3 });
        Assert.That(game.Snapshot().BoundsOf(color => color.R > 0), Is.EqualTo(new Rectangle(10, 2, 2, 2)));

        layer[700] = layer[700] with { X = 31 };
        layer[3] = layer[3] with { X = 21 };
        Assert.That(game.Snapshot().BoundsOf(color => color.R > 0), Is.EqualTo(new Rectangle(20, 2, 12, 2)));

        layer.RemoveMembers(0, 10);
        Assert.That(game.Snapshot().BoundsOf(color => color.R > 0), Is.EqualTo(new Rectangle(30, 2, 2, 2)));
        Assert.That((game.BytesAllocatedIn(10), game.Game.Stats.DrawCalls, game.Game.Stats.Quads), Is.EqualTo((0L, 1, 990)));
    }

    [Test]
    public void MotionFollowsTheScenesTime()
    {
        using var game = Games.With();
        game.Scene.Textures.Add("dot", new PixelBuffer(2, 2));
        var layer = game.Scene.Add.SpriteGpuLayer("dot");
        var member = new GpuSprite { X = new(0, 100, 1000) { Once = true, StartTime = 500 }, Y = Swing };
        layer.AddMember(member);

        game.Advance(1000);
        Assert.That(layer.GetPositionOf(0).X, Is.EqualTo(50).Within(0.01));
        game.Game.Pause();
        game.Advance(200);
        Assert.That(layer.GetPositionOf(0).X, Is.EqualTo(50).Within(0.01));
        game.Game.Resume();
        game.Advance(2000);
        Assert.That((layer.GetPositionOf(0).X, layer[0]), Is.EqualTo((100f, member)));
    }

    [Test]
    public void MistakesAreRefusedAndAddNothing()
    {
        using var game = Games.With();
        game.Scene.Textures.Add("dot", new PixelBuffer(2, 2));
        game.Scene.Textures.Add("other", new PixelBuffer(2, 2)).AddFrame("a", new(0, 0, 1, 1));
        game.Scene.Anims.Create("foreign", new() { Texture = "other", Frames = ["a"] });
        var layer = game.Scene.Add.SpriteGpuLayer("dot");

        Assert.That(() => layer.AddMember(new() { Animation = "foreign" }), Throws.ArgumentException.With.Message.Contains("one texture"));
        Assert.Throws<AssetException>(() => layer.AddMember(new() { Frame = "none" }));
        Assert.Throws<ArgumentOutOfRangeException>(() => layer.AddMember(new() { X = float.NaN }));
        Assert.Throws<ArgumentOutOfRangeException>(() => layer.AddMember(new() { X = new(0, 1, -5) }));
        Assert.That(layer.Count, Is.Zero);
    }

    private static PixelBuffer Draw(TestGame game, string setting, int time, bool asLayer)
    {
        using var _ = game;
        var scene = game.Scene;
        var sheet = scene.Textures.Add("sheet", PixelBuffer.Generate(48, 24, (x, y) => new((byte)(5 * x), (byte)(10 * y), 200)));
        sheet.AddFrame("a", new(0, 0, 16, 24));
        sheet.AddFrame("b", new(16, 0, 12, 20), new() { Rotated = true, Untrimmed = new(2, 3, 26, 20) });
        sheet.AddFrame("c", new(32, 0, 16, 16));
        scene.Anims.Create("go", new() { Texture = "sheet", Frames = ["a", "b", "c"], FrameRate = 10, Yoyo = true });
        scene.Game.Pause();
        GameObject whole;
        if (asLayer)
        {
            var layer = scene.Add.SpriteGpuLayer("sheet");
            layer.Time = time;
            layer.AddMember(new() { X = Swing, Y = 30, Frame = "a", Tint = 0xff8080, ScrollFactor = new(0.5f, 0) });
            layer.AddMember(new() { X = 64, Y = 70, Frame = "b", Rotation = new(0, 2, 1000), ScaleX = -2, Origin = new(0.25f, 1) });
            layer.AddMember(new() { X = 40, Y = 90, Animation = "go", AnimationStartTime = 50, Alpha = 0.6f });
            whole = layer;
        }
        else
        {
            float share = 1 - MathF.Abs(1 - (time + 150) % 1400 / 700f);
            var first = scene.Add.Image(20 + 80 * Ease.BackOut.Apply(share), 30, "sheet", "a").SetTint(0xff8080).SetScrollFactor(0.5f, 0);
            var second = scene.Add.Image(64, 70, "sheet", "b").SetRotation(time % 1000 / 500f).SetScale(-2, 1).SetOrigin(0.25f, 1);
            var third = scene.Add.Image(40, 90, "sheet", $"{"abcb"[(time + 350) % 400 / 100]}").SetAlpha(0.6f);
            whole = scene.Add.Layer(first, second, third);
        }

        Settings[setting](scene, whole);
        return game.Snapshot();
    }
}
