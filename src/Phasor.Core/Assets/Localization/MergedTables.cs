namespace Phasor;

/// <summary>The loaded tables as one dictionary for each language, in which a later table's texts replace an earlier one's.</summary>
internal sealed class MergedTables(string defaultLanguage)
{
    private readonly List<TranslationTable> _tables = [];

    public OrderedDictionary<string, Dictionary<string, Message>> Texts { get; } = [];

    /// <summary>The ids of PO files that are only keys, and no language's text.</summary>
    public Dictionary<string, Message> BareIds { get; } = [];

    public IReadOnlyList<string> Languages { get; private set; } = [];

    /// <summary>The loaded languages that serve the default one, the nearest first.</summary>
    public string[] Defaults => LanguageData.Rank(defaultLanguage, Texts.Keys);

    public bool IsEmpty => _tables.Count == 0;

    /// <summary>Adds a table. One that is loaded again keeps its place.</summary>
    public void Add(TranslationTable table)
    {
        int index = _tables.FindIndex(other => other.Path == table.Path);
        if (index >= 0)
            _tables[index] = table;
        else
            _tables.Add(table);

        // A game may load hundreds of files, so all are merged again only when this one can change what the others mean.
        bool mayNameIds = LanguageData.Rank(defaultLanguage, table.Texts.Keys).Length > 0 && _tables.Exists(po => po.Sources.Count > 0);
        Merge(index >= 0 || mayNameIds ? Reset() : [table]);
    }

    public bool Remove(string path)
    {
        if (_tables.RemoveAll(table => table.Path == path) == 0)
            return false;

        Merge(Reset());
        return true;
    }

    private static void CopyInto(Dictionary<string, Message> merged, Dictionary<string, Message> texts)
    {
        foreach (var (key, message) in texts)
            merged[key] = message;
    }

    private List<TranslationTable> Reset()
    {
        Texts.Clear();
        BareIds.Clear();
        return _tables;
    }

    private void Merge(List<TranslationTable> tables)
    {
        foreach (var (language, texts) in tables.SelectMany(table => table.Texts))
            CopyInto(TextsOf(language), texts);
        foreach (var table in tables.Where(table => table.Sources.Count > 0))
            CopyInto(AreKeys(table.Sources) ? BareIds : TextsOf(defaultLanguage), table.Sources);
        Languages = [.. Texts.Keys];
    }

    // The ids of a PO file are the default language's text, unless that has its own for them. A relative such as en-GB has texts for
    // them either way, but it rewords most of them only if they are keys.
    private bool AreKeys(Dictionary<string, Message> ids) => Defaults.Any(language =>
    {
        var translated = ids.Keys.Select(Texts[language].GetValueOrDefault).OfType<Message>().Where(message => !message.IsSource);
        return language == defaultLanguage
            ? translated.Any()
            : 2 * translated.Count(message => message.Parts is not [TextPart plain] || plain.Text != message.Key) > ids.Count;
    });

    private Dictionary<string, Message> TextsOf(string language) =>
        Texts.TryGetValue(language, out var texts) ? texts : Texts[language] = [];
}
