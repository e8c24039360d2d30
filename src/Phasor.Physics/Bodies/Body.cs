using System.Numerics;
using Phasor.Geometry;
using Phasor.Tilemaps;

namespace Phasor.Physics;

/// <summary>
/// An upright box or a circle that moves and collides, usually for a game object. It follows that object's scale and containers, and
/// moving the object teleports it. Lengths are world pixels, and rates are per second.
/// </summary>
public sealed class Body
{
    // What a step works on. They are fields because the step writes parts of them, for thousands of bodies.
    internal Vector2 Middle, Half, Speeds, Start, Move, LastDelta;
    internal Footing Footing, LastFooting;

    // The sides on which it rests against something that will not give, and the share of its move before it first hit any.
    internal BodySides Held;
    internal float FreeShare;

    // How far its floor took it sideways, which LastDelta leaves out.
    internal float Carried;

    // Whether it has been teleported since the step last looked.
    internal bool HasJumped;

    private bool? _allowsGravityIfSet;

    internal Body(ArcadePhysics world, BodyKind kind, GameObject? gameObject, Rectangle area)
    {
        World = world;
        Kind = kind;
        Middle = area.Center;
        Half = area.Size / 2;
        Link = gameObject is null ? null : new(this, gameObject);
        Start = Middle;
    }

    /// <summary>Raised after a step in which the world's bounds stopped it.</summary>
    public event Action<BoundsHit>? HitWorldBounds;

    /// <summary>The physics that it is in.</summary>
    public ArcadePhysics World { get; }

    /// <summary>What it moves, if anything.</summary>
    public GameObject? GameObject => Link?.Target;

    /// <summary>What moves it. A polygon or a chain is always static.</summary>
    public BodyKind Kind
    {
        get;
        set
        {
            if (Outline is not null && value != BodyKind.Static)
                throw new InvalidOperationException("A polygon or a chain cannot move.");

            field = value;
            World.NoteSolidsChanged();
            Link?.ChooseInterpolation();
        }
    }

    /// <summary>Whether it moves and collides. It also rests while its object is inactive, as in a pool. Defaults to true.</summary>
    public bool Enabled { get; set; } = true;

    /// <summary>Whether it has been destroyed, by itself or with its object.</summary>
    public bool IsDestroyed { get; private set; }

    /// <summary>The true top-left corner of its box, for a circle too, and never an in-between one. Setting it teleports it.</summary>
    public Vector2 Position { get => Center - Half; set => Center = Guard.Finite(value) + Size / 2; }

    /// <summary>The middle of its box. Setting it teleports it.</summary>
    public Vector2 Center
    {
        get => Current.Middle;
        set => Current.Teleport(Guard.Finite(value));
    }

    /// <summary>The size of its box in the world.</summary>
    public Vector2 Size => Current.Half * 2;

    /// <summary>Its box in the world.</summary>
    public Rectangle Bounds => new(Position, Size);

    /// <summary>Whether it is the circle in its box.</summary>
    public bool IsCircle { get; internal set; }

    /// <summary>How far it went in the last step.</summary>
    public Vector2 Delta => Middle - Start;

    /// <summary>Its velocity.</summary>
    public Vector2 Velocity { get => Speeds; set => Speeds = Guard.Finite(value); }

    /// <summary>The horizontal part of <see cref="Velocity"/>.</summary>
    public float VelocityX { get => Speeds.X; set => Speeds.X = Guard.Finite(value); }

    /// <summary>The vertical part of <see cref="Velocity"/>.</summary>
    public float VelocityY { get => Speeds.Y; set => Speeds.Y = Guard.Finite(value); }

    /// <summary>The length of its velocity.</summary>
    public float Speed => Speeds.Length();

    /// <summary>Its acceleration. On an axis that has any, there is no drag.</summary>
    public Vector2 Acceleration { get; set => field = Guard.Finite(value); }

    /// <summary>The horizontal part of <see cref="Acceleration"/>.</summary>
    public float AccelerationX { get => Acceleration.X; set => Acceleration = Acceleration with { X = value }; }

    /// <summary>The vertical part of <see cref="Acceleration"/>.</summary>
    public float AccelerationY { get => Acceleration.Y; set => Acceleration = Acceleration with { Y = value }; }

    /// <summary>Its own gravity, which is added to the world's.</summary>
    public Vector2 Gravity { get; set => field = Guard.Finite(value); }

    /// <summary>Whether any gravity pulls it. Until it is set, it is true while the body is dynamic.</summary>
    public bool AllowGravity { get => _allowsGravityIfSet ?? Kind == BodyKind.Dynamic; set => _allowsGravityIfSet = value; }

    /// <summary>The speed it loses on each axis; or with <see cref="UseDamping"/>, the share that a second leaves. 0 is none.</summary>
    public Vector2 Drag { get; set => field = NotNegative(value, nameof(Drag)); }

    /// <summary>Whether <see cref="Drag"/> is a share. Defaults to false.</summary>
    public bool UseDamping { get; set; }

    /// <summary>The most speed that it has on each axis. Defaults to 10,000.</summary>
    public Vector2 MaxVelocity { get; set => field = NotNegative(value, nameof(MaxVelocity)); } = new(10_000);

    /// <summary>The most speed that it has in any direction. Defaults to none.</summary>
    public float? MaxSpeed { get; set => field = value is { } speed ? Guard.NotNegative(speed) : null; }

    /// <summary>Its mass, above 0. Defaults to 1.</summary>
    public float Mass { get; set => field = Guard.Positive(value); } = 1;

    /// <summary>The share of its speed that it comes back with on each axis, even above 1. Of two bodies, the larger counts.</summary>
    public Vector2 Bounce { get; set => field = NotNegative(value, nameof(Bounce)); }

    /// <summary>The share of its sideways motion that it passes to what stands on it. Defaults to 1.</summary>
    public float Friction { get; set => field = Guard.Finite(value); } = 1;

    /// <summary>How fast its object turns, in degrees a second. The body itself stays upright.</summary>
    public float AngularVelocity { get; set => field = Guard.Finite(value); }

    /// <summary>
    /// How fast <see cref="AngularVelocity"/> grows, in degrees a second squared. While it does, there is no angular drag.
    /// </summary>
    public float AngularAcceleration { get; set => field = Guard.Finite(value); }

    /// <summary>How much angular velocity it loses, in degrees a second squared.</summary>
    public float AngularDrag { get; set => field = Guard.NotNegative(value); }

    /// <summary>The most angular velocity that it has, in degrees a second. Defaults to 1000.</summary>
    public float MaxAngularVelocity { get; set => field = Guard.NotNegative(value); } = 1000;

    /// <summary>Whether it slides down slopes that it could stand on. Defaults to true for a circle, and for a body that bounces.</summary>
    public bool SlidesOnSlopes { get => SlidesIfSet ?? (IsCircle || Bounce.Y > 0); set => SlidesIfSet = value; }

    /// <summary>
    /// Whether moving its object, as a tween does, is motion and no teleport. It then pushes and carries others, and its velocity
    /// follows from that motion. Defaults to false.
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

    /// <summary>Whether the world's bounds stop it. Defaults to false.</summary>
    public bool CollideWorldBounds { get; set; }

    /// <summary>Whether, once it has wholly left the world's bounds, it comes back in on the other side. Defaults to false.</summary>
    public bool WrapsAroundWorld { get; set; }

    /// <summary>The sides on which it collides. With only the top, it is a platform to jump and drop through. Defaults to all.</summary>
    public BodySides CheckCollision
    {
        get;
        set
        {
            field = value & BodySides.All;
            World.NoteSolidsChanged();
        }
    } = BodySides.All;

    /// <summary>The bits of the categories that it is in. Defaults to 1.</summary>
    public uint Category { get; set; } = 1;

    /// <summary>The bits of the categories that it collides and overlaps with. Both bodies must agree. Defaults to all.</summary>
    public uint CollidesWith { get; set; } = uint.MaxValue;

    /// <summary>The sides on which bounds, tiles, or a static or immovable body pushed it back in the last step.</summary>
    public BodySides Blocked { get; internal set; }

    /// <summary>The sides on which it collided with any body in the last step.</summary>
    public BodySides Touching { get; internal set; }

    /// <summary>Whether anything held it up in the last step.</summary>
    public bool OnFloor => ((Blocked | Touching) & BodySides.Down) != 0;

    /// <summary>Whether anything was in its way to the left or the right in the last step.</summary>
    public bool OnWall => ((Blocked | Touching) & (BodySides.Left | BodySides.Right)) != 0;

    /// <summary>Whether anything was in its way above in the last step.</summary>
    public bool OnCeiling => ((Blocked | Touching) & BodySides.Up) != 0;

    /// <summary>The way that the surface faces which gravity presses it on, or zero if there is none.</summary>
    public Vector2 FloorNormal => Footing.Normal;

    /// <summary>The body that gravity presses it on, if any.</summary>
    public Body? FloorBody => Footing.Body;

    /// <summary>The tile that gravity presses it on, if any.</summary>
    public Tile? FloorTile => Footing.Tile;

    /// <summary>Tells it from the other bodies, in the order they were made.</summary>
    internal long Number { get; init; }

    internal BodyLink? Link { get; }

    internal Outline? Outline { get; init; }

    internal bool? SlidesIfSet { get; private set; }

    /// <summary>Its places in colliders.</summary>
    internal Membership[] Memberships { get; set; } = [];

    internal Drop? Drop { get; set; }

    /// <summary>Whether it moves in a step, and no other body can stop it.</summary>
    internal bool IsDriven => Kind == BodyKind.Immovable || (Kind == BodyKind.Static && DirectControl);

    /// <summary>Whether it was awake when solids were last sorted.</summary>
    internal bool WasAwake { get; set; }

    internal bool IsAwake => Enabled && !IsDestroyed && (Link is null || Link.Target.Active);

    internal Hull Hull => new(Middle, Half, IsCircle);

    internal Box Box => Box.Around(Middle, Half);

    internal Vector2 TotalGravity => AllowGravity ? World.Gravity + Gravity : default;

    /// <summary>Itself, once it has caught up with whatever has been done to its object.</summary>
    internal Body Current
    {
        get
        {
            Link?.Pull();
            return this;
        }
    }

    /// <summary>Lets it fall through the one-way platform that it stands on. On any other floor this does nothing.</summary>
    public void DropThrough()
    {
        if (Footing.IsOneWay)
            Drop = Physics.Drop.From(this);
    }

    /// <summary>Takes it out of the physics for good. Its object stays. Calling it again does nothing.</summary>
    public void Destroy()
    {
        if (IsDestroyed)
            return;

        IsDestroyed = true;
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
        Footing = default;
        Blocked = default;
        Touching = default;
        Held = default;
    }

    internal void Teleport(Vector2 middle)
    {
        NoteJump(middle);
        Link?.Push(isJump: true);
    }

    internal void NoteJump(Vector2 middle)
    {
        // A nudge, such as that of a change of scale, leaves it standing where it stands.
        if (!Vector2.LessThanAll(Vector2.Abs(middle - Middle), Half))
        {
            Footing = default;
            Drop = null;
            HasJumped = true;
        }
        Start = Start + middle - Middle;
        Middle = middle;
        if (Kind != BodyKind.Dynamic)
            World.NoteSolidsChanged();
    }

    private static Vector2 NotNegative(Vector2 value, string name) =>
        new(Guard.NotNegative(value.X, name), Guard.NotNegative(value.Y, name));
}

/// <summary>What gravity presses a body on.</summary>
/// <param name="Normal">Zero if there is nothing.</param>
/// <param name="Body">If it is a body.</param>
/// <param name="Tile">If it is a tile.</param>
/// <param name="VelocityY">How fast it was going down.</param>
/// <param name="IsOneWay">Whether it can be dropped through.</param>
internal readonly record struct Footing(Vector2 Normal, Body? Body, Tile? Tile, float VelocityY, bool IsOneWay)
{
    public bool Exists => Normal != default;
}

/// <summary>A body's meeting with the world's bounds.</summary>
public readonly record struct BoundsHit
{
    /// <summary>The body.</summary>
    public Body Body { get; internal init; }

    /// <summary>The sides on which it was stopped.</summary>
    public BodySides Sides { get; internal init; }
}
