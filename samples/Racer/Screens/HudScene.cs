using Phasor;

namespace Racer;

/// <summary>What lies over the race: its readouts, its countdown and news, and the way to its dialogs.</summary>
public sealed class HudScene(RaceScene race) : Scene
{
    private const double BannerTime = 900;

    private Speedometer _speedometer = null!;
    private Text _distance = null!, _time = null!, _next = null!, _banner = null!;
    private double _bannerSince = -BannerTime;
    private bool _isEnding, _isAsking;

    protected override void Create()
    {
        _speedometer = Add.Existing(new Speedometer(this, Game.Width - 86, Game.Height - 86));
        _time = AddReadout(20, "TIME LEFT");
        _next = AddReadout(184, "CHECKPOINT IN");
        _distance = AddReadout(348, "DISTANCE");
        _banner = Add.Text(480, 126, "", Look.Headline).SetOrigin(0.5f);
        Add.Graphics().LineStyle(4, Look.Plate with { A = 255 }).StrokeShape(Minimap.Area);
        Add.Existing(new TouchButtons(this));

        Add.Circle(750, 44, 24, Look.Plate).SetInteractive(handCursor: true).Click += _ => Pause();
        Add.Graphics().FillStyle(Color.White).FillRect(742, 35, 6, 18).FillRect(752, 35, 6, 18);
        Input.Actions["pause"].Pressed += _ => Pause();
        race.Checkpoints.Passed += seconds => Announce().SetText($"CHECKPOINT  +{seconds:0}");
        if (race.Mode == RaceMode.Player)
            Run(CountDown);
    }

    protected override void Update(GameTime time)
    {
        var clock = race.Checkpoints;
        _speedometer.Show(race.Car.Speed / Car.PixelsPerMetre * 3.6f);
        _distance.SetText($"{race.Metres / 1000:0.00} km");
        _next.SetText($"{Math.Max(0, clock.NextAt - race.Metres):0} m");
        _time.SetText($"{clock.SecondsLeft:0.0}").SetTint(clock.SecondsLeft < 5 ? Look.Warning : Color.White);
        _banner.Alpha = (float)(3 - 3 * (time.Now - _bannerSince) / BannerTime);
        if (clock.IsOutOfTime && !_isEnding)
            Run(ShowResults);
    }

    private Text AddReadout(float x, string label)
    {
        Add.Rectangle(x, 20, 152, 66, Look.Plate).SetOrigin(0).SetRounded(12);
        Add.Text(x + 16, 29, label, Look.Label);
        return Add.Text(x + 16, 45, "", new() { Size = 28 });
    }

    private Text Announce()
    {
        _bannerSince = Time.Now;
        return _banner;
    }

    private async Task CountDown()
    {
        Cameras.Main.FadeIn(400);
        for (int count = 3; count > 0; count--)
        {
            Announce().SetText($"{count}");
            await Time.Delay(BannerTime);
        }

        Announce().SetText("GO!");
        race.IsUnderWay = true;
    }

    private void Pause()
    {
        if (!_isEnding && !_isAsking)
            Run(() => Ask(() => new PauseScene()));
    }

    private async Task ShowResults()
    {
        _isEnding = true;
        int metres = (int)race.Metres;
        await Time.Delay(700);
        await Ask(() => new ResultsScene(metres, race.Checkpoints.Count));
    }

    private async Task Ask(Func<ModalScene<Choice>> dialog)
    {
        _isAsking = true;
        _banner.Visible = false;
        Scenes.Pause<RaceScene>();
        var choice = await Scenes.ShowModal(dialog);
        _isAsking = false;
        _banner.Visible = true;

        if (choice == Choice.Quit)
            Game.Quit();
        else if (choice == Choice.Resume)
            Scenes.Resume<RaceScene>();
        else
            Scenes.Launch(() => new RaceScene(choice == Choice.Title ? RaceMode.BehindTitle : race.Mode));
    }
}
