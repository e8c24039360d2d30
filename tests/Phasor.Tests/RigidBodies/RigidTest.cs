using Phasor.RigidBodies;

namespace Phasor.Tests;

/// <summary>Gives each test a world with gravity.</summary>
public abstract class RigidTest
{
    protected RigidWorld World { get; private set; } = null!;

    [SetUp]
    public void Start() => World = new() { Gravity = new(0, 500) };

    /// <summary>Adds a floor whose top is at y = 0.</summary>
    protected RigidBody AddFloor(ShapeSettings? settings = null) =>
        World.AddBody(0, 50, RigidBodyKind.Static).AddBox(8000, 100, settings: settings);

    protected void Step(int steps)
    {
        for (int i = 0; i < steps; i++)
            World.Step(1000.0 / 60);
    }

    protected RigidBody AddAnyShape(RandomSource random, Vector2 at, ShapeSettings? settings = null)
    {
        var body = World.AddBody(at.X, at.Y);
        body.Rotation = random.Rotation();
        float size = random.FloatBetween(6, 18);
        return random.Between(0, 4) switch
        {
            0 => body.AddCircle(size, settings: settings),
            1 => body.AddBox(2 * size, random.FloatBetween(6, 24), settings: settings),
            2 => body.AddCapsule(new(-size / 2, 0), new(size / 2, 0), size / 2, settings),
            3 => body.AddPolygon(Polygon.Regular(default, random.Between(3, 8), size).Points, settings),
            _ => body.AddPolygon([new(-15, -15), new(-5, -15), new(-5, 5), new(15, 5), new(15, 15), new(-15, 15)], settings),
        };
    }
}
