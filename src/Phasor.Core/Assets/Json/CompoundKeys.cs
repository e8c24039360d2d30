using System.Text.Json;
using System.Text.Json.Serialization;
using System.Text.Json.Serialization.Metadata;

namespace Phasor;

/// <summary>Lets a struct, such as a vector or a tuple, be a dictionary's key. The serializer itself takes only simple values.</summary>
internal static class CompoundKeys
{
    /// <summary>The contract of a type, with a converter for each such key that it has.</summary>
    public static JsonTypeInfo Allow(Type type, JsonSerializerOptions options)
    {
        Dictionary<Type, JsonTypeInfo> parts = [];
        AddParts(type, options, parts);
        HashSet<Type> keys = [.. parts.Values.Select(part => part.KeyType).OfType<Type>().Where(key => IsCompound(key, options))];
        if (keys.Count == 0)
            return options.GetTypeInfo(type);

        // Generated code builds a nullable's converter on its value's, and cannot use one that is not generic.
        var withKeys = new JsonSerializerOptions(options);
        foreach (var key in keys.Concat(parts.Keys.Where(part => Nullable.GetUnderlyingType(part) is { } value && keys.Contains(value))))
            withKeys.Converters.Insert(0, new KeyConverter(options.GetTypeInfo(key)));
        withKeys.MakeReadOnly();
        return withKeys.GetTypeInfo(type);
    }

    /// <summary>A type's contract as it is without a key's converter, which hides its members.</summary>
    public static JsonTypeInfo Unwrap(JsonTypeInfo type) => type.Converter is KeyConverter converter ? converter.Contract : type;

    private static bool IsCompound(Type key, JsonSerializerOptions options) =>
        key.IsValueType && options.TryGetTypeInfo(key, out var contract)
        && (contract.Kind == JsonTypeInfoKind.Object || JsonContracts.IsPhasors(contract.Converter.GetType()));

    private static void AddParts(Type type, JsonSerializerOptions options, Dictionary<Type, JsonTypeInfo> parts)
    {
        if (!options.TryGetTypeInfo(type, out var contract) || !parts.TryAdd(type, contract))
            return;

        var members = contract.Properties.Where(member => member.Get is not null).Select(member => member.PropertyType);
        var subclasses = contract.PolymorphismOptions?.DerivedTypes.Select(derived => derived.DerivedType) ?? [];
        foreach (var part in members.Concat(subclasses).Append(contract.ElementType).OfType<Type>())
            AddParts(part, options, parts);
    }

    /// <summary>Writes a key as its own JSON. It is not generic, as Native AOT could not make one for a game's type.</summary>
    private sealed class KeyConverter(JsonTypeInfo contract) : JsonConverter<object>
    {
        public JsonTypeInfo Contract => contract;

        public override bool CanConvert(Type typeToConvert) => typeToConvert == contract.Type;

        public override object? Read(ref Utf8JsonReader reader, Type typeToConvert, JsonSerializerOptions options) =>
            JsonSerializer.Deserialize(ref reader, contract);

        public override void Write(Utf8JsonWriter writer, object value, JsonSerializerOptions options) =>
            JsonSerializer.Serialize(writer, value, contract);

        public override object ReadAsPropertyName(ref Utf8JsonReader reader, Type typeToConvert, JsonSerializerOptions options) =>
            JsonSerializer.Deserialize(reader.GetString()!, contract)!;

        public override void WriteAsPropertyName(Utf8JsonWriter writer, object value, JsonSerializerOptions options) =>
            writer.WritePropertyName(JsonSerializer.Serialize(value, contract));
    }
}
