namespace Gallery;

public sealed class Pointing : Scene
{
    private readonly Vector2[] _between = new Vector2[6];
    private CircleShape _trailing = null!;

    protected override void Create()
    {
        var name = Add.Text(400, 70, "", new() { Size = 44, Color = Palette.Amber }).SetOrigin(0.5f);
        var dots = Add.Group(() => new CircleShape(this, 0, 0, 9));
        _trailing = Add.Circle(400, 225, 24).SetFillStyle(null).SetStrokeStyle(3, Color.White);
        Add.Caption(400, 420, "Tap, double tap, hold, swipe or pinch. The right button locks the pointer.");

        Input.Gestures.Tap += _ => name.Text = "tap";
        Input.Gestures.DoubleTap += _ => name.Text = "double tap";
        Input.Gestures.Hold += _ => name.Text = "hold";
        Input.Gestures.Swipe += _ => name.Text = "swipe";
        Input.Gestures.Pinch += e => name.SetText("pinch").SetScale(Math.Clamp(name.ScaleX * e.Scale, 0.5f, 3));
        Input.PointerDown += e => Input.PointerLock ^= e.Button == PointerButton.Right;


        Input.MousePointer.SmoothFactor = 0.12f;
        Input.PointerMove += e =>
        {
            e.Pointer.GetInterpolatedPositions(_between);
            foreach (var point in _between)
            {
                var dot = dots.Get(point.X, point.Y)!.SetFillStyle(Palette.Hue(point.X / 800)).SetScale(1 + e.Pointer.Pressure);
                Tweens.Add(dot, new() { Scale = 0, Duration = 900 }).WhenEnded(_ => dots.KillAndHide(dot));
            }
        };
    }

    protected override void Update(GameTime time) =>
        _trailing.Position = Input.PointerLock ? _trailing.Position + Input.MousePointer.Movement : Input.ActivePointer.SmoothedPosition;
}
