using System.Text.Json.Nodes;
using System.Text.Json.Serialization.Metadata;

namespace Phasor;

/// <summary>A saved type with its version, and the migrations that bring older saves up to it.</summary>
public sealed class SaveSchema<T>
{
    /// <summary>Makes a schema. A save that was written without one has version 1.</summary>
    /// <param name="typeInfo">The type as it is now, from the game's <c>JsonSerializerContext</c>.</param>
    /// <param name="migrations">Each edits a save's JSON in place: the first from version 1 to 2, the next from 2 to 3, and so on.</param>
    public SaveSchema(JsonTypeInfo<T> typeInfo, params IEnumerable<Action<JsonNode>> migrations)
    {
        TypeInfo = typeInfo ?? throw new ArgumentNullException(nameof(typeInfo));
        Migrations = [.. migrations];
    }

    /// <summary>The version that new saves get, which is one more than the number of migrations.</summary>
    public int Version => Migrations.Length + 1;

    internal JsonTypeInfo<T> TypeInfo { get; }

    internal Action<JsonNode>[] Migrations { get; }
}

/// <summary>Edits that the migrations of a <see cref="SaveSchema{T}"/> often need.</summary>
public static class SaveMigrations
{
    /// <summary>Renames a property of a JSON object. It does nothing if the object has none of that name.</summary>
    public static void Rename(this JsonNode json, string oldName, string newName)
    {
        var properties = json.AsObject();
        if (!properties.TryGetPropertyValue(oldName, out var value))
            return;

        properties.Remove(oldName);
        properties[newName] = value;
    }
}
