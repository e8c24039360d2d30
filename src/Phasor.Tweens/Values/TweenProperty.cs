using System.Numerics;
using System.Runtime.CompilerServices;
using Phasor.Geometry;

namespace Phasor.Tweens;

/// <summary>Lets a property of a base class go into the config of a derived one. Make one with <see cref="TweenProperty{T}"/>.</summary>
/// <typeparam name="T">The type that has the property.</typeparam>
public interface ITweenProperty<in T> where T : class
{
    /// <summary>The property itself.</summary>
    TweenProperty Property { get; }
}

/// <summary>Something about a target that a tween can change: a getter and a setter, so that no reflection is needed.</summary>
public abstract class TweenProperty
{
    private static readonly object Yes = true;
    private static readonly object No = false;

    private protected TweenProperty(string name, int channels)
    {
        Name = name ?? throw new ArgumentNullException(nameof(name));
        Channels = channels;
    }

    /// <summary>What events and messages call the property.</summary>
    public string Name { get; }

    /// <summary>1 for a number, 2 for a vector, 4 for a colour, and 0 for a property that switches.</summary>
    internal int Channels { get; }

    /// <summary>A whole turn in its unit, if it is an angle.</summary>
    internal float FullTurn { get; private init; }

    /// <summary>A number's own setter, only for a target that <see cref="Read"/> has accepted: calling it checks no type.</summary>
    internal Action<object, float>? WriteNumberUnchecked { get; private protected init; }

    internal string Kind => Channels switch
    {
        0 => "a property that switches",
        1 => FullTurn > 0 ? "an angle" : "a plain number",
        2 => "a vector",
        _ => "a colour",
    };

    /// <summary>Makes a property that is an angle in radians, which <see cref="TweenValue.ShortestTurnTo"/> can turn.</summary>
    public static TweenProperty<T> Radians<T>(Func<T, float> get, Action<T, float> set, string name = "rotation") where T : class =>
        new(get, set, name) { FullTurn = MathF.Tau };

    /// <summary>Makes a property that is an angle in degrees, which <see cref="TweenValue.ShortestTurnTo"/> can turn.</summary>
    public static TweenProperty<T> Degrees<T>(Func<T, float> get, Action<T, float> set, string name = "angle") where T : class =>
        new(get, set, name) { FullTurn = 360 };

    /// <summary>Makes a property that is a vector.</summary>
    public static TweenProperty<T> Vector<T>(Func<T, Vector2> get, Action<T, Vector2> set, string name = "vector") where T : class =>
        new(name, 2, target => get(target).AsVector4(), (target, value) => set(target, value.AsVector2()));

    /// <summary>Makes a property that is a colour, as red, green, blue and alpha from 0 to 1. Each channel moves by itself.</summary>
    public static TweenProperty<T> Rgba<T>(Func<T, Vector4> get, Action<T, Vector4> set, string name = "color") where T : class =>
        new(name, 4, get, set);

    /// <summary>
    /// Makes a property that cannot be interpolated, and so switches when the duration is over: a frame, a flag, a state.
    /// </summary>
    /// <param name="get">Reads it.</param>
    /// <param name="set">Writes it.</param>
    /// <param name="name">What events and messages call it.</param>
    /// <param name="convert">Makes its value from another kind, such as a name or a number (a float), or throws.</param>
    public static TweenProperty<T> Switching<T, TValue>(
        Func<T, TValue> get, Action<T, TValue> set, string name = "value", Func<T, object, TValue>? convert = null) where T : class =>
        new(name, target => Box(get(target)), (target, value) => set(target, (TValue)value!), (target, value) => value switch
        {
            TValue fit => fit,
            _ when convert is not null => convert(target, value),
            _ => throw new ArgumentException($"{name} switches to a {typeof(TValue).Name}, which {value} is not."),
        });

    /// <inheritdoc/>
    public override string ToString() => Name;

    /// <summary>A flag is read in every lap of a looping chain, and must make no garbage.</summary>
    internal static object? Box<TValue>(TValue value) => value is bool flag ? flag ? Yes : No : value;

    internal abstract Vector4 Read(object target);

    internal abstract void Write(object target, Vector4 value);

    internal abstract object? ReadDiscrete(object target);

    internal abstract void WriteDiscrete(object target, object? value);

    internal abstract object? Convert(object target, object value);

    internal Vector4 FromNumber(float number) => Channels != 4 ? new(number)
        : float.IsInteger(number) && number is >= 0 and <= 0xFFFFFF ? new(Tints.Unpack((int)number), 1)
        : throw new ArgumentException(FormattableString.Invariant($"{Name} is a colour, and {number} is not 0xRRGGBB."));
}

/// <inheritdoc/>
/// <typeparam name="T">The type that has the property.</typeparam>
public sealed class TweenProperty<T> : TweenProperty, ITweenProperty<T> where T : class
{
    private readonly Func<T, Vector4>? _read;
    private readonly Action<T, float>? _writeNumber;
    private readonly Action<T, Vector4>? _write;
    private readonly Func<T, object?>? _readChoice;
    private readonly Action<T, object?>? _writeChoice;
    private readonly Func<T, object, object?>? _convert;

    /// <summary>Makes a property that is a number. For other kinds, see the methods of <see cref="TweenProperty"/>.</summary>
    public TweenProperty(Func<T, float> get, Action<T, float> set, string name = "value") : base(name, 1)
    {
        ArgumentNullException.ThrowIfNull(get);
        _read = target => new(get(target));
        _writeNumber = set ?? throw new ArgumentNullException(nameof(set));
        WriteNumberUnchecked = Unsafe.As<Action<object, float>>(set);
    }

    internal TweenProperty(string name, int channels, Func<T, Vector4> read, Action<T, Vector4> write) : base(name, channels)
    {
        _read = read;
        _write = write;
    }

    internal TweenProperty(string name, Func<T, object?> read, Action<T, object?> write, Func<T, object, object?> convert)
        : base(name, 0)
    {
        _readChoice = read;
        _writeChoice = write;
        _convert = convert;
    }

    TweenProperty ITweenProperty<T>.Property => this;

    internal override Vector4 Read(object target) => _read!((T)target);

    internal override void Write(object target, Vector4 value)
    {
        if (_writeNumber is not null)
            _writeNumber((T)target, value.X);
        else
            _write!((T)target, value);
    }

    internal override object? ReadDiscrete(object target) => _readChoice!((T)target);

    internal override void WriteDiscrete(object target, object? value) => _writeChoice!((T)target, value);

    internal override object? Convert(object target, object value) => _convert!((T)target, value);
}
