using System.Numerics;
using Phasor.Tilemaps;

namespace Phasor.Physics;

/// <summary>A contact between a body and another body or a tile.</summary>
/// <param name="Body">The body that the normal points towards.</param>
/// <param name="Other">The other body, or null for a tile.</param>
/// <param name="Tile">The tile, if there is no other body.</param>
/// <param name="Normal">The normal of the other's surface.</param>
/// <param name="Speed">The closing speed.</param>
/// <param name="Time">The time of impact as a fraction of the step, which orders the callbacks.</param>
internal readonly record struct ContactPair(Body Body, Body? Other, Tile Tile, Vector2 Normal, float Speed, float Time)
{
    public ContactPair Reversed => this with { Body = Other!, Other = Body, Normal = -Normal };

    /// <summary>The ids of the two, the same in either order. Every tile is -1.</summary>
    public (long, long) Ids => Other is null
        ? (-1, Body.Id)
        : (Math.Min(Body.Id, Other.Id), Math.Max(Body.Id, Other.Id));

    /// <summary>Whether a callback has since teleported either body, as in a respawn.</summary>
    public bool IsOutdated => Body.Synced.WasTeleported || Other is { Synced.WasTeleported: true };

    public bool IsAlive => Body.IsActive && (Other?.IsActive ?? !Tile.Layer.IsDestroyed);

    /// <summary>Keeps both from resting, because the game wants to hear of this contact in each step.</summary>
    public void KeepAwake()
    {
        Body.IdleSteps = 0;
        if (Other is { Kind: not BodyKind.Static })
            Other.IdleSteps = 0;
    }

    /// <summary>Called before any callback: being carried by a container that has a body does not outdate a contact.</summary>
    public void ClearTeleports()
    {
        Body.Synced.WasTeleported = false;
        Other?.Synced.WasTeleported = false;
    }
}
