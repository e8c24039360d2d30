namespace Phasor;

/// <summary>How a stroke turns a corner. Within a curve it is always round.</summary>
public enum LineJoin
{
    /// <summary>In a point. One that would be over ten times the stroke's width is cut off.</summary>
    Miter,

    /// <summary>In an arc.</summary>
    Round,

    /// <summary>Cut off straight.</summary>
    Bevel,
}

/// <summary>How a stroke ends.</summary>
public enum LineCap
{
    /// <summary>Flat, at its end point.</summary>
    Butt,

    /// <summary>In a half circle.</summary>
    Round,

    /// <summary>Flat, half its width beyond its end point.</summary>
    Square,
}

/// <summary>Which parts of outlines that cross or enclose each other are filled.</summary>
public enum FillRule
{
    /// <summary>Those inside an odd number of them, so an outline within another is a hole.</summary>
    EvenOdd,

    /// <summary>All that they wind round, so only an outline that runs the other way is a hole.</summary>
    NonZero,
}

/// <summary>The radius of each corner of a rounded rectangle. One number converts to all four.</summary>
/// <param name="TopLeft">That of the top-left corner.</param>
/// <param name="TopRight">That of the top-right corner.</param>
/// <param name="BottomLeft">That of the bottom-left corner.</param>
/// <param name="BottomRight">That of the bottom-right corner.</param>
public readonly record struct CornerRadii(float TopLeft, float TopRight, float BottomLeft, float BottomRight)
{
    /// <summary>The same radius at every corner.</summary>
    public static implicit operator CornerRadii(float radius) => new(radius, radius, radius, radius);
}

/// <summary>The shape of a stroke.</summary>
internal readonly record struct Pen(float Width, LineJoin Join = default, LineCap Cap = default);
