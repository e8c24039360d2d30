namespace Gallery;

public sealed class Dialogs : Scene
{
    protected override void Create()
    {
        Registry.Set("stars", 0);
        Scenes.Launch(() => new Scoreboard());
        foreach (int i in Enumerable.Range(0, 7))
        {
            var star = Add.Star(100 + 100 * i, 225 + i % 2 * 160 - 80, 5, 18, 40, Palette.Hue(i / 7f)).SetInteractive(handCursor: true);
            Tweens.Add(star, new() { Angle = 72, Duration = 900, Repeat = -1 });
            star.Click += async _ =>
            {
                if (!await Scenes.ShowModal(() => new Confirmation("Take this star?")))
                    return;
                star.Destroy();
                Registry.Set("stars", Registry.Get<int>("stars") + 1);
            };
        }
    }

    private sealed class Scoreboard : Scene
    {
        protected override void Create()
        {
            var score = Add.Text(20, 16, "Click a star.", new() { Size = 22 });
            Registry.Changed += _ => score.SetText($"Stars taken: {Registry.Get<int>("stars")}");
        }
    }

    private sealed class Confirmation(string question) : Dialog<bool>
    {
        protected override void Build(Panel panel) => panel.SetGap(16).Add(
            Add.Label(question).SetVariant("title"),
            Add.Grid(2, Add.Button("Yes", () => Close(true)).SetVariant("primary"), Add.Button("No", () => Close(false))));
    }
}
