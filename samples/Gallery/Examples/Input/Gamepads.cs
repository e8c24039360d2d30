namespace Gallery;

public sealed class Gamepads : Scene
{
    private Graphics _meters = null!;
    private StarShape _star = null!;
    private Text _name = null!;

    protected override void Create()
    {
        var actions = Input.Actions;
        actions.Bind("left", KeyCode.Left, GamepadButton.DpadLeft, GamepadButton.LeftStickLeft);
        actions.Bind("right", KeyCode.Right, GamepadButton.DpadRight, GamepadButton.LeftStickRight);
        actions.Bind("jump", KeyCode.Space, GamepadButton.South).Pressed += _ =>
        {
            Input.Gamepads[0].Rumble(120);
            Tweens.KillTweensOf(_star);
            Tweens.Add(_star.SetPosition(_star.X, 350), new() { Y = 270, Duration = 220, Ease = Ease.QuadOut, Yoyo = true });
        };

        _meters = Add.Graphics();
        _star = Add.Star(400, 350, 5, 16, 34, Palette.Amber);
        _name = Add.Caption(400, 34);
        Add.Caption(400, 420, "The star moves by actions: arrows and Space, or a stick and the bottom button.");
    }

    protected override void Update(GameTime time)
    {
        var pad = Input.Gamepads[0];
        _name.Text = pad.IsConnected ? pad.Name : "Plug a gamepad in.";
        _star.X = Math.Clamp(_star.X + Input.Actions.GetAxis("left", "right") * 400 * time.DeltaSeconds, 40, 760);
        _star.Angle = _star.X;

        _meters.Clear();
        ReadOnlySpan<(int, Vector2, int, float)> hands =
            [(290, pad.LeftStick, 140, pad.LeftTrigger), (510, pad.RightStick, 630, pad.RightTrigger)];
        foreach (var (x, stick, triggerX, trigger) in hands)
        {
            _meters.FillStyle(Palette.Slate).FillCircle(x, 160, 80).FillRect(triggerX, 80, 30, 160);
            _meters.FillStyle(Palette.Sky).FillCircle(x + 54 * stick.X, 160 + 54 * stick.Y, 26)
                .FillRect(triggerX, 240 - 160 * trigger, 30, 160 * trigger);
        }
    }
}
