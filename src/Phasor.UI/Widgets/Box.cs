namespace Phasor.UI;

/// <summary>
/// A widget that lays out its children, and is itself neither seen nor hit. It is a column, a row, a grid or a stack, by its layout.
/// </summary>
public class Box : Widget
{
    /// <summary>Makes an empty column. <c>Add.Column</c>, <c>Add.Row</c>, <c>Add.Grid</c> and <c>Add.Stack</c> also add it.</summary>
    public Box(Scene scene) : base(scene, "box")
    {
    }

    internal Box(Scene scene, string part) : base(scene, part)
    {
    }
}

/// <summary>A box with a background and padding, which keeps pointers from the game behind it.</summary>
public class Panel : Box
{
    /// <summary>Makes an empty panel. <c>Add.Panel</c> also adds it to the scene.</summary>
    public Panel(Scene scene) : this(scene, "panel")
    {
    }

    internal Panel(Scene scene, string part) : base(scene, part) => BlockPointers();
}
