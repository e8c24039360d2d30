using System.Numerics;
using Phasor.Geometry;

namespace Phasor;

/// <summary>A solid in isometric view, with a colour for each face. Its origin is the middle of its base.</summary>
public abstract class IsoShape : Shape
{
    private protected IsoShape(Scene scene, float x, float y, float baseWidth, float tallness) : base(scene, x, y, 0xeeeeee)
    {
        BaseWidth = baseWidth;
        Tallness = tallness;
    }

    /// <summary>The width of the solid's base on the screen, in pixels.</summary>
    public float BaseWidth { get; set => field = Changed(field, Guard.NotNegative(value)); }

    /// <summary>How far the solid's top is above its base, in pixels.</summary>
    public float Tallness { get; set => field = Changed(field, Guard.NotNegative(value)); }

    /// <summary>The base's width over half its height on the screen. Defaults to 4, which is twice as wide as high.</summary>
    public float Projection { get; set => field = Changed(field, Guard.Positive(value)); } = 4;

    /// <summary>
    /// The colour of the solid's left face, or null to leave that out. <see cref="Shape.FillColor"/> is that of its top. Defaults to
    /// 0x999999.
    /// </summary>
    public Color? LeftColor { get; set => field = Changed(field, value); } = 0x999999;

    /// <summary>The colour of the solid's right face, or null to leave that out. Defaults to 0xcccccc.</summary>
    public Color? RightColor { get; set => field = Changed(field, value); } = 0xcccccc;

    /// <inheritdoc/>
    public sealed override Vector2 Size => new(BaseWidth, Tallness + 2 * Half.Y);

    /// <inheritdoc/>
    public sealed override Rectangle LocalBounds => new(-Half - new Vector2(0, Tallness), Size);

    /// <summary>From the middle of its base to its right and front corners.</summary>
    private protected Vector2 Half => new(BaseWidth / 2, BaseWidth / Projection);

    private protected sealed override Vector2 Corner => -DisplayOrigin;

    private protected sealed override PathBuilder Trace(PathBuilder path) => TraceTop(TraceSide(TraceSide(path, -1), 1));

    private protected sealed override void Paint(VectorDrawing drawing)
    {
        // The soft edges of two faces would let what is behind show between them, so the left one's colour lies under all.
        if (LeftColor is { A: 255 } under && RightColor is { A: 255 } && FillColor is { A: 255 })
            drawing.Fill(Trace(drawing.NewPath), new(under), Matrix3x2.Identity);
        else if (LeftColor is { } left)
            drawing.Fill(TraceSide(drawing.NewPath, -1), new(left), Matrix3x2.Identity);
        if (RightColor is { } right)
            drawing.Fill(TraceSide(drawing.NewPath, 1), new(right), Matrix3x2.Identity);
        if (FillColor is { } top)
            drawing.Fill(TraceTop(drawing.NewPath), new(top), Matrix3x2.Identity);
        Stroke(drawing, Trace(drawing.NewPath));
    }

    private protected abstract PathBuilder TraceSide(PathBuilder path, int side);

    private protected virtual PathBuilder TraceTop(PathBuilder path) =>
        path.Lines([new(-Half.X, -Tallness), new(0, -Tallness - Half.Y), new(Half.X, -Tallness), new(0, Half.Y - Tallness)], close: true);
}

/// <summary>A box in isometric view.</summary>
public class IsoBox(Scene scene, float x, float y, float baseWidth = 48, float tallness = 32) : IsoShape(scene, x, y, baseWidth, tallness)
{
    private protected override PathBuilder TraceSide(PathBuilder path, int side) =>
        path.Lines([new(0, Half.Y), new(side * Half.X, 0), new(side * Half.X, -Tallness), new(0, Half.Y - Tallness)], close: true);
}

/// <summary>A pyramid in isometric view.</summary>
public class IsoTriangle(Scene scene, float x, float y, float baseWidth = 48, float tallness = 32)
    : IsoShape(scene, x, y, baseWidth, tallness)
{
    /// <summary>Whether the pyramid stands on its tip, and so shows a top. Defaults to false.</summary>
    public bool IsReversed { get; set => field = Changed(field, value); }

    private protected override PathBuilder TraceSide(PathBuilder path, int side) => IsReversed
        ? path.Lines([default, new(side * Half.X, -Tallness), new(0, Half.Y - Tallness)], close: true)
        : path.Lines([new(0, Half.Y), new(side * Half.X, 0), new(0, -Tallness)], close: true);

    private protected override PathBuilder TraceTop(PathBuilder path) => IsReversed ? base.TraceTop(path) : path;
}
