using Phasor.RigidBodies;
using Phasor.Tilemaps;

namespace Phasor.Tests;

public sealed class RigidSceneTests
{
    private TestGame _game = null!;

    private Scene Scene => _game.Scene;

    private RigidPhysics Physics => Scene.RigidBodies;

    [SetUp]
    public void Start()
    {
        _game = Games.With();
        Physics.Gravity = new(0, 900);
        Physics.AddBounds();
    }

    [TearDown]
    public void Stop() => _game.Dispose();

    [Test]
    public void AnObjectInATurnedAndScaledContainerLandsOnItsSideAndTakesItsBodyWithIt()
    {
        var image = Scene.Add.Image(10, 0, "box").SetOrigin(0).SetAngle(-30);
        Scene.Add.Container(300, 200, image).SetScale(2).SetAngle(40);
        var body = Physics.AddBody(image);

        _game.Advance(3000);
        var bounds = image.GetBounds();
        Assert.That((bounds.Bottom, bounds.Width, bounds.Height), Is.EqualTo((600f, 80f, 40f)).Within(0.3));
        image.Destroy();

        Assert.That(body.IsDestroyed);
    }

    [Test]
    public void AnObjectStaysWithItsRestingBodyAsItsContainerMoves([Values] RigidBodyKind kind)
    {
        var box = Scene.Add.Rectangle(0, 0, 20, 20, Color.White);
        var container = Scene.Add.Container(300, 590, box);
        var body = Physics.AddBody(box, kind);
        _game.Advance(1000);

        container.X += 100;
        _game.Advance(100);

        Assert.That((body.IsAwake, MathF.Round(box.WorldPosition.X)), Is.EqualTo((false, 300f)));
    }

    [Test]
    public void ShapesOfAnObjectLayerAreSolid()
    {
        const string Map = """
            { "type": "map", "orientation": "orthogonal", "width": 1, "height": 1, "tilewidth": 32, "tileheight": 32, "tilesets": [],
              "layers": [{ "type": "objectgroup", "name": "Walls", "objects": [
                { "id": 1, "x": 50, "y": 200, "width": 100, "height": 20 },
                { "id": 2, "x": 350, "y": 300, "polyline": [{ "x": 0, "y": 0 }, { "x": -100, "y": 0 }] },
                { "id": 3, "x": 500, "y": 400, "point": true }] }] }
            """;
        var data = MapData.Load("walls.tmj", new MemorySource().With("walls.tmj", Map));
        Physics.AddObjects(Scene.Add.Tilemap(data).GetLayer<ObjectLayer>("Walls"));
        var balls = Enumerable.Range(0, 3).Select(i => Physics.AddBody(Scene.Add.Circle(100 + 200 * i, 20, 10, Color.White))).ToList();

        _game.Advance(2000);

        Assert.That(balls.Select(ball => MathF.Round(ball.Position.Y)), Is.EqualTo([190, 290, 590]));
    }

    [Test]
    public void ItFallsAlikeAtAnyFrameRateAndShowsBetweenSteps([Values(30, 144)] int rate)
    {
        var ball = Scene.Add.Circle(100, 20, 10, Color.White);
        var body = Physics.AddBody(ball);
        _game.FrameRate = rate;
        _game.Advance(500);
        Assert.That(body.Velocity.Y, Is.EqualTo(450).Within(0.1));
        Assert.That(ball.Y, Is.InRange(body.Position.Y - 8, body.Position.Y));

        Physics.IsPaused = true;
        _game.Advance(500);
        Physics.IsPaused = false;
        Physics.TimeScale = 0.5;
        _game.Advance(500);

        Assert.That(body.Velocity.Y, Is.EqualTo(675).Within(0.1));
    }

    [Test]
    public void ATracedSpriteHasTheShapeOfItsOpaqueTexels()
    {
        Scene.Textures.Add("ell", PixelBuffer.Generate(40, 40, (x, y) => x < 10 || y >= 30 ? Color.White : default));
        var body = Physics.AddBody(Scene.Add.Image(100, 100, "ell").SetFlip(true, false), RigidBodyKind.Static, tracesAlpha: true);

        Vector2[] points = [new(115, 85), new(85, 115), new(85, 85), new(100, 100)];

        Assert.That(points.Select(point => Physics.World.GetBodiesAt(point).Contains(body)), Is.EqualTo([true, true, false, false]));
    }

    [Test]
    public void ARestoredBodyGoesBackToItsObject()
    {
        var box = Scene.Add.Rectangle(400, 300, 20, 20, Color.White);
        var first = Physics.AddBody(box);
        var snapshot = Physics.World.Save();
        first.Destroy();
        Physics.AddBody(box);

        Physics.World.Restore(snapshot);

        Assert.That(box.RigidBody, Is.SameAs(first));
    }

    [Test]
    public void APointerDragsThroughTheCameraAndLetsGo()
    {
        Physics.IsDraggable = true;
        Scene.Cameras.Main.Scroll = new(50, 0);
        var body = Physics.AddBody(Scene.Add.Rectangle(400, 580, 40, 40, Color.White));

        _game.MouseDown(350, 580);
        _game.MoveMouse(150, 200);
        _game.Advance(1000);
        Assert.That(Vector2.Distance(body.Position, new(200, 200)), Is.LessThan(2));
        _game.MouseUp(150, 200);
        _game.Step();

        Assert.That(Physics.World.Joints, Is.Empty);
    }
}
