namespace Phasor;

/// <summary>A game's tables, and the order in which the current language looks through them.</summary>
internal sealed class TranslationCatalog
{
    private readonly AssetHost _host;
    private readonly MergedTables _tables;
    private readonly List<LoadTask> _expected = [];
    private FallbackStep[]? _chain;
    private MessageWriter? _idleWriter;

    private TranslationCatalog(AssetHost host)
    {
        _host = host;
        _tables = new(State.Default);
        Reports = new(host.Warnings);
        State.Negotiate = Negotiate;
        State.Invalidated += RefreshLiveTexts;
    }

    public TranslationReports Reports { get; }

    /// <summary>What brings each live text up to date.</summary>
    public HashSet<Action> LiveTexts { get; } = [];

    public IReadOnlyList<string> Languages => _tables.Languages;

    public bool IsPseudo => State.Current == Translations.PseudoLanguage;

    private LanguageState State => _host.Languages;

    private FallbackStep[] Chain => _chain ??= BuildChain();

    // A text that is made in Preload comes before its table, and is looked up again when that arrives.
    private bool IsLoading => _expected.Exists(static task => !task.HasEnded);

    public static TranslationCatalog Of(AssetHost host) => (TranslationCatalog)(host.Catalog ??= new TranslationCatalog(host));

    public LoadTask Expect(LoadTask task)
    {
        _expected.RemoveAll(static earlier => earlier.HasEnded);
        _expected.Add(task);
        return task;
    }

    public void Add(TranslationTable table)
    {
        _expected.RemoveAll(task => task.Key == table.Path);
        _tables.Add(table);
        _chain = null;
        table.Warnings.ForEach(_host.Warnings.Warn);
        Reports.CheckArguments(table, _tables);
        State.Update(haveTablesChanged: true);
    }

    public bool Remove(string path)
    {
        if (!_tables.Remove(path))
            return false;

        _host.Cache.Of<TranslationTable>().Remove(path);
        State.Update(haveTablesChanged: true);
        return true;
    }

    public bool Has(string key) => Array.Exists(Chain, step => step.Texts.ContainsKey(key));

    /// <summary>The message for a key, with the rules of its language. A key that no table has is its own text.</summary>
    public (Message Message, FallbackStep Step) Find(string key)
    {
        foreach (var step in Chain)
        {
            if (!step.Texts.TryGetValue(key, out var message))
                continue;

            if (!step.IsOwn && !IsLoading)
                Reports.NoteUntranslated(key, State.Current, hasTable: Chain[0].IsOwn);
            return (message, step);
        }

        if (!IsLoading)
            Reports.NoteMissing(key, State.Current, _tables);
        return (Reports.StandInFor(key), Chain[^1]);
    }

    public IReadOnlyList<string> FindUntranslated(string language)
    {
        string[] own = LanguageData.Rank(language, Languages);
        var messages = _tables.Texts.Values.Append(_tables.BareIds).SelectMany(texts => texts.Values);
        var keys = messages.Where(message => !message.IsPluralForm).Select(message => message.Key);
        return [.. keys.Distinct().Where(key => !own.Any(tag => _tables.Texts[tag].ContainsKey(key))).Order(StringComparer.Ordinal)];
    }

    /// <summary>A writer to dispose of after use. A warning's handler may translate too, and then gets another.</summary>
    public MessageWriter RentWriter()
    {
        var writer = _idleWriter ?? new(this);
        _idleWriter = null;
        return writer;
    }

    public void Return(MessageWriter writer) => _idleWriter = writer;

    private string? Negotiate() => _tables.IsEmpty
        ? null
        : Array.Find(State.System, wanted => LanguageData.Rank(wanted, Languages.Append(State.Default)).Length > 0) ?? State.Default;

    private FallbackStep[] BuildChain()
    {
        string wanted = IsPseudo ? State.Default : State.Current;
        string[] own = LanguageData.Rank(wanted, Languages);
        var defaults = LanguageData.Rank(State.Default, Languages).Except(own);

        // Words take their own language's plurals, but a Swiss player of the German text still gets Swiss numbers.
        return
        [
            .. own.Select(tag => new FallbackStep(_tables.Texts[tag], tag, NumberSymbols.Of(wanted), isOwn: true)),
            .. defaults.Select(tag => new FallbackStep(_tables.Texts[tag], tag, NumberSymbols.Of(tag), isOwn: false)),
            new(_tables.BareIds, State.Default, NumberSymbols.Of(State.Default), isOwn: false),
        ];
    }

    private void RefreshLiveTexts()
    {
        _chain = null;
        CleanupStack.RunEach(LiveTexts.ToArray(), static refresh => refresh());
    }
}

/// <summary>One language that a key is looked for in.</summary>
internal sealed class FallbackStep(Dictionary<string, Message> texts, string language, NumberSymbols symbols, bool isOwn)
{
    public Dictionary<string, Message> Texts => texts;

    public bool IsRightToLeft { get; } = Rendering.WritingSystems.IsRightToLeft(language.AsSpan());

    public NumberSymbols Symbols => symbols;

    /// <summary>Whether it is the player's language or a relative of it, and not the default that stands in for those.</summary>
    public bool IsOwn => isOwn;

    public PluralRule Cardinal { get; } = PluralRules.Cardinal(language);

    public PluralRule Ordinal { get; } = PluralRules.Ordinal(language);
}
