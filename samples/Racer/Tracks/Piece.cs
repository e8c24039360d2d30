using System.Numerics;
using Phasor.Geometry;

namespace Racer;

/// <summary>One way to lay a kind of piece. Driving a right-hand bend backwards makes it a left-hand one.</summary>
public readonly record struct Placement(PieceKind Kind, int QuarterTurns, bool Backwards)
{
    public Side Entrance => (Backwards ? Kind.Exit : Side.Bottom).Turned(QuarterTurns);

    public Side Exit => (Backwards ? Side.Bottom : Kind.Exit).Turned(QuarterTurns);

    public float Rotation => QuarterTurns * Angles.QuarterTurn;
}

/// <summary>One cell of road. The track uses it again once the car has left it behind.</summary>
public sealed class Piece
{
    /// <summary>How many pieces came before it.</summary>
    public int Number { get; set; }

    /// <summary>The length of all the road before it.</summary>
    public double StartsAt { get; set; }

    public Cell Cell { get; set; }

    public Placement Placement { get; set; }

    public Piece? Next { get; set; }

    public float Length => Placement.Kind.Length;

    /// <summary>The world point of the centre line at a distance from the entrance.</summary>
    public Vector2 PointAt(float distance) => Cell.Center + OffsetAt(distance);

    public float HeadingAt(float distance) => Angles.Between(OffsetAt(distance - 1), OffsetAt(distance + 1));

    /// <summary>The point of the centre line that is nearest to a world point.</summary>
    public TrackPoint Nearest(Vector2 point) =>
        new(this, AsDrawn(Placement.Kind.DistanceAlong(Angles.Rotate(point - Cell.Center, -Placement.Rotation))));

    private Vector2 OffsetAt(float distance) => Angles.Rotate(Placement.Kind.PointAt(AsDrawn(distance)), Placement.Rotation);

    private float AsDrawn(float distance) => Placement.Backwards ? Length - distance : distance;
}

/// <summary>A point of the road's centre line.</summary>
public readonly record struct TrackPoint(Piece Piece, float Distance)
{
    public Vector2 Position => Piece.PointAt(Distance);

    public float Heading => Piece.HeadingAt(Distance);

    /// <summary>The length of all the road before it.</summary>
    public double Along => Piece.StartsAt + Distance;

    /// <summary>The world point some way to its right.</summary>
    public Vector2 Beside(float aside) => Position + Angles.ToDirection(Heading + Angles.QuarterTurn) * aside;

    public TrackPoint Ahead(float distance)
    {
        var piece = Piece;
        float along = Distance + distance;
        while (along > piece.Length && piece.Next is { } next)
        {
            along -= piece.Length;
            piece = next;
        }

        return new(piece, along);
    }
}
