using Phasor.Geometry;

namespace Phasor;

/// <summary>
/// The engine's own random numbers. Each use has a stream of the game's seed, so an extra spark never changes a dice roll.
/// </summary>
internal sealed class RandomStreams
{
    public RandomSource Tweens { get; } = new(0);

    public RandomSource Particles { get; } = new(0);

    public RandomSource Shake { get; } = new(0);

    public void Reseed(long seed)
    {
        Tweens.Reseed(seed, stream: 1);
        Particles.Reseed(seed, stream: 2);
        Shake.Reseed(seed, stream: 3);
    }
}
