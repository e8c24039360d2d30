namespace Phasor;

/// <summary>A game's tables, merged by language, and the order in which the current language looks through them.</summary>
internal sealed class TranslationCatalog
{
    private readonly AssetHost _host;
    private readonly List<TranslationTable> _tables = [];
    private readonly List<LoadTask> _expected = [];
    private readonly OrderedDictionary<string, Dictionary<string, Message>> _texts = [];
    private readonly Dictionary<string, Message> _unusedSources = [];
    private FallbackStep[]? _chain;
    private MessageWriter? _idleWriter;

    private TranslationCatalog(AssetHost host)
    {
        _host = host;
        Reports = new(host.Warnings);
        State.Negotiate = Negotiate;
        State.Invalidated += RefreshLiveTexts;
    }

    public TranslationReports Reports { get; }

    /// <summary>What brings each live text up to date.</summary>
    public HashSet<Action> LiveTexts { get; } = [];

    public IReadOnlyList<string> Languages { get; private set; } = [];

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

    /// <summary>Adds a table, whose texts replace those of earlier ones. One that is loaded again keeps its place.</summary>
    public void Add(TranslationTable table)
    {
        _expected.RemoveAll(task => task.Key == table.Path);
        int index = _tables.FindIndex(other => other.Path == table.Path);
        if (index >= 0)
            _tables[index] = table;
        else
            _tables.Add(table);

        Merge();
        table.Warnings.ForEach(_host.Warnings.Warn);
        Reports.CheckArguments(_texts, LanguageData.Rank(State.Default, Languages).FirstOrDefault());
        State.Update(haveTablesChanged: true);
    }

    public bool Remove(string path)
    {
        if (_tables.RemoveAll(table => table.Path == path) == 0)
            return false;

        _host.Cache.Of<TranslationTable>().Remove(path);
        Merge();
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
            Reports.NoteMissing(key, State.Current, _texts);
        return (Reports.StandInFor(key), Chain[^1]);
    }

    public IReadOnlyList<string> FindUntranslated(string language)
    {
        string[] own = LanguageData.Rank(language, Languages);
        var keys = _texts.Values.Append(_unusedSources).SelectMany(texts => texts.Values).Where(message => !message.IsPluralForm)
            .Select(message => message.Key);
        return [.. keys.Distinct().Where(key => !own.Any(tag => _texts[tag].ContainsKey(key))).Order(StringComparer.Ordinal)];
    }

    /// <summary>A writer to dispose of after use. A warning's handler may translate too, and then gets another.</summary>
    public MessageWriter RentWriter()
    {
        var writer = _idleWriter ?? new(this);
        _idleWriter = null;
        return writer;
    }

    public void Return(MessageWriter writer) => _idleWriter = writer;

    private void Merge()
    {
        _chain = null;
        _texts.Clear();
        _unusedSources.Clear();
        foreach (var (language, texts) in _tables.SelectMany(table => table.Texts))
            CopyInto(TextsOf(language), texts);

        // The ids of a PO file are the default language's text, unless that has its own for them, which makes them mere keys.
        var defaults = LanguageData.Rank(State.Default, _texts.Keys).Where(tag => LanguageTag.RegionOf(tag) is null || tag == State.Default)
            .Select(tag => _texts[tag]).ToList();
        foreach (var table in _tables.Where(table => table.Sources.Count > 0))
        {
            bool areKeys = table.Sources.Keys.Any(key => defaults.Exists(texts => texts.GetValueOrDefault(key) is { IsSource: false }));
            CopyInto(areKeys ? _unusedSources : TextsOf(State.Default), table.Sources);
        }

        Languages = [.. _texts.Keys];

        static void CopyInto(Dictionary<string, Message> merged, Dictionary<string, Message> texts)
        {
            foreach (var (key, message) in texts)
                merged[key] = message;
        }
    }

    private Dictionary<string, Message> TextsOf(string language) =>
        _texts.TryGetValue(language, out var texts) ? texts : _texts[language] = [];

    private string? Negotiate() => _tables.Count == 0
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
            .. own.Select(tag => new FallbackStep(_texts[tag], tag, NumberSymbols.Of(wanted), isOwn: true)),
            .. defaults.Select(tag => new FallbackStep(_texts[tag], tag, NumberSymbols.Of(tag), isOwn: false)),
            new(_unusedSources, State.Default, NumberSymbols.Of(State.Default), isOwn: false),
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

    public NumberSymbols Symbols => symbols;

    /// <summary>Whether it is the player's language or a relative of it, and not the default that stands in for those.</summary>
    public bool IsOwn => isOwn;

    public PluralRule Cardinal { get; } = PluralRules.Cardinal(language);

    public PluralRule Ordinal { get; } = PluralRules.Ordinal(language);
}
