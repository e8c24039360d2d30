using System.Numerics;
using Phasor.Geometry;

namespace Racer;

/// <summary>An endless road. It only ever goes up or sideways, so it cannot cross itself.</summary>
public sealed class Track
{
    public const int PiecesPerGrowth = 20;

    /// <summary>The most pieces that can exist at once. They are all made at the start, so a race makes no garbage.</summary>
    public const int MostPieces = (2 * RowsInReach + 1) * (LongestSidewaysRun + 1) + PiecesPerGrowth;

    // The camera never sees this many rows away from the car.
    private const int RowsInReach = 3;
    private const int OpeningStraights = 5, LongestSidewaysRun = 5;

    private static readonly Placement[] Placements =
    [
        .. from kind in PieceKind.All
           from turns in Enumerable.Range(0, 4)
           from backwards in (bool[])[false, true]
           select new Placement(kind, turns, backwards),
    ];

    private readonly RandomSource _random;
    private readonly List<Piece> _pieces = new(MostPieces);
    private readonly Stack<Piece> _spare = new(Enumerable.Range(0, MostPieces).Select(_ => new Piece()));
    private readonly float[] _weights = new float[Placements.Length];
    private int _sidewaysRun;

    public Track(RandomSource random)
    {
        _random = random;
        Grow();
        Start = new(_pieces[3], PieceKind.Size / 2f);
        KeepUpWith(Start.Piece);
    }

    public TrackPoint Start { get; }

    /// <summary>The pieces that exist now, in driving order.</summary>
    public IReadOnlyList<Piece> Pieces => _pieces;

    public Piece? PieceAt(Vector2 point)
    {
        var cell = Cell.At(point);
        foreach (var piece in _pieces)
        {
            if (piece.Cell == cell)
                return piece;
        }

        return null;
    }

    /// <summary>The point with a length of road before it, or the first that still exists.</summary>
    public TrackPoint PointAt(double along) => new TrackPoint(_pieces[0], 0).Ahead((float)Math.Max(0, along - _pieces[0].StartsAt));

    /// <summary>Grows the road ahead of the car's piece, and recycles it behind. Returns whether anything changed.</summary>
    public bool KeepUpWith(Piece current)
    {
        bool changed = false;
        for (; _pieces[0].Cell.Row > current.Cell.Row + RowsInReach; changed = true)
        {
            _spare.Push(_pieces[0]);
            _pieces.RemoveAt(0);
        }

        for (; _pieces[^1].Cell.Row >= current.Cell.Row - RowsInReach; changed = true)
            Grow();
        return changed;
    }

    private void Grow()
    {
        for (int i = 0; i < PiecesPerGrowth; i++)
        {
            var last = _pieces.Count > 0 ? _pieces[^1] : null;
            var piece = _spare.Pop();
            piece.Number = last?.Number + 1 ?? 0;
            piece.StartsAt = last?.StartsAt + last?.Length ?? 0;
            piece.Cell = last?.Cell.Beyond(last.Placement.Exit) ?? default;
            piece.Placement = last is null || piece.Number < OpeningStraights ? Placements[0] : Pick(last.Placement.Exit.Opposite);
            piece.Next = null;
            last?.Next = piece;
            _sidewaysRun = piece.Placement.Exit == Side.Top ? 0 : _sidewaysRun + 1;
            _pieces.Add(piece);
        }
    }

    private Placement Pick(Side entrance)
    {
        for (int i = 0; i < Placements.Length; i++)
        {
            var option = Placements[i];
            bool exitAllowed = option.Exit == Side.Top || (option.Exit != Side.Bottom && _sidewaysRun < LongestSidewaysRun);
            _weights[i] = option.Entrance == entrance && exitAllowed ? option.Kind.Weight : 0;

            // A straight piece fits both forwards and backwards, so each way gets half of its weight.
            if (option.Exit == entrance.Opposite)
                _weights[i] /= 2;
        }

        return _random.WeightedPick(Placements, _weights);
    }
}
