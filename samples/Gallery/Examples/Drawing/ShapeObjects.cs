namespace Gallery;

public sealed class ShapeObjects : Scene
{
    protected override void Create()
    {
        Add.Grid(400, 225, 800, 450, 50, 50, Palette.Night).SetStrokeStyle(1, Palette.Slate).AltFillColor = 0x161b35;

        var arc = Add.Arc(0, 0, 54, -90, -60).SetStrokeStyle(16, Palette.Rose);
        arc.Closure = ArcClosure.Open;
        arc.LineCap = LineCap.Round;
        Shape[] shapes =
        [
            Add.Rectangle(0, 0, 120, 90, Palette.Rose).SetRounded(14),
            Add.Circle(0, 0, 56, Palette.Amber),
            Add.Ellipse(0, 0, 136, 80, Palette.Mint),
            Add.Triangle(0, 0, Triangle.Equilateral(default, 120), Palette.Sky),
            Add.Star(0, 0, 6, 32, 66, Palette.Violet),
            Add.Polygon(0, 0, new([0, 30, 70, 30, 70, 0, 130, 50, 70, 100, 70, 70, 0, 70]), Palette.Sky),
            Add.Line(0, 0, new(-50, 45, 50, -45)).SetStrokeStyle(10, Palette.Amber),
            arc,
        ];
        shapes.PlaceOnGrid(32, 25, columns: 4, 184, 200);
        foreach (var shape in shapes[..6])
            shape.SetStrokeStyle(4, Color.White);

        Tweens.Add(arc, new() { EndAngle = 250, Duration = 1800, Ease = Ease.CubicInOut, Yoyo = true, Repeat = -1 });
        Tweens.Add(shapes[1], new() { FillColor = 0xff7043, Yoyo = true, Repeat = -1 });
        Tweens.AddEach(
            shapes,
            new() { Angle = new() { From = -10, To = 10 }, Delay = Stagger.Each(120), Ease = Ease.SineInOut, Yoyo = true, Repeat = -1 });
    }
}
