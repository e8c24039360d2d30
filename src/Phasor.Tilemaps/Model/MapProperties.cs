using System.Diagnostics.CodeAnalysis;

namespace Phasor.Tilemaps;

/// <summary>
/// The custom properties of a map or any part of it. A value is a string, a bool, an int (also for an object's id), a double, a
/// <see cref="Color"/>, another <see cref="MapProperties"/> for a class, a list of such values, or null for an unset colour.
/// </summary>
public sealed class MapProperties
{
    // A property remembers its file, because an object inherits from files in other folders.
    private readonly Dictionary<string, (object? Value, AssetFile? File)> _values;

    /// <summary>Makes properties from names and values. A float is stored as a double. Of two with one name, the later wins.</summary>
    /// <param name="values">The names and values, which are copied.</param>
    /// <param name="file">The file that they were read from, which <see cref="GetPath"/> starts at.</param>
    public MapProperties(IEnumerable<KeyValuePair<string, object?>> values, AssetFile? file = null)
    {
        ArgumentNullException.ThrowIfNull(values);
        _values = [];
        foreach (var (name, value) in values)
            _values[name] = (value is float number ? (double)number : value, file);
    }

    private MapProperties(MapProperties other) => _values = new(other._values);

    /// <summary>The names of the properties.</summary>
    public IReadOnlyCollection<string> Names => _values.Keys;

    /// <summary>No properties.</summary>
    public static MapProperties None { get; } = new(values: []);

    /// <summary>A property's value.</summary>
    /// <exception cref="KeyNotFoundException">There is none. The message lists the near names.</exception>
    public object? this[string name] => _values.TryGetValue(name, out var entry)
        ? entry.Value
        : throw new KeyNotFoundException($"No property \"{name}\". Set: {NearNames.List(name, Names)}.");

    /// <summary>Whether there is a property of a name.</summary>
    public bool Has(string name) => _values.ContainsKey(name);

    /// <summary>A property's value as a type. Any number can be had as a float or a double.</summary>
    /// <exception cref="InvalidCastException">It has another type.</exception>
    public T Get<T>(string name) => TryConvert(this[name], out T? value)
        ? value
        : throw new InvalidCastException($"Property \"{name}\" is {this[name]?.GetType().Name ?? "unset"}, not {typeof(T).Name}.");

    /// <summary>A property's value as a type, or <paramref name="fallback"/> if it is missing or unset.</summary>
    public T Get<T>(string name, T fallback) => _values.GetValueOrDefault(name).Value is null ? fallback : Get<T>(name);

    /// <summary>
    /// A file property as a path to load. The saved text is relative to the map, tileset or template that holds the property, and this
    /// resolves it from there. Empty if the property names no file.
    /// </summary>
    /// <exception cref="KeyNotFoundException">There is no such property.</exception>
    /// <exception cref="InvalidCastException">It is not text.</exception>
    public string GetPath(string name)
    {
        string text = Get<string>(name);
        return text.Length > 0 && _values[name].File is { } file ? file.Sibling(text).Path : text;
    }

    /// <summary>
    /// Whether a property has any of some values; with none, whether it is set and not false. A number's type does not count.
    /// </summary>
    public bool Matches(string name, params ReadOnlySpan<object> values)
    {
        static object Plain(object value) => value switch { int or long or float or double => Convert.ToSingle(value, null), _ => value };

        if (_values.GetValueOrDefault(name).Value is not { } own)
            return false;
        foreach (object value in values)
        {
            if (own is int whole && value is int other ? whole == other : Plain(own).Equals(Plain(value)))
                return true;
        }

        return values.IsEmpty && own is not false;
    }

    /// <summary>These properties with others laid over them, as an object's over its template's. Classes merge member by member.</summary>
    public MapProperties OverriddenBy(MapProperties overrides) =>
        OverriddenBy(overrides ?? throw new ArgumentNullException(nameof(overrides)), null);

    /// <summary>The same, telling <paramref name="copying"/> how many values are about to be copied. It may throw.</summary>
    internal MapProperties OverriddenBy(MapProperties overrides, Action<int>? copying)
    {
        if (_values.Count == 0 || overrides._values.Count == 0)
            return _values.Count == 0 ? overrides : this;

        copying?.Invoke(_values.Count);
        var merged = new MapProperties(this);
        foreach (var (name, entry) in overrides._values)
        {
            merged._values[name] = entry.Value is MapProperties members && _values.GetValueOrDefault(name).Value is MapProperties below
                ? (below.OverriddenBy(members, copying), entry.File)
                : entry;
        }

        return merged;
    }

    private static bool TryConvert<T>(object? stored, [NotNullWhen(true)] out T? value)
    {
        if (stored is int whole && (typeof(T) == typeof(double) || typeof(T) == typeof(float)))
            stored = (double)whole;
        if (stored is double number && typeof(T) == typeof(float))
            stored = (float)number;
        // JSON gives no type for a member of a class. Tiled puts the alpha first.
        if (stored is string { Length: 7 or 9 } text && text[0] == '#' && typeof(T) == typeof(Color))
            stored = Color.TryParse(text.Length == 9 ? $"#{text[3..]}{text[1..3]}" : text, out var color) ? color : stored;
        value = stored is T typed ? typed : default;
        return stored is T;
    }
}
