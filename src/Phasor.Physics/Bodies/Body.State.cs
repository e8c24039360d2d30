using System.Numerics;
using System.Runtime.CompilerServices;

namespace Phasor.Physics;

// What a step keeps about a body. With thousands of bodies its size decides a step's speed, so what many lack is in side objects.
public sealed partial class Body
{
    // These are fields because a step writes single components of them.
    internal Vector2 RawCenter, HalfSize, RawVelocity, Start, Move;
    internal SleepState Sleep;

    // How far the last step moved the body to follow a change, which Delta leaves out.
    internal Vector2 Followed;

    private Footing? _footing;
    private byte _braced;

    /// <summary>A unique number, in order of creation.</summary>
    internal long Id { get; }

    /// <summary>The body's place in its world's <see cref="BodySlots"/>, and its id in each spatial hash.</summary>
    internal int Slot { get; set; }

    internal BodyLink? Link { get; }

    internal BodyTuning? Tuning { get; private set; }

    /// <summary>The sides of colliders that the body is on. The array is never changed, so similar bodies share one.</summary>
    internal ColliderSide[] Sides { get; set; } = [];

    /// <summary>What the game has done to the body since the last step, if anything.</summary>
    internal BodyChange? Change { get; set; }

    internal Outline? Outline { get => Tuning?.Outline; init => OwnTuning.Outline = value; }

    internal PlatformDrop? Drop { get => _footing?.Drop; set => (value is null ? _footing : Footing)?.Drop = value; }

    internal List<Squeeze>? Squeezes { get => Tuning?.Squeezes; set => OwnTuning.Squeezes = value; }

    internal SpawnMotion? SpawnMotion { get => Tuning?.SpawnMotion; set => (value is null ? Tuning : OwnTuning)?.SpawnMotion = value; }

    internal Footing Footing => _footing ??= new();

    internal GroundContact Ground { get => _footing?.Ground ?? default; set => (value.Exists ? Footing : _footing)?.Ground = value; }

    internal GroundContact LastGround => _footing?.LastGround ?? default;

    internal bool IsGrounded => _footing is { Ground.Exists: true };

    internal bool WasGrounded => _footing is { LastGround.Exists: true };

    /// <summary>The body that it stood on in the step before.</summary>
    internal Body? LastFloor => _footing?.LastGround.Body;

    /// <summary>The sides on which a body that was stepped has collided with it.</summary>
    internal BodySides Touched { get => (BodySides)_touching; set => _touching = (byte)value; }

    /// <summary>The sides on which the body rests against something that will not yield.</summary>
    internal BodySides Braced { get => (BodySides)_braced; set => _braced = (byte)value; }

    /// <summary>The fraction of the step at which the body first hit an obstacle.</summary>
    internal float FirstHitTime { get; set; }

    /// <summary>How far the body went sideways by itself in the step before, and not carried by its floor.</summary>
    internal float LastOwnMoveX { get; private set; }

    /// <summary>How far from its start the body is known to meet no obstacle in this step, on either axis.</summary>
    internal float Clearance { get; set; }

    /// <summary>The last phase of following that visited it.</summary>
    internal int FollowStamp { get; set; }

    /// <summary>Whether the body has been teleported since the step last checked.</summary>
    internal bool WasTeleported { get; set; }

    /// <summary>Whether it has been pushed out of another dynamic body in this step, and in the one before.</summary>
    internal bool IsJostled { get; set; }

    /// <inheritdoc cref="IsJostled"/>
    internal bool WasJostled { get; private set; }

    /// <summary>Whether, in this step, it is in a part of a crowd that the last step could not part.</summary>
    internal bool IsJammed { get; set; }

    /// <summary>Whether the body has been stepped or handed out, so that it has a last life for a pool to undo.</summary>
    internal bool HasLived { get; set; }

    /// <summary>Whether steps leave it out. A new body rests until the next step.</summary>
    internal bool IsResting { get; set; } = true;

    /// <summary>Whether it waits for the next step in the list of <see cref="RestingBodies"/> that the game has changed.</summary>
    internal bool IsDisturbed { get; set; }

    /// <summary>In how many steps running nothing has happened to it, up to as many as resting needs.</summary>
    internal byte IdleSteps { get; set; }

    /// <summary>How its sides have counted it.</summary>
    internal ObstacleRole Role { get; set; }

    /// <summary>Whether the body moves in a step, and no other body can stop it.</summary>
    internal bool IsKinematic => Kind == BodyKind.Immovable || (Kind == BodyKind.Static && DirectControl);

    /// <summary>Whether the body was active when a step last looked.</summary>
    internal bool WasActive { get; set; }

    internal bool IsActive => Enabled && !_isDestroyed && (Link is null || Link.Target.Active);

    internal Hull Hull => new(RawCenter, HalfSize, IsCircle);

    internal Aabb Box => Aabb.Around(RawCenter, HalfSize);

    /// <summary>Where its planned move may meet others. One that stands may be lifted or pushed with its floor.</summary>
    internal Aabb SearchBox => WasGrounded || Sleep.IsAsleep ? Box.Swept(Move).Inflated(1 + MathF.Abs(Move.X)) : Box.Swept(Move);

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

    private BodyTuning OwnTuning => Tuning ??= new();

    /// <summary>Has the next step take the body in, and look at what rests against it.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    internal void Wake()
    {
        IdleSteps = 0;
        if (IsResting || Kind != BodyKind.Dynamic)
            World.Resting.Disturb(this);
    }

    /// <summary>Called where gravity begins to act on it, so that its first landing makes no garbage.</summary>
    internal void PrepareFooting() => _footing ??= Kind == BodyKind.Static ? null : new();

    /// <summary>Keeps what the new step needs of the last, and forgets the rest.</summary>
    internal void BeginStep()
    {
        LastOwnMoveX = RawCenter.X - Start.X - (_footing?.Carried ?? 0);
        _footing?.BeginStep();
        WasJostled = IsJostled;
        IsJostled = false;
        IsJammed = false;
        Clearance = 0;
        ClearSides();
    }

    /// <summary>Lets go of floors that have been destroyed.</summary>
    internal void ForgetLostFloors()
    {
        if (Ground.Body is { IsDestroyed: true })
            Ground = Ground with { Body = null };
        _footing?.LastGround = default;
    }

    internal bool RaiseHitWorldBounds(BoundsHit hit)
    {
        Tuning?.HitWorldBounds?.Invoke(hit);
        return Tuning?.HitWorldBounds is not null;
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
        ClearSides();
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
        Clearance = 0;
        Sleep.Disturb();
        NoteMoved();
    }

    private void NoteMoved()
    {
        Wake();
        if (!_isDestroyed)
            World.Queries.NoteMoved(this);
    }

    private void ClearSides()
    {
        _blocked = 0;
        _touching = 0;
        _braced = 0;
    }
}
