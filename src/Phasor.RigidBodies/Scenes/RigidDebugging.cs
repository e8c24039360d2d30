using Phasor.Geometry;
using Phasor.Rendering;

namespace Phasor.RigidBodies;

/// <summary>Shows a world's shapes and joints.</summary>
internal static class RigidDebugging
{
    private static readonly Color Fixed = 0x43e6b0, Awake = 0xff5d8f, Asleep = 0x9aa6d6, Sensor = 0xffb547, Joined = 0x4db8ff;

    public static void Draw(RigidWorld world, DebugDraw debug)
    {
        var state = world.State;
        var view = debug.Camera?.WorldView ?? new(-1e9f, -1e9f, 2e9f, 2e9f);
        world.Found.Clear();
        state.StaticTree.Find(new(view.TopLeft, view.BottomRight), world.Found);
        state.MovingTree.Find(new(view.TopLeft, view.BottomRight), world.Found);
        foreach (int index in world.Found)
        {
            ref var shape = ref state.Shapes[index];
            ref var body = ref state.Bodies[shape.Body];
            var color = shape.Settings.IsSensor ? Sensor : body.Kind == RigidBodyKind.Static ? Fixed : body.Slot == 0 ? Asleep : Awake;
            if (!shape.Convex.IsFilling)
                Draw(shape.Convex, body.Pose, debug, color);
            if (body.FirstShape == index && body.Velocity != default)
                debug.Shape(new Line(body.Center, body.Center + body.Velocity / 10), Joined);
        }

        for (int index = 0; index < state.Joints.Length; index++)
        {
            if (state.Joints[index].Handle is not { } joint)
                continue;
            debug.Shape(new Line(joint.FirstAnchor, joint.SecondAnchor), Joined);
            debug.Point(joint.SecondAnchor, Joined);
        }
    }

    public static IEnumerable<(string Name, string Value)> Describe(RigidBody body) =>
    [
        ("Rigid", $"{body.Kind}, {(body.IsAwake ? "awake" : "at rest")}"),
        ("Velocity", FormattableString.Invariant($"{body.Velocity.X:0.#}, {body.Velocity.Y:0.#}")),
        ("Spin", FormattableString.Invariant($"{body.AngularVelocity:0.##}")),
        ("Mass", FormattableString.Invariant($"{body.Mass:0.###}")),
    ];

    private static void Draw(Convex shape, in Pose pose, DebugDraw debug, Color color)
    {
        for (int i = 0; i < shape.Points.Length; i++)
        {
            // A circle gets a spoke, to show how it turns.
            var skin = shape.Normals[i] * shape.Radius;
            var from = shape.Points[i] + (shape.Points.Length > 1 ? skin : default);
            debug.Shape(new Line(pose.ToWorld(from), pose.ToWorld(shape.Points[shape.Next(i)] + skin)), color);
            if (shape.Radius > 0)
                debug.Shape(new Circle(pose.ToWorld(shape.Points[i]), shape.Radius), color);
        }
    }
}
