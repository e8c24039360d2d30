using System.Numerics;
using Phasor.Tilemaps;

namespace Phasor.Physics;

/// <summary>The surface that gravity presses a body against.</summary>
/// <param name="Normal">The surface normal, or zero for no contact.</param>
/// <param name="Body">The floor, if it is a body.</param>
/// <param name="Tile">The floor, if it is a tile.</param>
/// <param name="VelocityY">The floor's vertical velocity.</param>
/// <param name="IsOneWay">Whether the floor can be dropped through.</param>
internal readonly record struct GroundContact(Vector2 Normal, Body? Body, Tile? Tile, float VelocityY, bool IsOneWay)
{
    public bool Exists => Normal != default;

    /// <summary>1 if the surface is below the body, -1 if it is above, and 0 for no contact.</summary>
    public float Down => -MathF.Sign(Normal.Y);

    public GameObject? GameObject => Body?.GameObject ?? Tile?.Layer;
}
