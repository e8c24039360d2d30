using System.Numerics;

namespace Phasor.UI;

/// <summary>
/// A size in pixels at each side of a box, such as a margin or a padding, in CSS's order. One number converts to all four. Left and right
/// change places in a right-to-left layout.
/// </summary>
/// <param name="Top">Above.</param>
/// <param name="Right">At the right.</param>
/// <param name="Bottom">Below.</param>
/// <param name="Left">At the left.</param>
public readonly record struct Edges(float Top, float Right, float Bottom, float Left)
{
    /// <summary>Makes edges from one size in pixels for the top and bottom, and one for the sides.</summary>
    public Edges(float vertical, float horizontal) : this(vertical, horizontal, vertical, horizontal)
    {
    }

    internal float Horizontal => Left + Right;

    internal float Vertical => Top + Bottom;

    internal Vector2 Size => new(Horizontal, Vertical);

    /// <summary>Converts one size in pixels to the same at every side.</summary>
    public static implicit operator Edges(float all) => new(all, all, all, all);

    internal Edges Checked(string name, bool mayBeNegative = false)
    {
        Guard.Finite(Horizontal + Vertical, name);
        if (!mayBeNegative)
            Guard.NotNegative(MathF.Min(MathF.Min(Top, Right), MathF.Min(Bottom, Left)), name);
        return this;
    }
}

/// <summary>The distances of a box from its parent's edges, in pixels. With both of an axis, it stretches between them.</summary>
/// <param name="Left">From the left edge, or null.</param>
/// <param name="Top">From the top edge, or null.</param>
/// <param name="Right">From the right edge, or null.</param>
/// <param name="Bottom">From the bottom edge, or null.</param>
public readonly record struct Insets(float? Left = null, float? Top = null, float? Right = null, float? Bottom = null);
