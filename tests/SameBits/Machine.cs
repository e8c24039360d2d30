using Phasor.RigidBodies;

namespace SameBits;

/// <summary>A drum of tumbling shapes, with every kind of joint. It is chaotic, so one wrong bit soon changes all the rest.</summary>
internal static class Machine
{
    /// <summary>A hash of every body after each second.</summary>
    public static IEnumerable<string> Run()
    {
        var world = Build();
        for (int second = 1; second <= 5; second++)
        {
            for (int step = 0; step < 60; step++)
                world.Step(1000.0 / 60);
            world.Explode(new(0, 200), radius: 200, impulse: 400);

            // FNV-1a, a word at a time.
            ulong hash = 14695981039346656037;
            foreach (float number in world.Bodies.SelectMany(StateOf))
            {
                if (!float.IsFinite(number))
                    throw new ArithmeticException("A body has left the numbers, and all runs would agree on that.");
                hash = (hash ^ BitConverter.SingleToUInt32Bits(number)) * 1099511628211;
            }

            yield return $"second {second}: {hash:x16}";
        }
    }

    private static float[] StateOf(RigidBody body) =>
        [body.Position.X, body.Position.Y, body.Rotation, body.Velocity.X, body.Velocity.Y, body.AngularVelocity];

    private static RigidWorld Build()
    {
        var world = new RigidWorld { Gravity = new(0, 900) };
        world.AddBody(0, 0, RigidBodyKind.Static).AddChain(Polygon.Regular(default, 24, 260).Reverse().Points, isLoop: true);
        world.AddBody(0, 140, RigidBodyKind.Kinematic).AddBox(180, 10).AngularVelocity = 3;

        var random = new RandomSource(1);
        var bodies = Enumerable.Range(0, 80).Select(i => AddShape(world, new(i % 10 * 32 - 144, i / 10 * 32 - 160), random)).ToList();
        bodies[20].IsBullet = true;
        bodies[20].Velocity = new(5000, 1000);

        world.AddRevoluteJoint(bodies[0], bodies[1], bodies[1].Position).Motor = new(4, 1e5f);
        world.AddPrismaticJoint(bodies[2], bodies[3], bodies[3].Position, Vector2.UnitX).Limits = (0, 20);
        world.AddDistanceJoint(bodies[4], bodies[5], bodies[4].Position, bodies[5].Position).Spring = new(3);
        world.AddWeldJoint(bodies[6], bodies[7], bodies[7].Position);
        world.AddWheelJoint(bodies[8], bodies[9], Vector2.UnitY);
        world.AddMotorJoint(bodies[10], bodies[11]);
        world.AddPointerJoint(bodies[12], bodies[12].Position).Target = new(0, -100);
        return world;
    }

    private static RigidBody AddShape(RigidWorld world, Vector2 at, RandomSource random)
    {
        var body = world.AddBody(at.X, at.Y);
        var settings = new ShapeSettings { Bounce = random.FloatBetween(0, 0.5f), RollingResistance = 0.05f };
        body.Rotation = random.Rotation();
        return random.Between(0, 3) switch
        {
            0 => body.AddCircle(11, settings: settings),
            1 => body.AddBox(22, 14, settings: settings),
            2 => body.AddCapsule(new(-7, 0), new(7, 0), 6, settings),
            _ => body.AddPolygon(Polygon.Star(default, 4, 6, 14).Points, settings),
        };
    }
}
