using System.Numerics;
using Phasor.Geometry;
using Phasor.Rendering;

namespace Phasor;

/// <summary>Something that blocks light, however high that is. Derive from it for outlines of your own.</summary>
public abstract class ShadowCaster
{
    /// <summary>Whether the shadow caster blocks light. Defaults to true.</summary>
    public bool Enabled { get; set; } = true;

    /// <summary>
    /// Whether light shines on the shadow caster's own area, so that its shadow starts behind it. Without this it lies in its own shadow,
    /// and holds in a light that is inside it. Defaults to true.
    /// </summary>
    public bool Lit { get; set; } = true;

    /// <summary>The object that the shadow caster follows. The caster is removed when the object is destroyed. Defaults to null.</summary>
    public GameObject? FollowTarget { get; set; }

    /// <summary>Hands over the shadow caster's outline, or as much of it as lies within the light's reach.</summary>
    protected internal abstract void Cast(ShadowMap map);
}

/// <summary>A shape that blocks light.</summary>
public sealed class ShapeCaster : ShadowCaster
{
    private const int CornersOfOval = 32;

    private Vector2[] _corners = [];
    private Rectangle _bounds;

    /// <summary>Makes a shadow caster from a shape. <see cref="LightManager.AddShadow(IShape, GameObject?)"/> also adds it.</summary>
    public ShapeCaster(IShape shape) => Shape = shape;

    /// <summary>The shape that blocks light, in world pixels, or measured from the position of the object that it follows.</summary>
    public IShape Shape
    {
        get;
        set
        {
            var polygon = (value ?? throw new ArgumentNullException(nameof(value))) switch
            {
                Polygon given => given,
                Rectangle box => box.ToPolygon(),
                Triangle triangle => new(triangle.A, triangle.B, triangle.C),
                Line => null,
                _ => new Polygon(value.GetPoints(CornersOfOval)),
            };
            _corners = value is Line line ? [line.Start, line.End] : [.. (polygon!.SignedArea < 0 ? polygon.Reverse() : polygon).Points];
            field = value;
            _bounds = value.Bounds;
        }
    }

    /// <inheritdoc/>
    protected internal override void Cast(ShadowMap map)
    {
        var toWorld = FollowTarget?.WorldTransform ?? Matrix3x2.Identity;
        if (!_bounds.GetBounds(toWorld).Inflate(map.Reach.Radius, map.Reach.Radius).Contains(map.Reach.Center))
            return;

        var scale = QuadTransform.ScaleOf(toWorld);
        if (Shape is Circle circle && MathF.Abs(scale.X - scale.Y) < 1e-4f)
            map.AddCircle(new(PortableMath.Transform(circle.Center, toWorld), circle.Radius * scale.X));
        else if (_corners is [var start, var end])
            map.AddWall(PortableMath.Transform(start, toWorld), PortableMath.Transform(end, toWorld));
        else
            map.AddPolygon(_corners, toWorld);
    }
}
