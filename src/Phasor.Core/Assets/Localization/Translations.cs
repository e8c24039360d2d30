namespace Phasor;

/// <summary>The game's language, and the string tables that <c>Load.Translations</c> has loaded.</summary>
/// <example><code>
/// Add.Text(16, 16, Tr("coins", ("count", 3)));
/// Translations.Language = "de"; // The text follows.
/// </code></example>
public sealed class Translations
{
    /// <summary>
    /// The tag of the pseudo-localization language, which shows the default language longer and with accents, to find text that will not
    /// fit or is not translated.
    /// </summary>
    public const string PseudoLanguage = "en-XA";

    private readonly AssetHost _host;
    private readonly Action<Action>? _ownInScene;
    private Action<Translations>? _languageChanged;
    private Action<Translations>? _changed;
    private bool _isListening;

    /// <param name="host">What keeps the language and the tables.</param>
    /// <param name="ownInScene">For a scene's view, whose handlers go when the scene shuts down.</param>
    internal Translations(AssetHost host, Action<Action>? ownInScene = null)
    {
        _host = host;
        _ownInScene = ownInScene;
    }

    /// <summary>Raised when <see cref="Language"/> has changed, after the live texts have.</summary>
    public event Action<Translations>? LanguageChanged { add => _languageChanged += Listen(value); remove => _languageChanged -= value; }

    /// <summary>Raised when a key may read differently: the language has changed, or a table was loaded, reloaded or unloaded.</summary>
    public event Action<Translations>? Changed { add => _changed += Listen(value); remove => _changed -= value; }

    /// <summary>
    /// The game's language, as a BCP 47 tag such as <c>pt-BR</c>. Until it is set, it is the first of the <see cref="SystemLanguages"/>
    /// that the tables serve, or else <see cref="DefaultLanguage"/>; while no table is loaded, it is the system's first.
    /// </summary>
    /// <exception cref="ArgumentException">It is set to what is no tag.</exception>
    public string Language
    {
        get => State.Current;
        set => State.Set(LanguageTag.Require(value, nameof(Language)), State.System);
    }

    /// <summary>The language that is shown where another lacks a text: <see cref="GameConfig.DefaultLanguage"/>.</summary>
    public string DefaultLanguage => State.Default;

    /// <summary>Whether <see cref="Language"/> is written from the right, as Arabic and Hebrew are.</summary>
    public bool IsRightToLeft => Rendering.WritingSystems.IsRightToLeft(Language);

    /// <summary>The player's languages, the preferred one first. The host sets this before the game boots, unless headless.</summary>
    public IReadOnlyList<string> SystemLanguages
    {
        get => State.System;
        set => State.Set(State.Chosen, LanguageTag.KeepValid(value ?? throw new ArgumentNullException(nameof(value))));
    }

    /// <summary>The languages that the loaded tables have, in the order they were loaded.</summary>
    public IReadOnlyList<string> Languages => Catalog.Languages;

    /// <summary>The keys that were asked for and that the language of the time lacked, in order. Each has raised a warning.</summary>
    public IReadOnlyList<string> MissingKeys => Catalog.Reports.MissingKeys;

    private LanguageState State => _host.Languages;

    private TranslationCatalog Catalog => TranslationCatalog.Of(_host);

    /// <summary>What a language calls itself, such as "Deutsch" for <c>de</c>, for a menu. An unknown one gives its tag.</summary>
    public static string NameOf(string language)
    {
        string tag = LanguageTag.Require(language, nameof(language));
        return tag == PseudoLanguage ? "Pseudo" : LanguageData.OwnName(tag);
    }

    /// <summary>A translation with named arguments, as in <c>Tr("coins", ("count", 3))</c>. A scene has the same method.</summary>
    public LocalizedText Tr(string key, params ReadOnlySpan<(string Name, TextValue Value)> arguments) => new(Catalog, key, arguments);

    /// <summary>Whether a key has a text in the game's language or one that it falls back to. It raises no warning.</summary>
    public bool Has(string key) => Catalog.Has(key ?? throw new ArgumentNullException(nameof(key)));

    /// <summary>Undoes the setting of <see cref="Language"/>, so that it follows the system again.</summary>
    public void UseSystemLanguage() => State.Set(null, State.System);

    /// <summary>
    /// The one of some languages that suits the player best, or else <see cref="DefaultLanguage"/>. It tells which file to load, or which
    /// entry of a menu to mark.
    /// </summary>
    public string FindBest(params IEnumerable<string> languages)
    {
        string[] offered = [.. languages];
        string[] tags = Array.ConvertAll(offered, language => LanguageTag.Require(language, nameof(languages)));
        foreach (string wanted in State.Chosen is { } chosen ? [chosen] : State.System)
        {
            if (LanguageData.Rank(wanted, tags.Where(tag => tag != PseudoLanguage || tag == wanted)) is [var best, ..])
                return offered[Array.IndexOf(tags, best)];
        }

        return DefaultLanguage;
    }

    /// <summary>The keys that some loaded language has, and that one lacks even with its relatives' help, in ordinal order.</summary>
    public IReadOnlyList<string> FindUntranslated(string language) =>
        Catalog.FindUntranslated(LanguageTag.Require(language, nameof(language)));

    /// <summary>Takes out the table of a path, which includes any <see cref="Loader.BasePath"/>. Returns false if there is none.</summary>
    public bool Unload(string path) => Catalog.Remove(AssetPaths.Join("", path ?? throw new ArgumentNullException(nameof(path))));

    private Action<Translations>? Listen(Action<Translations>? handler)
    {
        if (_isListening)
            return handler;

        _isListening = true;
        State.Changed += Forward;
        _ownInScene?.Invoke(() => State.Changed -= Forward);
        return handler;
    }

    private void Forward(bool hasSwitched)
    {
        if (hasSwitched)
            _languageChanged?.Invoke(this);
        _changed?.Invoke(this);
    }
}
