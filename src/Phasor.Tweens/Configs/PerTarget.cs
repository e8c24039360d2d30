namespace Phasor.Tweens;

/// <summary>A setting that is one plain value, or is worked out for each target: <c>Delay = new(i => 50 * i)</c>.</summary>
/// <typeparam name="T">The kind of value.</typeparam>
public readonly record struct PerTarget<T> where T : struct
{
    private readonly T _value;
    private readonly Func<int, int, T>? _compute;

    /// <summary>Works the setting out from each target's index, when the tween is added.</summary>
    public PerTarget(Func<int, T> fromIndex)
    {
        ArgumentNullException.ThrowIfNull(fromIndex);
        _compute = (index, _) => fromIndex(index);
    }

    /// <summary>Works the setting out from each target's index and the number of targets, when the tween is added.</summary>
    public PerTarget(Func<int, int, T> fromIndexAndCount) =>
        _compute = fromIndexAndCount ?? throw new ArgumentNullException(nameof(fromIndexAndCount));

    private PerTarget(T value) => _value = value;

    internal bool IsComputed => _compute is not null;

    /// <summary>Converts a value to a setting that is the same for every target.</summary>
    public static implicit operator PerTarget<T>(T value) => new(value);

    /// <summary>The value for one of a number of targets.</summary>
    public T For(int index, int count) => _compute is null ? _value : _compute(index, count);
}
