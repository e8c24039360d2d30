namespace Phasor;

/// <summary>
/// A translation's key with its arguments, as <c>Tr</c> gives it. It is looked up whenever it is shown, so a text object that has it
/// follows the language. It never changes, and can be kept and shared.
/// </summary>
public sealed class LocalizedText
{
    private readonly (string Name, TextValue Value)[] _arguments;

    internal LocalizedText(TranslationCatalog catalog, string key, ReadOnlySpan<(string Name, TextValue Value)> arguments)
    {
        ArgumentException.ThrowIfNullOrEmpty(key);
        for (int i = 0; i < arguments.Length; i++)
        {
            ArgumentException.ThrowIfNullOrEmpty(arguments[i].Name, nameof(arguments));
            if (IndexOf(arguments, arguments[i].Name) != i)
                throw new ArgumentException($"The argument \"{arguments[i].Name}\" of \"{key}\" is given twice.", nameof(arguments));
        }

        Catalog = catalog;
        Key = key;
        _arguments = arguments.ToArray();
    }

    /// <summary>The key that the translation is looked up by.</summary>
    public string Key { get; }

    /// <summary>The values that are put into the translation, by name.</summary>
    public ReadOnlySpan<(string Name, TextValue Value)> Arguments => _arguments;

    internal TranslationCatalog Catalog { get; }

    /// <summary>The translation's text in the game's current language.</summary>
    public override string ToString() => Write(isMarkup: false);

    /// <summary>The same with its arguments escaped.</summary>
    internal string ToMarkup() => Write(isMarkup: true);

    private string Write(bool isMarkup)
    {
        using var writer = Catalog.RentWriter();
        return writer.Write(Key, Arguments, isMarkup).ToString();
    }

    internal static int IndexOf(ReadOnlySpan<(string Name, TextValue Value)> arguments, string name)
    {
        for (int i = 0; i < arguments.Length; i++)
        {
            if (arguments[i].Name == name)
                return i;
        }

        return -1;
    }
}
