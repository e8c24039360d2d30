using System.Numerics;
using System.Text.Json;

namespace Phasor.Curves;

/// <summary>Reads Phaser's curve JSON. Fields that it does not know are passed over.</summary>
internal static class CurveReader
{
    // Lengths are sums of squares, which far larger numbers would overflow.
    private const double LargestNumber = 1e9;

    public static Curve Read(string text)
    {
        ArgumentNullException.ThrowIfNull(text);
        try
        {
            return ReadCurve(CheckedJson.Parse(text.TrimStart('\uFEFF')));
        }
        catch (JsonException e)
        {
            throw new FormatException(
                $"The curve is not JSON: it goes wrong on line {e.LineNumber + 1}, at {e.BytePositionInLine + 1}.", e);
        }
        catch (InvalidDataException e)
        {
            throw new FormatException($"The curve cannot be read. {e.Message}", e);
        }
    }

    private static Curve ReadCurve(CheckedJson json)
    {
        // None is written yet, but a later release can then mark what this one would misread.
        if (json.Find("version") is { RawText: not "1" } version)
            throw version.Error($"is {version.RawText}, and this release reads only 1");

        try
        {
            Curve curve = json["type"].Text switch
            {
                "LineCurve" => new LineCurve(Coordinates(json)),
                "QuadraticBezierCurve" or "QuadraticBezier" => new QuadraticBezierCurve(Coordinates(json)),
                "CubicBezierCurve" => new CubicBezierCurve(Coordinates(json)),
                "SplineCurve" => new SplineCurve(Coordinates(json)),
                "MoveTo" => new MoveToCurve(Guard.Points(Coordinates(json), 1)[0]),
                "EllipseCurve" => ReadEllipse(json),
                "Path" => ReadPath(json),
                var other => throw json["type"].Error(
                    $"is \"{other}\", not LineCurve, QuadraticBezierCurve, CubicBezierCurve, SplineCurve, EllipseCurve, MoveTo or Path"),
            };
            curve.Enabled = json.Find("active")?.Boolean ?? true;
            return curve;
        }
        catch (Exception e)
        {
            if (e is not (ArgumentException or InvalidOperationException))
                throw;

            throw json.Error($"cannot be used: {e.Message.Split(" (Parameter")[0].TrimEnd('.')}", e);
        }
    }

    private static EllipseCurve ReadEllipse(CheckedJson json)
    {
        float radiusX = Number(json["xRadius"]);
        return new(Number(json["x"]), Number(json["y"]), radiusX, Number(json, "yRadius", radiusX))
        {
            StartAngle = Number(json, "startAngle", 0),
            EndAngle = Number(json, "endAngle", 360),
            CounterClockwise = json.Find("clockwise")?.Boolean ?? false,
            Angle = Number(json, "rotation", 0),
        };
    }

    private static CurvePath ReadPath(CheckedJson json)
    {
        var start = new Vector2(Number(json, "x", 0), Number(json, "y", 0));
        var path = new CurvePath(start) { AutoClose = json.Find("autoClose")?.Boolean ?? false };
        foreach (var item in json["curves"].Items)
            path.Add(ReadCurve(item));
        return path;
    }

    private static float[] Coordinates(CheckedJson json) => [.. json["points"].Items.Select(Number)];

    // JavaScript writes NaN as null, which must not pass for a number that was left out.
    private static float Number(CheckedJson json, string name, float fallback) =>
        json.Find(name, keepNull: true) is { } value ? Number(value) : fallback;

    private static float Number(CheckedJson value) => (float)value.Number(-LargestNumber, LargestNumber);
}
