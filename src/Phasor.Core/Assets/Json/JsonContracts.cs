using System.Runtime.CompilerServices;
using System.Text.Json;
using System.Text.Json.Serialization;
using System.Text.Json.Serialization.Metadata;
using Phasor.Geometry;

namespace Phasor;

/// <summary>
/// Turns a game's JSON contract into one that loses nothing. By its own defaults the serializer passes over fields, and so writes a
/// <c>Vector2</c> or a tuple as <c>{}</c>.
/// </summary>
internal static class JsonContracts
{
    // Making a contract costs milliseconds, so each is kept for as long as the game's own.
    private static readonly ConditionalWeakTable<JsonTypeInfo, JsonTypeInfo> Saves = [], Assets = [];

    public static JsonTypeInfo<T> ForSaves<T>(JsonTypeInfo<T> given) =>
        (JsonTypeInfo<T>)Saves.GetValue(given, static given => Widen(given, ignoresCase: false));

    /// <summary>Assets are written by hand and by other programs, so <c>x</c> is read as <c>X</c>.</summary>
    public static JsonTypeInfo<T> ForAssets<T>(JsonTypeInfo<T> given) =>
        (JsonTypeInfo<T>)Assets.GetValue(given, static given => Widen(given, ignoresCase: true));

    /// <summary>The options that parse the same JSON as a contract does.</summary>
    public static JsonDocumentOptions DocumentOptions(JsonTypeInfo contract) => new()
    {
        AllowTrailingCommas = contract.Options.AllowTrailingCommas,
        CommentHandling = contract.Options.ReadCommentHandling,
        MaxDepth = contract.Options.MaxDepth,
    };

    /// <summary>Whether a type is one of Phasor's or .NET's plain values, whose members a game can neither rename nor mark.</summary>
    public static bool IsLibraryValue(Type type) => type.IsValueType && (IsMadeOfFields(type) || IsPhasors(type));

    /// <summary>Whether a type's public fields are all of it, and its properties only other views of them.</summary>
    public static bool IsMadeOfFields(Type type) =>
        type.IsValueType && (type.Namespace == "System.Numerics" || type.IsAssignableTo(typeof(ITuple)));

    /// <summary>Whether a type is one of the engine's own.</summary>
    public static bool IsPhasors(Type type) => type.Assembly == typeof(Color).Assembly || type.Assembly == typeof(Circle).Assembly
        || type.Namespace is "Phasor.Tilemaps" or "Phasor.Physics";

    private static JsonTypeInfo Widen(JsonTypeInfo given, bool ignoresCase)
    {
        var options = new JsonSerializerOptions(given.Options) { IncludeFields = true };
        options.PropertyNameCaseInsensitive |= ignoresCase;
        options.NumberHandling |= JsonNumberHandling.AllowNamedFloatingPointLiterals;
        options.TypeInfoResolver = given.Options.TypeInfoResolver?.WithAddedModifier(JsonMembers.Restore);
        foreach (var converter in ValueConverters.All())
            options.Converters.Add(converter);
        options.MakeReadOnly();

        return CompoundKeys.Allow(given.Type, options);
    }
}
