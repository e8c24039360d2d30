namespace Phasor.UI;

/// <summary>Text that wraps to the width that it gets. The themes have the variants <c>title</c>, <c>muted</c> and <c>danger</c>.</summary>
public class Label : TextWidget
{
    /// <summary>Makes a label. <c>Add.Label</c> also adds it to the scene.</summary>
    public Label(Scene scene, Caption text) : this(scene, "label", text)
    {
    }

    internal Label(Scene scene, string part, Caption text, Text? textObject = null) : base(scene, part, text, textObject)
    {
        Layout.ShrinksInRows = true;
        Layout.Justify = Justify.Center;
    }
}

/// <summary>A label with markup: colours, pictures, links and a typewriter.</summary>
public class RichLabel : Label
{
    /// <summary>Makes a label of a rich text, which becomes its child. <c>Add.RichLabel</c> makes both, and adds them.</summary>
    public RichLabel(RichText text) : base(text.Scene, "label", default, text) => RichText = text;

    /// <summary>The rich text that the label shows, for its markup, links and typewriter.</summary>
    public RichText RichText { get; }
}
