using System.ComponentModel;

namespace Phasor;

/// <summary>What one file of translations holds.</summary>
[DisplayName("translations")]
internal sealed class TranslationTable(string path)
{
    public string Path => path;

    /// <summary>The messages of each language, by key.</summary>
    public OrderedDictionary<string, Dictionary<string, Message>> Texts { get; } = [];

    /// <summary>The ids of a PO file as messages, since they are often the default language's text.</summary>
    public Dictionary<string, Message> Sources { get; } = [];

    /// <summary>What is doubtful in it. A reader has no game to warn, so these wait for the table to be installed.</summary>
    public List<string> Warnings { get; } = [];
}
