using Phasor.Tweens;

namespace Phasor;

/// <summary>
/// One play of an animation on one sprite. Awaiting it gives true if that very play completes, and false if it is stopped, replaced or
/// dropped from the chain. It converts to an <see cref="Awaitable"/>, to be combined with others.
/// </summary>
/// <remarks>
/// It is a value, so that playing makes no garbage. A sprite remembers how its last 64 plays ended; an older one that is only then
/// awaited counts as replaced.
/// </remarks>
public readonly record struct AnimationPlay
{
    private readonly AnimationState? _state;
    private readonly long _number;

    internal AnimationPlay(AnimationState state, long number)
    {
        _state = state;
        _number = number;
    }

    /// <summary>True if the play completed, false if it was cut short, and null until it ends.</summary>
    public bool? Outcome => State.OutcomeOf(_number);

    /// <summary>Whether the play has ended, either way.</summary>
    public bool HasEnded => Outcome is not null;

    private AnimationState State => _state ?? throw new InvalidOperationException("Get an AnimationPlay from a sprite's Anims.Play.");

    /// <summary>Converts the play to an awaitable that ends when the play does.</summary>
    public static implicit operator Awaitable(AnimationPlay play) => play.State.AwaitableOf(play._number);

    /// <inheritdoc cref="AnimationState.Chain"/>
    public AnimationPlay Chain(string key, AnimationTiming? timing = null) => State.Chain(key, timing);

    /// <summary>Lets <c>await</c> work.</summary>
    public Awaiter GetAwaiter() => State.AwaitableOf(_number).GetAwaiter();
}
