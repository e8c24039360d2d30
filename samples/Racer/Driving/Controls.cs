using Phasor;

namespace Racer;

/// <summary>What the driver asks of the car.</summary>
/// <param name="Throttle">From -1 (brake, then reverse) to 1.</param>
/// <param name="Steer">From -1 (left) to 1.</param>
/// <param name="Handbrake">Locks the rear wheels, which swings the tail out.</param>
public readonly record struct Controls(float Throttle, float Steer, bool Handbrake = false)
{
    public static Controls From(Keyboard keys)
    {
        int Held(KeyCode arrow, KeyCode letter) => keys[arrow].IsDown || keys[letter].IsDown ? 1 : 0;

        return new(
            Held(KeyCode.Up, KeyCode.W) - Held(KeyCode.Down, KeyCode.S),
            Held(KeyCode.Right, KeyCode.D) - Held(KeyCode.Left, KeyCode.A),
            keys[KeyCode.Space].IsDown);
    }
}
