namespace MapViewer;

/// <summary>The keys, which are buttons too, and the zoom.</summary>
public sealed class KeyBar : Panel
{
    public KeyBar(Scene scene, MapScene map) : base(scene)
    {
        this.SetVariant("bar").SetHeight(ViewerGame.BarHeight).SetPadding(new(0, 8)).SetAlignItems(Align.Center);
        Layout.Direction = FlexDirection.Row;
        AddKey(KeyCode.O, "Outlines", () => map.ShowsOutlines ^= true).IsToggle = true;
        AddKey(KeyCode.C, "Collision", () => map.ShowsCollision ^= true).IsToggle = true;
        AddKey(KeyCode.F, "Fit", map.View.Fit);
        AddKey(KeyCode.One, "1:1", map.View.ShowActualSize);

        var hint = scene.Add.Label("Drag or use the arrows to pan. Wheel or pinch to zoom.").SetVariant("muted").SetWidth(0).SetGrow();
        hint.SetTextAlign(TextAlign.End).TextObject.MaxLines = 1;
        hint.TextObject.Overflow = TextOverflow.Ellipsis;
        var zoom = scene.Add.Label().SetWidth(52).SetTextAlign(TextAlign.End);
        Add(hint, zoom);
        scene.Events.Update += _ => zoom.SetText($"{map.Cameras.Main.Zoom * 100:0.#}%");
    }

    private Button AddKey(KeyCode key, string label, Action act)
    {
        var button = Children.Add(Scene.Add.Button(label, act)).SetTooltip($"Key: {Scene.Input.Keyboard.GetLabel(key)}");
        Scene.Input.Keyboard[key].Down += _ => button.Press();
        return button;
    }
}
