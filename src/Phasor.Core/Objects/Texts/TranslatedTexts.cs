namespace Phasor;

/// <summary>Gives texts translations, which they follow when the language changes or a table loads.</summary>
public static class TranslatedTexts
{
    extension(GameObjectFactory add)
    {
        /// <summary>Adds text that follows a translation, with its top-left corner at a point.</summary>
        public Text Text(float x, float y, LocalizedText text, TextStyle? style = null) => add.Text(x, y, "", style).SetText(text);

        /// <summary>Adds text in a bitmap font that follows a translation, with its top-left corner at a point.</summary>
        public BitmapText BitmapText(float x, float y, string font, LocalizedText text, float? size = null) =>
            add.BitmapText(x, y, font, "", size).SetText(text);
    }

    extension<T>(T self) where T : TextObject
    {
        /// <summary>Shows a translation, and follows it until the text is set to something else.</summary>
        public T SetText(LocalizedText text)
        {
            self.SetTranslation(text);
            return self;
        }

        /// <summary>
        /// Changes one argument of the translation that the text shows. With a number or a string, that makes no garbage.
        /// </summary>
        /// <exception cref="InvalidOperationException">It shows no translation.</exception>
        /// <exception cref="ArgumentException"><c>Tr</c> was given no argument of that name.</exception>
        public T SetArgument(string name, TextValue value)
        {
            self.SetTranslationArgument(name, value);
            return self;
        }
    }
}
