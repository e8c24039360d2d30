using Phasor;
using Phasor.Tweens;

namespace Racer;

/// <summary>The title, over a race that the autopilot drives.</summary>
public sealed class TitleScene : Scene
{
    private MenuList _menu = null!;

    protected override void Create()
    {
        Look.Dim(this);
        var title = Add.Text(480, 130, "PHASOR RACER", Look.Headline with { Size = 84 }).SetOrigin(0.5f);
        Tweens.Add(title, new() { Y = 138, Duration = 1400, Ease = Ease.SineInOut, Yoyo = true, Repeat = -1 });
        Add.Text(480, 210, "Reach each checkpoint before the clock runs out.", new() { Size = 20 }).SetOrigin(0.5f);
        var best = BestDistance.Read(Storage);
        if (best > 0)
            Add.Text(480, 244, $"Best: {best / 1000.0:0.00} km", new() { Size = 20, Color = Look.Accent }).SetOrigin(0.5f);

        _menu = new MenuList(
            this, 298, ("Race", () => Scenes.Start(() => new RaceScene(RaceMode.Player))), (SoundSwitch.Label(Game), FlipSound),
            ("Quit", () => Game.Quit()));
        Add.Text(480, 476, "Arrows or WASD: drive     Space: drift     R: back to the road     Esc: pause", Look.Label with { Size = 15 })
            .SetOrigin(0.5f);
        Add.Text(480, 502, "A gamepad or a touch screen works too.", Look.Label with { Size = 15 }).SetOrigin(0.5f);
    }

    private void FlipSound()
    {
        SoundSwitch.Flip(Game);
        _menu.Relabel(1, SoundSwitch.Label(Game));
    }
}
