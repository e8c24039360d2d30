using Phasor.RigidBodies;

namespace Gallery;

public sealed class Ragdolls : Scene
{
    // Each limb's parent, its two ends, of which the first is its hinge, and its radius.
    private static readonly (int Parent, Vector2 From, Vector2 To, float Radius)[] Limbs =
    [
        (-1, new(0, 0), new(0, -28), 10), (0, new(0, -42), new(0, -48), 10),
        (0, new(-9, -30), new(-28, -22), 5), (2, new(-28, -22), new(-46, -14), 4),
        (0, new(9, -30), new(28, -22), 5), (4, new(28, -22), new(46, -14), 4),
        (0, new(-5, 6), new(-8, 30), 6), (6, new(-8, 30), new(-9, 54), 5),
        (0, new(5, 6), new(8, 30), 6), (8, new(8, 30), new(9, 54), 5),
    ];

    protected override void Create()
    {
        var physics = this.RigidBodies;
        physics.Gravity = new(0, 700);
        physics.IsDraggable = true;
        physics.AddBounds(new(0, -2000, 800, 2450));
        for (int i = 0; i < 8; i++)
            physics.AddBody(Add.Rectangle(0, 170 + 35 * i, 110 + 70 * i, 35, Palette.Slate).SetOrigin(0), RigidBodyKind.Static);
        for (int i = 0; i < 6; i++)
            AddDoll(new(80 + 95 * i, 40 - 130 * i), Palette.Hue(i / 6f), group: -1 - i);
    }

    private void AddDoll(Vector2 at, Color color, int group)
    {
        List<RigidBody> parts = [];
        foreach (var (parent, from, to, radius) in Limbs)
        {
            var middle = at + (from + to) / 2;
            float length = Vector2.Distance(from, to);
            var limb = Add.Rectangle(middle.X, middle.Y, length + 2 * radius, 2 * radius, color).SetRounded(radius);
            var body = this.RigidBodies.AddEmptyBody(limb.SetRotation(Angles.Of(to - from)));
            parts.Add(body.AddCapsule(new(-length / 2, 0), new(length / 2, 0), radius, new() { Group = group }));
            body.Velocity = new(90, 0);
            if (parent < 0)
                continue;

            // A weak motor at rest is the stiffness of a limb.
            var hinge = this.RigidBodies.World.AddRevoluteJoint(parts[parent], body, at + from);
            hinge.Limits = (-1, 1);
            hinge.Motor = new(speed: 0, strength: 200);
        }
    }
}
