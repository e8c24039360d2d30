using SDL;
using static SDL.SDL_EventType;
using static SDL.SDL3;

namespace Phasor.Platform.Sdl;

/// <summary>Mends two faults that SDL's snapshot of June 2026 has on macOS. A later one has neither.</summary>
internal sealed unsafe class MacMouse(SDL_Window* window)
{
    private bool _hasJustEntered;

    public void Mend(ref SDL_Event e)
    {
        if (e.Type == SDL_EVENT_MOUSE_WHEEL)
        {
            e.wheel.x = ToNotches(e.wheel.x);
            e.wheel.y = ToNotches(e.wheel.y);
        }

        // As the mouse crosses the window's edge, macOS 26 may report where it was long ago.
        if (e.Type == SDL_EVENT_MOUSE_MOTION && _hasJustEntered && !SDL_GetWindowRelativeMouseMode(window))
        {
            float x, y;
            int left, top;
            SDL_GetGlobalMouseState(&x, &y);
            SDL_GetWindowPosition(window, &left, &top);
            e.motion.x = x - left;
            e.motion.y = y - top;
        }

        _hasJustEntered = e.Type == SDL_EVENT_WINDOW_MOUSE_ENTER || (_hasJustEntered && e.Type != SDL_EVENT_MOUSE_MOTION);
    }

    // SDL gives a tenth of what macOS says. A touchpad moves by whole or half points, and a wheel's notch is a small, odd fraction.
    private static float ToNotches(float delta)
    {
        float halfPoints = 20 * delta;
        bool isTouchpad = Math.Abs(halfPoints - MathF.Round(halfPoints)) <= 1e-5f * Math.Abs(halfPoints);
        return isTouchpad ? delta : MathF.CopySign(Math.Max(1, MathF.Round(10 * Math.Abs(delta))), delta);
    }
}
