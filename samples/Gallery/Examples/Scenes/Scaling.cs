namespace Gallery;

public sealed class Scaling : Scene
{
    protected override void Create()
    {
        var frame = Add.Graphics();
        var facts = Add.Text(400, 150, "", new() { Size = 24, Align = TextAlign.Center, LineSpacing = 6 }).SetOrigin(0.5f);
        void Describe()
        {
            frame.Clear().LineStyle(12, Palette.Violet).StrokeRect(0, 0, Game.Width, Game.Height);
            facts.SetText($"{Scale.Mode}\ngame {Game.Width} x {Game.Height}, window {Scale.WindowSize.X:0} x {Scale.WindowSize.Y:0}");
        }

        foreach (var mode in Enum.GetValues<ScaleMode>())
        {
            Add.Button(184 + 144 * ((int)mode % 4), 260 + 50 * ((int)mode / 4), $"{mode}", width: 132, act: () =>
            {
                Scale.Mode = mode;
                Describe();
            });
        }

        Add.Button(616, 310, "Full screen", Scale.ToggleFullScreen, 132);
        Add.Caption(400, 380, "Choose a mode, and resize the window.");
        Scale.Resized += _ => Describe();
        Own(() => Scale.Mode = ScaleMode.Fit);
        Describe();
    }
}
