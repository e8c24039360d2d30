
namespace Gallery;

public sealed class Overlaps : Scene
{
    private readonly IShape[] _shapes =
    [
        new Rectangle(60, 60, 170, 120), new Circle(400, 110, 70), new Triangle(660, 40, 750, 190, 560, 170),
        new Ellipse(160, 330, 220, 110),
        Polygon.Star(new(410, 330), 5, 42, 95), new Line(560, 390, 750, 260),
    ];

    private readonly List<Vector2> _crossings = [];
    private Graphics _graphics = null!;

    protected override void Create() => _graphics = Add.Graphics();

    protected override void Update(GameTime time)
    {
        float now = (float)(time.Now / 1000);
        var probe = new Circle(400 + 270 * PortableMath.Sin(0.6f * now + 2.6f), 225 + 60 * PortableMath.Sin(1.3f * now + 1), 105);

        _graphics.Clear();
        foreach (var shape in _shapes)
        {
            var color = probe.Intersects(shape) ? Palette.Rose : Palette.Sky;
            _graphics.FillStyle(color, 0.25f).FillShape(shape).LineStyle(3, color, join: LineJoin.Round).StrokeShape(shape);
        }

        _graphics.FillStyle(Color.White, 0.08f).FillShape(probe).LineStyle(3, Color.White).StrokeShape(probe).FillStyle(Palette.Amber);
        foreach (var shape in _shapes)
        {
            probe.GetCrossings(shape, _crossings);
            foreach (var point in _crossings)
                _graphics.FillCircle(point.X, point.Y, 7);
        }
    }
}
