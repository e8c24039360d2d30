namespace Phasor;

/// <summary>How a stroke turns a corner. Within a curve it is always round.</summary>
public enum LineJoin
{
    /// <summary>Corners come to a point. One that would be over ten times the stroke's width is cut off.</summary>
    Miter,

    /// <summary>Corners are rounded with an arc.</summary>
    Round,

    /// <summary>Corners are cut off straight.</summary>
    Bevel,
}

/// <summary>How a stroke ends.</summary>
public enum LineCap
{
    /// <summary>The stroke ends flat, at its end point.</summary>
    Butt,

    /// <summary>The stroke ends in a half circle.</summary>
    Round,

    /// <summary>The stroke ends flat, half its width beyond its end point.</summary>
    Square,
}

/// <summary>Which parts of outlines that cross or enclose each other are filled.</summary>
public enum FillRule
{
    /// <summary>Fills what is inside an odd number of outlines, so an outline within another is a hole.</summary>
    EvenOdd,

    /// <summary>Fills all that the outlines wind round, so only an outline that runs the other way is a hole.</summary>
    NonZero,
}

/// <summary>The radius of each corner of a rounded rectangle, in pixels. One number converts to all four.</summary>
/// <param name="TopLeft">That of the top-left corner.</param>
/// <param name="TopRight">That of the top-right corner.</param>
/// <param name="BottomLeft">That of the bottom-left corner.</param>
/// <param name="BottomRight">That of the bottom-right corner.</param>
public readonly record struct CornerRadii(float TopLeft, float TopRight, float BottomLeft, float BottomRight)
{
    /// <summary>Converts one radius in pixels to the same at every corner.</summary>
    public static implicit operator CornerRadii(float radius) => new(radius, radius, radius, radius);
}

/// <summary>The shape of a stroke.</summary>
internal readonly record struct Pen(float Width, LineJoin Join = default, LineCap Cap = default);
