namespace Phasor;

/// <summary>
/// A part of a scene that is drawn together, such as its background or its HUD. Unlike in a plain container, its children are sorted by
/// depth and keep their own scroll factors, which its own multiplies.
/// </summary>
public class Layer : Container
{
    /// <summary>Makes an empty layer. <c>Add.Layer</c> also adds it to the scene.</summary>
    public Layer(Scene scene) : base(scene) => Children.SortByDepth = true;

    internal override bool HasCustomUpdate => GetType() != typeof(Layer);

    private protected override bool KeepsChildScrollFactors => true;
}
