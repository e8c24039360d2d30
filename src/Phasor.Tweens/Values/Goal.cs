using System.Numerics;
using Phasor.Geometry;

namespace Phasor.Tweens;

/// <summary>Whose value a <see cref="Goal"/> is asked for.</summary>
internal readonly record struct GoalContext(TweenProperty Property, object Target, int TargetIndex, RandomSource? Random);

/// <summary>One way of saying where a property goes. It becomes a value only when the property's delay ends.</summary>
internal abstract record Goal
{
    /// <summary>Whether it may need random numbers.</summary>
    public virtual bool MayDraw => false;

    /// <summary>Throws if it makes no sense for a property, so that the mistake shows where the tween is added.</summary>
    public abstract void Check(in GoalContext context);

    /// <summary>The value of a property that glides.</summary>
    public virtual Vector4 Resolve(Vector4 begin, in GoalContext context) => throw Unfit(context);

    /// <summary>The value of a property that switches.</summary>
    public virtual object? Choose(in GoalContext context) => throw Unfit(context);

    protected ArgumentException Unfit(in GoalContext context) =>
        new($"{context.Property.Name} is {context.Property.Kind}, so it cannot be tweened to {this}.");

    protected void Require(bool fits, in GoalContext context)
    {
        if (!fits)
            throw Unfit(context);
    }

    public sealed record Number(float Value) : Goal
    {
        private object Boxed => field ??= Value;

        public override void Check(in GoalContext context)
        {
            if (context.Property.Channels == 0)
                Choose(context);
            else
                Resolve(default, context);
        }

        public override Vector4 Resolve(Vector4 begin, in GoalContext context) => context.Property.FromNumber(Value);

        public override object? Choose(in GoalContext context) => context.Property.Convert(context.Target, Boxed);

        public override string ToString() => FormattableString.Invariant($"{Value}");
    }

    public sealed record Channels(Vector4 Value, int Count) : Goal
    {
        public override void Check(in GoalContext context) => Require(context.Property.Channels == Count, context);

        public override Vector4 Resolve(Vector4 begin, in GoalContext context) => Value;

        public override string ToString() => Count == 2 ? "a vector" : "a colour";
    }

    public sealed record Choice(object Value) : Goal
    {
        public override void Check(in GoalContext context) => Choose(context);

        public override object? Choose(in GoalContext context) =>
            context.Property.Channels == 0 ? context.Property.Convert(context.Target, Value) : throw Unfit(context);

        public override string ToString() => $"\"{Value}\"";
    }

    public sealed record Toggle : Goal
    {
        public override void Check(in GoalContext context) =>
            Require(context.Property.Channels == 0 && context.Property.ReadChoice(context.Target) is bool, context);

        public override string ToString() => "a toggle";
    }

    public sealed record Relative(Goal Amount, Func<Vector4, Vector4, float, Vector4> Combine, bool NeedsAngle) : Goal
    {
        public override bool MayDraw => Amount.MayDraw;

        public override void Check(in GoalContext context)
        {
            Require(context.Property.Channels > 0 && (!NeedsAngle || context.Property.FullTurn > 0), context);
            Amount.Check(context);
        }

        public override Vector4 Resolve(Vector4 begin, in GoalContext context) =>
            Combine(begin, Amount.Resolve(begin, context), context.Property.FullTurn);

        public override string ToString() => NeedsAngle ? "the shortest turn" : "an amount";
    }

    public sealed record Scaled(Goal Factor) : Goal
    {
        public override bool MayDraw => Factor.MayDraw;

        public override void Check(in GoalContext context)
        {
            Require(context.Property.Channels > 0, context);
            if (Factor is not Number)
                Factor.Check(context);
        }

        // A factor is a plain number even for a colour, whose alpha it leaves alone.
        public override Vector4 Resolve(Vector4 begin, in GoalContext context) =>
            begin * (Factor is Number { Value: var factor } ? new(factor, factor, factor, 1) : Factor.Resolve(begin, context));

        public override string ToString() => "a multiple";
    }

    public sealed record Random(Goal Min, Goal Max) : Goal
    {
        public override bool MayDraw => true;

        public override void Check(in GoalContext context)
        {
            Require(context.Property.Channels > 0, context);
            Min.Check(context);
            Max.Check(context);
        }

        // A colour takes one share for all its channels, so that it lies on the way from one to the other.
        public override Vector4 Resolve(Vector4 begin, in GoalContext context)
        {
            var shares = new Vector4(context.Random!.Fraction());
            if (context.Property.Channels == 2)
                shares.Y = context.Random.Fraction();
            var min = Min.Resolve(begin, context);
            return min + (Max.Resolve(begin, context) - min) * shares;
        }

        public override string ToString() => "a random value";
    }

    public sealed record Computed<T>(Func<T, int, TweenValue> Function) : Goal
    {
        public override bool MayDraw => true;

        public override void Check(in GoalContext context)
        {
            if (context.Target is not T)
                throw new ArgumentException(
                    $"{context.Property.Name} is computed from a {typeof(T).Name}, but the target is {context.Target}.");
        }

        public override Vector4 Resolve(Vector4 begin, in GoalContext context) => Compute(context).Resolve(begin, context);

        public override object? Choose(in GoalContext context) => Compute(context).Choose(context);

        public override string ToString() => "a computed value";

        private Goal Compute(in GoalContext context)
        {
            var goal = Function((T)context.Target, context.TargetIndex).Bare("A computed value");
            goal.Check(context);
            return goal;
        }
    }

    public sealed record Route(Goal[] Stops) : Goal
    {
        public override bool MayDraw => Array.Exists(Stops, stop => stop.MayDraw);

        public override void Check(in GoalContext context)
        {
            Require(context.Property.Channels > 0, context);
            foreach (var stop in Stops)
                stop.Check(context);
        }

        public override string ToString() => "a list of values";
    }
}
