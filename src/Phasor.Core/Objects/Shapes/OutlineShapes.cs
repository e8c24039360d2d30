using System.Numerics;
using Phasor.Curves;
using Phasor.Geometry;

namespace Phasor;

/// <summary>A shape that is given by its points. Its size and origin are those of the rectangle around them, wherever that lies.</summary>
/// <typeparam name="T">The kind of geometry.</typeparam>
public abstract class OutlineShape<T> : Shape where T : IShape
{
    private T _outline;

    private protected OutlineShape(Scene scene, float x, float y, T outline, Color? fill) : base(scene, x, y, fill)
    {
        _outline = outline;
        Outline = outline;
    }

    /// <summary>The geometry that gives the shape's points, in pixels.</summary>
    public T Outline
    {
        get => _outline;
        set
        {
            Guard.Finite((value ?? throw new ArgumentNullException(nameof(value))).Bounds.BottomRight);
            _outline = Changed(_outline, value);
        }
    }

    /// <inheritdoc/>
    public sealed override Vector2 Size => Outline.Bounds.Size;

    private protected override Vector2 Corner => Outline.Bounds.TopLeft;

    private protected override PathBuilder Trace(PathBuilder path) => path.Shape(Outline);
}

/// <summary>A triangle, as a game object.</summary>
public class TriangleShape(Scene scene, float x, float y, Triangle triangle, Color? fill = null)
    : OutlineShape<Triangle>(scene, x, y, triangle, fill);

/// <summary>A polygon, which may be concave, as a game object.</summary>
public class PolygonShape(Scene scene, float x, float y, Polygon polygon, Color? fill = null)
    : OutlineShape<Polygon>(scene, x, y, polygon, fill);

/// <summary>A straight line. Unlike the other shapes' its points count from its position, whatever its origin.</summary>
public class LineShape : OutlineShape<Line>
{
    /// <summary>Makes a line, white unless told. <c>Add.Line</c> also adds it to the scene.</summary>
    public LineShape(Scene scene, float x, float y, Line line, Color? stroke = null)
        : base(scene, x, y, line, null) => StrokeColor = stroke ?? Color.White;

    /// <inheritdoc/>
    public override Rectangle LocalBounds => Outline.Bounds;

    private protected override Vector2 Corner => -DisplayOrigin;
}

/// <summary>A curve or a path, stroked, or filled as if it were closed. Its size and origin are those of the rectangle around it.</summary>
public class CurveShape : Shape
{
    /// <summary>Makes a curve shape with a white stroke unless it is given a fill. <c>Add.Curve</c> also adds it to the scene.</summary>
    public CurveShape(Scene scene, float x, float y, Curve curve, Color? fill = null) : base(scene, x, y, fill)
    {
        Curve = curve;
        StrokeColor = fill is null ? Color.White : (Color?)null;
    }

    /// <summary>The curve or path that the shape shows. Set it again after changing a path.</summary>
    public Curve Curve
    {
        get;
        set
        {
            field = value ?? throw new ArgumentNullException(nameof(value));
            Changed(false, true);
        }
    }

    /// <inheritdoc/>
    public sealed override Vector2 Size => Curve.Bounds.Size;

    private protected override Vector2 Corner => Curve.Bounds.TopLeft;

    private protected override PathBuilder Trace(PathBuilder path) => path.Curve(Curve, points: null);
}
