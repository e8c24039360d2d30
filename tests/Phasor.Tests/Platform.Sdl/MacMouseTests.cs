using Phasor.Platform.Sdl;
using SDL;

namespace Phasor.Tests;

public sealed class MacMouseTests
{
    [TestCase(0.0100006f, 1)]
    [TestCase(-0.100061f, -1)]
    [TestCase(0.41327f, 4)]
    [TestCase(0.1f, 0.1f)]
    [TestCase(-3.75f, -3.75f)]
    public unsafe void AWheelGivesWholeNotchesAndATouchpadStaysSmooth(float reported, float expected)
    {
        var turn = new SDL_Event { wheel = new() { type = SDL_EventType.SDL_EVENT_MOUSE_WHEEL, y = reported } };

        new MacMouse(null).Mend(ref turn);

        Assert.That((turn.wheel.x, turn.wheel.y), Is.EqualTo((0f, expected)));
    }
}
