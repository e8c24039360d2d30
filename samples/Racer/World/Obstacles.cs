using System.Numerics;
using Phasor;
using Phasor.Geometry;
using Phasor.RigidBodies;

namespace Racer;

/// <summary>Makes barriers, cones and tyre stacks.</summary>
public static class Obstacles
{
    public const string Barrier = "barrier", Cone = "cone", TyreStack = "tyre-stack";

    /// <summary>How far a barrier is from the centre line.</summary>
    public const float BarrierAside = 162;

    private const int Blocks = 10;
    private const float ArtScale = 0.5f, BarrierRadius = 7, ConeRadius = 8, StackRadius = 14;

    // A car weighs 2.4, a stack 0.6 and a cone 0.06. A barrier is slick, so that a car glances off it and drives on.
    private static readonly ShapeSettings Slick = new() { Friction = 0.05f, Bounce = 0.15f };
    private static readonly ShapeSettings Plastic = new() { Density = 0.0003f, Bounce = 0.5f };
    private static readonly ShapeSettings Rubber = new() { Bounce = 0.4f };

    public static void Paint(Scene scene)
    {
        var pen = new Graphics(scene);
        pen.FillStyle(0x555a66).FillRoundedRect(1, 1, 132, 28, 8).FillStyle(0xd0d0d4).FillRoundedRect(3, 3, 128, 24, 6);
        pen.FillStyle(0xffffff).FillRect(6, 10, 122, 10).GenerateTexture(Barrier, 134, 30);
        pen.Clear().FillStyle(0xb8440c).FillRoundedRect(1, 1, 32, 32, 6).FillStyle(0xff7a1a).FillCircle(17, 17, 13);
        pen.FillStyle(0xfff6ea).FillCircle(17, 17, 9).FillStyle(0xff7a1a).FillCircle(17, 17, 5).GenerateTexture(Cone, 34, 34);
        pen.Clear().FillStyle(0x15171c).FillCircle(30, 30, 28).FillStyle(0x3a3e48).FillCircle(30, 30, 24);
        pen.FillStyle(0xe8e6de).FillRect(7, 26, 46, 8).FillStyle(0x0b0c10).FillCircle(30, 30, 13).GenerateTexture(TyreStack, 60, 60);
    }

    /// <summary>A wall round the outside of a bend, as the bend's image lies.</summary>
    public static Furniture MakeBarrier(Scene scene)
    {
        const float Half = PieceKind.Size / 2f;
        static Vector2 Corner(int i) => new Vector2(Half) - (Half + BarrierAside) * Angles.ToDirection(i * Angles.QuarterTurn / Blocks);

        var wall = scene.Add.Container(0, 0).SetDepth(Depths.Obstacles).SetName(Barrier);
        var body = scene.RigidBodies.AddEmptyBody(wall, RigidBodyKind.Static);
        for (int i = 0; i < Blocks; i++)
        {
            var block = new Line(Corner(i), Corner(i + 1));
            var image = new Image(scene, block.MidPoint.X, block.MidPoint.Y, Barrier).SetScale(ArtScale).SetRotation(block.Rotation);
            wall.Children.Add(image.SetTint(i % 2 == 0 ? 0xe5463c : 0xffffff));
            body.AddCapsule(Corner(i), Corner(i + 1), BarrierRadius, Slick);
        }

        return new(body);
    }

    public static Furniture MakeCone(Scene scene) => MakeLoose(scene, Cone, ConeRadius, Plastic, drag: 3);

    public static Furniture MakeTyreStack(Scene scene) => MakeLoose(scene, TyreStack, StackRadius, Rubber, drag: 4);

    private static Furniture MakeLoose(Scene scene, string name, float radius, ShapeSettings settings, float drag)
    {
        var image = scene.Add.Image(0, 0, name).SetScale(ArtScale).SetDepth(Depths.Obstacles).SetName(name);
        var body = scene.RigidBodies.AddEmptyBody(image).AddCircle(radius, settings: settings);
        body.LinearDamping = drag;
        body.AngularDamping = drag;
        return new(body);
    }
}
