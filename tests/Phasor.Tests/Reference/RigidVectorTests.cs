using Phasor.RigidBodies;

namespace Phasor.Tests;

[Category("Reference")]
public sealed class RigidVectorTests
{
    [TestCaseSource(typeof(ReferenceData), nameof(ReferenceData.Cases), new object[] { "rigid.json" })]
    public void MatchesPlanck(Json json) => ReferenceData.Check(json, () =>
    {
        var world = new RigidWorld { Gravity = json["gravity"].Point };
        var settings = new ShapeSettings { Friction = json["friction"].Float, Bounce = json["bounce"].Float };
        var bodies = json["bodies"].Items.Select(body => AddBody(world, body, settings)).ToArray();
        foreach (var joint in json.Find("joints")?.Items ?? [])
            AddJoint(world, joint, bodies[joint["a"].Int], bodies[joint["b"].Int]);

        int steps = 0;
        foreach (var sample in json["samples"].Items)
        {
            for (; steps < sample["step"].Int; steps++)
                world.Step(1000.0 / 60);
            foreach (var (body, expected) in bodies.Zip(sample["bodies"].Items))
                Compare(body, expected, sample["tolerance"]);
        }
    });

    private static void Compare(RigidBody body, Json expected, Json tolerance)
    {
        (string Name, float Error)[] errors =
        [
            ("position", Vector2.Distance(body.Position, expected["position"].Point)),
            ("rotation", MathF.Abs(MathF.IEEERemainder(body.Rotation - expected["rotation"].Float, MathF.Tau))),
            ("velocity", Vector2.Distance(body.Velocity, expected["velocity"].Point)),
            ("angularVelocity", MathF.Abs(body.AngularVelocity - expected["angularVelocity"].Float)),
        ];
        foreach (var (name, error) in errors)
            Assert.That(error, Is.AtMost(tolerance[name].Float), $"{expected.Place}.{name}");
    }

    private static RigidBody AddBody(RigidWorld world, Json json, ShapeSettings settings)
    {
        var at = json["position"].Point;
        var body = world.AddBody(at.X, at.Y, Enum.Parse<RigidBodyKind>(json["kind"].Text, ignoreCase: true));
        body.Rotation = json.Find("rotation")?.Float ?? 0;
        body.LinearDamping = json.Find("linearDamping")?.Float ?? 0;
        body.AngularDamping = json.Find("angularDamping")?.Float ?? 0;
        body.GravityScale = json.Find("gravityScale")?.Float ?? 1;
        body.FixedRotation = json.Find("fixedRotation")?.Bool ?? false;
        foreach (var shape in json["shapes"].Items)
        {
            var own = settings with { Density = shape.Find("density")?.Float ?? 1 };
            var offset = shape.Find("offset")?.Point ?? default;
            if (shape.Find("box")?.Point is { } size)
                body.AddBox(size.X, size.Y, offset, own);
            else if (shape.Find("circle") is { } radius)
                body.AddCircle(radius.Float, offset, own);
            else
                body.AddPolygon([.. shape["polygon"].Points.Select(point => point + offset)], own);
        }

        if (json.Find("velocity") is { } velocity)
            body.Velocity = velocity.Point;
        if (json.Find("angularVelocity") is { } spin)
            body.AngularVelocity = spin.Float;
        return body;
    }

    private static void AddJoint(RigidWorld world, Json json, RigidBody a, RigidBody b)
    {
        Joint joint = json["kind"].Text switch
        {
            "hinge" => world.AddRevoluteJoint(a, b, json["anchor"].Point),
            "slider" => world.AddPrismaticJoint(a, b, json["anchor"].Point, json["axis"].Point),
            "weld" => world.AddWeldJoint(a, b, json["anchor"].Point),
            "rope" => world.AddRope(a, b, a.Position, b.Position, json["length"].Float),
            "spring" => world.AddDistanceJoint(a, b, a.Position, b.Position),
            _ => throw json.Unknown(),
        };
        if (json.Find("limits")?.Point is { } limits)
            ((AxisJoint)joint).Limits = (limits.X, limits.Y);
        if (json.Find("motorSpeed") is { } speed)
            ((AxisJoint)joint).Motor = new(speed.Float);
        if (json["kind"].Text != "spring")
            return;

        joint.Spring = new(json["frequency"].Float, json["dampingRatio"].Float);
        ((AxisJoint)joint).Rest = json["length"].Float;
    }
}
