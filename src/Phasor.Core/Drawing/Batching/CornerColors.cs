using System.Numerics;
using Phasor.Geometry;
using Phasor.Rendering;

namespace Phasor;

/// <summary>A colour for each corner of a rectangle, blended across it.</summary>
/// <param name="TopLeft">The colour at the top-left corner.</param>
/// <param name="TopRight">The colour at the top-right corner.</param>
/// <param name="BottomLeft">The colour at the bottom-left corner.</param>
/// <param name="BottomRight">The colour at the bottom-right corner.</param>
public readonly record struct CornerColors(Color TopLeft, Color TopRight, Color BottomLeft, Color BottomRight)
{
    /// <summary>Makes corner colours that are all the same.</summary>
    public CornerColors(Color all) : this(all, all, all, all)
    {
    }

    /// <summary>Whether all four corner colours are the same.</summary>
    public bool IsUniform => TopLeft == TopRight && TopLeft == BottomLeft && TopLeft == BottomRight;

    /// <summary>The colour at a point, where (0, 0) is the top-left corner and (1, 1) the bottom-right.</summary>
    public Color At(Vector2 share) => Color.FromVector(PortableMath.Lerp(
        PortableMath.Lerp(TopLeft.ToVector(), TopRight.ToVector(), share.X),
        PortableMath.Lerp(BottomLeft.ToVector(), BottomRight.ToVector(), share.X),
        share.Y));

    /// <summary>The colours at the corners of a part of a rectangle that starts at (0, 0).</summary>
    internal CornerColors Within(Rectangle part, Vector2 whole) => IsUniform
        ? this
        : new(At(part.TopLeft / whole), At(part.TopRight / whole), At(part.BottomLeft / whole), At(part.BottomRight / whole));

    /// <summary>The colours at four points, each held within the rectangle.</summary>
    internal CornerColors At(Quad shares) => IsUniform ? this : new(Held(shares[0]), Held(shares[1]), Held(shares[2]), Held(shares[3]));

    internal CornerColors Times(CornerColors other) =>
        new(
            TopLeft.Times(other.TopLeft),
            TopRight.Times(other.TopRight),
            BottomLeft.Times(other.BottomLeft),
            BottomRight.Times(other.BottomRight));

    internal CornerColors Faded(float alpha) =>
        new(TopLeft.Faded(alpha), TopRight.Faded(alpha), BottomLeft.Faded(alpha), BottomRight.Faded(alpha));

    private Color Held(Vector2 share) => At(float.IsNaN(share.X + share.Y) ? default : Vector2.Clamp(share, default, Vector2.One));

    /// <summary>White, with the most opaque corner made solid and the others in proportion, which keeps a smoothed edge smooth.</summary>
    internal CornerColors Opaque()
    {
        int most = Math.Max(1, (int)Math.Max(Math.Max(TopLeft.A, TopRight.A), Math.Max(BottomLeft.A, BottomRight.A)));
        Color Of(Color corner) => Color.White with { A = (byte)(corner.A * 255 / most) };
        return new(Of(TopLeft), Of(TopRight), Of(BottomLeft), Of(BottomRight));
    }
}
