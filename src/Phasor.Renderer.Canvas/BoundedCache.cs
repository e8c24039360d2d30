namespace Phasor.Renderer.Canvas;

/// <summary>Keeps Skia objects for reuse. It starts afresh when full, since a tweened tint or frame has no end of keys.</summary>
/// <remarks>Skia counts references, so an object that a paint is using outlives its removal from here.</remarks>
internal sealed class BoundedCache<TKey, TValue>(int capacity) : IDisposable
    where TKey : notnull
    where TValue : SKObject
{
    private readonly Dictionary<TKey, TValue> _values = [];

    public TValue? Find(TKey key) => _values.GetValueOrDefault(key);

    public TValue Add(TKey key, TValue value)
    {
        if (_values.Count >= capacity)
            Dispose();
        _values[key] = value;
        return value;
    }

    public void Dispose()
    {
        foreach (var value in _values.Values)
            value.Dispose();
        _values.Clear();
    }
}
