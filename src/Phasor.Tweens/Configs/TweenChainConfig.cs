namespace Phasor.Tweens;

/// <summary>The settings of a <see cref="TweenChain"/>.</summary>
public record TweenChainConfig : BaseTweenConfig
{
    /// <summary>The milliseconds before the chain's first tween begins. Loops do not wait for it again. Defaults to 0.</summary>
    public double Delay { get; init => field = Guard.NotNegative(value); }
}

/// <summary>The settings of a <see cref="TweenChain"/>, and its tweens.</summary>
/// <typeparam name="T">The type of the targets.</typeparam>
public sealed record TweenChainConfig<T> : TweenChainConfig where T : class
{
    /// <summary>What the chain plays, in order.</summary>
    public IReadOnlyList<TweenConfig<T>> Tweens { get; init => field = value ?? throw new ArgumentNullException(nameof(Tweens)); } = [];
}
