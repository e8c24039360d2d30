using Phasor;
using Phasor.Geometry;

namespace Racer;

/// <summary>A dial with the speed in its middle.</summary>
public sealed class Speedometer : Container
{
    private const float From = 135, To = 405, Radius = 50, FullScale = 160;

    private readonly ArcShape _needle;
    private readonly Text _figure;

    public Speedometer(Scene scene, float x, float y) : base(scene, x, y)
    {
        ArcShape Arc(Color color) =>
            new(scene, 0, 0, Radius, From, To) { StrokeColor = color, LineWidth = 9, LineCap = LineCap.Round, Closure = ArcClosure.Open };

        _needle = Arc(Look.Accent);
        _figure = new Text(scene, 0, -3, "", new() { Size = 38 }).SetOrigin(0.5f);
        Add(new CircleShape(scene, 0, 0, Radius + 16, Look.Plate), Arc(Color.White.WithAlpha(0.15f)), _needle, _figure);
        Add(new Text(scene, 0, 28, "km/h", Look.Label).SetOrigin(0.5f));
    }

    public void Show(float kilometresPerHour)
    {
        float share = GameMath.Percent(kilometresPerHour, 0, FullScale);
        _needle.EndAngle = PortableMath.Lerp(From + 0.1f, To, share);
        _needle.StrokeColor = Color.Lerp(Look.Accent, Look.Warning, share * share);
        _figure.SetText($"{kilometresPerHour:0}");
    }
}
