using Phasor;
using Phasor.UI;

namespace Platformer;

/// <summary>What lies over a level: its name, the hearts, the coins and the clock. It also pauses the level.</summary>
public sealed class HudScene(LevelScene level) : Scene
{
    private readonly Image[] _hearts = new Image[LevelScene.MostHearts];
    private Text _coins = null!, _clock = null!;

    protected override void Create()
    {
        for (int i = 0; i < _hearts.Length; i++)
            _hearts[i] = Add.Image(38 + 40 * i, 36, "bits", Assets.Heart);
        Add.Image(190, 35, "bits", Assets.Coin);
        _coins = Add.Text(212, 35, "", Look.Plain with { Size = 28 }).SetOrigin(0, 0.5f);
        _clock = Add.Text(Game.Width - 84, 35, "", Look.Plain with { Size = 28 }).SetOrigin(0, 0.5f);
        this.UI.Theme = Look.Theme;
        AddTouchButtons();

        Tweens.Add(this.AddLine(130, level.Stage.Title, Look.Headline), new() { Alpha = 0, Y = 100, Delay = 1400, Duration = 500 });
        Input.Actions["pause"].Pressed += _ => Run(Pause);
    }

    protected override void Update(GameTime time)
    {
        for (int i = 0; i < _hearts.Length; i++)
            _hearts[i].SetTint(i < level.Hearts ? Color.White : new Color(30, 30, 50, 130));
        _coins.SetText($"{level.Coins}");
        _clock.SetText($"{(int)level.Elapsed.TotalMinutes}:{level.Elapsed.Seconds:00}");
    }

    /// <summary>Running under the left thumb and jumping under the right. They show while the screen is what the player uses.</summary>
    private void AddTouchButtons()
    {
        var bars = Add.Container(0, 0, Add.Rectangle(-6, 0, 7, 24, Color.White), Add.Rectangle(6, 0, 7, 24, Color.White));
        var all = Add.Column(
            Add.Row(AddArrow("left", 180), AddArrow("right", 0)).SetGap(24).SetAnchor(Anchor.BottomLeft, 28),
            Add.Row(AddArrow("drop", 90), AddArrow("jump", -90)).SetGap(24).SetAnchor(Anchor.BottomRight, 28),
            Add.TouchButton("", "pause").SetSize(60, 60).SetAnchor(Anchor.Top, 10).Add(bars.SetAnchor(Anchor.Center)));
        all.SetAnchor(Anchor.Fill).Layout.RightToLeft = false;
        all.Visible = Input.LastDevice == InputDevice.Touch;
        Input.DeviceChanged += input => all.Visible = input.LastDevice == InputDevice.Touch;
    }

    private Container AddArrow(string action, float angle) => Add.TouchButton("", action)
        .Add(Add.Triangle(0, 0, new(0, 0, 36, 20, 0, 40), Color.White).SetAngle(angle).SetAnchor(Anchor.Center));

    private async Task Pause()
    {
        Scenes.Pause<LevelScene>();
        if (await Scenes.ShowModal(() => new PauseMenu { Theme = Look.Theme }))
            Game.Quit();
        Scenes.Resume<LevelScene>();
    }

    /// <summary>Its answer is whether to quit.</summary>
    private sealed class PauseMenu : Dialog<bool>
    {
        protected override void Build(Panel panel)
        {
            panel.SetPadding(new(20, 40, 32, 40)).SetGap(12).Add(
                Add.Text(0, 0, "Paused", Look.Headline), Add.Button("Resume", () => Close(false)), Add.Button("Quit", () => Close(true)));
            Input.Actions["pause"].Pressed += _ => Close(false);
        }
    }
}
