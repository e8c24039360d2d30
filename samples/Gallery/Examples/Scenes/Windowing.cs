namespace Gallery;

public sealed class Windowing : Scene
{
    private Text _facts = null!, _news = null!;

    protected override void Preload() => Load.Image("jet", "jet.png");

    protected override void Create()
    {
        _facts = Add.Text(400, 100, "", new() { Size = 24, Align = TextAlign.Center, LineSpacing = 8 }).SetOrigin(0.5f);
        _news = Add.Caption(400, 390, "Try a button, or drop a file on the window.");
        (string Label, Action Act)[] choices =
        [
            ("Windowed", () => Window.SetMode(WindowMode.Windowed)),
            ("Borderless", () => Window.SetMode(WindowMode.Borderless)),
            ("Exclusive", () => Window.SetMode(WindowMode.Exclusive)),
            ("Next display", () => Window.MoveToDisplay((Window.Display + 1) % Math.Max(1, Window.Displays.Count))),
            ("1120 x 630", () => Window.SetSize(1120, 630)),
            ("Top left", () => Window.SetPosition(0, 0)),
            ("VSync", () => Window.VSync = !Window.VSync),
            ("Cap at 30", () => Window.MaxFrameRate = Window.MaxFrameRate is null ? 30 : null),
            ("Title", () => Window.Title = $"Frame {Game.Time.Frame}"),
            ("Icon", () => Window.SetIcon("jet")),
            ("Cursor", () => Window.SetCursorImage(Cursor.Hand, "jet", hotspot: Textures["jet"].BaseFrame.Size / 2)),
            ("Message", () => Run(Ask)),
        ];
        foreach (var (index, (label, act)) in choices.Index())
            Add.Button(184 + 144 * (index % 4), 220 + 50 * (index / 4), label, act, width: 132);

        Window.FileDropped += file => _news.Text = $"{file.Name}: {file.Error ?? $"{file.Contents.Length} bytes"}";
    }

    protected override void Update(GameTime time)
    {
        string pace = (Window.VSync, Window.MaxFrameRate) switch { (_, not null) => "capped", (true, _) => "vsync", _ => "no limit" };
        string mode = Enum.GetName(Window.Mode)!;
        _facts.SetText($"{mode}, {pace}\n{Window.Size.X:0} x {Window.Size.Y:0} at {Window.Position.X:0}, {Window.Position.Y:0}");
    }

    protected override void Shutdown()
    {
        Window.Title = Game.Config.Title;
        Window.VSync = Game.Config.VSync;
        Window.MaxFrameRate = null;
        Window.ResetCursorImage(Cursor.Hand);
    }

    private async Task Ask()
    {
        var answer = Window.ShowMessage("A question", "This box is the system's own. Which would you like?", "Tea", "Coffee");
        _news.Text = await answer ? $"{answer.Event.Button} it is." : "You closed the box.";
    }
}
