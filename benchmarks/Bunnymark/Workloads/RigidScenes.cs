using System.Numerics;
using Phasor.RigidBodies;

namespace Bunnymark;

/// <summary>Rigid bodies with no objects, at 50 pixels to the metre. Nothing is drawn.</summary>
internal abstract class RigidScene : Workload
{
    protected RigidWorld World => this.RigidBodies.World;

    protected sealed override void Build()
    {
        World.Gravity = new(0, 500);
        World.AddBody(0, 50, RigidBodyKind.Static).AddBox(40_000, 100);
        Fill();
    }

    protected abstract void Fill();
}

/// <summary>Boxes of one metre in a pyramid that never sleeps. 820 make 40 rows.</summary>
internal sealed class Pyramid : RigidScene
{
    protected override void Fill()
    {
        World.CanSleep = false;
        int rows = (int)((MathF.Sqrt(8 * Count + 1) - 1) / 2);
        for (int row = 0; row < rows; row++)
        {
            for (int column = 0; column < rows - row; column++)
                World.AddBody(50 * (column + (row - rows + 1) / 2f), -50 * row - 25).AddBox(50, 50);
        }
    }
}

/// <summary>Circles, boxes, capsules and triangles that fall in a heap, about ten deep.</summary>
internal sealed class Rain : RigidScene
{
    protected override void Fill()
    {
        World.CanSleep = false;
        for (int i = 0; i < Count; i++)
        {
            var body = World.AddBody(30 * (i / 10 - Count / 20) + 6 * Next(), -60 * (i % 10) - 40 * Next() - 20);
            _ = (int)(4 * Next()) switch
            {
                0 => body.AddCircle(12),
                1 => body.AddBox(24, 18),
                2 => body.AddCapsule(new(-6, 0), new(6, 0), 7),
                _ => body.AddPolygon([new(-12, 9), new(0, -12), new(12, 9)]),
            };
        }
    }
}

/// <summary>Dolls of ten parts and nine limited hinges, which fall on each other and never sleep.</summary>
internal sealed class Ragdolls : RigidScene
{
    // Each part's parent, and its two ends. The first end is its hinge.
    private static readonly (int Parent, Vector2 From, Vector2 To)[] Parts =
    [
        (-1, new(0, 0), new(0, -30)), (0, new(0, -38), new(0, -46)), (0, new(-6, -28), new(-24, -20)), (2, new(-24, -20), new(-40, -12)),
        (0, new(6, -28), new(24, -20)), (4, new(24, -20), new(40, -12)), (0, new(-6, 4), new(-9, 26)), (6, new(-9, 26), new(-10, 48)),
        (0, new(6, 4), new(9, 26)), (8, new(9, 26), new(10, 48)),
    ];

    protected override void Fill()
    {
        World.CanSleep = false;
        for (int i = 0; i < Count; i++)
        {
            var at = new Vector2(100 * (i / 4) + 20 * Next(), -120 * (i % 4) - 80);
            List<RigidBody> bodies = [];
            foreach (var (parent, from, to) in Parts)
            {
                bodies.Add(World.AddBody(at.X, at.Y).AddCapsule(from, to, 5, new() { Group = -1 - i }));
                if (parent >= 0)
                    World.AddRevoluteJoint(bodies[parent], bodies[^1], at + from).Limits = (-0.8f, 0.8f);
            }
        }
    }
}

/// <summary>Stacks of ten boxes, which are asleep after half a second.</summary>
internal sealed class Sleepers : RigidScene
{
    protected override void Fill()
    {
        for (int i = 0; i < Count; i++)
            World.AddBody(30 * (i / 10 - Count / 20), -20 * (i % 10) - 10).AddBox(20, 20);
    }
}
