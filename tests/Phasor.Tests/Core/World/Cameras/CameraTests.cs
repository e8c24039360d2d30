namespace Phasor.Tests;

[Category("Quick")]
public sealed class CameraTests
{
    private TestGame _game = null!;

    private Camera Camera => _game.Scene.Cameras.Main;

    [SetUp]
    public void Open() => _game = Games.With();

    [TearDown]
    public void Close() => _game.Dispose();

    [Test]
    public void ZoomsAndTurnsAboutTheMiddleOfTheViewport()
    {
        Camera.SetViewport(100, 0, 400, 200).SetScroll(1000, 500).SetZoom(2).Angle = 90;

        Assert.That(Camera.GetScreenPoint(new(1210, 600)), Near.To(300, 120));
        Assert.That(Camera.GetWorldPoint(new(300, 120)), Near.To(1210, 600));
        Assert.That(Camera.WorldView, Near.To(new Rectangle(1150, 500, 100, 200)));
    }

    [Test]
    public void BoundsKeepTheZoomedViewInside([Values(0, 0.5f, 1)] float origin)
    {
        Camera.SetOrigin(origin).SetZoom(2).SetScroll(-5000, -5000).SetBounds(0, 0, 1000, 1000);
        Assert.That(Camera.WorldView, Near.To(new Rectangle(0, 0, 400, 300)));

        Camera.SetScroll(5000, 5000);
        _game.Step();
        Assert.That(Camera.WorldView, Near.To(new Rectangle(600, 700, 400, 300)));
    }

    [Test]
    public void ViewLargerThanTheBoundsSitsAtTheirTopLeft() =>
        Assert.That(Camera.SetBounds(50, 60, 100, 100).CenterOn(100, 110).Scroll, Near.To(50, 60));

    [Test]
    public void FollowClosesTheSameGapAtAnyFrameRate([Values(30, 60, 144)] int frameRate)
    {
        var target = _game.Scene.Add.Image(0, 0, "box");
        Camera.StartFollow(target, lerp: 0.05f, offset: new(0, 20));
        Assert.That(Camera.MidPoint, Near.To(0, -20));

        target.X = 1000;
        _game.FrameRate = frameRate;
        _game.Advance(500);

        Assert.That(Camera.MidPoint, Near.To(1000 * (1 - MathF.Pow(0.95f, 30)), -20, 0.01f));
    }

    [Test]
    public void FollowsThroughContainersOutsideTheDeadzoneUntilTheTargetIsDestroyed()
    {
        var target = _game.Scene.Add.Image(10, 0, "box");
        var parent = _game.Scene.Add.Container(100, 100, target).SetScale(2);
        Camera.StartFollow(target).SetDeadzone(100, 100);

        parent.Position += new Vector2(80, 30);
        _game.Step();
        Assert.That(Camera.MidPoint, Near.To(150, 100));

        target.Destroy();
        _game.Step();
        Assert.That(Camera.FollowTarget, Is.Null);
    }

    [Test]
    public void CullsExactlyWhatIsOutOfView()
    {
        var add = _game.Scene.Add;
        add.Image(-21, 300, "box");
        add.Image(400, 611, "box");
        add.Image(-19, 300, "box");
        add.Image(400, 611, "box").SetAngle(90);
        add.Image(5000, 0, "box").SetVisible(false);

        _game.Step();

        Assert.That((_game.Game.Stats.Quads, _game.Game.Stats.Culled), Is.EqualTo((2, 2)));
    }

    [Test]
    public void BadZoomThrowsAtTheCall([Values(0, -1, float.NaN)] float zoom) =>
        Assert.That(() => Camera.Zoom = zoom, Throws.TypeOf<ArgumentOutOfRangeException>().With.Message.StartsWith("Zoom must be"));
}
