
namespace MapViewer;

/// <summary>Pans and zooms the view, and keeps it beside the panel.</summary>
public sealed class MapCamera
{
    private const float MostZoom = 32, KeySpeed = 700, Margin = 12;

    private readonly Camera _camera;
    private readonly Rectangle _bounds;
    private Pointer? _dragging;
    private Vector2 _gripped;
    private bool _isFitted;

    public MapCamera(Scene scene, Rectangle bounds)
    {
        _camera = scene.Cameras.Main;
        _bounds = bounds;
        Resize(scene.Scale.GameSize);
        Fit();

        var input = scene.Input;
        var keys = scene.Input.Keyboard.CreateCursorKeys();
        scene.Scale.Resized += e => Resize(e.GameSize);
        scene.Events.Update += time => Pan(keys.Direction * KeySpeed * time.DeltaSeconds);
        input.Wheel += e => ZoomAbout(e.Position, PortableMath.Pow(1.2f, -e.WheelDelta.Y));
        input.Gestures.Pinch += e =>
        {
            Pan(-e.Movement);
            ZoomAbout(e.Position, e.Scale);
        };

        // A second finger ends the drag, since the pinch pans too.
        input.PointerDown += e =>
        {
            _dragging = _dragging is { IsDown: true } ? null : e.Pointer;
            _gripped = e.Position;
        };
        input.PointerUp += _ => _dragging = null;
        input.PointerMove += e =>
        {
            if (e.Pointer != _dragging || !e.Pointer.IsDown)
                return;
            Pan(_gripped - e.Position);
            _gripped = e.Position;
        };
    }

    private float FittingZoom
    {
        get
        {
            var zooms = (_camera.Viewport.Size - new Vector2(2 * Margin)) / Vector2.Max(_bounds.Size, Vector2.One);
            return MathF.Min(MathF.Min(zooms.X, zooms.Y), MostZoom);
        }
    }

    /// <summary>Shows the whole map, also through resizes, until the view is moved.</summary>
    public void Fit()
    {
        _camera.SetZoom(FittingZoom).CenterOn(_bounds.Center);
        _isFitted = true;
    }

    public void ShowActualSize() => ZoomAbout(_camera.Viewport.Center, 1 / _camera.Zoom);

    private void Pan(Vector2 screenPixels)
    {
        _camera.Scroll += screenPixels / _camera.Zoom;
        _isFitted &= screenPixels == default;
    }

    private void ZoomAbout(Vector2 screenPoint, float factor)
    {
        var held = _camera.GetWorldPoint(screenPoint);
        _camera.Zoom = Math.Clamp(_camera.Zoom * factor, MathF.Min(FittingZoom / 4, 1), MostZoom);
        _camera.Scroll += held - _camera.GetWorldPoint(screenPoint);
        _isFitted = false;
    }

    private void Resize(Vector2 size)
    {
        var middle = _camera.MidPoint;
        _camera.SetViewport(0, 0, size.X - ViewerGame.PanelWidth, size.Y - ViewerGame.BarHeight).CenterOn(middle);
        if (_isFitted)
            Fit();
    }
}
