namespace Gallery;

public sealed class TouchControls : Scene
{
    private Sprite _jet = null!;

    protected override void Preload() => Load.Image("jet", "jet.png");

    protected override void Create()
    {
        var actions = Input.Actions;
        actions.Bind("west", KeyCode.Left, GamepadButton.LeftStickLeft);
        actions.Bind("east", KeyCode.Right, GamepadButton.LeftStickRight);
        actions.Bind("north", KeyCode.Up, GamepadButton.LeftStickUp);
        actions.Bind("south", KeyCode.Down, GamepadButton.LeftStickDown);
        actions.Bind("boost", KeyCode.Space, GamepadButton.South);
        actions.Bind("flash", KeyCode.F, GamepadButton.East).Pressed += _ => Cameras.Main.Flash();

        Add.Meadow(new(-1200, -800, 3200, 2080));
        _jet = Add.Sprite(400, 225, "jet");
        Cameras.Main.SetBounds(new(-1200, -800, 3200, 2080)).StartFollow(_jet, lerp: 0.1f);

        Add.TouchStick("west", "east", "north", "south").SetAnchor(Anchor.BottomLeft, margin: 28);
        Add.Row(Add.TouchButton("Flash", "flash"), Add.TouchButton("Boost", "boost")).SetGap(16).SetAnchor(Anchor.BottomRight, margin: 36);
    }

    protected override void Update(GameTime time)
    {
        var way = Input.Actions.GetVector("west", "east", "north", "south");
        var next = _jet.Position + way * (Input.Actions["boost"].IsDown ? 640 : 260) * time.DeltaSeconds;
        _jet.Position = Vector2.Clamp(next, new(-1150, -750), new(1950, 1230));
        if (way != default)
            _jet.Rotation = Angles.Of(way);
    }
}
