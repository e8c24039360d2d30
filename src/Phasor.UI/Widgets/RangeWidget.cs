using Phasor.Geometry;

namespace Phasor.UI;

/// <summary>A widget with a number between two limits.</summary>
public abstract class RangeWidget : Widget
{
    private float _value;

    private protected RangeWidget(Scene scene, string part, float min, float max, float value, float step) : base(scene, part)
    {
        Step = Guard.NotNegative(step, nameof(step));
        SetRange(min, max);
        Value = value;
    }

    /// <summary>The widget's minimum value.</summary>
    public float Min { get; private set; }

    /// <summary>The widget's maximum value.</summary>
    public float Max { get; private set; }

    /// <summary>The step that the player's values are multiples of, counted from <see cref="Min"/>; or 0 for any.</summary>
    public float Step { get; set => field = Guard.NotNegative(value); }

    /// <summary>The widget's value, clamped between <see cref="Min"/> and <see cref="Max"/>.</summary>
    public float Value { get => _value; set => _value = Math.Clamp(Guard.Finite(value), Min, Max); }

    /// <summary>The widget's value as a fraction of the way from <see cref="Min"/> to <see cref="Max"/>, from 0 to 1.</summary>
    public float Fraction => Max > Min ? GameMath.Percent(Value, Min, Max) : 0;

    /// <summary>Sets the widget's minimum and maximum, and clamps its value between them.</summary>
    public void SetRange(float min, float max)
    {
        if (Guard.Finite(min, nameof(min)) > Guard.Finite(max, nameof(max)))
            throw new ArgumentException(FormattableString.Invariant($"The minimum, {min}, is above the maximum, {max}."), nameof(min));

        Min = min;
        Max = max;
        Value = _value;
    }

    /// <summary>Takes the step nearest to what the player asks for. Returns the event to raise, or null if nothing has changed.</summary>
    private protected ValueEvent<float>? Choose(double wanted)
    {
        // In decimals, so that three steps of 0.1 are 0.3. The limits can be had also where they lie between steps.
        if (Step is > 1e-9f and < 1e9f && wanted < Max && wanted > Min && Min > -1e15 && Max < 1e15)
            wanted = (double)((decimal)Min + (decimal)Math.Round((wanted - Min) / Step) * (decimal)Step);

        float before = Value;
        Value = (float)Math.Clamp(wanted, Min, Max);
        return Value == before ? null : new() { Widget = this, Value = Value, Previous = before };
    }

    /// <summary>+1 or -1 for a command that points towards the greatest or the least value, and else 0.</summary>
    private protected int SignOf(UICommand command) =>
        (command == UICommand.Right ? 1 : command == UICommand.Left ? -1 : 0) * (IsMirrored ? -1 : 1);
}
