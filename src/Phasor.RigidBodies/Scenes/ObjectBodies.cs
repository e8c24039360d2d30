using System.Numerics;
using Phasor.Geometry;
using Phasor.Tilemaps;

namespace Phasor.RigidBodies;

/// <summary>Fits bodies to game objects, and has those follow them.</summary>
internal static class ObjectBodies
{
    private const int EllipseSides = 16;

    /// <summary>The sum of the rotations of an object and its containers.</summary>
    public static float WorldRotation(GameObject? target) => target is null ? 0 : target.Rotation + WorldRotation(target.Parent);

    public static void Show(RigidBody? body, bool isTeleported)
    {
        if (body?.GameObject is not { IsDestroyed: false } target)
            return;

        if (target.Parent is not null)
            body.World.Nested.Add(body);

        var position = body.Position;
        if (target.Parent is { } parent && Matrix3x2.Invert(parent.WorldTransform, out var toParent))
            position = PortableMath.Transform(position, toParent);
        target.Position = position;
        target.Rotation = body.Rotation - WorldRotation(target.Parent);
        if (isTeleported)
            target.ResetInterpolation();
    }

    /// <summary>Gives a restored body back to its object, which may have had another since.</summary>
    public static void Rejoin(RigidBody? body)
    {
        if (body?.GameObject is { IsDestroyed: false } target && target.GetAttachment<RigidBody>() != body)
        {
            target.Detach<RigidBody>();
            target.Attach(body);
        }

        Show(body, isTeleported: true);
    }

    /// <summary>Takes a body to where a map has put its object, and fits it to how that looks now.</summary>
    public static void Refit(GameObject target)
    {
        if (target.GetAttachment<RigidBody>() is not { IsDestroyed: false } body)
            return;

        float rotation = WorldRotation(target);
        body.Position = target.WorldPosition;
        body.Rotation = rotation;
        List<RigidShape> fitted = [.. body.Shapes.Take(body.Fit.Shapes)];
        if (fitted.Count == 0)
            return;

        body.Attach(PartsOf(target, body.Fit.TracesAlpha), fitted[0].Settings);
        fitted.ForEach(shape => shape.Destroy());
        body.Fit = default;
    }

    /// <summary>The shapes of an object as it looks, on a body at its position and rotation.</summary>
    public static List<Convex> PartsOf(GameObject target, bool tracesAlpha)
    {
        var toBody = target.WorldTransform with { Translation = default } * PortableMath.CreateRotation(-WorldRotation(target));
        var box = target.LocalBounds;
        if (box.IsEmpty)
            throw new ArgumentException($"{target} has no size to fit a body to. Give it one, or add a body by World.AddBody.");

        var bounds = box.GetBounds(toBody);
        if (target is CircleShape && MathF.Abs(bounds.Width - bounds.Height) < Tuning.Slop)
            return [new([bounds.Center], bounds.Width / 2)];

        IEnumerable<Polygon> outlines = target switch
        {
            Image image when tracesAlpha => Trace(image).Select(outline => outline.Offset(box.TopLeft)),
            _ when tracesAlpha => throw new ArgumentException($"{target} has no texels to trace: only an image or a sprite has."),
            _ when target.TileOutlines is [_, ..] drawn => drawn,
            PolygonShape { Outline: var polygon } => [polygon.Offset(box.TopLeft - polygon.Bounds.TopLeft)],
            TriangleShape { Outline: var three } => [new Polygon(three.A, three.B, three.C).Offset(box.TopLeft - three.Bounds.TopLeft)],
            StarShape star => [Polygon.Star(box.Center, star.Points, star.InnerRadius, star.OuterRadius)],
            CircleShape or EllipseShape =>
                [Polygon.Regular(default, EllipseSides, 0.5f).Transform(Matrix3x2.CreateScale(box.Size)).Offset(box.Center)],
            _ => [box.ToPolygon()],
        };
        List<Convex> parts = [.. outlines.SelectMany(outline => Outlines.Split(outline.Transform(toBody).Points))];
        return parts.Count > 0 ? parts : throw new ArgumentException($"{target} has nothing opaque to trace.");
    }

    /// <summary>The outline of each opaque island of an image, without holes or specks.</summary>
    private static IEnumerable<Polygon> Trace(Image image)
    {
        const float Speck = 16;

        var frame = image.Frame;
        bool IsOpaque(int x, int y) =>
            frame.GetPixel(image.FlipX ? frame.Width - 1 - x : x, image.FlipY ? frame.Height - 1 - y : y).A > 127;
        return CellOutlines.Trace(new(0, 0, frame.Width, frame.Height), IsOpaque)
            .Select(loop => new Polygon(loop)).Where(outline => outline.SignedArea > Speck).Select(Simplified);
    }

    // Simplifying can make a narrow neck cross itself. A coarser outline is then tried, and at last its box.
    private static Polygon Simplified(Polygon outline)
    {
        for (float tolerance = 1.5f; tolerance < 16; tolerance *= 1.5f)
        {
            var simple = outline.Simplify(tolerance, highestQuality: true);
            if (Outlines.IsSound(simple.Points))
                return simple;
        }

        return outline.Bounds.ToPolygon();
    }
}
