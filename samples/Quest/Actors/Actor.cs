namespace Quest;

/// <summary>Someone who walks and fights: a sprite with a round body and a shadow at its feet.</summary>
public abstract class Actor : Sprite
{
    private readonly Image _shadow;
    private double _flashEnd, _stunEnd;

    protected Actor(WorldScene world, Vector2 feet, string texture, float radius) : base(world, feet.X, feet.Y, texture)
    {
        World = world;
        Radius = radius;
        world.Stage.AddCharacter(this);
        Body = world.RigidBodies.AddEmptyBody(this).AddCircle(radius, settings: new() { Friction = 0, Category = Stage.Walkers });
        Body.FixedRotation = true;
        _shadow = world.Stage.AddShadow(feet, 2.6f * radius);
        world.Events.PostUpdate += Show;
    }

    public RigidBody Body { get; }

    public float Radius { get; }

    protected WorldScene World { get; }

    protected double Now => World.Clock;

    /// <summary>The sprite's tint while it is not flashing from a hit.</summary>
    protected Color Mood { get; set; } = Color.White;

    /// <summary>Runs in each fixed step, except during a knock-back.</summary>
    protected abstract void Act();

    protected override void FixedUpdate(GameTime time)
    {
        if (Now < _stunEnd)
            Brake();
        else
            Act();
    }

    protected void Flash() => _flashEnd = Now + 70;

    protected void KnockBack(Vector2 from, float speed, double stun)
    {
        Body.Velocity = speed * (Body.Position - from).Direction;
        _stunEnd = Now + stun;
    }

    protected void Brake() => Body.Velocity *= 0.86f;

    protected override void OnDestroy()
    {
        World.Events.PostUpdate -= Show;
        _shadow.Destroy();
        base.OnDestroy();
    }

    private void Show(GameTime time)
    {
        _shadow.Position = Position;
        TintFill = Now < _flashEnd;
        Tint = TintFill ? Color.White : Mood;
    }
}

public static class Directions
{
    extension(Vector2 vector)
    {
        /// <summary>The vector with a length of 1, or zero where <see cref="Vector2.Normalize"/> would give NaN.</summary>
        public Vector2 Direction => vector.LengthSquared() > 1e-6f ? vector / vector.Length() : Vector2.Zero;
    }
}
