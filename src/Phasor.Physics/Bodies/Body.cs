using System.Numerics;
using Phasor.Geometry;
using Phasor.Tilemaps;

namespace Phasor.Physics;

/// <summary>
/// An arcade physics body: an axis-aligned box or a circle, usually the hitbox of a game object. It follows that object's scale and
/// containers, and setting its position teleports it. Lengths are world pixels, and rates are per second.
/// </summary>
public sealed class Body : MovingBody
{
    // The simulation state. These are fields because a step writes single components of them, for thousands of bodies.
    internal Vector2 RawCenter, HalfSize, RawVelocity, Start, Move, LastDelta;
    internal GroundContact Ground, LastGround;

    // The sides on which the body rests against something that will not yield.
    internal BodySides Braced;

    // The fraction of the step at which the body first hit an obstacle.
    internal float FirstHitTime;

    private bool _isDestroyed;

    // How far the floor carried the body sideways, which LastDelta leaves out.
    internal float Carried;

    // Whether the body has been teleported since the step last checked.
    internal bool WasTeleported;

    // How far the last step moved the body to follow a change, which Delta leaves out; and the last such phase that visited it.
    internal Vector2 Followed;
    internal int FollowStamp;

    internal SleepState Sleep;

    private bool? _allowsGravityIfSet;

    internal Body(ArcadePhysics world, BodyKind kind, GameObject? gameObject, Rectangle area)
    {
        World = world;
        Kind = kind;
        RawCenter = area.Center;
        HalfSize = area.Size / 2;
        Link = gameObject is null ? null : new(this, gameObject);
        Start = RawCenter;
    }

    /// <summary>Raised after a step in which the body hit the world bounds.</summary>
    public event Action<BoundsHit>? HitWorldBounds;

    /// <summary>The physics world that the body belongs to.</summary>
    public ArcadePhysics World { get; }

    /// <summary>The game object that the body moves, or null.</summary>
    public GameObject? GameObject => Link?.Target;

    /// <summary>Whether the body is dynamic, immovable or static. A polygon or a chain is always static.</summary>
    public BodyKind Kind
    {
        get;
        set
        {
            if (Outline is not null && value != BodyKind.Static)
                throw new InvalidOperationException("A polygon or a chain cannot move.");

            field = value;
            Sleep.Disturb();
            World.InvalidateObstacles();
            Link?.ChooseInterpolation();
        }
    }

    /// <summary>Whether the body moves and collides. It is also off while its object is inactive, as in a pool. Defaults to true.</summary>
    public bool Enabled { get; set; } = true;

    /// <summary>Whether the body has been destroyed, by itself or with its object.</summary>
    public override bool IsDestroyed => _isDestroyed;

    /// <summary>The top-left corner of the body's bounding box, never interpolated. Setting it teleports the body.</summary>
    public Vector2 Position { get => Center - HalfSize; set => Center = Guard.Finite(value) + Size / 2; }

    /// <summary>The centre of the body in the world. Setting it teleports the body.</summary>
    public override Vector2 Center
    {
        get => Synced.RawCenter;
        set => Synced.Teleport(Guard.Finite(value));
    }

    /// <summary>The size of the body's bounding box, in world pixels.</summary>
    public override Vector2 Size => Synced.HalfSize * 2;

    /// <inheritdoc/>
    public override float BoundingRadius => IsCircle ? Size.X / 2 : base.BoundingRadius;

    /// <summary>The body's bounding box in the world.</summary>
    public Rectangle Bounds => new(Position, Size);

    /// <summary>Whether the body is a circle rather than a box.</summary>
    public bool IsCircle { get; internal set; }

    /// <summary>How far the body moved in the last step.</summary>
    public Vector2 Delta => RawCenter - Start;

    /// <summary>The body's velocity, in pixels per second.</summary>
    public override Vector2 Velocity
    {
        get => RawVelocity;
        set
        {
            RawVelocity = Guard.Finite(value);
            if (value != default)
                Sleep.Disturb();
        }
    }

    /// <summary>The horizontal part of <see cref="Velocity"/>.</summary>
    public float VelocityX
    {
        get => RawVelocity.X;
        set
        {
            RawVelocity.X = Guard.Finite(value);
            if (value != 0)
                Sleep.Disturb();
        }
    }

    /// <summary>The vertical part of <see cref="Velocity"/>.</summary>
    public float VelocityY
    {
        get => RawVelocity.Y;
        set
        {
            RawVelocity.Y = Guard.Finite(value);
            if (value != 0)
                Sleep.Disturb();
        }
    }

    /// <summary>The length of <see cref="Velocity"/>, in pixels per second.</summary>
    public float Speed => RawVelocity.Length();

    /// <summary>The body's acceleration, in pixels per second squared. An axis with acceleration has no drag.</summary>
    public Vector2 Acceleration { get; set => field = Guard.Finite(value); }

    /// <summary>The horizontal part of <see cref="Acceleration"/>.</summary>
    public float AccelerationX { get => Acceleration.X; set => Acceleration = Acceleration with { X = value }; }

    /// <summary>The vertical part of <see cref="Acceleration"/>.</summary>
    public float AccelerationY { get => Acceleration.Y; set => Acceleration = Acceleration with { Y = value }; }

    /// <summary>The body's own gravity, in pixels per second squared. It is added to the world's.</summary>
    public Vector2 Gravity { get; set => field = Guard.Finite(value); }

    /// <summary>Whether gravity affects the body. Until this is set, it is true while the body is dynamic.</summary>
    public bool AllowGravity { get => _allowsGravityIfSet ?? Kind == BodyKind.Dynamic; set => _allowsGravityIfSet = value; }

    /// <summary>
    /// The speed lost per second on each axis; with <see cref="UseDamping"/>, the fraction kept after a second. 0 is no drag.
    /// </summary>
    public Vector2 Drag { get; set => field = NotNegative(value, nameof(Drag)); }

    /// <summary>
    /// A deceleration against the direction of motion, in pixels per second squared, so that a top-down slide goes straight where
    /// <see cref="Drag"/> would bend it. While it accelerates, only its drift to the side is slowed. Defaults to 0.
    /// </summary>
    public float LinearDrag { get; set => field = Guard.NotNegative(value); }

    /// <summary>Whether <see cref="Drag"/> is a damping factor rather than a deceleration. Defaults to false.</summary>
    public bool UseDamping { get; set; }

    /// <summary>The maximum speed on each axis, in pixels per second. Defaults to 10,000.</summary>
    public Vector2 MaxVelocity { get; set => field = NotNegative(value, nameof(MaxVelocity)); } = new(10_000);

    /// <summary>The maximum speed in any direction, in pixels per second. Defaults to null, for no limit.</summary>
    public float? MaxSpeed { get; set => field = value is { } speed ? Guard.NotNegative(speed) : null; }

    /// <summary>The body's mass, above 0. Defaults to 1.</summary>
    public float Mass { get; set => field = Guard.Positive(value); } = 1;

    /// <summary>
    /// The restitution on each axis: the fraction of speed kept in a bounce, even above 1. Of two bodies, the larger counts.
    /// </summary>
    public Vector2 Bounce { get; set => field = NotNegative(value, nameof(Bounce)); }

    /// <summary>The fraction of the body's horizontal motion that it passes to its riders. Defaults to 1.</summary>
    public float Friction { get; set => field = Guard.Finite(value); } = 1;

    /// <summary>How fast the body's object rotates, in degrees per second. The hitbox itself stays axis-aligned.</summary>
    public float AngularVelocity { get; set => field = Guard.Finite(value); }

    /// <summary>The angular acceleration, in degrees per second squared. While it is not 0, there is no angular drag.</summary>
    public float AngularAcceleration { get; set => field = Guard.Finite(value); }

    /// <summary>The angular velocity lost per second, in degrees per second squared.</summary>
    public float AngularDrag { get; set => field = Guard.NotNegative(value); }

    /// <summary>The maximum angular velocity, in degrees per second. Defaults to 1000.</summary>
    public float MaxAngularVelocity { get; set => field = Guard.NotNegative(value); } = 1000;

    /// <summary>Whether the body slides down walkable slopes. Defaults to true for a circle, and for a body that bounces.</summary>
    public bool SlidesOnSlopes { get => SlidesIfSet ?? (IsCircle || Bounce.Y > 0); set => SlidesIfSet = value; }

    /// <summary>
    /// Whether moving the object, as a tween does, counts as motion rather than a teleport. The body then pushes and carries others, and
    /// its velocity follows from that motion. Defaults to false.
    /// </summary>
    public bool DirectControl
    {
        get;
        set
        {
            field = value;
            Link?.ChooseInterpolation();
        }
    }

    /// <summary>Whether the world bounds stop the body. Defaults to false.</summary>
    public bool CollideWorldBounds { get; set; }

    /// <summary>Whether the body re-enters on the opposite side after leaving the world bounds. Defaults to false.</summary>
    public bool WrapsAroundWorld { get; set; }

    /// <summary>The sides on which the body collides. With only the top, it is a one-way platform. Defaults to all.</summary>
    public BodySides CheckCollision
    {
        get;
        set
        {
            field = value & BodySides.All;
            Sleep.Disturb();
            World.InvalidateObstacles();
        }
    } = BodySides.All;

    /// <summary>The collision categories (layers) that the body is in, as bits. Defaults to 1.</summary>
    public uint Category { get; set; } = 1;

    /// <summary>
    /// The collision mask: the categories that the body collides and overlaps with. Both bodies must agree. Defaults to all.
    /// </summary>
    public uint CollidesWith { get; set; } = uint.MaxValue;

    /// <summary>The sides on which bounds, tiles, or a static or immovable body blocked the body in the last step.</summary>
    public BodySides Blocked { get; internal set; }

    /// <summary>The sides on which the body collided with another body in the last step.</summary>
    public BodySides Touching { get; internal set; }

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

    /// <summary>A unique number, in order of creation.</summary>
    internal long Id { get; init; }

    internal BodyLink? Link { get; }

    internal Outline? Outline { get; init; }

    internal bool? SlidesIfSet { get; private set; }

    /// <summary>The collider sides that the body belongs to.</summary>
    internal Membership[] Memberships { get; set; } = [];

    internal PlatformDrop? Drop { get; set; }

    /// <summary>What the game has done to the body since the last step, if anything.</summary>
    internal BodyChange? Change { get; set; }

    internal List<Squeeze>? Squeezes { get; set; }

    internal SpawnMotion? SpawnMotion { get; set; }

    /// <summary>Whether the body has been stepped or handed out, so that it has a last life for a pool to undo.</summary>
    internal bool HasLived { get; set; }

    /// <summary>Whether the body moves in a step, and no other body can stop it.</summary>
    internal bool IsKinematic => Kind == BodyKind.Immovable || (Kind == BodyKind.Static && DirectControl);

    /// <summary>Whether the body was awake at the start of the last step.</summary>
    internal bool WasAwake { get; set; }

    internal bool IsAwake => Enabled && !IsDestroyed && (Link is null || Link.Target.Active);

    internal Hull Hull => new(RawCenter, HalfSize, IsCircle);

    internal Aabb Box => Aabb.Around(RawCenter, HalfSize);

    internal Vector2 TotalGravity => AllowGravity ? World.Gravity + Gravity : default;

    /// <summary>This body, after it has caught up with any change to its object.</summary>
    internal Body Synced
    {
        get
        {
            Link?.Pull();
            return this;
        }
    }

    /// <summary>Lets the body fall through the one-way platform that it stands on. On any other floor this does nothing.</summary>
    public void DropThrough()
    {
        if (!Ground.IsOneWay)
            return;

        Drop = new(this);
        Sleep.Disturb();
    }

    /// <summary>Removes the body from the world for good. Its object stays. Calling this again does nothing.</summary>
    public void Destroy()
    {
        if (IsDestroyed)
            return;

        _isDestroyed = true;
        World.Forget(this);
        Link?.ChooseInterpolation();
    }

    internal bool RaiseHitWorldBounds(BoundsHit hit)
    {
        HitWorldBounds?.Invoke(hit);
        return HitWorldBounds is not null;
    }

    internal void ClearContacts()
    {
        if (Ground.Exists)
            Ground = default;
        Blocked = default;
        Touching = default;
        Braced = default;
    }

    internal void Teleport(Vector2 center)
    {
        World.Changes.Apply(this, center, HalfSize, new(center - RawCenter), keepsFeet: false);
        Link?.Push(isTeleport: true);
    }

    /// <summary>Teleports the body to its object however near that is, and forgets its contacts.</summary>
    internal void PlaceAtObject()
    {
        SetBox(Synced.Link?.TargetCenter ?? RawCenter, HalfSize);
        Change?.Restart(this);
        ClearContacts();
        OnTeleported();
        Followed = default;
    }

    internal void OnTeleported()
    {
        Ground = default;
        Drop = null;
        Squeezes?.Clear();
        WasTeleported = true;
    }

    internal void SetBox(Vector2 center, Vector2 halfSize)
    {
        Start = center - Delta;
        RawCenter = center;
        HalfSize = halfSize;
        Sleep.Disturb();
        if (Kind != BodyKind.Dynamic)
            World.InvalidateObstacles();
    }

    private static Vector2 NotNegative(Vector2 value, string name) =>
        new(Guard.NotNegative(value.X, name), Guard.NotNegative(value.Y, name));
}
