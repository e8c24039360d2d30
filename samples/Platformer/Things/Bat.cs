using Phasor;
using Phasor.Physics;
using Phasor.Tilemaps;

namespace Platformer;

/// <summary>Flies to and fro.</summary>
public sealed class Bat : Enemy
{
    private readonly Shuttle _shuttle;

    public Bat(Scene scene, MapObject item) : base(scene, item)
    {
        _shuttle = new(item.Properties);
        Body.SetSize(30, 22).SetAllowGravity(false);
    }

    protected override void FixedUpdate(GameTime time) => Body.Velocity = _shuttle.Advance(time);
}
