namespace Phasor;

/// <summary>The chainable forms of the properties of texts. Each returns the text as its own type.</summary>
public static class TextSetters
{
    extension<T>(T self) where T : TextObject
    {
        /// <summary>Sets the text's content, from a string or a span. The characters are copied.</summary>
        public T SetText(ReadOnlySpan<char> text)
        {
            self.SetCharacters(text);
            return self;
        }

        /// <summary>Sets the text's content from <c>$"Score {score}"</c>, without making a string.</summary>
        public T SetText(ref TextFormatter text)
        {
            self.SetCharacters(text.Text);
            text.Release();
            return self;
        }

        /// <summary>Sets <see cref="TextObject.FontSize"/>.</summary>
        public T SetFontSize(float size)
        {
            self.FontSize = size;
            return self;
        }

        /// <summary>Sets <see cref="TextObject.Align"/>.</summary>
        public T SetAlign(TextAlign align)
        {
            self.Align = align;
            return self;
        }

        /// <summary>Sets <see cref="TextObject.WrapWidth"/>.</summary>
        public T SetWrapWidth(float? width)
        {
            self.WrapWidth = width;
            return self;
        }

        /// <summary>Sets <see cref="TextObject.LetterSpacing"/>.</summary>
        public T SetLetterSpacing(float spacing)
        {
            self.LetterSpacing = spacing;
            return self;
        }

        /// <summary>Sets <see cref="TextObject.LineSpacing"/>.</summary>
        public T SetLineSpacing(float spacing)
        {
            self.LineSpacing = spacing;
            return self;
        }
    }

    extension<T>(T self) where T : Text
    {
        /// <summary>Sets every property that a style has. Those that it does not set come from the game's default style.</summary>
        public T SetStyle(TextStyle style)
        {
            style.ApplyTo(self);
            return self;
        }

        /// <summary>Sets <see cref="Text.Color"/>.</summary>
        public T SetColor(Color color)
        {
            self.Color = color;
            return self;
        }

        /// <summary>Sets <see cref="Text.StrokeColor"/> and <see cref="Text.StrokeThickness"/>.</summary>
        public T SetStroke(Color color, float thickness)
        {
            self.StrokeColor = color;
            self.StrokeThickness = thickness;
            return self;
        }

        /// <summary>Sets <see cref="Text.Shadow"/>.</summary>
        public T SetShadow(float offsetX, float offsetY, Color color, float blur = 0)
        {
            self.Shadow = new(offsetX, offsetY, color, blur);
            return self;
        }
    }
}
