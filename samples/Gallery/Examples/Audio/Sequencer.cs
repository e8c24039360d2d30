using Phasor.Audio;

namespace Gallery;

public sealed class Sequencer : Scene
{
    private const int Steps = 16;

    // One chime is detuned to make the notes. The drums are the parts of an audio sprite.
    private static readonly (string Name, int? Cents, string Pattern)[] Rows =
    [
        ("A", 900, "......x.......x."), ("G", 700, "...x.......x...."), ("E", 400, "x.......x......x"), ("C", 0, ".....x......x..."),
        ("block", null, "..x....x..x....."), ("hat", null, "x.x.x.x.x.x.x.xx"), ("snare", null, "....x.......x..."),
        ("kick", null, "x.....x.x..x...."),
    ];

    private readonly RectangleShape[,] _lamps = new RectangleShape[Rows.Length, Steps];
    private RectangleShape _cursor = null!;
    private int _step = -1;

    protected override void Preload()
    {
        Load.Audio("chime", "sounds/chime.wav");
        Load.AudioSprite("drums", "sounds/drums.json");
    }

    protected override void Create()
    {
        _cursor = Add.Rectangle(120, 207, 42, 360, Palette.Mist.WithAlpha(0.3f)).SetRounded(12);
        foreach (var (row, (name, _, pattern)) in Rows.Index())
        {
            float y = 60 + 42 * row;
            Add.Caption(58, y, name);
            for (int step = 0; step < Steps; step++)
            {
                var pad = Add.Rectangle(120 + 42 * step, y, 35, 35, step / 4 % 2 == 0 ? Palette.Slate : 0x1d2342).SetRounded(8);
                var lamp = _lamps[row, step] = Add.Rectangle(pad.X, y, 35, 35, Palette.Hue(0.9f + row / 10f)).SetRounded(8);
                lamp.Visible = pattern[step] == 'x';
                pad.SetInteractive(handCursor: true).Click += _ => lamp.Visible = !lamp.Visible;
            }
        }

        Add.Caption(400, 418, "Click a step to turn it on or off.");
        Time.Every(150, PlayStep);
    }

    private void PlayStep()
    {
        _step = (_step + 1) % Steps;
        _cursor.X = _lamps[0, _step].X;
        foreach (var (row, (name, cents, _)) in Rows.Index())
        {
            if (!_lamps[row, _step].Visible)
                continue;

            if (cents is null)
                this.Sound.PlayAudioSprite("drums", name);
            else
                this.Sound.Play("chime", new() { Detune = cents, Volume = 0.6f, Pan = _step / 12f - 0.6f });
            Tweens.Add(_lamps[row, _step], new() { Scale = new() { From = 1.35f, To = 1 }, Duration = 260, Ease = Ease.SineInOut });
        }
    }
}
