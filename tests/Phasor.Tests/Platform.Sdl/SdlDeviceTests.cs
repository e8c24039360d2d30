using SDL;
using static SDL.SDL3;

namespace Phasor.Tests;

public sealed unsafe class SdlDeviceTests
{
    /// <summary>A game in a real window, which hands SDL a finger, a pen and a gamepad, and says what reaches it.</summary>
    public static Game Probe()
    {
        nint stick = 0;
        SDL_JoystickID id = default;
        var game = new Game(400, 200, new State
        {
            Create = s =>
            {
                s.Input.PointerDown += e => Say($"down {e.Pointer.Kind} {e.Position.X} {e.Position.Y} {e.Pointer.Pressure}");
                s.Input.PointerUp += e => Say($"up {e.Pointer.WasCanceled}");
                s.Input.Gamepads.Connected += pad => Say($"connected {pad.Index}");
                s.Input.Gamepads.ButtonDown += e => Say($"button {e.Button} {e.Gamepad.LeftStick.X:0.0}");
                s.Input.Gamepads.Disconnected += pad => Say($"disconnected {pad.Index}");
            },
        });
        game.PostUpdate += time =>
        {
            switch (time.Frame)
            {
                case 2:
                    Touch(SDL_EventType.SDL_EVENT_FINGER_DOWN);
                    Touch(SDL_EventType.SDL_EVENT_FINGER_CANCELED);
                    break;
                case 3:
                    var pen =
                        new SDL_Event { ptouch = new() { type = SDL_EventType.SDL_EVENT_PEN_DOWN, which = (SDL_PenID)1, x = 30, y = 40 } };
                    SDL_PushEvent(&pen);
                    break;
                case 4:
                    // With no window manager the window has no focus.
                    SDL_SetHint(SDL_HINT_JOYSTICK_ALLOW_BACKGROUND_EVENTS, "1"u8);
                    var description = new SDL_VirtualJoystickDesc
                    {
                        version = (uint)sizeof(SDL_VirtualJoystickDesc),
                        type = (ushort)SDL_JoystickType.SDL_JOYSTICK_TYPE_GAMEPAD,
                        naxes = 6,
                        nbuttons = 15,
                    };
                    stick = (nint)SDL_OpenJoystick(id = SDL_AttachVirtualJoystick(&description));
                    break;
                case 6:
                    SDL_SetJoystickVirtualButton((SDL_Joystick*)stick, (int)SDL_GamepadButton.SDL_GAMEPAD_BUTTON_NORTH, true);
                    break;
                case 8:
                    SDL_SetJoystickVirtualAxis((SDL_Joystick*)stick, 0, short.MinValue);
                    break;
                case 10:
                    SDL_DetachVirtualJoystick(id);
                    break;
            }
        };
        return game;
    }

    [Test]
    public void FingerPenAndVirtualGamepadArriveThroughSdl()
    {
        using var display = new VirtualDisplay();

        var result = ChildProcess.Run(Probes.Program, ["devices", "--frames", "14"], display.Environment);

        Assert.That(
            result.Output.ReplaceLineEndings(", "),
            Is.EqualTo("down Touch 100 100 0.75, up True, down Pen 30 40 1, "
                + "connected 0, button North 0.0, button LeftStickLeft -1.0, disconnected 0"),
            result.Error);
    }

    [Test]
    public void ResizedWindowScalesThePictureAndThePointer()
    {
        using var display = new VirtualDisplay();
        using var game = new ChildProcess(Probes.Program, ["events"], display.Environment);
        string window = display.Focus("Event echo");

        display.Xdotool("windowsize", "--sync", window, "800", "400", "mousemove", "--window", window, "400", "100", "click", "1");
        Assert.That(game.WaitForLine(line => line.StartsWith("press", StringComparison.Ordinal)), Is.EqualTo("press Left 150 50"));
        for (int frame = 0; frame < 3; frame++)
            game.WaitForLine(line => line.StartsWith("frame", StringComparison.Ordinal));

        var shown = display.CaptureWindow(window);
        Assert.That(new[] { shown(99, 5), shown(199, 59), shown(200, 60) }, Is.EqualTo(new Color[] { 0x000000, 0xff8000, 0x2040c0 }));
    }

    [Test]
    public void QuickClickCountsOnceUnderAClickToFocusWindowManager([Values(1, 3)] int button)
    {
        using var display = new VirtualDisplay();
        using var game = new ChildProcess(Probes.Program, ["events"], display.Environment);
        string window = display.Focus("Event echo");
        display.Xdotool("mousemove", "--window", window, "100", "100");
        game.WaitForLine(line => line.StartsWith("frame", StringComparison.Ordinal));
        for (int frame = 0; frame < 10; frame++)
            game.WaitForLine(line => line.StartsWith("frame", StringComparison.Ordinal));

        using (var manager = new ClickToFocusStandIn(display.Environment["DISPLAY"]))
        {
            display.Xdotool("click", "--repeat", "10", "--delay", "0", $"{button}");
            for (int click = 0; click < 10; click++)
                manager.PassOnNextClick();
        }

        // A key marks the end. It can overtake clicks within a frame, so one more frame is read.
        display.Xdotool("key", "a");
        List<string> lines = [];
        game.WaitForLine(line =>
        {
            lines.Add(line);
            return line.StartsWith("frame", StringComparison.Ordinal) && lines.Contains("up A");
        });
        Assert.That(lines.Count(line => line.StartsWith("press", StringComparison.Ordinal)), Is.EqualTo(10));
    }

    private static void Say(FormattableString line) => Console.WriteLine(FormattableString.Invariant(line));

    private static void Touch(SDL_EventType type)
    {
        var touch = new SDL_Event
        {
            tfinger = new() { type = type, touchID = (SDL_TouchID)1, fingerID = (SDL_FingerID)7, x = 0.25f, y = 0.5f, pressure = 0.75f },
        };
        SDL_PushEvent(&touch);
    }
}
