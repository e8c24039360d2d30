namespace Gallery;

public sealed class Following : Scene
{
    private static readonly Rectangle World = new(0, 0, 2400, 1360);

    private Image _jet = null!;
    private CursorKeys _keys = null!;

    protected override void Preload() => Load.Image("jet", "jet.png");

    protected override void Create()
    {
        Add.Meadow(World);
        _jet = Add.Image(1000, 680, "jet").SetScale(0.6f);
        _keys = Input.Keyboard.CreateCursorKeys();
        var screenParts = Add.Layer(
            Add.Rectangle(400, 225, 240, 140).SetFillStyle(null).SetStrokeStyle(2, Palette.Mist, 0.5f),
            Add.Text(16, 14, "Arrows steer. The camera waits while the jet is in its deadzone."),
            Add.Rectangle(690, 375, 184, 106, Palette.Mist)).SetScrollFactor(0);

        Cameras.Main.SetBounds(World).StartFollow(_jet, lerp: 0.1f).SetDeadzone(240, 140);
        Cameras.Add(600, 324, 180, 102).SetZoom(180 / World.Width).CenterOn(World.Center).SetBackground(Palette.Night).Ignore(screenParts);
    }

    protected override void Update(GameTime time)
    {
        var wanted = _keys.Direction != default
            ? _keys.Direction
            : World.Inflate(-200, -200).Contains(_jet.Position) ? default : World.Center - _jet.Position;
        if (wanted != default)
            _jet.Rotation += Angles.ShortestBetween(_jet.Rotation, Angles.Of(wanted)) * GameMath.Smoothing(0.06f, time.Delta);
        _jet.Position =
            Vector2.Clamp(_jet.Position + Angles.ToDirection(_jet.Rotation) * 240 * time.DeltaSeconds, World.TopLeft, World.BottomRight);
    }
}
