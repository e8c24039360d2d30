using System.Numerics;
using Phasor.Geometry;
using Phasor.Tilemaps;

namespace Phasor.Physics;

/// <summary>
/// An arcade physics body: an axis-aligned box or a circle, usually the hitbox of a game object. It follows that object's scale and
/// containers, and setting its position teleports it. Lengths are world pixels, and rates are per second.
/// </summary>
/// <example><code>
/// hero.Body.VelocityX = Input.Keyboard[KeyCode.Right].IsDown ? 160 : 0;
/// if (Input.Keyboard[KeyCode.Space].JustDown &amp;&amp; hero.Body.OnFloor)
///     hero.Body.VelocityY = -400;
/// </code></example>
public sealed partial class Body : MovingBody
{
    private byte _kind, _checkCollision = (byte)BodySides.All, _blocked, _touching;
    private bool _isDestroyed;
    private bool? _allowsGravityIfSet;

    internal Body(ArcadePhysics world, BodyKind kind, GameObject? gameObject, Rectangle area)
    {
        World = world;
        _kind = (byte)kind;
        Id = world.Slots.Add(this);
        Wake();
        if (world.Gravity != default)
            PrepareFooting();
        RawCenter = area.Center;
        HalfSize = area.Size / 2;
        Link = gameObject is null ? null : new(this, gameObject);
        Start = RawCenter;
    }

    /// <summary>Raised after a step in which the body hit the world bounds.</summary>
    public event Action<BoundsHit>? HitWorldBounds
    {
        add => Tune(isChange: value is not null)?.HitWorldBounds += value;
        remove => Tuning?.HitWorldBounds -= value;
    }

    /// <summary>The physics world that the body belongs to.</summary>
    public ArcadePhysics World { get; }

    /// <summary>The game object that the body moves, or null.</summary>
    public GameObject? GameObject => Link?.Target;

    /// <summary>Whether the body is dynamic, immovable or static. A polygon or a chain is always static.</summary>
    public BodyKind Kind
    {
        get => (BodyKind)_kind;
        set
        {
            if (Outline is not null && value != BodyKind.Static)
                throw new InvalidOperationException("A polygon or a chain cannot move.");

            _kind = Changed(_kind, (byte)value);
            Sleep.Disturb();
            Link?.ChooseInterpolation();
        }
    }

    /// <summary>Whether the body moves and collides. It is also off while its object is inactive, as in a pool. Defaults to true.</summary>
    public bool Enabled
    {
        get;
        set
        {
            if (field != value)
                NoteMoved();
            field = value;
        }
    } = true;

    /// <summary>Whether the body has been destroyed, by itself or with its object.</summary>
    public override bool IsDestroyed => _isDestroyed;

    /// <summary>
    /// The top-left corner of the body's bounding box in world pixels, never interpolated. Setting it teleports the body.
    /// </summary>
    public Vector2 Position { get => Center - HalfSize; set => Center = Guard.Finite(value) + Size / 2; }

    /// <summary>The centre of the body in world pixels. Setting it teleports the body.</summary>
    public override Vector2 Center
    {
        get => Synced.RawCenter;
        set => Synced.Teleport(Guard.Finite(value));
    }

    /// <summary>The size of the body's bounding box, in world pixels.</summary>
    public override Vector2 Size => Synced.HalfSize * 2;

    /// <inheritdoc/>
    public override float BoundingRadius => IsCircle ? Size.X / 2 : base.BoundingRadius;

    /// <summary>The body's bounding box in world pixels.</summary>
    public Rectangle Bounds => new(Position, Size);

    /// <summary>Whether the body is a circle rather than a box.</summary>
    public bool IsCircle { get; internal set; }

    /// <summary>How far the body moved in the last step, in pixels.</summary>
    public Vector2 Delta => RawCenter - Start;

    /// <summary>The body's velocity, in pixels per second.</summary>
    public override Vector2 Velocity
    {
        get => RawVelocity;
        set
        {
            if (RawVelocity != Guard.Finite(value))
                Wake();
            RawVelocity = value;
            NoteSteered();
            if (value != default)
                Sleep.Disturb();
        }
    }

    /// <summary>The body's horizontal velocity, in pixels per second. Defaults to 0.</summary>
    public float VelocityX
    {
        get => RawVelocity.X;
        set
        {
            RawVelocity.X = Changed(RawVelocity.X, Guard.Finite(value));
            NoteSteered();
            if (value != 0)
                Sleep.Disturb();
        }
    }

    /// <summary>The body's vertical velocity, in pixels per second. Defaults to 0.</summary>
    public float VelocityY
    {
        get => RawVelocity.Y;
        set
        {
            RawVelocity.Y = Changed(RawVelocity.Y, Guard.Finite(value));
            NoteSteered();
            if (value != 0)
                Sleep.Disturb();
        }
    }

    /// <summary>The length of <see cref="Velocity"/>, in pixels per second.</summary>
    public float Speed => RawVelocity.Length();

    /// <summary>The body's acceleration, in pixels per second squared. An axis with acceleration has no drag. Defaults to zero.</summary>
    public Vector2 Acceleration
    {
        get => Tuning?.Acceleration ?? default;
        set => Tune(value != Acceleration)?.Acceleration = Guard.Finite(value);
    }

    /// <summary>The body's horizontal acceleration, in pixels per second squared. Defaults to 0.</summary>
    public float AccelerationX { get => Acceleration.X; set => Acceleration = Acceleration with { X = value }; }

    /// <summary>The body's vertical acceleration, in pixels per second squared. Defaults to 0.</summary>
    public float AccelerationY { get => Acceleration.Y; set => Acceleration = Acceleration with { Y = value }; }

    /// <summary>The body's own gravity, in pixels per second squared. It is added to the world's. Defaults to zero.</summary>
    public Vector2 Gravity
    {
        get => Tuning?.Gravity ?? default;
        set
        {
            Tune(value != Gravity)?.Gravity = Guard.Finite(value);
            if (value != default)
                PrepareFooting();
        }
    }

    /// <summary>Whether gravity affects the body. Until this is set, it is true while the body is dynamic.</summary>
    public bool AllowGravity
    {
        get => _allowsGravityIfSet ?? Kind == BodyKind.Dynamic;
        set => _allowsGravityIfSet = Changed(AllowGravity, value);
    }

    /// <summary>
    /// The body's drag on each axis, in pixels per second squared; with <see cref="UseDamping"/>, the fraction of speed kept after a
    /// second. The default, 0, is no drag.
    /// </summary>
    public Vector2 Drag
    {
        get => Tuning?.Drag ?? default;
        set => Tune(value != Drag)?.Drag = NotNegative(value, nameof(Drag));
    }

    /// <summary>
    /// A deceleration against the direction of motion, in pixels per second squared, so that a top-down slide goes straight where
    /// <see cref="Drag"/> would bend it. While the body accelerates, only its drift to the side is slowed. Defaults to 0.
    /// </summary>
    public float LinearDrag
    {
        get => Tuning?.LinearDrag ?? 0;
        set => Tune(value != LinearDrag)?.LinearDrag = Guard.NotNegative(value);
    }

    /// <summary>Whether <see cref="Drag"/> is a damping factor rather than a deceleration. Defaults to false.</summary>
    public bool UseDamping { get => Tuning?.UseDamping ?? false; set => Tune(value != UseDamping)?.UseDamping = value; }

    /// <summary>The maximum speed on each axis, in pixels per second. Defaults to 10,000.</summary>
    public Vector2 MaxVelocity
    {
        get => Tuning?.MaxVelocity ?? new(BodyTuning.UsualMaxVelocity);
        set => Tune(value != MaxVelocity)?.MaxVelocity = NotNegative(value, nameof(MaxVelocity));
    }

    /// <summary>The maximum speed in any direction, in pixels per second. Defaults to null, for no limit.</summary>
    public float? MaxSpeed
    {
        get => Tuning?.MaxSpeed;
        set => Tune(value != MaxSpeed)?.MaxSpeed = value is { } speed ? Guard.NotNegative(speed) : null;
    }

    /// <summary>The body's mass, above 0. Defaults to 1.</summary>
    public float Mass { get; set => field = Changed(field, Guard.Positive(value)); } = 1;

    /// <summary>
    /// The restitution on each axis: the fraction of speed kept in a bounce, even above 1. Of two bodies, the larger counts. Defaults to
    /// zero.
    /// </summary>
    public Vector2 Bounce { get; set => field = Changed(field, NotNegative(value, nameof(Bounce))); }

    /// <summary>The fraction of the body's horizontal motion that it passes to its riders. Defaults to 1.</summary>
    public float Friction
    {
        get => Tuning?.Friction ?? 1;
        set => Tune(value != Friction)?.Friction = Guard.Finite(value);
    }

    /// <summary>How fast the body's object rotates, in degrees per second. The hitbox itself stays axis-aligned. Defaults to 0.</summary>
    public float AngularVelocity
    {
        get => Tuning?.AngularVelocity ?? 0;
        set => Tune(value != AngularVelocity)?.AngularVelocity = Guard.Finite(value);
    }

    /// <summary>
    /// The angular acceleration, in degrees per second squared. While it is not 0, there is no angular drag. Defaults to 0.
    /// </summary>
    public float AngularAcceleration
    {
        get => Tuning?.AngularAcceleration ?? 0;
        set => Tune(value != AngularAcceleration)?.AngularAcceleration = Guard.Finite(value);
    }

    /// <summary>The angular velocity lost per second, in degrees per second squared. Defaults to 0.</summary>
    public float AngularDrag
    {
        get => Tuning?.AngularDrag ?? 0;
        set => Tune(value != AngularDrag)?.AngularDrag = Guard.NotNegative(value);
    }

    /// <summary>The maximum angular velocity, in degrees per second. Defaults to 1000.</summary>
    public float MaxAngularVelocity
    {
        get => Tuning?.MaxAngularVelocity ?? BodyTuning.UsualMaxAngularVelocity;
        set => Tune(value != MaxAngularVelocity)?.MaxAngularVelocity = Guard.NotNegative(value);
    }

    /// <summary>Whether the body slides down walkable slopes. Defaults to true for a circle, and for a body that bounces.</summary>
    public bool SlidesOnSlopes
    {
        get => Tuning?.SlidesOnSlopes ?? (IsCircle || Bounce.Y > 0);
        set => Tune(value != Tuning?.SlidesOnSlopes)?.SlidesOnSlopes = value;
    }

    /// <summary>
    /// Whether moving the object, as a tween does, counts as motion rather than a teleport. The body then pushes and carries others, and
    /// its velocity follows from that motion. Defaults to false.
    /// </summary>
    public bool DirectControl
    {
        get;
        set
        {
            field = Changed(field, value);
            Link?.ChooseInterpolation();
        }
    }

    /// <summary>Whether the world bounds stop the body. Defaults to false.</summary>
    public bool CollideWorldBounds { get; set => field = Changed(field, value); }

    /// <summary>Whether the body re-enters on the opposite side after leaving the world bounds. Defaults to false.</summary>
    public bool WrapsAroundWorld { get; set => field = Changed(field, value); }

    /// <summary>The sides on which the body collides. With only the top, it is a one-way platform. Defaults to all.</summary>
    public BodySides CheckCollision
    {
        get => (BodySides)_checkCollision;
        set
        {
            _checkCollision = Changed(_checkCollision, (byte)(value & BodySides.All));
            Sleep.Disturb();
        }
    }

    /// <summary>The collision categories (layers) that the body is in, as bits. Defaults to 1.</summary>
    public uint Category { get; set => field = ChangedMask(field, value); } = 1;

    /// <summary>
    /// The collision mask: the categories that the body collides and overlaps with. Both bodies must agree. Defaults to all.
    /// </summary>
    public uint CollidesWith { get; set => field = ChangedMask(field, value); } = uint.MaxValue;

    /// <summary>The sides on which bounds, tiles, or a static or immovable body blocked the body in the last step.</summary>
    public BodySides Blocked { get => (BodySides)_blocked; internal set => _blocked = (byte)value; }

    /// <summary>The sides on which the body collided with another body in the last step.</summary>
    public BodySides Touching => Role == ObstacleRole.None ? Touched : Touched | World.Resting.SidesLeanedOn(this);

    /// <summary>Whether the body was grounded in the last step: something stopped it from below.</summary>
    public bool OnFloor => ((Blocked | Touching) & BodySides.Down) != 0;

    /// <summary>Whether the body hit something to its left or right in the last step.</summary>
    public bool OnWall => ((Blocked | Touching) & (BodySides.Left | BodySides.Right)) != 0;

    /// <summary>Whether the body hit something above it in the last step.</summary>
    public bool OnCeiling => ((Blocked | Touching) & BodySides.Up) != 0;

    /// <summary>The normal of the surface that the body stands on, or zero if it is in the air.</summary>
    public Vector2 FloorNormal => Ground.Normal;

    /// <summary>The body that this one stands on, or null.</summary>
    public Body? FloorBody => Ground.Body;

    /// <summary>The tile that the body stands on, or null.</summary>
    public Tile? FloorTile => Ground.Tile;

    /// <summary>Lets the body fall through the one-way platform that it stands on. On any other floor this does nothing.</summary>
    public void DropThrough()
    {
        if (!Ground.IsOneWay)
            return;

        Drop = new(this);
        Wake();
        Sleep.Disturb();
    }

    /// <summary>Removes the body from the world for good. Its object stays. Calling this again does nothing.</summary>
    public void Destroy()
    {
        if (IsDestroyed)
            return;

        _isDestroyed = true;
        Wake();
        World.Forget(this);
        Link?.ChooseInterpolation();
    }

    /// <inheritdoc/>
    protected override void OnObjectChanging() => NoteMoved();

    /// <inheritdoc/>
    protected override void OnObjectSpawned() => SpawnMotion.Respawn(this);

    /// <inheritdoc/>
    protected override void OnObjectDestroyed() => Destroy();

    private static Vector2 NotNegative(Vector2 value, string name) =>
        new(Guard.NotNegative(value.X, name), Guard.NotNegative(value.Y, name));

    /// <summary>Wakes the body if a setter changes anything, and passes its value on.</summary>
    private T Changed<T>(T old, T value) where T : IEquatable<T>
    {
        if (!old.Equals(value))
            Wake();
        return value;
    }

    // What sleeps on it may no longer collide with it.
    private uint ChangedMask(uint old, uint value)
    {
        if (old == value)
            return value;

        Sleep.Disturb();
        World.Queries.ForgetCategories();
        return Changed(old, value);
    }

    /// <summary>The body's tuning, for a change; or null if a setter changes nothing.</summary>
    private BodyTuning? Tune(bool isChange)
    {
        if (!isChange)
            return null;

        Wake();
        return OwnTuning;
    }
}
