using Phasor.Geometry;

namespace Phasor;

/// <summary>A mask of all that a drawing or a shape covers, whatever its colours and opacity.</summary>
public sealed class GeometryMask : Mask
{
    /// <summary>Makes a mask of a <see cref="Graphics"/> or a <see cref="Shape"/>, or a container of them.</summary>
    public GeometryMask(GameObject source) : base(source)
    {
    }

    /// <summary>Makes a mask of a shape in the world.</summary>
    public GeometryMask(Scene scene, IShape shape) : base(new Graphics(scene).FillStyle(Color.White).FillShape(shape))
    {
    }

    internal override bool IsStencil => true;
}

/// <summary>A mask of any object's opacity, pixel by pixel.</summary>
/// <param name="source">What makes the mask.</param>
public sealed class BitmapMask(GameObject source) : Mask(source);
