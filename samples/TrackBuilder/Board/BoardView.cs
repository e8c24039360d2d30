using System.Numerics;
using Phasor;
using Phasor.Curves;
using TrackBuilder.Model;

namespace TrackBuilder;

/// <summary>Shows the grass, and a drawing for each cell, which is made anew when that cell changes.</summary>
public sealed class BoardView
{
    private const float Gauge = 5.5f;

    private readonly Dictionary<Square, Graphics> _drawings = [];
    private readonly Scene _scene;
    private readonly Railway _railway;
    private readonly Routes _routes;

    public BoardView(Scene scene, Railway railway, Routes routes)
    {
        _scene = scene;
        _railway = railway;
        _routes = routes;
        railway.Changed += Redraw;

        const int Cell = BuilderGame.CellSize;
        var grass =
            scene.Add.Graphics().FillStyle(0x6aa556).FillRect(0, 0, BuilderGame.BoardSize, BuilderGame.BoardSize).FillStyle(0x71ad5c);
        for (int row = 0; row < Railway.Size; row++)
        {
            for (int column = row % 2; column < Railway.Size; column += 2)
                grass.FillRect(column * Cell, row * Cell, Cell, Cell);
        }
    }

    private static (Vector2 Point, Vector2 Across) At(CurvePath way, float share)
    {
        var along = way.GetTangentAt(share);
        return (way.GetPointAt(share), new(-along.Y, along.X));
    }

    private static void DrawBar(Graphics drawing, CurvePath way, float share, float reach)
    {
        var (point, across) = At(way, share);
        drawing.StrokePoints([point - across * reach, point + across * reach]);
    }

    private static void DrawRails(Graphics drawing, CurvePath way)
    {
        Span<Vector2> points = stackalloc Vector2[13];
        foreach (float side in (ReadOnlySpan<float>)[-Gauge, Gauge])
        {
            for (int i = 0; i < points.Length; i++)
            {
                var (point, across) = At(way, i / (points.Length - 1f));
                points[i] = point + across * side;
            }

            drawing.StrokePoints(points);
        }
    }

    private (Sides From, Sides To)[] WaysThrough(Square square) => _railway.KindOf(square) switch
    {
        TrackKind.Buffer => [(_railway.LinksOf(square), Sides.None)],
        _ => [.. from entrance in Compass.All
                 from exit in Compass.All
                 where entrance < exit && _railway.LinksOf(square).HasFlag(entrance) && _railway.ExitsOf(square, entrance).HasFlag(exit)
                 select (entrance, exit)],
    };

    private void Redraw(Square square)
    {
        // A drawing that is only cleared keeps the memory of all that it held.
        if (_drawings.Remove(square, out var old))
            old.Destroy();
        if (!_railway.IsLaid(square))
            return;

        var center = BuilderGame.CenterOf(square);
        var drawing = _drawings[square] = _scene.Add.Graphics(center.X, center.Y);
        var ways = WaysThrough(square).Select(way => _routes[way.From, way.To]).ToList();

        // Each layer goes over all the ways before the next, so that the rails of a junction lie on top.
        ways.ForEach(way => drawing.LineStyle(25, 0xb3a892).StrokeCurve(way));
        foreach (var way in ways)
        {
            int sleepers = (int)MathF.Round(way.Length / 8);
            for (int i = 0; i < sleepers; i++)
                DrawBar(drawing.LineStyle(3.6f, 0x6b4a32), way, (i + 0.5f) / sleepers, 9.5f);
        }

        ways.ForEach(way => DrawRails(drawing.LineStyle(3.2f, 0x3a3f47), way));
        ways.ForEach(way => DrawRails(drawing.LineStyle(1.4f, 0xe3e8ee), way));
        if (_railway.KindOf(square) != TrackKind.Buffer)
            return;

        DrawBar(drawing.LineStyle(5, 0xd93a2f, cap: LineCap.Round), ways[0], 1, 9);
        if (_railway.LinksOf(square) == Sides.None)
            DrawBar(drawing, ways[0], 0, 9);
    }
}
