namespace Gallery;

public sealed class Gradients : Scene
{
    protected override void Create()
    {
        Add.Gradient(400, 225, 800, 450, Gradient.Linear(new(Palette.Night, 0x3b2a6b, 0xc4567a)));
        var sun = Add.Circle(640, 120, 70);
        sun.FillGradient = Gradient.Radial(new(Color.White, Palette.Amber, Palette.Rose), center: new(0.35f), radius: 0.75f);
        var star = Add.Star(0, 0, 5, 30, 64).AlignTo(sun, AlignSide.Left, gap: 50);
        star.FillGradient = Gradient.Linear(new(Palette.Mint, Palette.Sky, Palette.Violet), angle: 45);
        Add.Curve(0, 0, new SplineCurve(0, 80, 80, 0, 160, 90, 240, 10, 300, 60)).SetStrokeStyle(5, Palette.Mint)
            .AlignTo(star, AlignSide.Left, gap: 50);

        for (int i = 0; i < 7; i++)
        {
            IsoShape solid = i % 3 == 1 ? Add.IsoTriangle(100 + 100 * i, 380, 84, 90) : Add.IsoBox(
                100 + 100 * i, 380, 84, 40 + i * 29 % 50);
            var color = Palette.Hue(i / 8f);
            solid.FillColor = color;
            solid.RightColor = Color.Lerp(color, Palette.Night, 0.25f);
            solid.LeftColor = Color.Lerp(color, Palette.Night, 0.5f);
            var lamp = Add.PointLight(solid.X, 245, color, radius: 46, intensity: 2);
            Tweens.Add(lamp, new() { Y = 225, Duration = 900 + 90 * i, Ease = Ease.SineInOut, Yoyo = true, Repeat = -1 });
        }
    }
}
