using System.Numerics;
using Phasor;
using Phasor.Geometry;
using Phasor.Tilemaps;

namespace Platformer;

/// <summary>A trip there and back that slows at each end, as an object's "travelX", "travelY" and "roundTrip" describe it.</summary>
public sealed class Shuttle(MapProperties properties)
{
    private readonly Vector2 _travel = new(properties.Get("travelX", 0f), properties.Get("travelY", 0f));
    private readonly double _roundTrip = properties.Get<double>("roundTrip");
    private double _time;

    /// <summary>From 0 at the start to 1 at the far end.</summary>
    public float Progress => (float)(1 - PortableMath.Cos(Math.Tau * _time / _roundTrip)) / 2;

    /// <summary>Gives the velocity for one step. Moving a body by that carries its riders, which a teleport would not.</summary>
    public Vector2 Advance(GameTime time)
    {
        float before = Progress;
        _time += time.Delta;
        return _travel * (Progress - before) / time.DeltaSeconds;
    }
}
