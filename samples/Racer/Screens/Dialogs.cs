using Phasor;
using Phasor.UI;

namespace Racer;

public enum Choice
{
    Resume,
    Restart,
    Title,
    Quit,
}

public sealed class PauseScene : Dialog<Choice>
{
    protected override void Build(Panel panel)
    {
        var menu = this.AddMenu(
            ("Resume", () => Close(Choice.Resume)), ("Restart", () => Close(Choice.Restart)),
            ("Options", () => Scenes.ShowModal(() => new OptionsScene())), ("Quit", () => Close(Choice.Quit)));
        panel.SetPadding(new(24, 44, 36, 44)).SetGap(20).SetAlignItems(Align.Center).Add(Add.Text(0, 0, "PAUSED", Look.Headline), menu);
        Input.Actions["pause"].Pressed += _ => Close(Choice.Resume);
    }
}

public sealed class ResultsScene(int metres, int checkpoints) : Dialog<Choice>
{
    protected override void Build(Panel panel)
    {
        int best = BestDistance.Read(Storage);
        string verdict = metres <= best ? $"Your best is {best / 1000.0:0.00} km."
            : BestDistance.TryWrite(Storage, metres) ? "A new best!"
            : "A new best, but it could not be saved.";

        panel.SetPadding(new(20, 60, 36, 60)).SetAlignItems(Align.Center).Add(
            Add.Text(0, 0, "TIME UP", Look.Headline),
            Add.Text(0, 0, $"{metres / 1000.0:0.00} km", new() { Size = 52 }),
            Add.Text(0, 0, $"CHECKPOINTS: {checkpoints}", Look.Label with { Size = 15 }),
            Add.Text(0, 0, verdict, new() { Size = 22, Color = Look.Accent }).SetMargin(new(8, 0, 20, 0)),
            this.AddMenu(("Race again", () => Close(Choice.Restart)), ("Title", () => Close(Choice.Title))));
    }

    protected override void Cancel() => Close(Choice.Title);
}
