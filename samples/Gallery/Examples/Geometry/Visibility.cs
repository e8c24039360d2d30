
namespace Gallery;

public sealed class Visibility : Scene
{
    private readonly Polygon[] _walls =
    [
        new Rectangle(0, 0, 800, 450).ToPolygon(), new Rectangle(110, 70, 90, 60).ToPolygon(), Polygon.Regular(new(330, 90), 5, 42),
        Polygon.Star(new(600, 105), 4, 22, 58), new([120, 330, 230, 310, 250, 390, 200, 360, 130, 385]),
        Polygon.Regular(new(440, 360), 3, 46),
        new Rectangle(620, 320, 100, 24).ToPolygon(),
    ];

    private readonly List<RayHit> _hits = [];
    private Graphics _light = null!;
    private Image _falloff = null!;

    protected override void Create()
    {
        Color Falloff(int x, int y) =>
            Color.Lerp(0xffe9b0, 0x3a2560, MathF.Sqrt(GameMath.Percent(Vector2.Distance(new(x, y), new(128)), 0, 75)));
        Textures.Add("falloff", PixelBuffer.Generate(256, 256, Falloff));

        _light = Add.Graphics();
        _falloff = Add.Image(0, 0, "falloff").SetScale(6).SetBlendMode(BlendMode.Multiply);
        var walls = Add.Graphics().FillStyle(Palette.Slate).LineStyle(2, Palette.Mist, join: LineJoin.Round);
        foreach (var wall in _walls[1..])
            walls.FillShape(wall).StrokeShape(wall);
    }

    protected override void Update(GameTime time)
    {
        var lamp = new Vector2(
            400 + 280 * PortableMath.Sin((float)time.Now / 2400 - 0.9f), 225 + 45 * PortableMath.Sin((float)time.Now / 900));
        Raycast.Fan(lamp, _walls, _hits);
        _falloff.Position = lamp;

        _light.Clear().BeginPath();
        foreach (var hit in _hits)
            _light.LineTo(hit.Point.X, hit.Point.Y);
        _light.FillStyle(0xffd9a0).FillPath().LineStyle(1, Color.White, 0.25f);

        foreach (var hit in _hits)
            _light.StrokeShape(new Line(lamp, hit.Point));
        _light.FillStyle(Color.White).FillCircle(lamp.X, lamp.Y, 11);
    }
}
