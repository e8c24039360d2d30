using System.Numerics;
using Phasor.Geometry;
using Phasor.Rendering;
using Phasor.Tilemaps;

namespace Phasor.Physics;

/// <summary>A scene's arcade physics world, <c>this.Physics</c>. It steps once per fixed timestep, after <c>FixedUpdate</c>.</summary>
/// <example><code>
/// this.Physics.Gravity = new(0, 900);
/// var body = this.Physics.AddBody(hero).SetCollideWorldBounds();
/// this.Physics.AddCollider(body, map.GetLayer("Ground").SetCollisionByProperty("solid"));
/// </code></example>
public sealed class ArcadePhysics : ScenePlugin
{
    private readonly HashSet<TilemapLayer> _layersInQueries = [];
    private readonly Action<GameObject> _onLayerDestroyed;
    private readonly Stepper _stepper;
    private float _seconds;
    private bool _isStepping, _hasDestroyed, _hasSceneUpdated;

    internal ArcadePhysics()
    {
        Resting = new(this);
        Queries = new(this);
        _stepper = new(this);
        _onLayerDestroyed = layer => Forget((TilemapLayer)layer);
        MaxSlope = 50;
    }

    /// <summary>Raised after a step for each body that hit the world bounds.</summary>
    public event Action<BoundsHit>? HitWorldBounds;

    /// <summary>Raised after each step and its callbacks.</summary>
    public event Action<ArcadePhysics>? Stepped;

    /// <summary>The world's gravity, in pixels per second squared. Defaults to zero.</summary>
    public Vector2 Gravity
    {
        get;
        set
        {
            foreach (var body in field == default && Guard.Finite(value) != default ? Slots.All : [])
                body?.PrepareFooting();
            field = Guard.Finite(value);
        }
    }

    /// <summary>
    /// The world bounds in pixels, which stop or wrap the bodies that ask for it. Defaults to the screen when physics started.
    /// </summary>
    public Rectangle Bounds
    {
        get;
        set => field = new(Guard.Finite(value.TopLeft), new(Guard.Positive(value.Width), Guard.Positive(value.Height)));
    }

    /// <summary>The edges of the world bounds that stop bodies. Defaults to all.</summary>
    public BodySides BoundsSides { get; set; } = BodySides.All;

    /// <summary>The steepest slope that counts as a floor rather than a wall, in degrees up to 85. Defaults to 50.</summary>
    public float MaxSlope
    {
        get;
        set
        {
            field = Guard.InRange(value, 0, 85);
            float radians = Angles.ToRadians(value);
            MinFloorNormalY = PortableMath.Cos(radians) - 1e-4f;
            MaxSlopeTangent = PortableMath.Tan(radians);
        }
    }

    /// <summary>The speed of the simulation: 0.5 is slow motion. Defaults to 1.</summary>
    public double TimeScale { get; set => field = Guard.NotNegative(value); } = 1;

    /// <summary>Whether the simulation is paused. No body moves and no callback runs. Defaults to false.</summary>
    public bool IsPaused { get; set; }

    /// <summary>Whether bodies and their velocities are drawn over the scene. Defaults to false.</summary>
    public bool Debug { get; set; }

    /// <summary>The world's bodies, oldest first. A destroyed body may stay in the list until the next step.</summary>
    public IReadOnlyList<Body> Bodies => Slots.Ordered;

    /// <summary>How much work the last step did.</summary>
    public PhysicsStats Stats => _stepper.Stats;

    internal BodySlots Slots { get; } = new();

    internal SteppedBodies Stepping { get; } = new();

    internal RestingBodies Resting { get; }

    internal QueryIndex Queries { get; }

    internal bool HasBoundsListeners => HitWorldBounds is not null;

    internal ColliderSet Colliders { get; } = new();

    internal ChangeTracker Changes { get; } = new();

    internal bool HasTileColliders => Changes.HasLayers;

    internal bool HasOverlaps { get; private set; }

    internal float MinFloorNormalY { get; private set; }

    internal float MaxSlopeTangent { get; private set; }

    internal Stack<QueryScratch> SpareScratch { get; } = [];

    /// <summary>Pauses the simulation.</summary>
    public void Pause() => IsPaused = true;

    /// <summary>Resumes the simulation.</summary>
    public void Resume() => IsPaused = false;

    /// <summary>Sets the world <see cref="Bounds"/>, and which of their edges stop bodies.</summary>
    public ArcadePhysics SetBounds(Rectangle bounds, BodySides sides = BodySides.All)
    {
        Bounds = bounds;
        BoundsSides = sides;
        return this;
    }

    /// <summary>
    /// Gives a game object a box body of its current size; or, if it was made from a tile with collision shapes, the box around those.
    /// The body is destroyed with the object.
    /// </summary>
    public Body AddBody(GameObject gameObject, BodyKind kind = BodyKind.Dynamic)
    {
        ArgumentNullException.ThrowIfNull(gameObject);
        if (gameObject.Scene != Scene || gameObject.IsDestroyed)
            throw new ArgumentException($"{gameObject} has been destroyed, or is in another scene.", nameof(gameObject));
        if (gameObject.GetAttachment<Body>() is not null)
            throw new InvalidOperationException($"{gameObject} has a body already. It is in its Body property.");
        if (gameObject.LocalBounds.IsEmpty)
            throw new ArgumentException($"{gameObject} has no size for a body. Give it one, or children, first.", nameof(gameObject));

        var body = new Body(this, kind, gameObject, default);
        if (gameObject.TileOutlines.Count > 0)
            body.Link!.FitToTarget();
        return Include(gameObject.Attach(body));
    }

    /// <summary>Adds a body that has no object: a <see cref="Rectangle"/> or a <see cref="Circle"/> in the world.</summary>
    public Body AddBody(IShape shape, BodyKind kind = BodyKind.Dynamic) => shape is Rectangle or Circle
        ? Include(new(this, kind, null, Checked(shape.Bounds)) { IsCircle = shape is Circle })
        : throw new ArgumentException("Only a Rectangle or a Circle can move. For any other shape, call AddStaticBody.", nameof(shape));

    /// <summary>Gives a game object a static body. The body follows the object, and needs no refreshing.</summary>
    public Body AddStaticBody(GameObject gameObject) => AddBody(gameObject, BodyKind.Static);

    /// <summary>Adds a static body of any convex shape in the world.</summary>
    public Body AddStaticBody(IShape shape)
    {
        if (shape is Rectangle or Circle)
            return AddBody(shape, BodyKind.Static);
        if (shape is Line line)
            return AddChain([line.Start, line.End]);

        var polygon = shape switch
        {
            Polygon given => given,
            Triangle triangle => new(triangle.A, triangle.B, triangle.C),
            _ => new Polygon(shape.GetPoints(32)),
        };
        var corners = (polygon.SignedArea < 0 ? polygon.Reverse() : polygon).Points;
        return polygon.Area > 0 && Outline.IsConvex(corners)
            ? AddOutline(corners, isChain: false)
            : throw new ArgumentException("A polygon must be convex, and have an area. For any outline, call AddChain.", nameof(shape));
    }

    /// <summary>Adds a static chain of line segments, such as hills. The segments are solid from both sides.</summary>
    public Body AddChain(ReadOnlySpan<Vector2> points, bool closed = false)
    {
        Guard.InRange(points.Length, 2, int.MaxValue, "The number of points");
        return AddOutline(closed && points.Length > 2 ? [.. points, points[0]] : points, isChain: true);
    }

    /// <summary>Returns a game object's body, or null if it has none.</summary>
    public Body? FindBody(GameObject gameObject) => gameObject.Scene == Scene ? gameObject.GetAttachment<Body>() : null;

    /// <summary>Lets queries find the colliding tiles of a layer that is in no display list. They find all other layers anyway.</summary>
    public void IncludeInQueries(TilemapLayer layer)
    {
        TrackLayer(layer);
        _layersInQueries.Add(layer);
    }

    /// <summary>Sets the fraction of a moving tile layer's horizontal motion that it passes to its riders. Defaults to 1.</summary>
    public void SetFriction(TilemapLayer layer, float friction) => TrackLayer(layer).Friction = Guard.Finite(friction, nameof(friction));

    /// <summary>Steps the simulation once, even while it is paused.</summary>
    /// <param name="milliseconds">The length of the step. Defaults to the fixed timestep.</param>
    public void Step(double? milliseconds = null)
    {
        if (_isStepping)
            throw new InvalidOperationException("The physics cannot be stepped from one of its own callbacks.");

        _seconds = (float)(Guard.Positive(milliseconds ?? 1000 / Scene.Game.Config.FixedStepRate, nameof(milliseconds)) / 1000);
        _hasDestroyed = false;
        HasOverlaps = Colliders.HasOverlaps;
        _isStepping = true;
        try
        {
            bool hasCalledBack = _stepper.Step(_seconds) || Stepped is not null;
            Stepped?.Invoke(this);
            if (hasCalledBack)
                _stepper.SyncWithObjects();
        }
        finally
        {
            _isStepping = false;
        }
    }

    internal bool IsInQueries(TilemapLayer layer) => layer.DisplayList is not null || _layersInQueries.Contains(layer);

    internal LayerMotion TrackLayer(TilemapLayer layer)
    {
        ArgumentNullException.ThrowIfNull(layer);
        layer.Destroyed -= _onLayerDestroyed;
        layer.Destroyed += _onLayerDestroyed;
        return Changes.Track(layer);
    }

    /// <summary>Whether a separating speed is so low that one step of gravity cancels it.</summary>
    internal bool IsAtRest(Body body, float speed) => speed <= body.TotalGravity.Length() * _seconds + 1e-3f;

    /// <summary>How far gravity and acceleration move a body from rest in one step.</summary>
    internal float SagOf(Body body) => (body.TotalGravity + body.Acceleration).Length() * _seconds * _seconds;

    internal bool RaiseHitWorldBounds(BoundsHit hit)
    {
        bool hadHandler = hit.Body.RaiseHitWorldBounds(hit);
        HitWorldBounds?.Invoke(hit);
        return hadHandler || HitWorldBounds is not null;
    }

    internal void Forget(Body body)
    {
        _hasDestroyed = true;
        if (body.GameObject is { } target && target.GetAttachment<Body>() == body)
            target.Detach<Body>();
        Colliders.Orphan(body);
    }

    /// <inheritdoc/>
    protected override void Start()
    {
        Bounds = new(0, 0, Scene.Game.Width, Scene.Game.Height);
        Schedule(ScenePhase.Physics, time =>
        {
            if (!IsPaused && TimeScale > 0)
                Step(time.Delta * TimeScale);
        });
        MapSpawns.Of(Scene).Placed += Refit;
        Schedule(ScenePhase.Animation, OffsetRiders, order: 100);
        Schedule(ScenePhase.LateUpdate, OffsetRiders);
        Scene.Game.PostUpdate += RemoveDestroyedWhileStopped;
        Scene.Game.PauseUpdate += RemoveDestroyedWhileStopped;
        Scene.Events.Render += context =>
        {
            if (Debug)
                this.RenderDebug(context);
        };
    }

    /// <inheritdoc/>
    protected override void Shutdown()
    {
        Scene.Game.PostUpdate -= RemoveDestroyedWhileStopped;
        Scene.Game.PauseUpdate -= RemoveDestroyedWhileStopped;

        // The scene has destroyed those that are in its lists.
        foreach (var body in Slots.All)
            body?.GameObject?.Destroy();
    }

    /// <inheritdoc/>
    protected override void DrawForInspector(DrawContext context) => this.RenderDebug(context);

    /// <inheritdoc/>
    protected override IEnumerable<(string Name, string Value)> DescribeForInspector(GameObject target) =>
        FindBody(target) is { } body ? PhysicsDebugging.Describe(body) : [];

    private static void Refit(GameObject made)
    {
        if (made.GetAttachment<Body>() is not { Link: { } link } body)
            return;

        link.FitToTarget();
        body.PlaceAtObject();
    }

    private static Rectangle Checked(Rectangle area) =>
        new(Guard.Finite(area.TopLeft, "Position"), new(Guard.Positive(area.Width, "Width"), Guard.Positive(area.Height, "Height")));

    // Runs before the scene's update, which may read a rider's position, and after it, as it may have moved a platform.
    private void OffsetRiders(GameTime time)
    {
        _hasSceneUpdated = true;
        Changes.SetFrameLength(Math.Max(time.Delta, 1000 / Scene.Game.Config.FixedStepRate));
        if (!IsPaused && TimeScale > 0)
        {
            _stepper.Riders.Apply(time);
            return;
        }

        for (int i = 0; i < Resting.Disturbed.Count; i++)
        {
            if (Resting.Disturbed[i] is { Kind: not BodyKind.Dynamic, IsActive: true } body)
                body.Link?.Pull();
        }

        Changes.EndPausedFrame();
    }

    private void Forget(TilemapLayer layer)
    {
        _hasDestroyed = true;
        _layersInQueries.Remove(layer);
        Changes.Forget(layer);
        Colliders.Orphan(layer);
    }

    // A step lets go of what has been destroyed. This does so when none is coming, because the physics, the scene or the game is paused.
    private void RemoveDestroyedWhileStopped(GameTime time)
    {
        bool isStopped = !_hasSceneUpdated || IsPaused || TimeScale == 0 || Scene.TimeScale == 0;
        _hasSceneUpdated = false;
        if (!isStopped || !(_hasDestroyed || Colliders.HasDestroyed))
            return;

        _hasDestroyed = false;
        Colliders.RemoveDestroyed();
        _stepper.RemoveDestroyed();
        Changes.RemoveDestroyedBodies();
        foreach (var body in Slots.All)
            body?.ForgetLostFloors();
    }

    private Body AddOutline(ReadOnlySpan<Vector2> points, bool isChain)
    {
        Vector2[] corners = [.. points.ToArray().Select(point => Guard.Finite(point, nameof(points)))];
        var box = Rectangle.FromPoints(corners);
        var outline = new Outline([.. corners.Select(point => point - box.Center)], isChain);
        return Include(new(this, BodyKind.Static, null, box) { Outline = outline });
    }

    private Body Include(Body body)
    {
        Colliders.Graph.OnBodyAdded(body);
        Queries.NoteMoved(body);
        Queries.ForgetCategories();
        Resting.Prepare();
        _stepper.Obstacles.Index.Prepare();
        return body;
    }
}
