namespace Probe;

/// <summary>Prints all input, and asks something of the window at a click.</summary>
internal sealed class Inputs(string does) : Scene
{
    private string _pad = "";

    protected override void Create()
    {
        Input.Keyboard.KeyDown += e => Console.WriteLine($"down {e.Code}");
        Input.Keyboard.KeyUp += e => Console.WriteLine($"up {e.Code}");
        Input.Keyboard.KeyRepeat += e => Console.WriteLine($"repeat {e.Code}");
        Input.PointerDown += e => Print("press", e);
        Input.PointerUp += e => Print(e.Pointer.WasCanceled ? "cancel" : "release", e);
        Input.PointerMove += e => Console.WriteLine(Input.PointerLock ? $"moved by {e.Pointer.Movement.X}" : $"move {e.Position.X:0}");
        Input.Wheel += e => Console.WriteLine($"wheel {e.WheelDelta.X},{e.WheelDelta.Y}");
        Input.Gamepads.Connected += pad => Console.WriteLine($"connected {pad.Name}");
        Input.Gamepads.Disconnected += _ => Console.WriteLine("disconnected");
        Input.Gamepads.ButtonDown += Press;
        Game.FocusLost += _ => Console.WriteLine("focus lost");
        Game.FocusGained += _ => Console.WriteLine("focus gained");
        Scale.EnteredFullScreen += _ => Console.WriteLine("full screen");
        Scale.LeftFullScreen += _ => Console.WriteLine("windowed");
        Add.Rectangle(350, 250, 100, 100, Color.White).SetInteractive(handCursor: true);

        if (does == "fullscreen")
            Input.PointerDown += _ => Scale.ToggleFullScreen();
        if (does == "lock")
            Input.PointerDown += _ => Input.PointerLock = true;
        if (does == "type")
        {
            Input.Keyboard.TextArea = new(100, 200, 150, 20);
            Input.Keyboard.TextTyped += e => Console.WriteLine($"typed {e.Text}");
            Input.Keyboard.TextComposing += e => Console.WriteLine($"composing {e.Text} {e.Caret}");
        }
    }

    protected override void Update(GameTime time)
    {
        if (does == "deltas")
            Console.WriteLine($"delta {time.Delta:0}");

        var pad = Input.Gamepads[0];
        string now = pad.IsConnected ? $"sticks {pad.LeftStick.X:0.0} {pad.RightStick.Y:0.0} {pad.RightTrigger:0.0}" : "";
        if (now != _pad)
            Console.WriteLine(now);
        _pad = now;
    }

    private static void Print(string what, PointerEvent e) =>
        Console.WriteLine($"{what} {e.Pointer.Kind} {e.Pointer.Id} {e.Button} {e.Position.X:0},{e.Position.Y:0} {e.Pointer.Pressure:0.0#}");

    private static void Press(GamepadEvent e)
    {
        Console.WriteLine($"button {e.Button}");
        if (e.Button == GamepadButton.Start)
            e.Gamepad.Rumble(200, low: 0.25f, high: 0.5f);
    }
}
