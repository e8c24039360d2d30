using System.Runtime.InteropServices.JavaScript;
using System.Runtime.Versioning;

namespace Phasor;

/// <summary>What a <see cref="FolderStorage"/> is in a browser, whose files go with the page: items of <c>localStorage</c>.</summary>
/// <remarks>It is here, and not with the page's host, because a game may read its settings before it calls <c>Run</c>.</remarks>
[SupportedOSPlatform("browser")]
internal sealed partial class BrowserStorage(string folder) : StorageBackend
{
    private readonly string _prefix = $"phasor:{GameId ?? Site}:{folder}/";

    // A game that gets an id takes along what it saved without one.
    private readonly string _formerPrefix = $"phasor:{(SaveFolder.CopiesOldSaves ? Site : GameId ?? Site)}:{folder}/";

    private static string? GameId => SaveFolder.GameId;

    // Many games share an origin, as on itch.io. The page's script says which folder this one is served from.
    private static string Site => $"{AppDomain.CurrentDomain.FriendlyName}@{Environment.GetEnvironmentVariable("PHASOR_SITE")}";

    private string PrefixToRead => _formerPrefix == _prefix || GetItem(_prefix) is not null ? _prefix : _formerPrefix;

    public override byte[]? Read(string name) => Try(() => GetItem(PrefixToRead + name) is { } text ? Decode(text) : null);

    public override void Write(string name, ReadOnlySpan<byte> contents)
    {
        string text = Convert.ToBase64String(contents);
        Change(() => SetItem(_prefix + name, text));
    }

    public override void Delete(string name) => Change(() => RemoveItem(_prefix + name));

    public override IEnumerable<string> List() => Try(() => NamesUnder(PrefixToRead));

    public override string Describe(string name) => $"\"{_prefix}{name}\" in the browser's localStorage";

    // What is not Base64 is handed on as it is, to be reported and kept aside as damaged.
    private static byte[] Decode(string text) =>
        System.Buffers.Text.Base64.IsValid(text) ? Convert.FromBase64String(text) : System.Text.Encoding.UTF8.GetBytes(text);

    private static List<string> NamesUnder(string prefix)
    {
        List<string> names = [];
        for (int index = 0; KeyAt(index) is { } key; index++)
        {
            if (key.Length > prefix.Length && key.StartsWith(prefix, StringComparison.Ordinal) && key.LastIndexOf('/') < prefix.Length)
                names.Add(key[prefix.Length..]);
        }

        return names;
    }

    private static T Try<T>(Func<T> call)
    {
        try
        {
            return call();
        }
        catch (JSException e)
        {
            // Its stack may follow.
            throw new IOException($"The browser's storage is full, or this site may not use it. {e.Message.Split('\n')[0]}", e);
        }
    }

    private void Change(Action change) => Try(() =>
    {
        if (PrefixToRead != _prefix)
        {
            foreach (string name in NamesUnder(_formerPrefix))
                SetItem(_prefix + name, GetItem(_formerPrefix + name) ?? "");

            // The bare prefix marks the copy as whole.
            SetItem(_prefix, "");
        }

        change();
        return true;
    });

    [JSImport("globalThis.localStorage.getItem")]
    private static partial string? GetItem(string key);

    [JSImport("globalThis.localStorage.setItem")]
    private static partial void SetItem(string key, string value);

    [JSImport("globalThis.localStorage.removeItem")]
    private static partial void RemoveItem(string key);

    [JSImport("globalThis.localStorage.key")]
    private static partial string? KeyAt(int index);
}
