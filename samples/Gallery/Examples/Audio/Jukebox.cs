using Phasor.Audio;

namespace Gallery;

public sealed class Jukebox : Scene
{
    private const float BarWidth = 260;

    private readonly List<(Sound Tune, Container Record, RectangleShape Progress)> _decks = [];

    protected override void Preload()
    {
        Load.AudioStream("meadow", "sounds/meadow.ogg");
        Load.AudioStream("cave", "sounds/cave.ogg");
    }

    protected override void Create()
    {
        AddDeck(220, "meadow", Palette.Mint).FadeIn(600);
        AddDeck(580, "cave", Palette.Violet);
        Add.Caption(400, 424, "Click a record to fade over to it, or its bar to seek.");
        (string, float)[] speeds = [("Slow", 0.7f), ("Normal", 1), ("Fast", 1.4f)];
        foreach (var (index, (label, rate)) in speeds.Index())
            Add.Button(276 + 124 * index, 378, label, () => _decks.ForEach(deck => Tweens.Add(deck.Tune, new() { Rate = rate })));
    }

    protected override void Update(GameTime time)
    {
        foreach (var (tune, record, progress) in _decks)
        {
            record.Angle = (float)(tune.Seek * 0.2);
            progress.ScaleX = (float)(tune.Seek / tune.Duration);
        }
    }

    private Sound AddDeck(float x, string key, Color color)
    {
        var tune = this.Sound.Add(key, new() { Loop = true });
        Add.Rectangle(x, 184, 320, 316, Palette.Slate).SetRounded(22).SetInteractive(handCursor: true).Click += click =>
        {
            foreach (var deck in _decks)
                _ = deck.Tune == tune ? tune.FadeIn(1500) : deck.Tune.FadeOut(1500);
        };

        var vinyl = Add.Graphics().FillStyle(0x090b16).FillCircle(0, 0, 124).FillStyle(Color.White, 0.09f)
            .FillSlice(0, 0, 122, 0, 0.6f).FillSlice(0, 0, 122, MathF.PI, MathF.PI + 0.6f).LineStyle(1, Palette.Mist, 0.2f);
        for (int radius = 58; radius < 122; radius += 7)
            vinyl.StrokeCircle(0, 0, radius);
        vinyl.FillStyle(color).FillCircle(0, 0, 48).FillStyle(Palette.Night).FillCircle(0, 0, 4);
        var record = Add.Container(x, 166, vinyl, Add.Text(0, -19, key, new() { Size = 16, Color = Palette.Night }).SetOrigin(0.5f));

        float left = x - BarWidth / 2;
        Add.Rectangle(x, 314, BarWidth, 14, Palette.Night).SetInteractive(handCursor: true).Click += e =>
        {
            if (tune.IsPlaying)
                tune.Seek = tune.Duration * GameMath.Percent(e.Position.X, left, left + BarWidth);
        };
        _decks.Add((tune, record, Add.Rectangle(left, 314, BarWidth, 14, color).SetOrigin(0, 0.5f)));
        return tune;
    }
}
