using System.Diagnostics.CodeAnalysis;
using System.Reflection;
using System.Runtime.CompilerServices;

namespace Phasor.Tilemaps;

/// <summary>Turns properties into the types that a game asks for.</summary>
internal static class PropertyBinding
{
    public const DynamicallyAccessedMemberTypes Members =
        DynamicallyAccessedMemberTypes.PublicConstructors | DynamicallyAccessedMemberTypes.PublicProperties;

    public static object? Convert(string name, PropertyEntry entry, Type type, bool resolvesPaths = false)
    {
        var wanted = Nullable.GetUnderlyingType(type) ?? type;
        if (entry is { Value: int id, Objects: { } objects } && wanted == typeof(MapObject))
            return objects.Find(id);

        object? value = entry.Value switch
        {
            IReadOnlyList<object?> items when wanted.IsArray => ToArray(name, entry, items, wanted, resolvesPaths),
            string or int when wanted.IsEnum => ToEnum(name, entry.Label ?? $"{entry.Value}", wanted),
            int when wanted == typeof(string) && entry.Label is { } label => label,
            int or double when wanted == typeof(double) || wanted == typeof(float) => System.Convert.ChangeType(entry.Value, wanted, null),
            string path when resolvesPaths && entry.IsPath => entry.Resolve(path),

            // JSON gives no type for a member of a class.
            string text when wanted == typeof(Color) => ParseColor(text) ?? entry.Value,
            var other => other,
        };
        return wanted.IsInstanceOfType(value) || (value is null && wanted != type)
            ? value
            : throw new InvalidCastException(entry.Value switch
            {
                IReadOnlyList<object?> => $"Property \"{name}\" is a list, which can be had as an array, and not as {wanted.Name}.",
                MapProperties => $"Property \"{name}\" is a class. Take it as MapProperties, and call As<{wanted.Name}>() on that.",
                _ => $"Property \"{name}\" is {entry.Value?.GetType().Name ?? "unset"}, not {wanted.Name}.",
            });
    }

    /// <summary>Tiled puts the alpha first.</summary>
    public static Color? ParseColor(string text) =>
        text is ['#', ..] and { Length: 7 or 9 } && Color.TryParse(text.Length == 9 ? $"#{text[3..]}{text[1..3]}" : text, out var color)
            ? color
            : null;

    public static object Bind(MapProperties properties, [DynamicallyAccessedMembers(Members)] Type type)
    {
        var constructor = type.GetConstructors().MaxBy(candidate => candidate.GetParameters().Length)
            ?? throw new ArgumentException($"{type.Name} has no public constructor.", nameof(type));
        var parameters = constructor.GetParameters();
        object made = constructor.Invoke(BindingFlags.DoNotWrapExceptions, null, Array.ConvertAll(parameters, parameter =>
            Find(properties, parameter.Name!) is { } name && (properties[name] is not null || !parameter.HasDefaultValue)
                ? Read(properties, name, parameter.ParameterType)
                : parameter.HasDefaultValue ? Type.Missing : throw Missing(properties, type, parameter.Name!)), null);

        var rest = SettersOf(type).Where(member => !Array.Exists(parameters, parameter => Plain(parameter.Name!) == Plain(member.Name)));
        foreach (var member in rest)
        {
            if (!TrySet(properties, made, member) && member.IsDefined(typeof(RequiredMemberAttribute)))
                throw Missing(properties, type, member.Name);
        }

        return made;
    }

    public static IEnumerable<PropertyInfo> SettersOf(
        [DynamicallyAccessedMembers(DynamicallyAccessedMemberTypes.PublicProperties)] Type type) =>
        type.GetProperties().Where(member => member.SetMethod is { IsPublic: true, IsStatic: false } && member.GetIndexParameters() is []);

    public static bool TrySet(MapProperties properties, object target, PropertyInfo member)
    {
        if (Find(properties, member.Name) is not { } name || properties[name] is null)
            return false;

        member.SetValue(target, Read(properties, name, member.PropertyType), BindingFlags.DoNotWrapExceptions, null, null, null);
        return true;
    }

    private static string? Find(MapProperties properties, string member) =>
        properties.Has(member) ? member : properties.Names.FirstOrDefault(name => Plain(name) == Plain(member));

    private static object? Read(MapProperties properties, string name, Type type) =>
        properties[name] is null && !type.IsValueType ? null : Convert(name, properties.Entries[name], type, resolvesPaths: true);

    private static KeyNotFoundException Missing(MapProperties properties, Type type, string member) =>
        new($"{type.Name} needs a property \"{member}\". Set: {NearNames.List(member, properties.Names)}.");

    private static string Plain(string name) => string.Concat(name.Where(c => c is not (' ' or '_' or '-'))).ToUpperInvariant();

    private static Array ToArray(string name, PropertyEntry entry, IReadOnlyList<object?> items, Type type, bool resolvesPaths)
    {
        var array = Array.CreateInstanceFromArrayType(type, items.Count);
        var itemType = type.GetElementType()!;
        for (int i = 0; i < items.Count; i++)
        {
            if (items[i] is not null || itemType.IsValueType)
                array.SetValue(Convert($"{name}[{i}]", entry with { Value = items[i] }, itemType, resolvesPaths), i);
        }

        return array;
    }

    // Flags are their names with commas between them.
    private static object ToEnum(string name, string text, Type type)
    {
        string[] members = Enum.GetNames(type);
        var parts = text.Split(',').Select(part => Array.Find(members, member => Plain(member) == Plain(part)) ?? part);
        return Enum.TryParse(type, text.Length == 0 ? "0" : string.Join(',', parts), out object? value)
            ? value
            : throw new InvalidCastException($"Property \"{name}\" is \"{text}\", and {type.Name} has: {NearNames.List(text, members)}.");
    }
}
