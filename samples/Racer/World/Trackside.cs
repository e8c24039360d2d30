using System.Numerics;
using Phasor;
using Phasor.Geometry;

namespace Racer;

/// <summary>Furnishes the pieces near the car: a barrier and tyre stacks for each bend, and cones for some of the rest.</summary>
public sealed class Trackside
{
    private const int Span = 5, ConesPerPiece = 5, StacksPerPiece = 4, ClearPieces = 5;
    private const float StackAside = 134, FirstConeAside = 96, LastConeAside = 68, ConeChance = 0.45f;

    private readonly Track _track;
    private readonly long _seed;
    private readonly RandomSource _random = new(0);
    private readonly Plot[] _plots;
    private Cell? _middle;

    public Trackside(Scene scene, Track track, long seed)
    {
        _track = track;
        _seed = seed;
        Obstacles.Paint(scene);
        _plots = [.. Enumerable.Range(0, Span * Span).Select(_ => new Plot(scene))];
        foreach (var plot in _plots)
            plot.Clear();
    }

    public void Surround(Vector2 point)
    {
        var middle = Cell.At(point);
        if (middle == _middle)
            return;

        _middle = middle;
        for (int i = 0; i < _plots.Length; i++)
        {
            // A cell always maps to the same plot, so what has been scattered stays so while it is in range.
            var cell = new Cell(middle.Column + i % Span - Span / 2, middle.Row + i / Span - Span / 2);
            var plot = _plots[GameMath.Wrap(cell.Column, 0, Span) + Span * GameMath.Wrap(cell.Row, 0, Span)];
            var piece = _track.PieceAt(cell.Center);
            if (plot.PieceNumber != piece?.Number)
                Furnish(plot, piece);
        }
    }

    private void Furnish(Plot plot, Piece? piece)
    {
        plot.Clear();
        plot.PieceNumber = piece?.Number;
        if (piece is null || piece.Number < ClearPieces)
            return;

        _random.Reseed(_seed + piece.Number);
        if (piece.Placement.Kind.Exit != Side.Top)
            FurnishBend(plot, piece);
        else if (_random.Chance(ConeChance))
            SetOutCones(plot, piece, side: _random.Chance(0.5f) ? 1 : -1);
    }

    private static void FurnishBend(Plot plot, Piece piece)
    {
        plot.Barrier.Stand(piece.Cell.Center, piece.Placement.Rotation);
        float outside = piece.Placement.Backwards ? 1 : -1;
        for (int i = 0; i < StacksPerPiece; i++)
        {
            var place = new TrackPoint(piece, (0.58f + 0.055f * i) * piece.Length);
            plot.Stacks[i].Stand(place.Beside(outside * StackAside), place.Heading + i);
        }
    }

    private static void SetOutCones(Plot plot, Piece piece, int side)
    {
        for (int i = 0; i < ConesPerPiece; i++)
        {
            float share = i / (ConesPerPiece - 1f);
            var place = new TrackPoint(piece, PortableMath.Lerp(0.3f, 0.7f, share) * piece.Length);
            plot.Cones[i].Stand(place.Beside(side * PortableMath.Lerp(FirstConeAside, LastConeAside, share)), place.Heading);
        }
    }

    private sealed class Plot(Scene scene)
    {
        public int? PieceNumber { get; set; }

        public Furniture Barrier { get; } = Obstacles.MakeBarrier(scene);

        public Furniture[] Cones { get; } = [.. Enumerable.Range(0, ConesPerPiece).Select(_ => Obstacles.MakeCone(scene))];

        public Furniture[] Stacks { get; } = [.. Enumerable.Range(0, StacksPerPiece).Select(_ => Obstacles.MakeTyreStack(scene))];

        public void Clear()
        {
            Barrier.Remove();
            foreach (var cone in Cones)
                cone.Remove();
            foreach (var stack in Stacks)
                stack.Remove();
        }
    }
}
