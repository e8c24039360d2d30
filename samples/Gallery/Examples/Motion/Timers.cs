namespace Gallery;

public sealed class Timers : Scene
{
    private readonly List<(TimerEvent Timer, ArcShape Dial, Text Count)> _clocks = [];

    protected override void Create()
    {
        foreach (var (index, interval) in ((double[])[400, 900, 2600]).Index())
        {
            float x = 170 + 230 * index;
            Add.Circle(x, 160, 80).SetStrokeStyle(16, Palette.Slate);
            Add.Text(x, 275, $"every {interval} ms", new() { Size = 18, Color = Palette.Mist }).SetOrigin(0.5f);
            var dial = Add.Arc(x, 160, 80, -90, -90).SetStrokeStyle(16, Palette.Hue(0.95f + 0.27f * index));
            dial.Closure = ArcClosure.Open;
            dial.LineCap = LineCap.Round;

            var count = Add.Text(x, 160, "", new() { Size = 56 }).SetOrigin(0.5f);
            var pulse = Tweens.Add(count, new() { Scale = new() { From = 1.4f, To = 1 }, Duration = 250, Persist = true, Paused = true });
            _clocks.Add((Time.Every(interval, pulse.Restart), dial, count));
        }

        var call = Add.Text(400, 365, "", new() { Size = 48, Color = Palette.Amber }).SetOrigin(0.5f);
        var timeline = Time.AddTimeline().At(0, () => call.Text = "Ready").After(1000, () => call.Text = "Steady")
            .After(1000, () => call.Text = "Go!");
        timeline.After(1200, () => call.Text = "").Repeat = -1;
    }

    protected override void Update(GameTime time)
    {
        foreach (var (timer, dial, count) in _clocks)
        {
            dial.EndAngle = -90 + 360 * timer.Progress;
            count.SetText($"{timer.Count}");
        }
    }
}
