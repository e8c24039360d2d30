using System.Numerics;
using Phasor.Curves;
using TrackBuilder.Model;

namespace TrackBuilder;

/// <summary>The ways through a cell, about its centre. Rails are drawn along them, and trains run on them.</summary>
public sealed class Routes
{
    private const float Half = BuilderGame.CellSize / 2f, Stub = 9;

    // A cubic with its controls this far out is a quarter circle, to within 0.03%.
    private const float Bend = 0.4477f;

    private readonly Dictionary<(Sides, Sides), CurvePath> _paths = [];

    public Routes()
    {
        foreach (var from in Compass.All)
        {
            var edge = EdgeOf(from);
            var buffer = -EdgeOf(from) * Stub / Half;
            _paths[(from, Sides.None)] = new CurvePath(edge).LineTo(buffer);
            _paths[(Sides.None, from)] = new CurvePath(buffer).LineTo(edge);
            foreach (var to in Compass.All.Except([from]))
                _paths[(from, to)] = to == from.Opposite()
                    ? new CurvePath(edge).LineTo(-edge)
                    : new CurvePath(edge).CubicBezierTo(edge * Bend, EdgeOf(to) * Bend, EdgeOf(to));
        }

        _paths[(Sides.None, Sides.None)] = new CurvePath(-13, 0).LineTo(13, 0);
    }

    /// <summary>The way from one side to another, where <see cref="Sides.None"/> is a buffer.</summary>
    public CurvePath this[Sides from, Sides to] => _paths[(from, to)];

    private static Vector2 EdgeOf(Sides side)
    {
        var (column, row) = new Square(0, 0).Beyond(side);
        return new Vector2(column, row) * Half;
    }
}
