namespace Phasor.UI;

/// <summary>A widget that shows text, in its theme's font and colour.</summary>
public abstract class TextWidget : Widget
{
    private protected TextWidget(Scene scene, string part, Caption text, Text? textObject = null) : base(scene, part)
    {
        TextObject = textObject ?? new Text(scene, 0, 0, "");
        TextObject.WrapWidth = null;
        Children.Add(TextObject);
        if (textObject is null)
            text.ShowIn(TextObject);
    }

    /// <summary>The string that the widget shows.</summary>
    public string Text { get => TextObject.Text; set => Show(value ?? throw new ArgumentNullException(nameof(value))); }

    /// <summary>The text object that the widget shows, for settings such as its alignment or its outline.</summary>
    public Text TextObject { get; }

    internal void Show(Caption text)
    {
        text.ShowIn(TextObject);
        NoteText();
    }

    /// <summary>Lets the layout know of a new text at once, so that its size can be read.</summary>
    internal void NoteText() => LayoutItem.Of(TextObject).Poll();

    private protected override void ApplyStyle() => ApplyFont(TextObject);

    private protected override void ApplyColors() => TextObject.Color = TextColor;

    /// <summary>Lays it out as one line in a row, which ends in an ellipsis where room is short.</summary>
    private protected void KeepToOneLine(Justify justify)
    {
        Layout.Direction = FlexDirection.Row;
        Layout.AlignItems = Align.Center;
        Layout.Justify = justify;
        TextObject.MaxLines = 1;
        TextObject.Overflow = TextOverflow.Ellipsis;
    }
}

/// <summary>Changes what a widget says. Each method returns the widget as its own type.</summary>
public static class TextWidgetSetters
{
    extension<T>(T self) where T : TextWidget
    {
        /// <summary>Shows a string, or a translation that follows the language.</summary>
        public T SetText(Caption text)
        {
            self.Show(text);
            return self;
        }

        /// <summary>Shows an interpolated string, as in <c>SetText($"Score {score}")</c>, with no garbage.</summary>
        public T SetText(ref TextFormatter text)
        {
            self.TextObject.SetText(ref text);
            self.NoteText();
            return self;
        }

        /// <summary>Sets the horizontal alignment of the widget's text.</summary>
        public T SetTextAlign(TextAlign align)
        {
            self.TextObject.Align = align;
            self.Layout.Invalidate();
            return self;
        }
    }
}
