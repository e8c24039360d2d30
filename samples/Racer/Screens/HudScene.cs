using Phasor;

namespace Racer;

/// <summary>The speed, the distance and the time, over the race.</summary>
public sealed class HudScene(RaceScene race) : Scene
{
    private Speedometer _speedometer = null!;
    private Text _distance = null!, _time = null!;

    protected override void Create()
    {
        _speedometer = Add.Existing(new Speedometer(this, Game.Width - 86, Game.Height - 86));
        _distance = AddReadout(20, "DISTANCE");
        _time = AddReadout(184, "TIME");
    }

    protected override void Update(GameTime time)
    {
        _speedometer.Show(race.Car.Speed / Car.PixelsPerMetre * 3.6f);
        _distance.SetText($"{race.Metres / 1000:0.00} km");
        _time.SetText($"{(int)(race.Time.Now / 60_000)}:{Math.Floor(race.Time.Now % 60_000 / 100) / 10:00.0}");
    }

    private Text AddReadout(float x, string label)
    {
        Add.Rectangle(x, 20, 152, 66, Look.Plate).SetOrigin(0).SetRounded(12);
        Add.Text(x + 16, 29, label, Look.Label);
        return Add.Text(x + 16, 45, "", new() { Size = 28 });
    }
}
