namespace Gallery;

public sealed class CurveKinds : Scene
{
    private readonly CubicBezierCurve _cubic = new(300, 190, 330, 20, 470, 240, 500, 60);
    private readonly List<Vector2> _points = [];
    private Curve[] _curves = [];
    private Graphics _graphics = null!;

    protected override void Create()
    {
        _graphics = Add.Graphics();
        _curves =
        [
            new QuadraticBezierCurve(50, 190, 140, -60, 230, 190),
            _cubic,
            new EllipseCurve(660, 125, 100, 58) { EndAngle = 300, Angle = -25 },
            new SplineCurve(50, 390, 120, 270, 200, 380, 270, 290, 360, 390),
            new CurvePath(430, 390).LineTo(500, 390).QuadraticBezierTo(new(560, 390), new(620, 330))
                .CircleTo(48, counterClockwise: true, angle: 45).LineTo(680, 270).LineTo(750, 390),
        ];

        // Moving a control point renews the curve's lengths by itself.
        var handle = TweenProperty.Vector<CubicBezierCurve>(curve => curve.P1, (curve, point) => curve.P1 = point);
        Tweens.Add(_cubic, new() { [handle] = new Vector2(260, 30), Duration = 1500, Ease = Ease.SineInOut, Yoyo = true, Repeat = -1 });
    }

    protected override void Update(GameTime time)
    {
        float along = (float)(time.Now / 4000 % 1);
        _graphics.Clear().LineStyle(1.5f, Palette.Mist, 0.5f).StrokeShape(new Line(_cubic.P0, _cubic.P1))
            .StrokeShape(new Line(_cubic.P3, _cubic.P2));
        _graphics.StrokeShape(new Circle(_cubic.P1, 5)).StrokeShape(new Circle(_cubic.P2, 5));

        for (int i = 0; i < _curves.Length; i++)
        {
            var curve = _curves[i];
            var color = Palette.Hue(0.95f + i / 5f);
            _graphics.LineStyle(3, color, 0.6f).StrokeCurve(curve).FillStyle(color);
            curve.GetDistancePoints(26, _points);
            foreach (var point in _points)
                _graphics.FillCircle(point.X, point.Y, 4.5f);

            Vector2 at = curve.GetPointAt(along);
            Vector2 tangent = curve.GetTangentAt(along) * 34;
            _graphics.LineStyle(2, Color.White).StrokeShape(new Line(at - tangent, at + tangent)).FillStyle(Color.White)
                .FillCircle(at.X, at.Y, 7);
        }
    }
}
