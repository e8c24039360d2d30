using System.Diagnostics.CodeAnalysis;

namespace Phasor.Tilemaps;

/// <summary>
/// The custom properties of a map or any part of it. A value is a string, a bool, an int (also for the id of a Tiled object), a double, a
/// <see cref="Color"/>, another <see cref="MapProperties"/> for a class, a list of such values, or null where it is unset. LDtk's fields
/// can also be a point in the map's pixels, a <see cref="Frame"/>, or the <see cref="MapObject"/> that they refer to.
/// </summary>
public sealed class MapProperties
{
    private readonly Dictionary<string, PropertyEntry> _values;

    /// <summary>Makes properties from names and values. A float is stored as a double. Of two with one name, the later wins.</summary>
    /// <param name="values">The names and values, which are copied.</param>
    /// <param name="file">The file that they were read from, which <see cref="GetPath"/> starts at.</param>
    public MapProperties(IEnumerable<KeyValuePair<string, object?>> values, AssetFile? file = null)
    {
        ArgumentNullException.ThrowIfNull(values);
        _values = [];
        foreach (var (name, value) in values)
            _values[name] = new(value is float number ? (double)number : value, file);
    }

    internal MapProperties(Dictionary<string, PropertyEntry> values) => _values = values;

    /// <summary>The names of the properties.</summary>
    public IReadOnlyCollection<string> Names => _values.Keys;

    /// <summary>An empty set of properties.</summary>
    public static MapProperties None { get; } = new([], file: null);

    internal Dictionary<string, PropertyEntry> Entries => _values;

    /// <summary>A property's value.</summary>
    /// <exception cref="KeyNotFoundException">There is none. The message lists the near names.</exception>
    public object? this[string name] => EntryOf(name).Value;

    /// <summary>Whether there is a property of a name.</summary>
    public bool Has(string name) => _values.ContainsKey(name);

    /// <summary>
    /// A property's value as a type. Any number can be had as a float or a double, an editor's enum as an enum of yours with the same
    /// names, a list as an array, and a reference as its <see cref="MapObject"/> or null.
    /// </summary>
    /// <exception cref="InvalidCastException">It has another type.</exception>
    public T Get<T>(string name) => (T)PropertyBinding.Convert(name, EntryOf(name), typeof(T))!;

    /// <summary>
    /// Makes a record or a class of yours from the properties, by the names of its parameters and settable properties, in any case.
    /// Types convert as for <see cref="Get{T}(string)"/>, and a file property gives its <see cref="GetPath"/>.
    /// </summary>
    /// <exception cref="KeyNotFoundException">A parameter with no default, or a required member, has no property.</exception>
    /// <exception cref="InvalidCastException">A property has another type.</exception>
    public T As<[DynamicallyAccessedMembers(PropertyBinding.Members)] T>() => (T)PropertyBinding.Bind(this, typeof(T));

    /// <summary>
    /// Sets each public property of an object that one of these is named for, as Phaser's <c>createFromObjects</c> does, and returns it.
    /// Names and types are as for <see cref="As{T}"/>.
    /// </summary>
    /// <exception cref="InvalidCastException">A property has another type.</exception>
    public T ApplyTo<[DynamicallyAccessedMembers(DynamicallyAccessedMemberTypes.PublicProperties)] T>(T target) where T : class
    {
        ArgumentNullException.ThrowIfNull(target);
        foreach (var member in PropertyBinding.SettersOf(typeof(T)))
            PropertyBinding.TrySet(this, target, member);
        return target;
    }

    /// <summary>A property's value as a type, or <paramref name="fallback"/> if it is missing or unset.</summary>
    public T Get<T>(string name, T fallback) => _values.GetValueOrDefault(name).Value is null ? fallback : Get<T>(name);

    /// <summary>
    /// A file property as a path to load. The saved text is relative to the map, tileset or template that holds the property, and this
    /// resolves it from there. Empty if the property names no file.
    /// </summary>
    /// <exception cref="KeyNotFoundException">There is no such property.</exception>
    /// <exception cref="InvalidCastException">It is not text.</exception>
    public string GetPath(string name) => EntryOf(name).Resolve(Get(name, ""));

    /// <summary>
    /// Whether a property has any of some values; with none, whether it is set and not false. A number's type does not count.
    /// </summary>
    public bool Matches(string name, params ReadOnlySpan<object> values)
    {
        static object Plain(object value) => value switch { int or long or float or double => Convert.ToSingle(value, null), _ => value };

        if (_values.GetValueOrDefault(name) is not { Value: { } own, Label: var label })
            return false;
        foreach (object value in values)
        {
            if (value is Enum or string && $"{value}" == (label ?? own as string))
                return true;
            if (own is int whole && value is int other ? whole == other : Plain(own).Equals(Plain(value)))
                return true;
        }

        return values.IsEmpty && own is not false;
    }

    /// <summary>
    /// A copy of these properties with others laid over them, as an object's over its template's. Classes merge member by member.
    /// </summary>
    public MapProperties OverriddenBy(MapProperties overrides) =>
        OverriddenBy(overrides ?? throw new ArgumentNullException(nameof(overrides)), null);

    /// <summary>The same, telling <paramref name="copying"/> how many values are about to be copied. It may throw.</summary>
    internal MapProperties OverriddenBy(MapProperties overrides, Action<int>? copying)
    {
        if (_values.Count == 0 || overrides._values.Count == 0)
            return _values.Count == 0 ? overrides : this;

        copying?.Invoke(_values.Count);
        var merged = new Dictionary<string, PropertyEntry>(_values);
        foreach (var (name, entry) in overrides._values)
        {
            if (entry.Value is MapProperties members && _values.GetValueOrDefault(name).Value is MapProperties below)
                merged[name] = entry with { Value = below.OverriddenBy(members, copying) };
            else if (!entry.IsDefault || !_values.ContainsKey(name))
                merged[name] = entry;
        }

        return new(merged);
    }

    private PropertyEntry EntryOf(string name) => _values.TryGetValue(name, out var entry)
        ? entry
        : throw new KeyNotFoundException($"No property \"{name}\". Set: {NearNames.List(name, Names)}.");
}

/// <param name="Value">What it holds.</param>
/// <param name="File">The file that it is from, since an object inherits from files in other folders.</param>
internal readonly record struct PropertyEntry(object? Value, AssetFile? File)
{
    /// <summary>The name or names of an enum that is stored as a number.</summary>
    public string? Label { get; init; }

    public bool IsPath { get; init; }

    /// <summary>Where to look it up, if it is the id of a Tiled object.</summary>
    public ObjectIds? Objects { get; init; }

    /// <summary>Whether it is only its class's default, which overrides nothing.</summary>
    public bool IsDefault { get; init; }

    public string Resolve(string path) => path.Length > 0 && File is { } file ? file.Sibling(path).Path : path;
}
