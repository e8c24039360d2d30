using Phasor;

namespace Racer;

public enum Choice
{
    Resume,
    Restart,
    Title,
    Quit,
}

public sealed class PauseScene : ModalScene<Choice>
{
    protected override void Create()
    {
        Look.Dim(this);
        Add.Rectangle(480, 252, 340, 320, Look.Plate with { A = 255 }).SetRounded(20);
        Add.Text(480, 150, "PAUSED", Look.Headline).SetOrigin(0.5f);
        _ = new MenuList(
            this, 250,
            ("Resume", () => Close(Choice.Resume)), ("Restart", () => Close(Choice.Restart)), ("Quit", () => Close(Choice.Quit)));
        Input.Actions["pause"].Pressed += _ => Close(Choice.Resume);
    }
}

public sealed class ResultsScene(int metres, int checkpoints) : ModalScene<Choice>
{
    protected override void Create()
    {
        int best = BestDistance.Read(Storage);
        string verdict = metres <= best ? $"Your best is {best / 1000.0:0.00} km."
            : BestDistance.TryWrite(Storage, metres) ? "A new best!"
            : "A new best, but it could not be saved.";

        Look.Dim(this);
        Add.Rectangle(480, 260, 380, 410, Look.Plate with { A = 255 }).SetRounded(20);
        Add.Text(480, 110, "TIME UP", Look.Headline).SetOrigin(0.5f);
        Add.Text(480, 196, $"{metres / 1000.0:0.00} km", new() { Size = 52 }).SetOrigin(0.5f);
        Add.Text(480, 244, $"CHECKPOINTS: {checkpoints}", Look.Label with { Size = 15 }).SetOrigin(0.5f);
        Add.Text(480, 284, verdict, new() { Size = 22, Color = Look.Accent }).SetOrigin(0.5f);
        _ = new MenuList(this, 360, ("Race again", () => Close(Choice.Restart)), ("Title", () => Close(Choice.Title)));
    }
}
