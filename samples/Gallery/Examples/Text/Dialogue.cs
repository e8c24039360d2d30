namespace Gallery;

public sealed class Dialogue : Scene
{
    private const string Speech =
        "[shake]Oh![/shake][pause=400] A [color=#43e6b0]visitor[/color]. I have been minding these mountains for "
        + "[speed=0.4][wave]three hundred years[/wave][/speed], and [b]nobody[/b] ever stops to say hello. Bring me "
        + "[img=coin frame=0 height=24] [color=#ffb547]5 coins[/color] from the [i]Crystal Cave[/i].[page]"
        + "[fade in=300]Click to skip, and click again to turn the page.[/fade] [rainbow]Good luck![/rainbow]";

    protected override void Preload()
    {
        Load.Atlas("robot", "robot.json");
        Load.SpriteSheet("coin", "coin.png", new() { FrameWidth = 64 });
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
        var speech = Add.RichText(215, 310, Speech, new() { Size = 21, WrapWidth = 520, LineSpacing = 5, MaxLines = 3 });
        var more = Add.Triangle(738, 398, new(0, 0, 16, 0, 8, 11), Palette.Amber).SetVisible(false);
        Tweens.Add(more, new() { Y = 402, Duration = 400, Yoyo = true, Repeat = -1 });

        var typewriter = speech.Typewriter;
        typewriter.PunctuationPause = 250;
        typewriter.CharacterShown += _ => more.Visible = false;
        typewriter.PageShown += _ => more.Visible = true;
        Input.PointerDown += _ => typewriter.Advance();

        Run(async () =>
        {
            while (await typewriter.Start())
                await Time.Delay(2500);
        });
    }
}
