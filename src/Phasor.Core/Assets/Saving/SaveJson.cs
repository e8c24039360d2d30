using System.Buffers.Text;
using System.Reflection;
using System.Text;
using System.Text.Json;
using System.Text.Json.Nodes;
using System.Text.Json.Serialization.Metadata;

namespace Phasor;

/// <summary>Turns a value into a save's JSON and back. From version 2 on it is wrapped, as <c>{"$version":2,"$value":...}</c>.</summary>
internal static class SaveJson
{
    private static ReadOnlySpan<byte> BeforeVersion => "{\"$version\":"u8;

    private static ReadOnlySpan<byte> BeforeValue => ",\"$value\":"u8;

    /// <summary>The JSON of a value, which has been read back to prove that it can be.</summary>
    public static byte[] Write<T>(string key, T value, SaveSchema<T> schema)
    {
        try
        {
            var contract = JsonContracts.ForSaves(schema.TypeInfo);
            byte[] json = JsonSerializer.SerializeToUtf8Bytes(value, contract);
            if (FindLoss(value, json, contract) is { } path)
            {
                throw new StorageException(key, $"Cannot save \"{key}\", because {path} would not come back as it is. "
                    + "Give it a setter (a private one will do) and a type such as List<T>, or mark it [JsonIgnore].");
            }

            return Wrap(schema.Version, json);
        }
        catch (Exception e)
        {
            if (!IsSerializerError(e))
                throw;

            throw new StorageException(key, $"Cannot save \"{key}\", because it could not be read back. {e.Message}", e);
        }
    }

    public static T? Read<T>(string key, byte[] saved, SaveSchema<T> schema)
    {
        RefuseNewer(key, saved, schema.Version);
        var (version, json) = Unwrap(saved);
        try
        {
            var contract = JsonContracts.ForSaves(schema.TypeInfo);
            var parsing = JsonContracts.DocumentOptions(contract);
            if (version < schema.Version && JsonNode.Parse(json.Span, documentOptions: parsing) is { } tree)
                json = Migrate(key, tree, version, schema.Migrations);

            using var document = JsonDocument.Parse(json, parsing);
            var value = document.Deserialize(contract);
            return JsonRenames.Find(document.RootElement, contract, isChecked: _ => true) is { } mismatch
                ? throw new JsonException($"{mismatch}. Rename or remove it in a migration of a SaveSchema.")
                : value;
        }
        catch (Exception e)
        {
            if (!IsSerializerError(e))
                throw;

            throw new StorageException(key, $"\"{key}\" is whole, but is not a {typeof(T).Name}. {e.Message}", e);
        }
    }

    /// <summary>Throws if a save's version is above the known one.</summary>
    public static void RefuseNewer(string key, byte[] saved, int known)
    {
        int version = Unwrap(saved).Version;
        if (version > known)
        {
            throw new StorageException(
                key, $"\"{key}\" was saved by a newer version of the game, so it is left as it is. It has version {version}, not {known}.");
        }
    }

    private static byte[] Wrap(int version, byte[] json) => version == 1
        ? json
        : [.. BeforeVersion, .. Encoding.UTF8.GetBytes($"{version}"), .. BeforeValue, .. json, .. "}"u8];

    private static (int Version, ReadOnlyMemory<byte> Json) Unwrap(ReadOnlyMemory<byte> saved)
    {
        if (!saved.Span.StartsWith(BeforeVersion) || !saved.Span.EndsWith("}"u8))
            return (1, saved);

        var rest = saved[BeforeVersion.Length..^1];
        bool hasVersion = Utf8Parser.TryParse(rest.Span, out int version, out int digits) && version > 1;
        return hasVersion && rest.Span[digits..].StartsWith(BeforeValue) ? (version, rest[(digits + BeforeValue.Length)..]) : (1, saved);
    }

    private static bool IsSerializerError(Exception e) =>
        e is JsonException or NotSupportedException or InvalidOperationException or ArgumentException or TargetInvocationException;

    private static byte[] Migrate(string key, JsonNode tree, int version, Action<JsonNode>[] migrations)
    {
        for (; version <= migrations.Length; version++)
        {
            try
            {
                migrations[version - 1](tree);
            }
            catch (Exception e)
            {
                if (e is OutOfMemoryException)
                    throw;

                throw new StorageException(
                    key, $"The migration of \"{key}\" from version {version} to {version + 1} failed. {e.Message}", e);
            }
        }

        return Encoding.UTF8.GetBytes(tree.ToJsonString());
    }

    private static string? FindLoss<T>(T value, byte[] json, JsonTypeInfo<T> contract)
    {
        byte[] restored = JsonSerializer.SerializeToUtf8Bytes(JsonSerializer.Deserialize(json, contract)!, contract);
        if (restored.AsSpan().SequenceEqual(json))
            return null;

        var parsing = JsonContracts.DocumentOptions(contract);
        return FindDifference(
            JsonNode.Parse(json, documentOptions: parsing),
            JsonNode.Parse(restored, documentOptions: parsing),
            JsonSerializer.SerializeToNode(value, contract),
            "$");
    }

    // What differs between two looks at the same value, such as the time of day, is computed and so cannot be lost.
    private static string? FindDifference(JsonNode? saved, JsonNode? restored, JsonNode? savedAgain, string path)
    {
        if (JsonNode.DeepEquals(saved, restored))
            return null;

        var below = (saved, restored, savedAgain) switch
        {
            (JsonObject first, JsonObject copy, JsonObject again) => first.Concat(copy).Select(entry => entry.Key).Distinct()
                .Select(name => FindDifference(first[name], copy[name], again[name], $"{path}.{name}")),
            (JsonArray first, JsonArray copy, JsonArray again) when first.Count == copy.Count && first.Count == again.Count =>
                first.Select((item, i) => FindDifference(item, copy[i], again[i], $"{path}[{i}]")),
            _ => JsonNode.DeepEquals(saved, savedAgain) ? [path] : [],
        };
        return below.FirstOrDefault(found => found is not null);
    }
}
