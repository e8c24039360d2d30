using System.Numerics;
using Phasor.Geometry;

namespace Phasor.Tweens;

/// <summary>Whose value a <see cref="ValueSource"/> is asked for.</summary>
internal readonly record struct ValueContext(TweenProperty Property, object Target, int TargetIndex, RandomSource? Random);

/// <summary>One way of saying where a property goes. It becomes a value only when the property's delay ends.</summary>
internal abstract record ValueSource
{
    /// <summary>Whether it may need random numbers.</summary>
    public virtual bool UsesRandom => false;

    /// <summary>Throws if it makes no sense for a property, so that the mistake shows where the tween is added.</summary>
    public abstract void Check(in ValueContext context);

    /// <summary>The value of a property that is interpolated.</summary>
    public virtual Vector4 Resolve(Vector4 begin, in ValueContext context) => throw Unsupported(context);

    /// <summary>The value of a property that switches.</summary>
    public virtual object? ResolveDiscrete(in ValueContext context) => throw Unsupported(context);

    protected ArgumentException Unsupported(in ValueContext context) =>
        new($"{context.Property.Name} is {context.Property.Kind}, so it cannot be tweened to {this}.");

    protected void Require(bool fits, in ValueContext context)
    {
        if (!fits)
            throw Unsupported(context);
    }

    public sealed record Number(float Value) : ValueSource
    {
        private object Boxed => field ??= Value;

        public override void Check(in ValueContext context)
        {
            if (context.Property.Channels == 0)
                ResolveDiscrete(context);
            else
                Resolve(default, context);
        }

        public override Vector4 Resolve(Vector4 begin, in ValueContext context) => context.Property.FromNumber(Value);

        public override object? ResolveDiscrete(in ValueContext context) => context.Property.Convert(context.Target, Boxed);

        public override string ToString() => FormattableString.Invariant($"{Value}");
    }

    public sealed record Channels(Vector4 Value, int Count) : ValueSource
    {
        public override void Check(in ValueContext context) => Require(context.Property.Channels == Count, context);

        public override Vector4 Resolve(Vector4 begin, in ValueContext context) => Value;

        public override string ToString() => Count == 2 ? "a vector" : "a colour";
    }

    public sealed record Discrete(object Value) : ValueSource
    {
        public override void Check(in ValueContext context) => ResolveDiscrete(context);

        public override object? ResolveDiscrete(in ValueContext context) =>
            context.Property.Channels == 0 ? context.Property.Convert(context.Target, Value) : throw Unsupported(context);

        public override string ToString() => $"\"{Value}\"";
    }

    public sealed record Toggle : ValueSource
    {
        public override void Check(in ValueContext context) =>
            Require(context.Property.Channels == 0 && context.Property.ReadDiscrete(context.Target) is bool, context);

        public override string ToString() => "a toggle";
    }

    public sealed record Relative(ValueSource Amount, Func<Vector4, Vector4, float, Vector4> Combine, bool NeedsAngle) : ValueSource
    {
        public override bool UsesRandom => Amount.UsesRandom;

        public override void Check(in ValueContext context)
        {
            Require(context.Property.Channels > 0 && (!NeedsAngle || context.Property.FullTurn > 0), context);
            Amount.Check(context);
        }

        public override Vector4 Resolve(Vector4 begin, in ValueContext context) =>
            Combine(begin, Amount.Resolve(begin, context), context.Property.FullTurn);

        public override string ToString() => NeedsAngle ? "the shortest turn" : "an amount";
    }

    public sealed record Scaled(ValueSource Factor) : ValueSource
    {
        public override bool UsesRandom => Factor.UsesRandom;

        public override void Check(in ValueContext context)
        {
            Require(context.Property.Channels > 0, context);
            if (Factor is not Number)
                Factor.Check(context);
        }

        // A factor is a plain number even for a colour, whose alpha it leaves alone.
        public override Vector4 Resolve(Vector4 begin, in ValueContext context) =>
            begin * (Factor is Number { Value: var factor } ? new(factor, factor, factor, 1) : Factor.Resolve(begin, context));

        public override string ToString() => "a multiple";
    }

    public sealed record Random(ValueSource Min, ValueSource Max) : ValueSource
    {
        public override bool UsesRandom => true;

        public override void Check(in ValueContext context)
        {
            Require(context.Property.Channels > 0, context);
            Min.Check(context);
            Max.Check(context);
        }

        // A colour takes one share for all its channels, so that it lies on the way from one to the other.
        public override Vector4 Resolve(Vector4 begin, in ValueContext context)
        {
            var shares = new Vector4(context.Random!.Fraction());
            if (context.Property.Channels == 2)
                shares.Y = context.Random.Fraction();
            var min = Min.Resolve(begin, context);
            return min + (Max.Resolve(begin, context) - min) * shares;
        }

        public override string ToString() => "a random value";
    }

    public sealed record Computed<T>(Func<T, int, TweenValue> Function) : ValueSource
    {
        public override bool UsesRandom => true;

        public override void Check(in ValueContext context)
        {
            if (context.Target is not T)
                throw new ArgumentException(
                    $"{context.Property.Name} is computed from a {typeof(T).Name}, but the target is {context.Target}.");
        }

        public override Vector4 Resolve(Vector4 begin, in ValueContext context) => Compute(context).Resolve(begin, context);

        public override object? ResolveDiscrete(in ValueContext context) => Compute(context).ResolveDiscrete(context);

        public override string ToString() => "a computed value";

        private ValueSource Compute(in ValueContext context)
        {
            var source = Function((T)context.Target, context.TargetIndex).AsSingleValue("A computed value");
            source.Check(context);
            return source;
        }
    }

    public sealed record Keyframes(ValueSource[] Stops) : ValueSource
    {
        public override bool UsesRandom => Array.Exists(Stops, stop => stop.UsesRandom);

        public override void Check(in ValueContext context)
        {
            Require(context.Property.Channels > 0, context);
            foreach (var stop in Stops)
                stop.Check(context);
        }

        public override string ToString() => "a list of values";
    }
}
