using Phasor;

namespace Platformer;

/// <summary>What lies over a level: its name, the hearts, the coins and the clock. It also pauses the level.</summary>
public sealed class HudScene(LevelScene level) : Scene
{
    private readonly Image[] _hearts = new Image[LevelScene.MostHearts];
    private Text _coins = null!, _clock = null!, _paused = null!;
    private TouchButtons? _touchButtons;

    protected override void Create()
    {
        for (int i = 0; i < _hearts.Length; i++)
            _hearts[i] = Add.Image(38 + 40 * i, 36, "bits", Assets.Heart);
        Add.Image(190, 35, "bits", Assets.Coin);
        _coins = Add.Text(212, 35, "", Look.Plain with { Size = 28 }).SetOrigin(0, 0.5f);
        _clock = Add.Text(Game.Width - 84, 35, "", Look.Plain with { Size = 28 }).SetOrigin(0, 0.5f);
        _paused = this.AddLine(270, "Paused", Look.Headline).SetVisible(false);

        Tweens.Add(this.AddLine(130, level.Stage.Title, Look.Headline), new() { Alpha = 0, Y = 100, Delay = 1400, Duration = 500 });
        Input.Actions["pause"].Pressed += _ => TogglePause();
    }

    protected override void Update(GameTime time)
    {
        // They are there from the first touch, and make way for a mouse.
        bool usesTouch = Game.Input.ActivePointer.WasTouch;
        if (usesTouch)
            _touchButtons ??= Add.Existing(new TouchButtons(this, TogglePause));
        _touchButtons?.Visible = usesTouch;

        for (int i = 0; i < _hearts.Length; i++)
            _hearts[i].SetTint(i < level.Hearts ? Color.White : new Color(30, 30, 50, 130));
        _coins.SetText($"{level.Coins}");
        _clock.SetText($"{(int)level.Elapsed.TotalMinutes}:{level.Elapsed.Seconds:00}");
    }

    private void TogglePause()
    {
        _paused.Visible = !_paused.Visible;
        Cameras.Main.Background = _paused.Visible ? new Color(10, 12, 30, 150) : default;
        if (_paused.Visible)
            Scenes.Pause<LevelScene>();
        else
            Scenes.Resume<LevelScene>();
    }
}
