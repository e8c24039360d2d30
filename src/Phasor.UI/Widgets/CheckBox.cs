using Phasor.Geometry;

namespace Phasor.UI;

/// <summary>A box to tick, with its text beside it.</summary>
public class CheckBox : Button
{
    private readonly string _markPart;

    /// <summary>Makes a check box. <c>Add.CheckBox</c> also adds it to the scene.</summary>
    public CheckBox(Scene scene, Caption text) : this(scene, text, "checkbox") => IsToggle = true;

    internal CheckBox(Scene scene, Caption text, string markPart) : base(scene, "check-row", text, Justify.Start)
    {
        _markPart = markPart;
        Layout.ShrinksInRows = true;
        TextObject.MaxLines = null;
        TextObject.Overflow = TextOverflow.Visible;
    }

    /// <inheritdoc/>
    protected override void Paint(WidgetPainter painter)
    {
        base.Paint(painter);
        var size = SizeOf(_markPart);
        var area = Mirrored(new Rectangle(new(BaseLook.Style.Padding?.Left ?? 0, (Box.Height - size.Y) / 2), size));
        var look = BlendOf(_markPart);
        painter.DrawBox(look, area);

        // A skin has its own mark.
        if (Value && look.To.Style.Skin is null)
            painter.DrawMark(IsToggle ? Mark.Check : Mark.Dot, area, look.Text);
    }

    private protected override Edges PaddingFrom(Edges themed) =>
        themed with { Left = themed.Left + SizeOf(_markPart).X + (TextObject.Width > 0 ? Layout.Gap.X : 0) };
}
