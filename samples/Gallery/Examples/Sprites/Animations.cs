
namespace Gallery;

public sealed class Animations : Scene
{
    protected override void Preload()
    {
        Load.Atlas("robot", "robot.json");
        Load.SpriteSheet("coin", "coin.png", new() { FrameWidth = 64 });
        Load.Image("ground", "ground.png");
    }

    protected override void Create()
    {
        Anims.CreateFromAseprite("robot");
        Anims.Create("spin", new() { Texture = "coin", FrameRate = 14, Repeat = -1 });

        Add.Graphics().FillGradientStyle(Palette.Night, Palette.Night, 0x4a3a8f, 0x4a3a8f).FillRect(0, 0, 800, 380);
        Add.Image(400, 410, "ground");
        for (int i = 0; i < 8; i++)
            Add.Sprite(120 + 80 * i, 110 - 40 * PortableMath.Sin(i * MathF.PI / 7), "coin").Play("spin", timing: new() { StartFrame = i });

        Sprite Robot(float x, string label)
        {
            Add.Text(x, 420, label, new() { Size = 18, Color = Palette.Mist }).SetOrigin(0.5f);
            return Add.Sprite(x, 380, "robot").SetOrigin(0.5f, 1);
        }

        Robot(130, "idle").Play("idle");
        Robot(310, "run").Play("run");
        Robot(490, "wave").Play("wave");
        var jumper = Robot(670, "jump");
        Run(async () =>
        {
            do
                Tweens.Add(jumper, new() { Y = 270, Delay = 110, Duration = 300, Ease = Ease.QuadOut, Yoyo = true });
            while (await jumper.Anims.Play("jump") && await jumper.Anims.Play("idle", timing: new() { Repeat = 0, Duration = 600 }));
        });
    }
}
