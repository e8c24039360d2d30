using System.Numerics;
using Phasor.Tilemaps;

namespace Phasor.Physics;

/// <summary>A body's meeting with another or with a tile.</summary>
/// <param name="Body">The one that the normal is the way out for.</param>
/// <param name="Other">Null if it meets a tile.</param>
/// <param name="Tile">What it meets otherwise.</param>
/// <param name="Normal">Out of the other.</param>
/// <param name="Speed">Of their closing.</param>
/// <param name="Time">As a share of the step, which callbacks are put in order by.</param>
internal readonly record struct Meeting(Body Body, Body? Other, Tile Tile, Vector2 Normal, float Speed, float Time)
{
    public Meeting Reversed => this with { Body = Other!, Other = Body, Normal = -Normal };

    /// <summary>The numbers of the two, which are the same in either order. Every tile is -1.</summary>
    public (long, long) Pair => Other is null
        ? (-1, Body.Number)
        : (Math.Min(Body.Number, Other.Number), Math.Max(Body.Number, Other.Number));

    /// <summary>Whether a callback has since taken either of them somewhere else, as in a respawn.</summary>
    public bool IsOutdated => Body.Current.HasJumped || Other is { Current.HasJumped: true };

    public bool IsAlive => Body.IsAwake && (Other?.IsAwake ?? !Tile.Layer.IsDestroyed);

    /// <summary>Called before any callback, because being carried off by a container that has a body does not outdate it.</summary>
    public void ForgetJumps()
    {
        Body.Current.HasJumped = false;
        Other?.Current.HasJumped = false;
    }
}

/// <summary>A body's place in a collider.</summary>
internal readonly record struct Membership(Collider Collider, bool IsFirst);
