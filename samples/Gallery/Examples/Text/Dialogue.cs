namespace Gallery;

public sealed class Dialogue : Scene
{
    private static readonly string[] Lines =
    [
        "Oh! A visitor. I have been minding these mountains for three hundred years, and nobody ever stops to say hello.",
        "Each of my lines is a tween that is awaited, so the whole talk reads from top to bottom.",
    ];

    protected override void Preload()
    {
        Load.Atlas("robot", "robot.json");
        Load.Image("panel", "panel.png");
        Load.Image("mountains", "mountains.png");
    }

    protected override void Create()
    {
        Anims.CreateFromAseprite("robot");
        Add.Graphics().FillGradientStyle(0x3b2a7a, 0x3b2a7a, 0xffa07a, 0xffa07a).FillRect(0, 0, 800, 450);
        Add.Image(400, 450, "mountains").SetOrigin(0.5f, 1).SetScale(1.5f);
        var panel = Add.NineSlice(400, 340, 752, 176, "panel", borders: 28);
        panel.TileX = panel.TileY = true;
        Add.Sprite(125, 340, "robot").Play("wave");
        Add.Text(215, 276, "Bolt", new() { Size = 22, Color = Palette.Amber });
        var speech = Add.Text(215, 310, "", new() { Size = 21, WrapWidth = 520, LineSpacing = 5 });

        Run(async () =>
        {
            for (int i = 0; ; i++)
            {
                speech.Text = Lines[i % Lines.Length];
                speech.VisibleCharacters = 0;
                await Tweens.Add(speech, new() { VisibleCharacters = speech.Text.Length, Duration = 22 * speech.Text.Length });
                await Time.Delay(1800);
            }
        });
    }
}
