namespace Gallery;

public sealed class Fills : Scene
{
    protected override void Create()
    {
        var g = Add.Graphics();

        g.FillGradientStyle(Palette.Rose, Palette.Amber, Palette.Violet, Palette.Sky)
            .FillRoundedRect(50, 50, 140, 140, new(40, 10, 10, 40));
        g.FillGradientStyle(Palette.Mint, Palette.Mint, Palette.Sky, Palette.Sky).FillCircle(310, 120, 72);
        g.FillStyle(Palette.Amber).FillSlice(500, 120, 72, 0.55f, -0.55f).FillCircle(556, 120, 10);
        g.FillGradientStyle(Palette.Violet, Palette.Violet, Palette.Rose, Palette.Rose).FillTriangle(685, 50, 760, 188, 610, 188);

        // Concave, and with a hole.
        g.FillGradientStyle(0xfff0a8, 0xfff0a8, Palette.Amber, Palette.Amber)
            .FillPolygon(Polygon.Star(new(120, 328), 5, 42, 84), Polygon.Regular(new(120, 328), 5, 22));

        g.FillGradientStyle(0xff8fb1, 0xff8fb1, 0xe0306a, 0xe0306a).BeginPath().MoveTo(310, 390)
            .CubicBezierTo(new(170, 300), new(270, 215), new(310, 285)).CubicBezierTo(new(350, 215), new(450, 300), new(310, 390))
                .FillPath();

        // The transform stack turns one petal into a flower.
        g.Save().TranslateCanvas(500, 322);
        for (int petal = 0; petal < 12; petal++)
            g.RotateCanvas(MathF.Tau / 12).FillStyle(Palette.Hue(petal / 12f), 0.7f).FillEllipse(44, 0, 72, 30);
        g.Restore();

        g.FillStyle(Palette.Sky).BeginPath();
        for (int ring = 0; ring < 6; ring++)
            g.AddToPath(new Circle(685 + 5 * ring, 322, 74 - 11.5f * ring));
        g.FillPath();
    }
}
