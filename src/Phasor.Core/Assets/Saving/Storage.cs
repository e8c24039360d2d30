using System.Globalization;
using System.Numerics;
using System.Text;
using System.Text.Json.Serialization.Metadata;

namespace Phasor;

/// <summary>
/// Saved games and settings, by key, in the user's data folder. A write is all or nothing. A damaged file is reported and kept aside,
/// and then reads as missing. Each call throws a <see cref="StorageException"/> if the disk fails it, or the file is from a newer game.
/// </summary>
/// <example><code>
/// int best = Storage.GetNumber("best", 0);
/// Storage.SetNumber("best", Math.Max(best, points));
/// </code></example>
public sealed class Storage
{
    private static readonly UTF8Encoding StrictUtf8 = new(encoderShouldEmitUTF8Identifier: false, throwOnInvalidBytes: true);

    // The game's own storage, of which each scene has a view.
    private readonly Storage _root;

    // Damaged files that could not be moved. Each is reported once, however often it is read.
    private readonly HashSet<string> _leftInPlace;
    private StorageBackend? _backend;

    /// <param name="backend">Null for the program's own folder, which is not looked for until it is used.</param>
    internal Storage(StorageBackend? backend)
    {
        _root = this;
        _leftInPlace = [];
        _backend = backend;
    }

    /// <summary>Makes a scene's view of the game's storage, which has handlers of its own.</summary>
    internal Storage(Storage shared)
    {
        _root = shared;
        _leftInPlace = shared._leftInPlace;
    }

    /// <summary>
    /// Raised when a call finds a damaged file. A scene's storage raises it for that scene's calls, and the game's for all. With no
    /// handler on either, the message goes to standard error.
    /// </summary>
    public event Action<StorageDamage>? Damaged;

    /// <summary>Where the files are, for the whole game. Defaults to <c>GameConfig.StorageBackend</c>.</summary>
    public StorageBackend Backend
    {
        get => _root._backend ??= SaveFolder.OfThisProgram();
        set => _root._backend = value ?? throw new ArgumentNullException(nameof(value));
    }

    /// <summary>The keys that have a file, in order.</summary>
    public IReadOnlyList<string> Keys =>
        Try("", "list", () => Files.List().Select(SaveFile.KeyOf).OfType<string>().Order(StringComparer.Ordinal).ToArray());

    /// <summary>Takes the backend's place while the game is recorded or replayed.</summary>
    internal StorageBackend? StandIn { get; set; }

    private StorageBackend Files => _root.StandIn ?? Backend;

    /// <summary>Whether a key has a value.</summary>
    public bool Has(string key) => GetBytes(key) is not null;

    /// <summary>The bytes under a key, or null.</summary>
    public byte[]? GetBytes(string key) => Read(key, isChanging: false);

    /// <summary>The text under a key, or null.</summary>
    public string? GetText(string key)
    {
        try
        {
            return GetBytes(key) is { } bytes ? StrictUtf8.GetString(bytes) : null;
        }
        catch (DecoderFallbackException e)
        {
            throw new StorageException(key, $"\"{key}\" is whole, but is not text. {e.Message}", e);
        }
    }

    /// <summary>The number under a key, or else a fallback. What is not a number of that type throws, and is left as it is.</summary>
    public T GetNumber<T>(string key, T fallback) where T : INumber<T>
    {
        if (GetText(key) is not { } text)
            return fallback;

        return T.TryParse(text, CultureInfo.InvariantCulture, out var number)
            ? number
            : throw new StorageException(key, $"\"{key}\" is whole, but is not a {typeof(T).Name}.");
    }

    /// <summary>
    /// The value that was saved as JSON under a key, or the default. JSON that does not fit the type, as after a property was
    /// renamed, throws and is left as it is.
    /// </summary>
    public T? GetJson<T>(string key, JsonTypeInfo<T> typeInfo) => GetJson(key, new SaveSchema<T>(typeInfo));

    /// <summary>The value that was saved as JSON under a key, or the default. An older one is migrated; its file is not changed.</summary>
    public T? GetJson<T>(string key, SaveSchema<T> schema)
    {
        ArgumentNullException.ThrowIfNull(schema);
        return GetBytes(key) is { } saved ? SaveJson.Read(key, saved, schema) : default;
    }

    /// <summary>Saves bytes under a key. A key is only a name: any short text will do, and none leads to another folder.</summary>
    public void SetBytes(string key, ReadOnlySpan<byte> value) => Replace(key, Read(key, isChanging: true), value);

    /// <summary>Saves text under a key.</summary>
    public void SetText(string key, string value) => SetBytes(key, StrictUtf8.GetBytes(value));

    /// <summary>Saves a number under a key, as text.</summary>
    public void SetNumber<T>(string key, T value) where T : INumber<T> => SetText(key, value.ToString(null, CultureInfo.InvariantCulture));

    /// <summary>
    /// Saves a value's public properties and fields as JSON under a key. A value that would not come back the same throws, and
    /// nothing is written.
    /// </summary>
    public void SetJson<T>(string key, T value, JsonTypeInfo<T> typeInfo) => SetJson(key, value, new SaveSchema<T>(typeInfo));

    /// <summary>Saves a value as JSON under a key, with a schema's version. A save of a later version is not overwritten.</summary>
    public void SetJson<T>(string key, T value, SaveSchema<T> schema)
    {
        ArgumentNullException.ThrowIfNull(schema);
        byte[] json = SaveJson.Write(key, value, schema);
        byte[]? replaced = Read(key, isChanging: true);
        if (replaced is not null)
            SaveJson.RefuseNewer(key, replaced, schema.Version);
        Replace(key, replaced, json);
    }

    /// <summary>
    /// Brings back the backup of a key: the value that it had before its last change. The two change places, so a second call undoes
    /// the first. Returns false, and changes nothing, if there is no whole backup.
    /// </summary>
    public bool RestorePrevious(string key)
    {
        byte[]? backup = Try(key, "read the backup of", () => Files.Read(SaveFile.BackupNameOf(key)));
        if (backup is null || SaveFile.Unwrap(backup).Value is not { } previous)
            return false;

        SetBytes(key, previous);
        return true;
    }

    /// <summary>Deletes the value under a key, and its backup. Returns false if there was no value.</summary>
    public bool Remove(string key)
    {
        bool exists = Read(key, isChanging: true) is not null;
        if (exists)
            Try(key, "delete", () => Files.Delete(SaveFile.NameOf(key)));
        ChangeBackup(() => Files.Delete(SaveFile.BackupNameOf(key)));
        return exists;
    }

    private static bool IsDiskError(Exception e) => e is IOException or UnauthorizedAccessException;

    private static T Try<T>(string key, string verb, Func<T> call)
    {
        try
        {
            return call();
        }
        catch (Exception e)
        {
            if (!IsDiskError(e))
                throw;

            throw new StorageException(key, $"Cannot {verb} {(key.Length == 0 ? "the saved values" : $"\"{key}\"")}. {e.Message}", e);
        }
    }

    private static void Try(string key, string verb, Action call) => Try(key, verb, () =>
    {
        call();
        return true;
    });

    // The value itself has been changed by now, so throwing would tell the game that it has not.
    private static void ChangeBackup(Action change)
    {
        try
        {
            change();
        }
        catch (Exception e) when (IsDiskError(e))
        {
            Console.Error.WriteLine($"The backup of a saved value is out of date. {e.Message}");
        }
    }

    // The new value goes first: it matters more on a disk that is nearly full, and a write that fails then changes nothing.
    private void Replace(string key, byte[]? replaced, ReadOnlySpan<byte> value)
    {
        byte[] file = SaveFile.Wrap(value);
        Try(key, "save", () => Files.Write(SaveFile.NameOf(key), file));
        if (replaced is not null && !value.SequenceEqual(replaced))
            ChangeBackup(() => Files.Write(SaveFile.BackupNameOf(key), SaveFile.Wrap(replaced)));
    }

    /// <param name="key">The value's key.</param>
    /// <param name="isChanging">Whether the file is about to go, in which case a damaged one has to be kept aside first.</param>
    private byte[]? Read(string key, bool isChanging)
    {
        string name = SaveFile.NameOf(key);
        if (Try(key, "read", () => Files.Read(name)) is not { } file)
            return null;

        var (version, value) = SaveFile.Unwrap(file);
        if (version > SaveFile.Version)
        {
            throw new StorageException(
                key, $"\"{key}\" was saved by a newer version of the game, so {Files.Describe(name)} is left as it is.");
        }

        if (value is not null)
            _leftInPlace.Remove(name);
        else if (isChanging || !_leftInPlace.Contains(name))
            ReportDamage(key, name, file, isChanging);
        return value;
    }

    private void ReportDamage(string key, string name, byte[] file, bool isChanging)
    {
        string outcome;
        try
        {
            string aside = Try(key, "put aside the damaged", () => PutAside(name, file));
            outcome = $"It has been kept as {Files.Describe(aside)}.";
            _leftInPlace.Remove(name);
        }
        catch (StorageException e) when (!isChanging)
        {
            outcome = $"It is left as {Files.Describe(name)}, which cannot be moved. {e.InnerException?.Message}";
            _leftInPlace.Add(name);
        }

        var damage = new StorageDamage { Key = key, Message = $"The saved \"{key}\" is damaged. {outcome}" };
        var handlers = _root == this ? Damaged : Damaged + _root.Damaged;
        if (handlers is null)
            Console.Error.WriteLine(damage.Message);
        else
            handlers(damage);
    }

    private string PutAside(string name, byte[] file)
    {
        string aside = Enumerable.Range(1, int.MaxValue).Select(number => $"{name}.damaged-{number}").Except(Files.List()).First();
        Files.Write(aside, file);
        Files.Delete(name);
        return aside;
    }
}
