using System.Numerics;
using Phasor.Geometry;
using Phasor.Rendering;
using Phasor.Tweens;

namespace Phasor.Navigation;

/// <summary>
/// Moves an object to a point, after another object or along a flow field. It steers round other agents, and plans again when the
/// map changes or it is pushed off its way. Make one with <see cref="Navigator.AddAgent"/>.
/// </summary>
/// <example><code>
/// var agent = this.Navigation.AddAgent(enemy, new NavGrid(map.GetLayer("Walls")), speed: 80);
/// if (await agent.MoveTo(door.Position))
///     enemy.Play("knock");
/// </code></example>
public sealed class NavAgent
{
    // Each time that it makes no headway it plans again, and makes itself thinner to squeeze past others. Then it gives up.
    private const int MostTries = 4;

    private readonly PathFollower _follower;
    private AgentBody _body;
    private AwaitableSource? _journey;
    private GameObject? _target;
    private Vector2 _goal, _wanted;
    private bool _endsOnArrival, _hasArrived, _isAtEnd, _isSteered, _touchesTarget;
    private float _reach, _touchingDistance;
    private Headway _headway;

    internal NavAgent(Navigator navigator, GameObject gameObject, NavSpace space)
    {
        GameObject = gameObject;
        Space = space;
        _follower = new(navigator, space);
        _body = new(gameObject);
        Radius = space is NavMesh { AgentRadius: > 0 } mesh ? mesh.AgentRadius : _body.Radius;
        _reach = gameObject.FindBody() is { IsSolid: true } ? AgentBody.ReachOf(gameObject) : 0;
    }

    /// <summary>The object that the agent moves.</summary>
    public GameObject GameObject { get; }

    /// <summary>The grid or mesh that the agent walks on.</summary>
    public NavSpace Space { get; }

    /// <summary>The agent's speed, in pixels per second. Defaults to 100.</summary>
    public float Speed { get; set => field = Guard.NotNegative(value); }

    /// <summary>How fast the agent's velocity may change, in pixels per second squared. Defaults to null, which is at once.</summary>
    public float? Acceleration { get; set => field = value is { } rate ? Guard.Positive(rate) : null; }

    /// <summary>
    /// The pixels that the agent keeps from walls and others. Defaults to its mesh's radius, or half its body's or object's lesser side;
    /// and until it is set, a rigid body keeps its corners clear of others too.
    /// </summary>
    public float Radius
    {
        get;
        set
        {
            field = Guard.NotNegative(value);
            _reach = 0;
        }
    }

    /// <summary>How near to its goal the agent must be to have arrived, in pixels. Defaults to 0.</summary>
    public float StopDistance { get; set => field = Guard.NotNegative(value); }

    /// <summary>Whether the agent steers round other agents, and they round it. Idle, it is nudged aside. Defaults to true.</summary>
    public bool AvoidsOthers { get; set; } = true;

    /// <summary>
    /// Whether the agent goes as near as it can to a goal that it cannot reach. The wait still gives false. Defaults to true.
    /// </summary>
    public bool GoesNearest { get; set; } = true;

    /// <summary>The velocity that the agent took in the last step, in pixels per second, as for facing or animating its object.</summary>
    public Vector2 Velocity { get; private set; }

    /// <summary>Whether the agent is on a journey, though it may be standing beside what it follows.</summary>
    public bool IsMoving => _journey is { HasEnded: false };

    /// <summary>The agent's latest path, or the reason that it found none. The next search fills the same object.</summary>
    public NavPath Path => _follower.Path;

    /// <summary>Whether the agent has been destroyed.</summary>
    public bool IsDestroyed { get; private set; }

    internal FlowField? Field { get; private set; }

    private float ElbowRoom => Math.Max(Radius, _reach);

    private bool IsActive => !IsDestroyed && GameObject.Active;

    /// <summary>
    /// Sends the agent to a point of the world. Awaiting it gives true once it is there, or has joined others who are; and false if it
    /// cannot get there, is stuck, is stopped or is sent elsewhere.
    /// </summary>
    public Awaitable MoveTo(Vector2 point) => Begin(Guard.Finite(point, nameof(point)), null, null, endsOnArrival: true);

    /// <summary>Sends the agent after an object until it touches it, or is within <see cref="StopDistance"/>.</summary>
    public Awaitable MoveTo(GameObject target) => Begin(AgentBody.CenterOf(target), target, null, endsOnArrival: true);

    /// <summary>Sends the agent along a flow field to its nearest goal.</summary>
    public Awaitable MoveTo(FlowField field) => Begin(default, null, Checked(field), endsOnArrival: true);

    /// <summary>
    /// Makes the agent keep chasing an object. It ends, with false, when it is stopped, or the object is destroyed or made inactive.
    /// </summary>
    public Awaitable Follow(GameObject target) => Begin(AgentBody.CenterOf(target), target, null, endsOnArrival: false);

    /// <summary>Makes the agent keep going along a flow field as its goals move, until it is stopped.</summary>
    public Awaitable Follow(FlowField field) => Begin(default, null, Checked(field), endsOnArrival: false);

    /// <summary>Ends the agent's journey, and halts its body.</summary>
    public void Stop() => Finish(hasArrived: false);

    /// <summary>Stops the agent, and removes it from its object.</summary>
    public void Destroy()
    {
        if (IsDestroyed)
            return;

        IsDestroyed = true;
        GameObject.Detach<NavAgent>();
        Stop();
    }

    internal void Prepare()
    {
        if (!IsMoving || !IsActive || _target is { IsDestroyed: true } or { Active: false })
            Stop();
        if (!IsMoving || Field is not null)
            return;

        _goal = _target is null ? _goal : AgentBody.CenterOf(_target);
        _follower.Plan(_body.Center, _goal, new() { AcceptsNearest = true, Radius = Radius });
    }

    internal Walker Steer(float seconds)
    {
        if (!IsActive)
            return default;

        _isSteered = true;
        var position = _body.Center;
        var wanted = IsMoving ? WantedVelocity(position, seconds) : default;

        // Those that throng round what they follow are not stuck.
        bool squeezes = _endsOnArrival || (_follower.HasAnswer && _follower.PointsLeft > 1);
        return new()
        {
            Position = position,
            Velocity = Velocity,
            Wanted = wanted,
            Radius = AvoidsOthers ? ElbowRoom / (1 + (squeezes ? 2 * _headway.Failures : 0)) : 0,
            Speed = Speed,
            WayLeft = _reach > 0 && wanted != default ? 1 + (Field?.LengthLeft(position) ?? _follower.LengthLeft(position)) : 0,
            Goal = _goal,
            IsMoving = IsMoving,
            HasArrived = _hasArrived,
        };
    }

    internal void Move(in Walker walker, float seconds)
    {
        // A handler may have sent it elsewhere since it was steered.
        if (!IsActive || !_isSteered || walker.IsMoving != IsMoving)
            return;
        if (IsMoving && _endsOnArrival && Outcome(walker) is { } hasArrived)
        {
            Finish(hasArrived);
            return;
        }

        // An idle one leaves its body to the game, except while it is nudged or may be bumped.
        if (!IsMoving && walker.Wanted == default && Velocity == default && !walker.IsJostled)
            return;

        var change = walker.Wanted - Velocity;
        float most = IsMoving && Acceleration is { } rate ? rate * seconds : float.MaxValue;
        var velocity = Velocity + (change.Length() > most ? change * (most / change.Length()) : change);
        Velocity = WallSliding.Allow(Space, walker.Position, velocity * seconds, _wanted * seconds, Radius) / seconds;
        _body.Drive(Velocity, seconds);
        bool isWaiting = !IsMoving || _isAtEnd || (!_endsOnArrival && _wanted == default) || (Field is null && !_follower.HasAnswer);
        float distance = Vector2.Distance(walker.Position, _goal);
        if (_headway.HasJustFailed(walker.Position, isWaiting ? 0 : Speed, distance, seconds, walker.IsQueuing))
            _follower.Doubt();
    }

    internal void RenderDebug(DebugDraw debug)
    {
        var center = _body.Center;
        debug.Shape(new Circle(center, Radius), IsMoving ? 0x40e070 : 0xa0a0a0);
        debug.Shape(new Line(center, center + Velocity / 4), 0x40e070);
        if (IsMoving && _follower.HasAnswer)
            Path.RenderDebug(debug);
    }

    private static FlowField Checked(FlowField field) => field ?? throw new ArgumentNullException(nameof(field));

    private AwaitableSource Begin(Vector2 goal, GameObject? target, FlowField? field, bool endsOnArrival)
    {
        if (IsDestroyed)
            throw new InvalidOperationException($"The agent of {GameObject} has been destroyed.");

        if (Space is NavGrid grid && _body.HasBody)
            grid.CheckFits(Radius, GameObject);

        // What is left of a journey that ended in its object's pool.
        if (!IsMoving)
            Stop();

        // A call in every frame goes on with the journey, or the path would never come.
        bool isSameOrder = (target, field, endsOnArrival) == (_target, Field, _endsOnArrival);
        if (_journey is { } same && isSameOrder && (goal == _goal || (target ?? (object?)field) is not null))
            return same;

        var replaced = _journey;
        if (replaced is null || Field is not null || field is not null)
            _follower.Reset();
        _follower.Doubt();
        var journey = _journey = new AwaitableSource().BindTo(GameObject);
        _goal = goal;
        _target = target;
        _touchingDistance = target?.FindBody() is null
            ? Radius
            : Math.Max(Radius, AgentBody.ReachOf(GameObject)) + AgentBody.ReachOf(target);
        _touchesTarget = false;
        Field = field;
        _endsOnArrival = endsOnArrival;
        _hasArrived = false;
        _isAtEnd = false;
        _isSteered = false;
        _headway = new(_body.Center);
        replaced?.Stop();
        return journey;
    }

    /// <summary>Whether its journey has ended well, or null if it goes on.</summary>
    private bool? Outcome(in Walker walker)
    {
        bool leadsThere = Field is not null || Path.Status == PathStatus.Found || _touchesTarget;
        if (_isAtEnd || (walker.MeetsArrived && _headway.HasStoppedNearing))
            return leadsThere;

        bool hasNoWay = _follower.IsCurrent && !leadsThere && !(GoesNearest && Path.IsFound);
        return hasNoWay || _headway.Failures >= MostTries ? false : null;
    }

    private Vector2 WantedVelocity(Vector2 position, float seconds)
    {
        bool isLast = false;
        var way = Field?.GetWay(position, out isLast)
            ?? _follower.GetWay(position, _goal, Radius, Speed * seconds, _body.IsCaught) ?? default;
        bool leadsThere = Field is not null || (_follower.HasAnswer && Path.Status == PathStatus.Found);
        if (Field is null)
            isLast = _follower.HasAnswer && Path.IsFound && _follower.PointsLeft == 1;
        else
            _goal = Field.GoalOf(position);

        float left = way.Length();
        float near = StopDistance;
        if (AvoidsOthers && _target?.GetAttachment<NavAgent>() is { AvoidsOthers: true } other)
            near = Math.Max(near, 1.1f * (ElbowRoom + other.ElbowRoom));
        else if (_target is not null && _endsOnArrival)
            near = Math.Max(near, _touchingDistance);

        // No path leads to a smaller object that stands by a wall, but it can be touched.
        _touchesTarget = _target is not null && Vector2.Distance(position, _goal) < 1.42f * Radius && _follower.IsCurrent && !leadsThere;
        bool isNear = leadsThere && Vector2.Distance(position, _goal) <= near + _body.Precision;
        _isAtEnd = _touchesTarget || (isNear && (isLast || Space.CanWalkStraight(position, _goal)))
            || (isLast && left <= _body.Precision && (Field is not null || _follower.IsCurrent));
        if (_isAtEnd || left == 0)
            return _wanted = default;

        // It lands on each point of a path, and brakes for the last, and for a corner that it would swing wide of.
        float speed = Field is null || isLast ? Math.Min(Speed, left / seconds) : Speed;
        if (isLast && Acceleration is { } rate)
            speed = Math.Min(speed, MathF.Sqrt(1.5f * rate * Math.Max(left - near, _body.Precision)));
        else if (Field is null && Acceleration is { } grip)
            speed = Math.Min(speed, MathF.Sqrt(grip * (1.5f * left + _follower.TurningRoom(way, Radius))));
        return _wanted = way * (speed / left);
    }

    private void Finish(bool hasArrived)
    {
        if (_journey is not { } journey)
            return;

        _journey = null;
        _target = null;
        Field = null;
        _hasArrived = hasArrived;
        _follower.Reset();
        _headway = default;
        _wanted = default;
        Velocity = default;
        _body.Drive(default, 0);
        if (hasArrived)
            journey.Complete();
        else
            journey.Stop();
    }
}
