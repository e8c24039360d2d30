using Phasor.Audio;

namespace Gallery;

public sealed class SpatialSound : Scene
{
    private const float Range = 300;

    private readonly List<(GameObject Speaker, Color Color)> _speakers = [];
    private Graphics _waves = null!;

    protected override void Preload() => Load.Audio("hum", "sounds/hum.wav");

    protected override void Create()
    {
        _waves = Add.Graphics();
        (float X, float Y, Color Color, int Cents)[] speakers =
            [(150, 130, Palette.Rose, -500), (650, 150, Palette.Mint, 0), (250, 330, Palette.Amber, 700)];
        foreach (var (x, y, color, cents) in speakers)
        {
            var speaker = Add.Circle(x, y, 18, color).SetStrokeStyle(4, Palette.Night);
            this.Sound.Play("hum", new() { Loop = true, Detune = cents, Source = new() { FollowTarget = speaker, MaxDistance = Range } });
            _speakers.Add((speaker, color));
        }

        Tweens.Add(_speakers[2].Speaker, new() { X = 600, Duration = 3500, Ease = Ease.SineInOut, Yoyo = true, Repeat = -1 });
        var listener = Add.Container(
            400, 190, Add.Rectangle(0, 0, 60, 22, Palette.Sky).SetRounded(9), Add.Circle(0, 0, 22, Color.White),
            Add.Circle(-8, -3, 3, Palette.Night), Add.Circle(8, -3, 3, Palette.Night));
        this.Sound.Listener = listener;
        Input.PointerMove += e => listener.Position = e.Position;
        Add.Caption(400, 420, "Move the listener with the pointer.");
    }

    protected override void Update(GameTime time)
    {
        _waves.Clear();
        var ears = this.Sound.ListenerPosition;
        foreach (var (speaker, color) in _speakers)
        {
            for (int ring = 0; ring < 6; ring++)
            {
                float share = (float)(time.Now / 4000 + ring / 6.0) % 1;
                float strength = (1 - share) * (1 - share);
                _waves.FillStyle(color, 0.1f * strength).FillCircle(speaker.X, speaker.Y, share * Range)
                    .LineStyle(2, color, strength).StrokeCircle(speaker.X, speaker.Y, share * Range);
            }

            float nearness = 1 - Vector2.Distance(ears, speaker.Position) / Range;
            if (nearness > 0)
                _waves.LineStyle(1 + 8 * nearness, color, 0.8f).LineBetween(speaker.X, speaker.Y, ears.X, ears.Y);
        }
    }
}
