using System.Text.Json;
using System.Text.Json.Serialization.Metadata;

namespace Phasor;

/// <summary>
/// Finds JSON that has a name which its type lacks, and lacks one that the type has. Either alone is a member that was added or
/// removed. Together they are what a rename looks like, and the serializer would read it as 0.
/// </summary>
internal static class JsonRenames
{
    /// <param name="json">JSON that the serializer has read without an error.</param>
    /// <param name="type">Its contract.</param>
    /// <param name="isChecked">Picks the types to check.</param>
    /// <returns>Where the first such place is and which names differ, or null.</returns>
    public static string? Find(JsonElement json, JsonTypeInfo type, Func<Type, bool> isChecked) =>
        FindBelow(json, type, isChecked) is { } found ? $"${found}" : null;

    private static string? FindBelow(JsonElement json, JsonTypeInfo type, Func<Type, bool> isChecked)
    {
        if (json.ValueKind is not (JsonValueKind.Object or JsonValueKind.Array))
            return null;

        type = CompoundKeys.Unwrap(type);
        if (type.ElementType is null)
            return type.Kind == JsonTypeInfoKind.Object ? FindInObject(json, type, isChecked) : null;

        var element = type.Options.GetTypeInfo(type.ElementType);
        if (Nullable.GetUnderlyingType(type.Type) is not null)
            return FindBelow(json, element, isChecked);

        if (json.ValueKind == JsonValueKind.Array)
        {
            int index = 0;
            foreach (var item in json.EnumerateArray())
            {
                if (FindBelow(item, element, isChecked) is { } found)
                    return $"[{index}]{found}";
                index++;
            }

            return null;
        }

        // A list is an object only when it is wrapped, as {"$id": 1, "$values": []}.
        foreach (var entry in json.EnumerateObject())
        {
            if (FindBelow(entry.Value, type.Kind == JsonTypeInfoKind.Dictionary ? element : type, isChecked) is { } found)
                return $".{entry.Name}{found}";
        }

        return null;
    }

    private static string? FindInObject(JsonElement json, JsonTypeInfo declared, Func<Type, bool> isChecked)
    {
        var type = ActualType(json, declared);
        var names = type.Options.PropertyNameCaseInsensitive ? StringComparer.OrdinalIgnoreCase : StringComparer.Ordinal;
        string? unknown = null;
        foreach (var entry in json.EnumerateObject())
        {
            string name = entry.Name;
            var member = type.Properties.FirstOrDefault(member => names.Equals(member.Name, name));
            if (member is null && !IsMetadata(name, declared))
                unknown ??= name;
            if (member is not { CustomConverter: null, Get: not null } || !JsonMembers.IsRead(member))
                continue;
            if (FindBelow(entry.Value, type.Options.GetTypeInfo(member.PropertyType), isChecked) is { } found)
                return $".{name}{found}";
        }

        if (unknown is null || !isChecked(type.Type) || type.Properties.Any(member => member.IsExtensionData))
            return null;

        string[] missing = [.. type.Properties.Where(JsonMembers.IsRead).Select(member => member.Name)
            .Except(json.EnumerateObject().Select(entry => entry.Name), names)];
        return missing.Length == 0
            ? null
            : $" has \"{unknown}\", which {type.Type.Name} does not, and lacks \"{string.Join("\", \"", missing)}\"";
    }

    private static bool IsMetadata(string name, JsonTypeInfo type) =>
        name.StartsWith('$') || name == type.PolymorphismOptions?.TypeDiscriminatorPropertyName;

    private static JsonTypeInfo ActualType(JsonElement json, JsonTypeInfo type)
    {
        if (type.PolymorphismOptions is not { } kinds || !json.TryGetProperty(kinds.TypeDiscriminatorPropertyName, out var tag))
            return type;

        var derived = kinds.DerivedTypes.FirstOrDefault(derived => derived.TypeDiscriminator?.ToString() == tag.ToString());
        return derived.DerivedType is null ? type : type.Options.GetTypeInfo(derived.DerivedType);
    }
}
