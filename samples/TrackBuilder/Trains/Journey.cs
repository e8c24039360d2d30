using System.Numerics;
using Phasor.Curves;
using Phasor.Geometry;
using TrackBuilder.Model;

namespace TrackBuilder;

/// <summary>The stretch of track that a train stands on, from its rear to its front. It moves on at random at each junction.</summary>
public sealed class Journey(Railway railway, Routes routes, RandomSource random, float length)
{
    private readonly List<Leg> _legs = new(capacity: 12);

    // How far along the first leg its rear is.
    private float _rear;

    /// <summary>Whether it is running the other way round from how it was put on the track.</summary>
    public bool IsReversed { get; private set; }

    /// <summary>Whether track has been taken from under it.</summary>
    public bool IsDerailed
    {
        get
        {
            foreach (var leg in _legs)
            {
                if (!railway.IsLaid(leg.Square))
                    return true;
            }

            return false;
        }
    }

    private float RoomAhead
    {
        get
        {
            float room = -_rear - length;
            foreach (var leg in _legs)
                room += PathOf(leg).Length;
            return room;
        }
    }

    /// <summary>Puts it on a cell. Returns false if the track there is too short for it.</summary>
    public bool TryStart(Square square)
    {
        var from = Pick(railway.LinksOf(square));
        _legs.Add(new(square, from, Pick(railway.ExitsOf(square, from))));
        if (TryMakeRoom())
            return true;
        Reverse();
        return TryMakeRoom();
    }

    public void Advance(float distance)
    {
        _rear += distance;
        if (!TryMakeRoom())
        {
            // What it would have run past the end, it runs back.
            float over = -RoomAhead;
            Reverse();
            _rear = over;
            if (!TryMakeRoom())
                _rear += RoomAhead;
        }

        for (; _rear >= PathOf(_legs[0]).Length; _legs.RemoveAt(0))
            _rear -= PathOf(_legs[0]).Length;
    }

    /// <summary>The world point at a distance from its rear.</summary>
    public Vector2 PointAt(float distance)
    {
        int index = 0;
        for (distance += _rear; index < _legs.Count - 1 && distance > PathOf(_legs[index]).Length; index++)
            distance -= PathOf(_legs[index]).Length;
        var path = PathOf(_legs[index]);
        return BuilderGame.CenterOf(_legs[index].Square) + path.GetPointAt(distance / path.Length);
    }

    private CurvePath PathOf(Leg leg) => routes[leg.From, leg.To];

    private bool TryMakeRoom()
    {
        while (RoomAhead < 0)
        {
            var (square, _, exit) = _legs[^1];
            if ((railway.LinksOf(square) & exit) == Sides.None)
                return false;
            _legs.Add(new(square.Beyond(exit), exit.Opposite(), Pick(railway.ExitsOf(square.Beyond(exit), exit.Opposite()))));
        }

        return true;
    }

    private void Reverse()
    {
        IsReversed = !IsReversed;
        _legs.Reverse();
        for (int i = 0; i < _legs.Count; i++)
            _legs[i] = new(_legs[i].Square, _legs[i].To, _legs[i].From);
    }

    private Sides Pick(Sides among)
    {
        var picked = Sides.None;
        while (among != Sides.None && picked == Sides.None)
            picked = among & Compass.All[random.Between(0, 3)];
        return picked;
    }

    private readonly record struct Leg(Square Square, Sides From, Sides To);
}
