using Phasor.Physics;
using Phasor.Platform;
using Phasor.Rendering;
using Phasor.RigidBodies;

namespace Phasor.Tests;

public sealed class InspectorTests : GLFixture
{
    // Where things are on a screen of 800 by 600.
    private const float Left = 555, Middle = 650, Right = 745, TopButtons = 40, LowerButtons = 66, Tabs = 162;

    [Test]
    public void ItsKeyOpensAndClosesItUnseenByTheGame()
    {
        using var game = Games.With();
        var inspector = game.Game.Inspector;
        var keys = new List<KeyCode>();
        game.Scene.Input.Keyboard.KeyDown += e => keys.Add(e.Code);

        game.Press(KeyCode.F8);
        game.KeyDown(KeyCode.F12);
        game.Send(PlatformEvent.KeyDown(KeyCode.F12, isRepeat: true));
        game.KeyUp(KeyCode.F12);
        game.Press(KeyCode.A);
        Assert.That(inspector.IsOpen);

        game.Press(KeyCode.F12);
        Assert.That(inspector.IsOpen, Is.False);
        Assert.That(keys, Is.EqualTo(new[] { KeyCode.F8, KeyCode.A }));
    }

    [Test]
    public void PausesAndStepsByKeysAndButtonsAndResumesOnClosing()
    {
        using var game = Open(Games.With());
        game.Press(KeyCode.F8);
        long paused = game.Game.Time.Frame;

        game.Press(KeyCode.F10);
        game.Click(Middle, TopButtons);
        game.Step(10);
        Assert.That(game.Game.Time.Frame, Is.EqualTo(paused + 2));

        game.Click(Left, TopButtons);
        Assert.That(game.Game.IsPaused, Is.False);
        game.Click(Left, TopButtons);
        Assert.That(game.Game.IsPaused);
        game.Press(KeyCode.F12);
        Assert.That(game.Game.IsPaused, Is.False);
    }

    [Test]
    public void ItsPausesAndStepsAreReplayed()
    {
        using var folder = new TempFolder();
        List<string> ends = [];
        using (var played = TestGame.Recording(ReplayTests.Busy(ends.Add), folder["a.rec"]))
        {
            played.Click(20, 20);
            played.Press(played.Game.Inspector.Key);
            played.Press(KeyCode.F8);
            played.Step(30);
            played.Press(KeyCode.F10);
            played.Press(KeyCode.F12);
            played.Step(30);
        }

        using (var replayed = TestGame.Replaying(ReplayTests.Busy(ends.Add), folder["a.rec"]))
        {
            _ = replayed.Game.Inspector;
            replayed.ReplayToEnd();
        }

        Assert.That(ends[1], Is.Not.Empty.And.EqualTo(ends[0]));
    }

    [Test]
    public void GamesOwnPauseOutlastsIt()
    {
        using var game = Open(Games.With());
        game.Game.Pause();

        game.Press(KeyCode.F10);
        game.Press(KeyCode.F12);

        Assert.That(game.Game.IsPaused);
    }

    [Test]
    public void PointerOnThePanelNeverReachesTheGame()
    {
        using var game = Open(Games.With());
        var floor = game.AddBlock(0, 0, 800, 600, Color.White);
        var seen = new List<string>();
        floor.PointerOver += _ => seen.Add("over");
        floor.PointerOut += _ => seen.Add("out");
        floor.Click += _ => seen.Add("click");
        floor.Wheel += _ => seen.Add("wheel");
        game.Game.Input.PointerDown += _ => seen.Add("down");

        game.Click(100, 500);
        game.Click(Middle, 500);
        game.Tap(Middle, 500);
        game.TurnWheel(Middle, 500, 1);

        Assert.That(string.Join(' ', seen), Is.EqualTo("down over click out"));
    }

    [Test]
    public void DragFromTheGameEndsThereEvenOverThePanel()
    {
        using var game = Open(Games.With());
        var box = game.Scene.Add.Image(100, 100, "box").SetDraggable();

        game.DragTo(box, new(Left, TopButtons));

        Assert.That((box.X, game.Scene.Input.MousePointer.IsDown, game.Game.IsPaused), Is.EqualTo((Left, false, false)));
    }

    [Test]
    public void TreeFoldsScrollsAndSelects()
    {
        using var game = Games.With();
        var add = game.Scene.Add;
        var inspector = game.Game.Inspector;
        var inner = add.Image(0, 0, "box");
        add.Container(0, 0).Add(inner);
        var rest = Enumerable.Range(0, 100).Select(_ => add.Image(0, 0, "box")).ToArray();
        Open(game);
        GameObject? ClickRow(int row, float x = Middle)
        {
            inspector.Selected = null;
            game.Step();
            game.Click(x, 185 + 18 * row);
            return inspector.Selected;
        }

        Assert.That(ClickRow(2), Is.SameAs(rest[0]));
        ClickRow(1, x: 526);
        Assert.That(ClickRow(2), Is.SameAs(inner));

        game.TurnWheel(Middle, 300, 2);
        Assert.That(ClickRow(0), Is.SameAs(rest[3]));
        game.Drag(new(796, 200), new(796, 599));
        Assert.That(ClickRow(22), Is.SameAs(rest[^1]));

        inspector.Selected = inner;
        game.Step();
        Assert.That(ClickRow(2), Is.SameAs(inner), "Selecting scrolls back.");
        ClickRow(0);
        Assert.That(ClickRow(2), Is.Null, "The scene is folded.");
    }

    [Test]
    public void PickingGoesThroughAPileAndForgetsWhatIsDestroyed()
    {
        using var game = Open(Games.With());
        var add = game.Scene.Add;
        var inspector = game.Game.Inspector;
        int presses = 0;
        var front = add.Image(1100, 100, "box").SetDepth(1);
        var back = add.Image(0, 0, "box");
        add.Container(1100, 100).Add(back, add.Image(0, 0, "box").SetVisible(false));
        game.Scene.Cameras.Main.ScrollX = 1000;
        game.Scene.Input.PointerDown += _ => presses++;
        game.Click(Left, LowerButtons);

        foreach (var expected in new[] { front, back, front })
        {
            game.Click(100, 100);
            Assert.That(inspector.Selected, Is.SameAs(expected));
        }

        front.Destroy();
        Assert.That((inspector.Selected, presses), Is.EqualTo(((GameObject?)null, 0)));
    }

    [Test]
    public void PluginsAreAskedOnlyForWhatShows()
    {
        using var game = Open(Games.With());
        var plugin = game.Scene.GetPlugin(() => new Witness());
        var box = game.Scene.Add.Image(0, 0, "box");
        game.Step();
        Assert.That((plugin.Draws, plugin.Described), Is.EqualTo((0, (GameObject?)null)));

        game.Game.Inspector.ShowsBodies = true;
        game.Game.Inspector.Selected = box;
        game.Step();
        Assert.That((plugin.Draws, plugin.Described), Is.EqualTo((1, box)));
    }

    [Test]
    public void KeepsItsSizeInPointsAtAnyScale()
    {
        using var game = Games.With(config: new() { Width = 200, Height = 150, Scale = new() { Mode = ScaleMode.Fit } });
        game.ResizeWindow(1000, 600, displayScale: 2);
        Open(game);

        game.Click(Right / 4, LowerButtons / 4);

        Assert.That(game.Game.Inspector.ShowsBodies);
    }

    [Test]
    public void ItsOwnDrawingIsNotCounted()
    {
        using var game = Games.With();
        var box = game.Scene.Add.Image(50, 50, "box");
        game.Step();
        var stats = game.Game.Stats;
        var calls = game.Game.DrawCalls.ToArray();

        var inspector = Open(game).Game.Inspector;
        inspector.ShowsBounds = true;
        inspector.Selected = box;
        inspector.Overlay += draw => draw.Debug.Text(5000, 0, "out of view");
        game.Step(2);

        Assert.That(game.Game.Stats, Is.EqualTo(stats));
        Assert.That(game.Game.DrawCalls.ToArray(), Is.EqualTo(calls));
    }

    [Test]
    public void ClosedItAllocatesNothing()
    {
        using var game = Open(Games.With());
        var inspector = game.Game.Inspector;
        inspector.ShowsBounds = true;
        inspector.Selected = game.Scene.Add.Image(50, 50, "box");
        inspector.IsOpen = false;
        game.Game.PostRender += _ =>
        {
            inspector.AddFrameTime(1);
            game.Send(PlatformEvent.PointerMove(new(Middle, game.Game.Time.Frame)));
        };

        Assert.That(game.BytesAllocatedIn(30), Is.Zero);
    }

    [Test]
    public void DrawsBoundsAndBodiesWithoutStartingPhysics()
    {
        using var game = Open(NewGame(800, 600));
        var box = game.AddBlock(100, 100, 50, 50, Color.Black);
        bool Shows(Func<Color, bool> test) => game.Snapshot().All.Any(pixel => pixel.X < 200 && test(pixel.Color));
        static bool IsGreen(Color color) => color is { G: > 100, R: < 100, B: < 120 };
        static bool IsPink(Color color) => color is { R: > 150, G: < 100, B: > 120 };

        game.Click(Right, LowerButtons);
        game.Game.Inspector.Selected = box;
        Assert.That((Shows(IsGreen), Shows(IsPink)), Is.EqualTo((false, false)));
        Assert.That(() => game.Scene.GetPlugin<ArcadePhysics>(), Throws.InvalidOperationException);

        game.Game.Inspector.Selected = null;
        game.Scene.Physics.AddBody(new Circle(50, 50, 20));
        game.Click(Middle, LowerButtons);
        Assert.That((Shows(IsGreen), Shows(IsPink)), Is.EqualTo((true, true)));
    }

    [Test]
    public void DrawsRigidBodiesWhenAsked()
    {
        using var game = Open(NewGame(800, 600));
        var box = game.AddBlock(100, 100, 50, 50, Color.Black);
        game.Scene.RigidBodies.AddBody(box);
        game.Scene.RigidBodies.World.AddBody(100, 300, RigidBodyKind.Static).AddCircle(20);
        bool ShowsOutline() => game.Snapshot().All.Any(pixel => pixel is { X: < 200, Y: > 270 and < 330, Color.G: > 100 });
        bool before = ShowsOutline();

        game.Click(Right, LowerButtons);
        bool asked = ShowsOutline();
        game.Game.Inspector.Selected = box;

        Assert.That((before, asked), Is.EqualTo((false, true)));
        Assert.That(() => game.Step(5), Throws.Nothing);
    }

    [Test]
    public void ListOfDrawCallsMarksThoseThatWereSplitOff([Values] bool isSplit)
    {
        using var game = Open(NewGame(800, 600));
        game.AddBlock(0, 0, 5, 5, Color.White);
        game.AddBlock(9, 0, 5, 5, Color.White).BlendMode = isSplit ? BlendMode.Add : BlendMode.Normal;

        game.Click(Right, Tabs);

        bool ShowsWarning((int X, int Y, Color Color) pixel) => pixel is { Y: > (int)Tabs + 14, Color: { R: > 200, G: > 140, B: < 120 } };
        Assert.That(game.Snapshot().All.Any(ShowsWarning), Is.EqualTo(isSplit));
    }

    [Test]
    public void GraphMarksASlowFrameInRed()
    {
        using var game = Open(NewGame(800, 600));
        bool HasRed(double milliseconds)
        {
            game.Step();
            game.Game.Inspector.AddFrameTime(milliseconds);
            return game.Snapshot().All.Any(pixel => pixel.Color == 0xff6b6b);
        }

        Assert.That((HasRed(16), HasRed(17)), Is.EqualTo((false, true)));
    }

    [Test]
    public void OutlivesTinyWindowsOddTextsAndItsScene()
    {
        using var game = Open(Games.With());
        var inspector = game.Game.Inspector;
        inspector.Selected = game.Scene.Add.Text(0, 0, string.Concat(Enumerable.Repeat("😀\n", 99))).SetName(new('W', 500)).SetScale(0);
        inspector.ShowsBounds = true;
        inspector.IsPicking = true;
        game.MoveMouse(0, 0);

        game.ResizeWindow(3, 2);
        game.Scene.Scenes.Stop();
        game.Step();

        Assert.That((inspector.IsOpen, inspector.Selected), Is.EqualTo((true, (GameObject?)null)));
    }

    private static TestGame Open(TestGame game)
    {
        game.Game.Inspector.IsOpen = true;
        game.Step();
        return game;
    }

    private sealed class Witness : ScenePlugin
    {
        public int Draws { get; private set; }

        public GameObject? Described { get; private set; }

        protected override void DrawForInspector(DrawContext context) => Draws++;

        protected override IEnumerable<(string Name, string Value)> DescribeForInspector(GameObject target) =>
            [("seen", (Described = target).ToString())];
    }
}
