using Phasor;
using Phasor.UI;

namespace Racer;

/// <summary>What lies over the race: its readouts, its countdown and news, and the way to its dialogs.</summary>
public sealed class HudScene(RaceScene race) : Scene
{
    private const double BannerTime = 900;

    private Speedometer _speedometer = null!;
    private Text _distance = null!, _time = null!, _next = null!, _place = null!, _banner = null!;
    private double _bannerSince = -BannerTime;
    private bool _isEnding, _isAsking;

    protected override void Create()
    {
        _speedometer = Add.Existing(new Speedometer(this, Game.Width - 86, Game.Height - 86));
        _time = AddReadout(20, "TIME LEFT");
        _next = AddReadout(184, "CHECKPOINT IN");
        _distance = AddReadout(348, "DISTANCE");
        _place = AddReadout(512, "PLACE");
        _banner = Add.Text(480, 126, "", Look.Headline).SetOrigin(0.5f);
        Add.Graphics().LineStyle(4, Look.Plate with { A = 255 }).StrokeShape(Minimap.Area);
        AddTouchButtons();

        var bars = Add.Container(0, 0, Add.Rectangle(-5, 0, 6, 18, Color.White), Add.Rectangle(5, 0, 6, 18, Color.White));
        var pause = Add.Button(click: Pause, icon: bars).SetSize(48, 48).SetPosition(726, 20);
        pause.Style = new() { Fill = Look.Plate, CornerRadius = 24 };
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
        _place.SetText($"{race.Field.Place} / {race.Field.Entrants.Length}");
        _time.SetText($"{clock.SecondsLeft:0.0}").SetTint(clock.SecondsLeft < 5 ? Look.Warning : Color.White);
        _banner.Alpha = (float)(3 - 3 * (time.Now - _bannerSince) / BannerTime);
        if (clock.IsOutOfTime && !_isEnding)
            Run(ShowResults);
    }

    /// <summary>Steering under the left thumb and pedals under the right. They show while the screen is what the player uses.</summary>
    private void AddTouchButtons()
    {
        var steering = Add.Row(Add.TouchButton("LEFT", "left"), Add.TouchButton("RIGHT", "right")).SetGap(24);
        var pedals = Add.Grid(2, Add.Spacer(), Add.TouchButton("DRIFT", "power-slide"), Add.TouchButton("BRAKE", "brake"));
        pedals.SetGap(20).Add(Add.TouchButton("GAS", "gas"));
        var both = Add.Column(steering.SetAnchor(Anchor.BottomLeft, 26), pedals.SetAnchor(Anchor.BottomRight, new(0, 186, 26, 0)));
        both.SetAnchor(Anchor.Fill).Layout.RightToLeft = false;
        both.Visible = Input.LastDevice == InputDevice.Touch;
        Input.DeviceChanged += input => both.Visible = input.LastDevice == InputDevice.Touch;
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
