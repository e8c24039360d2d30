using Phasor;
using Phasor.Physics;
using Phasor.Tilemaps;

namespace Platformer;

/// <summary>Walks as far as its object's "travelX", or to a wall, and back.</summary>
public sealed class Beetle : Enemy
{
    private const float Speed = 55;

    private readonly float _travel;
    private float _fromStart;

    public Beetle(Scene scene, MapObject item) : base(scene, item)
    {
        _travel = item.Properties.Get<float>("travelX");
        Body.SetSize(38, 28).SetOffset(13, 36);
    }

    protected override void FixedUpdate(GameTime time)
    {
        if (Body.OnWall || (FlipX ? _fromStart <= 0 : _fromStart >= _travel))
            FlipX = !FlipX;
        Body.VelocityX = FlipX ? -Speed : Speed;
        _fromStart += Body.VelocityX * time.DeltaSeconds;
    }
}
