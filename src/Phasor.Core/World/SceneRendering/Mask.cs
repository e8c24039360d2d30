namespace Phasor;

/// <summary>
/// Limits where objects or cameras show to where another object is. That one need not be visible or in any list, and may have a mask
/// itself. One mask can serve many objects; to mask many at the cost of one, put them in a container.
/// </summary>
public abstract class Mask
{
    private protected Mask(GameObject source) => Source = source;

    /// <summary>The object that makes the mask, where it is in the world. Once it is destroyed it covers nothing.</summary>
    public GameObject Source { get; set => field = value ?? throw new ArgumentNullException(nameof(value)); }

    /// <summary>Whether things show outside the mask, and not inside. Defaults to false.</summary>
    public bool Inverted { get; set; }

    /// <summary>Whether drawings count as opaque in it, whatever their colours.</summary>
    internal virtual bool IsStencil => false;
}
