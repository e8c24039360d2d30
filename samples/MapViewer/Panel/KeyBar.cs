namespace MapViewer;

/// <summary>The keys, which are buttons too, and the zoom.</summary>
public sealed class KeyBar : Container
{
    private const float Middle = ViewerGame.BarHeight / 2f;

    private readonly RectangleShape _plate;
    private readonly Text _zoom, _hint;
    private float _right = 12;

    public KeyBar(Scene scene, MapScene map) : base(scene)
    {
        Add(_plate = scene.Add.Rectangle(0, 0, 1, ViewerGame.BarHeight, 0x151c25).SetOrigin(0).SetInteractive());
        AddKey(KeyCode.O, "O", "Outlines", () => map.ShowsOutlines ^= true);
        AddKey(KeyCode.C, "C", "Collision", () => map.ShowsCollision ^= true);
        AddKey(KeyCode.F, "F", "Fit", map.View.Fit);
        AddKey(KeyCode.One, "1", "1:1", map.View.ShowActualSize);

        var style = new TextStyle { Size = 13, Color = Look.Pale };
        Add(_hint = scene.Add.Text(0, Middle, "Drag or use the arrows to pan. Wheel or pinch to zoom.", style).SetOrigin(1, 0.5f));
        Add(_zoom = scene.Add.Text(0, Middle, "", style with { Color = Color.White }).SetOrigin(1, 0.5f));
        scene.Events.Update += _ => _zoom.SetText($"{map.Cameras.Main.Zoom * 100:0.#}%");
    }

    public void FitInto(float width)
    {
        _plate.Width = width;
        _zoom.X = width - 12;
        _hint.X = width - 76;
        _hint.Visible = _hint.X - _hint.Width > _right;
        _zoom.Visible = _hint.X > _right - 20;
    }

    private void AddKey(KeyCode key, string cap, string label, Func<bool> toggle)
    {
        var plate = Scene.Add.Rectangle(_right, Middle, 22, 22, Look.Raised).SetOrigin(0, 0.5f).SetRounded(5);
        var text = Scene.Add.Text(_right + 29, Middle, label, new() { Size = 13 }).SetOrigin(0, 0.5f);
        var zone = Scene.Add.Zone(_right, 0, text.Width + 36, ViewerGame.BarHeight).SetOrigin(0).SetInteractive(handCursor: true);
        Add(plate, Scene.Add.Text(_right + 11, Middle, cap, new() { Size = 12 }).SetOrigin(0.5f), text, zone);
        _right += text.Width + 46;

        void Act() => plate.SetFillStyle(toggle() ? 0x2f86e0 : Look.Raised);
        zone.Click += _ => Act();
        Scene.Input.Keyboard[key].Down += _ => Act();
    }

    private void AddKey(KeyCode key, string cap, string label, Action act) => AddKey(key, cap, label, () =>
    {
        act();
        return false;
    });
}
