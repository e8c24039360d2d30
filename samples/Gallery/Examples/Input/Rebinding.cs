namespace Gallery;

public sealed class Rebinding : Scene
{
    private string? _choosing;

    protected override void Create()
    {
        var lamps = Add.Row().SetGap(40).SetAnchor(Anchor.Center);
        lamps.Add(AddLamp("red", KeyCode.J, Palette.Rose), AddLamp("amber", KeyCode.K, Palette.Amber));
        lamps.Add(AddLamp("green", KeyCode.L, Palette.Mint));
        Add.Caption(400, 420, "Each lamp is an action. Press its key, or click its button to choose another key or a gamepad's button.");
        Input.Actions.Load();
    }

    private Box AddLamp(string name, KeyCode key, Color color)
    {
        var lamp = Add.Circle(0, 0, 70, color).SetAlpha(0.45f);
        var action = Input.Actions.Bind(name, key);
        var button = Add.Button(name, () => Run(() => Rebind(name)));
        Events.Update += _ => lamp.Alpha = action.IsDown ? 1 : 0.45f;
        Events.Update += _ => button.Text = _choosing == name ? "Press a key" : Input.Actions.GetPrompt(name);
        return Add.Column(lamp, button).SetGap(20);
    }

    private async Task Rebind(string name)
    {
        _choosing = name;
        var next = Input.NextControl();
        if (await next && Input.Actions.FindConflicts(name, next.Event).Count == 0)
        {
            Input.Actions.Rebind(name, next.Event);
            Input.Actions.Save();
        }

        _choosing = null;
    }
}
