using Phasor;
using Phasor.Tweens;
using Phasor.UI;

namespace Racer;

/// <summary>The title, over a race that the autopilot drives.</summary>
public sealed class TitleScene : Scene
{
    private Text _help = null!;

    protected override void Create()
    {
        Look.Dim(this);
        var title = Add.Text(480, 130, "PHASOR RACER", Look.Headline with { Size = 84 }).SetOrigin(0.5f);
        Tweens.Add(title, new() { Y = 138, Duration = 1400, Ease = Ease.SineInOut, Yoyo = true, Repeat = -1 });
        Add.Text(480, 210, "Reach each checkpoint before the clock runs out.", new() { Size = 20 }).SetOrigin(0.5f);
        var best = BestDistance.Read(Storage);
        if (best > 0)
            Add.Text(480, 244, $"Best: {best / 1000.0:0.00} km", new() { Size = 20, Color = Look.Accent }).SetOrigin(0.5f);

        void Race() => Scenes.Start(() => new RaceScene(RaceMode.Player));
        this.AddMenu(("Race", Race), ("Options", ShowOptions), ("Quit", () => Game.Quit()))
            .SetAnchor(Anchor.Top, margin: new(275, 0, 0, 0));
        _help = Add.Text(480, 476, "", Look.Label with { Size = 15 }).SetOrigin(0.5f);
        Add.Text(480, 502, "Keys, a gamepad and a touch screen all work.", Look.Label with { Size = 15 }).SetOrigin(0.5f);
        ShowHelp();
        Input.DeviceChanged += _ => ShowHelp();
    }

    private void ShowOptions() => Run(async () =>
    {
        await Scenes.ShowModal(() => new OptionsScene());
        ShowHelp();
    });

    private void ShowHelp()
    {
        string Of(string action) => Input.Actions.GetPrompt(action);
        _help.Text = $"{Of("gas")}: gas     {Of("brake")}: brake     {Of("drift")}: drift     {Of("reset")}: back to the road     "
            + $"{Of("pause")}: pause";
    }
}
