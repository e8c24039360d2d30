using System.Numerics;
using Phasor.Geometry;

namespace Phasor.Rendering;

/// <summary>What a <see cref="ShaperFont"/> draws a glyph on. An outline needs only the path; the rest is OpenType's COLR model.</summary>
public abstract class GlyphCanvas
{
    /// <summary>Closes the contour, if any, and begins another.</summary>
    public abstract void MoveTo(Vector2 point);

    /// <summary>Adds a straight line to the contour.</summary>
    public abstract void LineTo(Vector2 point);

    /// <summary>Adds a quadratic Bézier curve to the contour.</summary>
    public abstract void QuadraticTo(Vector2 control, Vector2 point);

    /// <summary>Adds a cubic Bézier curve to the contour.</summary>
    public abstract void CubicTo(Vector2 first, Vector2 second, Vector2 point);

    /// <summary>Transforms all that follows, until <see cref="PopTransform"/>.</summary>
    public virtual void PushTransform(Matrix3x2 transform)
    {
    }

    /// <summary>Undoes the latest <see cref="PushTransform"/>.</summary>
    public virtual void PopTransform()
    {
    }

    /// <summary>Keeps painting inside the path until <see cref="PopClip"/>, and empties the path.</summary>
    public virtual void PushClip()
    {
    }

    /// <summary>Undoes the latest <see cref="PushClip"/>.</summary>
    public virtual void PopClip()
    {
    }

    /// <summary>Fills the clip with one colour.</summary>
    public virtual void Fill(GlyphColor color)
    {
    }

    /// <summary>Fills the clip with a gradient, whose stops may come in any order.</summary>
    public virtual void Fill(in GlyphGradient gradient, ReadOnlySpan<GlyphColor> stops)
    {
    }

    /// <summary>Draws a PNG file over an area. The area's X and Y are the picture's top-left corner, so its height is negative.</summary>
    public virtual void DrawImage(byte[] png, Rectangle area)
    {
    }

    /// <summary>Paints what follows on a clear layer of its own.</summary>
    public virtual void PushGroup()
    {
    }

    /// <summary>Combines the latest layer with the one below.</summary>
    /// <param name="mode">HarfBuzz's <c>hb_paint_composite_mode_t</c>, where 3 is source-over.</param>
    public virtual void PopGroup(int mode)
    {
    }
}

/// <summary>A colour of a colour glyph, or a stop of one of its gradients.</summary>
/// <param name="Color">With straight alpha.</param>
/// <param name="IsForeground">Whether the text's own colour takes its place, and only its alpha counts.</param>
/// <param name="Offset">Where on a gradient it lies.</param>
public readonly record struct GlyphColor(Color Color, bool IsForeground, float Offset = 0);

/// <summary>The shape of a <see cref="GlyphGradient"/>.</summary>
public enum GlyphGradientKind
{
    /// <summary>A linear gradient from point A to point B, with one colour along the line from A to C.</summary>
    Linear,

    /// <summary>A radial gradient from a circle about A to one about B. C holds their radii.</summary>
    Radial,

    /// <summary>A sweep gradient around A, anticlockwise between the two angles in B, in radians.</summary>
    Sweep,
}

/// <summary>What a <see cref="GlyphGradient"/> shows beyond its stops.</summary>
public enum GlyphGradientExtend
{
    /// <summary>The gradient shows the nearest stop beyond its ends.</summary>
    Pad,

    /// <summary>The gradient repeats its stops beyond its ends.</summary>
    Repeat,

    /// <summary>The gradient repeats its stops beyond its ends, backwards every other time.</summary>
    Reflect,
}

/// <summary>A gradient of a colour glyph. Its kind tells what A, B and C are.</summary>
public readonly record struct GlyphGradient(GlyphGradientKind Kind, GlyphGradientExtend Extend, Vector2 A, Vector2 B, Vector2 C);
