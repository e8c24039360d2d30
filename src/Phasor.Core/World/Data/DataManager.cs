using System.Diagnostics.CodeAnalysis;

namespace Phasor;

/// <summary>A change to one value of a <see cref="DataManager"/>.</summary>
public readonly record struct DataChange
{
    /// <summary>The value's key.</summary>
    public string Key { get; internal init; }

    /// <summary>The value after the change, or null if it was removed.</summary>
    public object? Value { get; internal init; }

    /// <summary>The value before the change, or null if it is new.</summary>
    public object? PreviousValue { get; internal init; }
}

/// <summary>A key-value store for values of any type.</summary>
public sealed class DataManager
{
    private readonly Dictionary<string, Cell> _cells;
    private readonly DataManager _shared;
    private readonly Scene? _viewer;
    private Action<DataChange>? _changed;

    /// <summary>Makes an empty data manager.</summary>
    public DataManager()
    {
        _cells = [];
        _shared = this;
    }

    /// <summary>Makes a scene's view of shared values, whose handlers go when the scene shuts down.</summary>
    internal DataManager(DataManager shared, Scene viewer)
    {
        _cells = shared._cells;
        _shared = shared;
        _viewer = viewer;
    }

    /// <summary>Raised when a value is added, removed or set to something else.</summary>
    public event Action<DataChange>? Changed
    {
        add
        {
            if (_viewer is not null && _changed is null && value is not null)
                Listen();
            _changed += value;
        }
        remove
        {
            _changed -= value;
            if (_viewer is not null && _changed is null)
                _shared._changed -= Forward;
        }
    }

    /// <summary>The keys of the stored values.</summary>
    public IReadOnlyCollection<string> Keys => _cells.Keys;

    /// <summary>Whether a key is in use.</summary>
    public bool Has(string key) => _cells.ContainsKey(key);

    /// <summary>Sets a value. While nothing handles <see cref="Changed"/>, replacing one of the same type makes no garbage.</summary>
    public void Set<T>(string key, T value)
    {
        var previous = _cells.GetValueOrDefault(key);
        bool isSame = previous is Cell<T> same
            ? EqualityComparer<T>.Default.Equals(same.Value, value)
            : previous is not null && Equals(previous.Boxed, value);
        if (isSame)
            return;

        object? previousValue = _shared._changed is null ? null : previous?.Boxed;
        if (previous is Cell<T> cell)
            cell.Value = value;
        else
            _cells[key] = new Cell<T> { Value = value };
        _shared._changed?.Invoke(new() { Key = key, Value = value, PreviousValue = previousValue });
    }

    /// <summary>The value with a key.</summary>
    /// <exception cref="KeyNotFoundException">There is none. The message lists the near keys.</exception>
    /// <exception cref="InvalidCastException">It has another type.</exception>
    public T Get<T>(string key) => TryGet<T>(key, out var value)
        ? value
        : throw new KeyNotFoundException($"No data \"{key}\". Set: {NearNames.List(key, Keys)}.");

    /// <summary>The value with a key, or <paramref name="fallback"/> if there is none.</summary>
    /// <exception cref="InvalidCastException">It has another type.</exception>
    public T Get<T>(string key, T fallback) => TryGet<T>(key, out var value) ? value : fallback;

    /// <summary>Finds the value with a key, or returns false.</summary>
    /// <exception cref="InvalidCastException">It has another type.</exception>
    public bool TryGet<T>(string key, [MaybeNullWhen(false)] out T value)
    {
        value = _cells.GetValueOrDefault(key) switch
        {
            null => default,
            Cell<T> cell => cell.Value,
            { Boxed: T boxed } => boxed,
            { Boxed: null } when default(T) is null => default,
            var other =>
                throw new InvalidCastException($"Data \"{key}\" is {other.Boxed?.GetType().Name ?? "null"}, not {typeof(T).Name}."),
        };
        return Has(key);
    }

    /// <summary>Removes a value. Returns false if there was none.</summary>
    public bool Remove(string key)
    {
        if (!_cells.Remove(key, out var cell))
            return false;

        _shared._changed?.Invoke(new() { Key = key, PreviousValue = cell.Boxed });
        return true;
    }

    private void Listen()
    {
        _shared._changed += Forward;
        _viewer!.Own(() => _shared._changed -= Forward);
    }

    // What a handler awaits resumes with the scene that listens, and not with the one that set the value.
    private void Forward(DataChange change)
    {
        using var scope = _viewer!.Runtime.Continuations.EnterWithoutResuming();
        _changed?.Invoke(change);
    }

    private abstract class Cell
    {
        public abstract object? Boxed { get; }
    }

    private sealed class Cell<T> : Cell
    {
        public required T Value { get; set; }

        public override object? Boxed => Value;
    }
}
