namespace Gallery;

public sealed class Cutscene : Scene
{
    protected override void Preload()
    {
        Load.Image("stars", "stars.png");
        Load.Image("jet", "jet.png");
    }

    protected override void Create()
    {
        Add.TileSprite(400, 225, 800, 450, "stars");
        Run(Play);
    }

    // Nothing resumes once the scene has shut down, so the loop needs no end of its own.
    private async Task Play()
    {
        var beacon = Add.Star(560, 250, 5, 18, 42, Palette.Amber);
        var jet = Add.Sprite(0, 250, "jet");
        var line = Add.Text(400, 110, "", new() { Size = 34 }).SetOrigin(0.5f);
        while (true)
        {
            await Tweens.Add(jet.SetPosition(-80, 250), new() { X = 300, Duration = 900, Ease = Ease.CubicOut });
            line.Text = "Something shines out there.";
            await Tweens.Add(beacon, new() { Scale = 1.5f, Duration = 250, Yoyo = true, Repeat = 2 });
            line.Text = "After it!";
            await Tweens.Add(beacon, new() { X = 900, Duration = 500, Ease = Ease.BackIn });
            await Tweens.Add(jet, new() { X = 900, Duration = 700, Ease = Ease.CubicIn });
            line.Text = "";
            await Time.Delay(400);
            beacon.X = 560;
        }
    }
}
