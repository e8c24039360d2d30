namespace Quest;

/// <summary>A box seen from above, which slides and tumbles when it is pushed or struck.</summary>
public sealed class Crate : Sprite
{
    private readonly WorldScene _world;
    private Vector2? _plate;

    public Crate(WorldScene world, Vector2 center) : base(world, center.X, center.Y, Assets.Props, "crate")
    {
        _world = world;
        world.Stage.Actors.Add(this.SetOrigin(0.5f));
        var body = world.RigidBodies.AddBody(this, settings: new() { Category = Stage.Walkers, Density = 0.0004f, Bounce = 0.3f });

        // Seen from above there is no gravity, so damping stands in for the floor's friction.
        body.LinearDamping = 7;
        body.AngularDamping = 4;
    }

    public bool IsLoose => _plate is null;

    public void Knock(Vector2 direction)
    {
        if (!IsLoose)
            return;

        // Off its centre, so that it spins.
        var body = this.RigidBody;
        body.ApplyImpulse(body.Mass * 150 * direction, body.Position + 2 * new Vector2(-direction.Y, direction.X));
        _world.Effects.Play("plate");
    }

    public void SettleOn(Vector2 plate)
    {
        _plate = plate;
        this.RigidBody.Kind = RigidBodyKind.Kinematic;
        _world.Stage.SetPassable(Rectangle.FromCenter(plate, Size), false);
    }

    protected override void FixedUpdate(GameTime time)
    {
        if (_plate is not { } plate)
            return;

        var body = this.RigidBody;
        body.Velocity = 10 * (plate - body.Position);
        body.AngularVelocity = 10 * (MathF.Round(body.Rotation / (MathF.PI / 2)) * MathF.PI / 2 - body.Rotation);
    }
}

/// <summary>Lets the hero pull a crate, so that one in a corner is never lost.</summary>
public sealed class CrateHandle(WorldScene world, Crate crate) : Usable(world, "verb.pull", default)
{
    public override Rectangle Area => Rectangle.FromCenter(crate.Position, crate.Size);

    protected override bool CanUse => crate.IsLoose;

    public override void Use() => crate.Knock((World.Hero.Position - crate.Position).Direction);
}
