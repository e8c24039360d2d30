using System.Numerics;
using Phasor.Geometry;

namespace Phasor;

/// <summary>A change of colours: red, green, blue and straight alpha, from 0 to 1, are transformed, and an offset is added.</summary>
/// <param name="Factors">Each row says what one channel gives to the four, as in <c>Vector4.Transform</c>.</param>
/// <param name="Offset">What is added.</param>
public readonly record struct ColorMatrix(Matrix4x4 Factors, Vector4 Offset = default)
{
    /// <summary>The colour matrix that changes nothing.</summary>
    public static ColorMatrix Identity => new(Matrix4x4.Identity);

    /// <summary>The colour matrix that leaves only how bright a colour looks.</summary>
    public static ColorMatrix Grayscale => Saturation(0);

    /// <summary>The colour matrix that gives the browns of an old photograph.</summary>
    public static ColorMatrix Sepia => Grayscale.Then(new(Matrix4x4.CreateScale(1.2f, 1, 0.75f)));

    /// <summary>The colour matrix that turns each colour into its opposite.</summary>
    public static ColorMatrix Negative => new(Matrix4x4.CreateScale(-1), new(1, 1, 1, 0));

    // How much each channel counts for brightness, by ITU-R BT.709.
    private static Vector3 Luma => new(0.2126f, 0.7152f, 0.0722f);

    /// <summary>Makes a matrix that multiplies the colours; 1 changes nothing.</summary>
    public static ColorMatrix Brightness(float factor) => new(Matrix4x4.CreateScale(Guard.Finite(factor, nameof(factor))));

    /// <summary>Makes a matrix that moves the colours away from the middle grey; 1 changes nothing.</summary>
    public static ColorMatrix Contrast(float factor) => Brightness(factor) with { Offset = new(new Vector3((1 - factor) / 2), 0) };

    /// <summary>Makes a matrix that moves the colours away from the grey that is as bright; 1 changes nothing.</summary>
    public static ColorMatrix Saturation(float factor)
    {
        static Vector4 Row(float share) => new(share, share, share, 0);
        var gray = Matrix4x4.Create(Row(Luma.X), Row(Luma.Y), Row(Luma.Z), Vector4.UnitW);
        return new(gray + (Matrix4x4.Identity - gray) * Guard.Finite(factor, nameof(factor)));
    }

    /// <summary>Makes a matrix that rotates hues by an angle in degrees: 120 takes red to green.</summary>
    public static ColorMatrix Hue(float degrees) =>
        new(PortableMath.CreateFromAxisAngle(Vector3.Normalize(Vector3.One), Angles.ToRadians(Guard.Finite(degrees, nameof(degrees)))));

    /// <summary>Combines this colour matrix with another that is applied after it.</summary>
    public ColorMatrix Then(ColorMatrix next) =>
        new(PortableMath.Multiply(Factors, next.Factors), PortableMath.Transform(Offset, next.Factors) + next.Offset);

    /// <summary>Applies the matrix to a colour.</summary>
    public Color Apply(Color color) => Color.FromVector(PortableMath.Transform(color.ToVector(), Factors) + Offset);
}
