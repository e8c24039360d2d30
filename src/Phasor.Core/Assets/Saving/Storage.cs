using System.Globalization;
using System.Numerics;
using System.Text;
using System.Text.Json;
using System.Text.Json.Serialization.Metadata;

namespace Phasor;

/// <summary>A saved value could not be read or written. What was stored before is as it was.</summary>
public sealed class StorageException(string key, string message, Exception? innerException = null)
    : PhasorException(message, innerException)
{
    /// <summary>The key of the value.</summary>
    public string Key { get; } = key;
}

/// <summary>A saved value that was found damaged.</summary>
public readonly record struct StorageDamage
{
    /// <summary>Its key, which now has no value.</summary>
    public string Key { get; internal init; }

    /// <summary>What is wrong, and where the file has been kept.</summary>
    public string Message { get; internal init; }
}

/// <summary>
/// Saved games and settings, by key, in the user's data folder. A write is all or nothing. A damaged file is reported and kept aside,
/// and then reads as missing. Each call throws a <see cref="StorageException"/> if the disk fails it, or the file is from a newer Phasor.
/// </summary>
public sealed class Storage
{
    private static readonly UTF8Encoding StrictUtf8 = new(encoderShouldEmitUTF8Identifier: false, throwOnInvalidBytes: true);

    private readonly Storage? _shared;
    private StorageBackend? _backend;

    internal Storage(StorageBackend backend) => _backend = backend;

    /// <summary>Makes a scene's view of the game's storage, which has handlers of its own.</summary>
    internal Storage(Storage shared) => _shared = shared;

    /// <summary>
    /// Raised when a call finds a damaged file. On a scene's own view it tells of that view's calls. With no handler there or on the
    /// game's, the message goes to standard error.
    /// </summary>
    public event Action<StorageDamage>? Damaged;

    /// <summary>Where the files are, for the whole game. Defaults to <c>GameConfig.StorageBackend</c>.</summary>
    public StorageBackend Backend
    {
        get => (_shared ?? this)._backend!;
        set => (_shared ?? this)._backend = value ?? throw new ArgumentNullException(nameof(value));
    }

    /// <summary>The keys that have a file, in order.</summary>
    public IReadOnlyList<string> Keys =>
        Try("", "list", () => Files.List().Select(SaveFile.KeyOf).OfType<string>().Order(StringComparer.Ordinal).ToArray());

    /// <summary>Takes the backend's place while the game is recorded or replayed.</summary>
    internal StorageBackend? StandIn { get; set; }

    private StorageBackend Files => (_shared ?? this).StandIn ?? Backend;

    /// <summary>Whether a key has a value.</summary>
    public bool Has(string key) => GetBytes(key) is not null;

    /// <summary>The bytes under a key, or null.</summary>
    public byte[]? GetBytes(string key) => Read(key, bytes => bytes);

    /// <summary>The text under a key, or null.</summary>
    public string? GetText(string key) => Read(key, StrictUtf8.GetString);

    /// <summary>The number under a key, or else a fallback. What is not a number of that type throws, and is left as it is.</summary>
    public T GetNumber<T>(string key, T fallback) where T : INumber<T> => GetText(key) is not { } text ? fallback
        : T.TryParse(text, CultureInfo.InvariantCulture, out var number) ? number
        : throw new StorageException(key, $"\"{key}\" is whole, but is not a {typeof(T).Name}.");

    /// <summary>
    /// The value that was saved as JSON under a key, or the default. JSON that does not fit the type throws, and is left as it is.
    /// </summary>
    public T? GetJson<T>(string key, JsonTypeInfo<T> typeInfo) => Read(key, bytes => JsonSerializer.Deserialize(bytes, typeInfo));

    /// <summary>Saves bytes under a key. A key is only a name: any short text will do, and none leads to another folder.</summary>
    public void SetBytes(string key, ReadOnlySpan<byte> value)
    {
        // Reading first puts a damaged file aside, and refuses a newer one.
        byte[] file = SaveFile.Wrap(value);
        GetBytes(key);
        Change(key, "save", () => Files.Write(SaveFile.NameOf(key), file));
    }

    /// <summary>Saves text under a key.</summary>
    public void SetText(string key, string value) => SetBytes(key, StrictUtf8.GetBytes(value));

    /// <summary>Saves a number under a key, as text.</summary>
    public void SetNumber<T>(string key, T value) where T : INumber<T> => SetText(key, value.ToString(null, CultureInfo.InvariantCulture));

    /// <summary>Saves a value as JSON under a key.</summary>
    public void SetJson<T>(string key, T value, JsonTypeInfo<T> typeInfo) =>
        SetBytes(key, JsonSerializer.SerializeToUtf8Bytes(value, typeInfo));

    /// <summary>Deletes the value under a key. Returns false if there was none.</summary>
    public bool Remove(string key)
    {
        if (!Has(key))
            return false;
        Change(key, "delete", () => Files.Delete(SaveFile.NameOf(key)));
        return true;
    }

    private static T Try<T>(string key, string verb, Func<T> call)
    {
        try
        {
            return call();
        }
        catch (Exception e) when (e is IOException or UnauthorizedAccessException)
        {
            throw new StorageException(key, $"Cannot {verb} {(key.Length == 0 ? "the saved values" : $"\"{key}\"")}. {e.Message}", e);
        }
    }

    private static void Change(string key, string verb, Action call) => Try(key, verb, () =>
    {
        call();
        return true;
    });

    private T? Read<T>(string key, Func<byte[], T> decode)
    {
        string name = SaveFile.NameOf(key);
        if (Try(key, "read", () => Files.Read(name)) is not { } file)
            return default;

        var (version, value) = SaveFile.Unwrap(file);
        if (version > SaveFile.Version)
            throw new StorageException(
                key, $"\"{key}\" was saved by a newer version of the game, so {Files.Describe(name)} is left as it is.");

        if (value is null)
        {
            PutAside(key, name, file);
            return default;
        }

        try
        {
            return decode(value);
        }
        catch (Exception e) when (e is JsonException or DecoderFallbackException)
        {
            throw new StorageException(key, $"\"{key}\" is whole, but is not a {typeof(T).Name}. {e.Message}", e);
        }
    }

    private void PutAside(string key, string name, byte[] file)
    {
        string aside = "";
        Change(key, "put aside the damaged", () =>
        {
            aside = Enumerable.Range(1, int.MaxValue).Select(number => $"{name}.damaged-{number}").Except(Files.List()).First();
            Files.Write(aside, file);
            Files.Delete(name);
        });

        var damage = new StorageDamage
        {
            Key = key,
            Message = $"The saved \"{key}\" is damaged. It has been kept as {Files.Describe(aside)}.",
        };
        (Damaged + _shared?.Damaged ?? (static damage => Console.Error.WriteLine(damage.Message)))(damage);
    }
}
