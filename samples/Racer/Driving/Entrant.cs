using System.Numerics;
using Phasor.Geometry;

namespace Racer;

/// <summary>A car in the race, and where it is on the road.</summary>
public sealed class Entrant
{
    public Entrant(Car car, TrackPoint start, float aside = 0)
    {
        Car = car;
        PutAt(start, aside);
    }

    public Car Car { get; }

    /// <summary>The point of the road that it was last beside.</summary>
    public TrackPoint Progress { get; private set; }

    /// <summary>How far it is to the right of the centre line.</summary>
    public float Aside { get; private set; }

    /// <summary>How far it is from its progress.</summary>
    public float OffRoute { get; private set; }

    public bool IsOnRoad => OffRoute <= PieceKind.RoadWidth / 2 + PieceKind.KerbWidth;

    public void PutAt(TrackPoint point, float aside = 0, float speed = 0)
    {
        Car.Place(point.Beside(aside), point.Heading, speed);
        Progress = point;
        Aside = aside;
        OffRoute = MathF.Abs(aside);
    }

    /// <summary>Finds it on the piece that it is beside. With none, it keeps the progress that it had.</summary>
    public void Locate(Piece? piece)
    {
        if (piece is not null)
            Progress = piece.Nearest(Car.Position);
        Vector2 offset = Angles.Rotate(Car.Position - Progress.Position, -Progress.Heading);
        Aside = offset.Y;
        OffRoute = offset.Length();
    }

    public void Drive(Controls controls, float seconds) => Car.Step(controls, IsOnRoad ? Surface.Asphalt : Surface.Grass, seconds);

    /// <summary>How much further along the road it is than another.</summary>
    public float LeadOver(Entrant other) => (float)(Progress.Along - other.Progress.Along);
}
