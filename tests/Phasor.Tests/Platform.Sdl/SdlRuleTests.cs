using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using SDL;
using static SDL.SDL3;

namespace Phasor.Tests;

/// <summary>What SDL leaves to the program, or does otherwise than a game expects.</summary>
public sealed unsafe class SdlRuleTests
{
    public static Game Probe(string name) => name == "rumble" ? RumbleProbe() : SizeProbe();

    [Test]
    public void RumbleOfNoDurationStopsTheMotors()
    {
        using var display = new VirtualDisplay();

        var result = ChildProcess.Run(Probes.Program, ["sdl", "rumble", "--frames", "8"], display.Environment);

        Assert.That(result.Output.ReplaceLineEndings(", "), Does.StartWith("motors 65535 0, motors 0 0, done"), result.Error);
    }

    [Test]
    public void WindowKeepsItsPointsAndItsFrameOnTheDisplayWhenTheScaleChanges()
    {
        using var display = new VirtualDisplay();

        var result = ChildProcess.Run(Probes.Program, ["sdl", "size", "--frames", "30"], display.Environment);

        // In the end a title bar of 120 pixels leaves 600 of the display's 720.
        Assert.That(result.Output.ReplaceLineEndings(", "), Is.EqualTo("300x200 at 1, 300x200 at 2, 225x150 at 4"), result.Error);
    }

    private static Game SizeProbe()
    {
        var desktop = new DesktopStandIn();
        var game = new Game(300, 200, new State());
        game.PostUpdate += time =>
        {
            if (time.Frame % 10 != 5)
                return;

            Console.WriteLine($"{game.Scale.WindowSize.X}x{game.Scale.WindowSize.Y} at {game.Scale.DisplayScale}");
            using var windows = SDL_GetWindows()!;
            long window = SDL_GetNumberProperty(SDL_GetWindowProperties(windows[0]), SDL_PROP_WINDOW_X11_WINDOW_NUMBER, 0);
            desktop.SetTitleBar((nint)window, time.Frame == 5 ? 0 : 120);
            desktop.SetScale(time.Frame == 5 ? (byte)2 : (byte)4);
        };
        return game;
    }

    private static Game RumbleProbe()
    {
        Gamepad? pad = null;
        var game = new Game(64, 64, new State { Create = s => s.Input.Gamepads.Connected += connected => pad = connected });
        game.PostUpdate += time =>
        {
            switch (time.Frame)
            {
                case 2:
                    var description = new SDL_VirtualJoystickDesc
                    {
                        version = (uint)sizeof(SDL_VirtualJoystickDesc),
                        type = (ushort)SDL_JoystickType.SDL_JOYSTICK_TYPE_GAMEPAD,
                        naxes = 6,
                        nbuttons = 15,
                        Rumble = &SayMotors,
                    };
                    SDL_AttachVirtualJoystick(&description);
                    break;
                case 4:
                    pad!.Rumble(60_000, low: 1, high: 0);
                    break;
                case 5:
                    pad!.Rumble(0);
                    break;
                case 6:
                    Console.WriteLine("done");
                    break;
            }
        };
        return game;
    }

    [UnmanagedCallersOnly(CallConvs = [typeof(CallConvCdecl)])]
    private static SDLBool SayMotors(nint data, ushort low, ushort high)
    {
        Console.WriteLine($"motors {low} {high}");
        return true;
    }
}
