using Phasor;
using Phasor.Physics;
using Phasor.Tilemaps;

namespace Platformer;

/// <summary>A moving platform. It is solid only on top, so it cannot crush anyone.</summary>
public sealed class Lift : Sprite
{
    private const float NearEnd = 0.04f;

    private readonly Shuttle _shuttle;

    public Lift(Scene scene, MapObject item) : base(scene, 0, 0, item.Tile!.Frame!)
    {
        _shuttle = new(item.Properties);
        Body = scene.Physics.AddBody(this, BodyKind.Immovable).SetOneWay();
    }

    public Body Body { get; }

    public bool IsAtStart => _shuttle.Progress < NearEnd;

    public bool IsAtEnd => _shuttle.Progress > 1 - NearEnd;

    protected override void FixedUpdate(GameTime time) => Body.Velocity = _shuttle.Advance(time);
}
