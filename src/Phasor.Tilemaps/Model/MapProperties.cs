using System.Diagnostics.CodeAnalysis;

namespace Phasor.Tilemaps;

/// <summary>
/// The custom properties of a map or any part of it. A value is a string, a bool, an int (also for an object's id), a double, a
/// <see cref="Color"/>, another <see cref="MapProperties"/> for a class, a list of such values, or null for an unset colour.
/// </summary>
public sealed class MapProperties
{
    private readonly Dictionary<string, object?> _values;

    internal MapProperties(Dictionary<string, object?> values) => _values = values;

    /// <summary>The names of the properties.</summary>
    public IReadOnlyCollection<string> Names => _values.Keys;

    internal static MapProperties None { get; } = new([]);

    /// <summary>A property's value.</summary>
    /// <exception cref="KeyNotFoundException">There is none. The message lists the near names.</exception>
    public object? this[string name] => _values.TryGetValue(name, out object? value)
        ? value
        : throw new KeyNotFoundException($"No property \"{name}\". Set: {NearNames.List(name, Names)}.");

    /// <summary>Whether there is a property of a name.</summary>
    public bool Has(string name) => _values.ContainsKey(name);

    /// <summary>A property's value as a type. Any number can be had as a float or a double.</summary>
    /// <exception cref="InvalidCastException">It has another type.</exception>
    public T Get<T>(string name) => TryConvert(this[name], out T? value)
        ? value
        : throw new InvalidCastException($"Property \"{name}\" is {this[name]?.GetType().Name ?? "unset"}, not {typeof(T).Name}.");

    /// <summary>A property's value as a type, or <paramref name="fallback"/> if it is missing or unset.</summary>
    public T Get<T>(string name, T fallback) => _values.GetValueOrDefault(name) is null ? fallback : Get<T>(name);

    /// <summary>
    /// Whether a property has any of some values; with none, whether it is set and not false. A number's type does not count.
    /// </summary>
    public bool Matches(string name, params ReadOnlySpan<object> values)
    {
        static object Plain(object value) => value switch { int or long or float or double => Convert.ToSingle(value, null), _ => value };

        if (_values.GetValueOrDefault(name) is not { } own)
            return false;
        foreach (object value in values)
        {
            if (own is int whole && value is int other ? whole == other : Plain(own).Equals(Plain(value)))
                return true;
        }

        return values.IsEmpty && own is not false;
    }

    /// <summary>These, with others laid over them.</summary>
    /// <param name="over">The ones that win.</param>
    /// <param name="copying">Is told how many values are about to be copied, and may throw.</param>
    internal MapProperties OverriddenBy(MapProperties over, Action<int>? copying = null)
    {
        if (_values.Count == 0 || over._values.Count == 0)
            return _values.Count == 0 ? over : this;

        copying?.Invoke(_values.Count);
        var merged = new Dictionary<string, object?>(_values);
        foreach (var (name, value) in over._values)
            merged[name] = value is MapProperties members && merged.GetValueOrDefault(name) is MapProperties below
                ? below.OverriddenBy(members, copying)
                : value;
        return new(merged);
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
