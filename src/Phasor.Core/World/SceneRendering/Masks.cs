using Phasor.Geometry;

namespace Phasor;

/// <summary>
/// Limits where objects or cameras show to where another object is. That one need not be visible or in any list, and may have a mask
/// itself. One mask can serve many objects; to mask many at the cost of one, put them in a container.
/// </summary>
public abstract class Mask
{
    private protected Mask(GameObject source) => Source = source;

    /// <summary>What makes the mask, where it is in the world. Once it is destroyed it covers nothing.</summary>
    public GameObject Source { get; set => field = value ?? throw new ArgumentNullException(nameof(value)); }

    /// <summary>Whether things show outside it, and not inside. Defaults to false.</summary>
    public bool Inverted { get; set; }
}

/// <summary>A mask of all that a drawing or a shape covers, whatever its colours and opacity.</summary>
public sealed class GeometryMask : Mask
{
    /// <summary>Makes one of a <see cref="Graphics"/> or a <see cref="Shape"/>, or a container of them.</summary>
    public GeometryMask(GameObject source) : base(source)
    {
    }

    /// <summary>Makes one of a shape in the world.</summary>
    public GeometryMask(Scene scene, IShape shape) : base(new Graphics(scene).FillStyle(Color.White).FillShape(shape))
    {
    }
}

/// <summary>A mask of any object's opacity, pixel by pixel.</summary>
/// <param name="source">What makes the mask.</param>
public sealed class BitmapMask(GameObject source) : Mask(source);
