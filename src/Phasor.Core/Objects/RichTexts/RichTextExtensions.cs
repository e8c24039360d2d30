namespace Phasor;

/// <summary>Adds rich texts, and gives them markup.</summary>
public static class RichTextExtensions
{
    extension(GameObjectFactory add)
    {
        /// <summary>Adds text with BBCode markup, with its top-left corner at a point.</summary>
        /// <exception cref="FormatException">A tag is unknown, unbalanced or has a bad value. The message gives its place.</exception>
        public RichText RichText(float x, float y, string markup = "", TextStyle? style = null) =>
            add.Existing(new RichText(add.Scene, x, y, style).SetMarkup(markup ?? throw new ArgumentNullException(nameof(markup))));

        /// <summary>Adds rich text from <c>$"[b]{name}[/b]"</c>, whose values are escaped.</summary>
        /// <exception cref="FormatException">A tag is unknown, unbalanced or has a bad value. The message gives its place.</exception>
        public RichText RichText(float x, float y, ref MarkupFormatter markup, TextStyle? style = null) =>
            add.Existing(new RichText(add.Scene, x, y, style).SetMarkup(ref markup));

        /// <summary>Adds rich text that follows a translation. That is markup, and its arguments are escaped.</summary>
        public RichText RichText(float x, float y, LocalizedText markup, TextStyle? style = null) =>
            add.Existing(new RichText(add.Scene, x, y, style).SetMarkup(markup));
    }

    extension<T>(T self) where T : RichText
    {
        /// <summary>Sets the rich text's content, as BBCode. A mistake leaves it as it was.</summary>
        /// <exception cref="FormatException">A tag is unknown, unbalanced or has a bad value. The message gives its place.</exception>
        public T SetMarkup(ReadOnlySpan<char> markup)
        {
            self.ShowMarkup(markup);
            return self;
        }

        /// <summary>Sets the rich text's content from <c>$"[b]{name}[/b]"</c>, whose values are escaped. No string is made.</summary>
        /// <exception cref="FormatException">A tag is unknown, unbalanced or has a bad value. The message gives its place.</exception>
        public T SetMarkup(ref MarkupFormatter markup)
        {
            self.ShowMarkup(markup.Markup);
            markup.Release();
            return self;
        }

        /// <summary>Shows a translation as markup, with its arguments escaped, and follows it.</summary>
        public T SetMarkup(LocalizedText markup) => self.SetText(markup);
    }
}
