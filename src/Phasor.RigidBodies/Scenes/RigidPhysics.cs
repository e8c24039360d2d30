using System.Numerics;
using Phasor.Geometry;
using Phasor.Rendering;
using Phasor.Tilemaps;

namespace Phasor.RigidBodies;

/// <summary>A scene's rigid bodies, which step with its fixed steps. It is <c>this.RigidBodies</c>.</summary>
/// <example><code>
/// this.RigidBodies.Gravity = new(0, 900);
/// this.RigidBodies.AddBounds();
/// this.RigidBodies.AddBody(Add.Circle(60, 300, 24, 0x4db8ff), settings: new() { Bounce = 0.6f });
/// </code></example>
public sealed class RigidPhysics : ScenePlugin
{
    private readonly List<SolidLayer> _layers = [];
    private readonly List<(Pointer Pointer, PointerJoint Joint)> _grips = [];

    internal RigidPhysics()
    {
    }

    /// <summary>The scene's rigid-body world, for joints, queries, events and bodies with no object.</summary>
    public RigidWorld World { get; } = new();

    /// <inheritdoc cref="RigidWorld.Gravity"/>
    public Vector2 Gravity { get => World.Gravity; set => World.Gravity = value; }

    /// <summary>Whether the scene's rigid bodies stand still while the rest of the scene goes on. Defaults to false.</summary>
    public bool IsPaused { get; set; }

    /// <summary>Multiplies the passing of time for the scene's rigid bodies, from 0 to 4. Defaults to 1.</summary>
    public double TimeScale { get; set => field = Guard.InRange(value, 0, 4); } = 1;

    /// <summary>Whether shapes and joints are drawn over the scene. Defaults to false.</summary>
    public bool Debug { get; set; }

    /// <summary>Whether pointers can drag dynamic bodies. Defaults to false.</summary>
    public bool IsDraggable { get; set; }

    /// <summary>
    /// Gives an object a body that fits it as it is now: a circle, a polygon, a triangle, a star or an ellipse for those shapes, and
    /// otherwise a box. From then on the object follows the body, which is destroyed with it.
    /// </summary>
    /// <param name="target">The object.</param>
    /// <param name="kind">What moves it.</param>
    /// <param name="settings">What it is made of.</param>
    /// <param name="tracesAlpha">Whether an image's body is the outline of its opaque texels.</param>
    public RigidBody AddBody(
        GameObject target, RigidBodyKind kind = RigidBodyKind.Dynamic, ShapeSettings? settings = null, bool tracesAlpha = false)
    {
        var parts = ObjectBodies.PartsOf(Checked(target), tracesAlpha);
        var body = AddEmptyBody(target, kind).Attach(parts, settings);
        body.Fit = (parts.Count, tracesAlpha);
        return body;
    }

    /// <summary>Gives an object a body with no shape yet, for shapes of your own choice.</summary>
    public RigidBody AddEmptyBody(GameObject target, RigidBodyKind kind = RigidBodyKind.Dynamic)
    {
        var position = Checked(target).WorldPosition;
        var body = World.AddBody(position.X, position.Y, kind);
        body.Rotation = ObjectBodies.WorldRotation(target);
        body.GameObject = target;
        target.Detach<RigidBody>();
        target.Own(target.Attach(body).Destroy);
        if (target.Parent is not null)
            World.Nested.Add(body);
        target.Interpolate = kind != RigidBodyKind.Static;
        return body;
    }

    /// <summary>Makes a layer's colliding tiles solid, as merged chains that follow its edits. A tile with shapes has those.</summary>
    public RigidBody AddTiles(TilemapLayer layer, ShapeSettings? settings = null)
    {
        ArgumentNullException.ThrowIfNull(layer);
        var body = World.AddBody(0, 0, RigidBodyKind.Static);
        _layers.Add(new(layer, body, settings));
        _layers[^1].Update();
        return body;
    }

    /// <summary>Makes the shapes of a Tiled object layer solid. A polyline is so from both sides, and a point or a text not.</summary>
    public RigidBody AddObjects(ObjectLayer layer, ShapeSettings? settings = null)
    {
        var shapes = MapSolids.Of(layer);
        var body = World.AddBody(0, 0, RigidBodyKind.Static).Attach(shapes, settings);
        layer.Own(body.Destroy);
        return body;
    }

    /// <summary>Adds walls that keep bodies within a rectangle; by default the screen.</summary>
    public RigidBody AddBounds(Rectangle? area = null, ShapeSettings? settings = null)
    {
        var room = area ?? new(default, Scene.Scale.GameSize);
        return World.AddBody(0, 0, RigidBodyKind.Static).AddChain(room.ToPolygon().Reverse().Points, isLoop: true, settings);
    }

    /// <inheritdoc/>
    protected override void Start()
    {
        Schedule(ScenePhase.Physics, Step, order: 1);
        Scene.Input.PointerDown += Grip;
        MapSpawns.Of(Scene).Placed += ObjectBodies.Refit;
        Scene.Events.Render += context =>
        {
            if (Debug)
                DrawForInspector(context);
        };
    }

    /// <inheritdoc/>
    protected override void DrawForInspector(DrawContext context) => RigidDebugging.Draw(World, context.Debug);

    /// <inheritdoc/>
    protected override IEnumerable<(string Name, string Value)> DescribeForInspector(GameObject target) =>
        target.GetAttachment<RigidBody>() is { IsDestroyed: false } body ? RigidDebugging.Describe(body) : [];

    private GameObject Checked(GameObject target)
    {
        ArgumentNullException.ThrowIfNull(target);
        if (target.Scene != Scene || target.IsDestroyed)
            throw new ArgumentException($"{target} has been destroyed, or belongs to another scene.", nameof(target));
        if (target.GetAttachment<RigidBody>() is { IsDestroyed: false })
            throw new InvalidOperationException($"{target} has a rigid body already.");
        return target;
    }

    private void Grip(PointerEvent press)
    {
        if (!IsDraggable || press.Button != PointerButton.Left)
            return;
        if (World.GetBodiesAt(press.WorldPosition).Find(body => body.Kind == RigidBodyKind.Dynamic) is { } gripped)
            _grips.Add((press.Pointer, World.AddPointerJoint(gripped, press.WorldPosition)));
    }

    private void Step(GameTime time)
    {
        _layers.RemoveAll(static layer => !layer.Update());
        _grips.RemoveAll(static grip => !Follow(grip.Pointer, grip.Joint));
        if (IsPaused)
            return;

        // A step that is too long is cut up, since the solver is only as stiff as its steps are short.
        double delta = time.Delta * TimeScale;
        int steps = (int)Math.Ceiling(delta / 34);
        for (int i = 0; i < steps; i++)
            World.Step(delta / steps);
    }

    private static bool Follow(Pointer pointer, PointerJoint joint)
    {
        if (!pointer.LeftButton.IsDown)
            joint.Destroy();
        if (!joint.IsDestroyed)
            joint.Target = pointer.WorldPosition;
        return !joint.IsDestroyed;
    }
}

/// <summary>Adds <c>RigidBodies</c> to scenes and <c>RigidBody</c> to game objects.</summary>
public static class RigidBodiesInScenes
{
    extension(Scene scene)
    {
        /// <summary>The scene's rigid bodies, which start on first use.</summary>
        public RigidPhysics RigidBodies => scene.GetPlugin(static () => new RigidPhysics());
    }

    extension(GameObject target)
    {
        /// <summary>The object's rigid body.</summary>
        /// <exception cref="InvalidOperationException">It has none.</exception>
        public RigidBody RigidBody => target.GetAttachment<RigidBody>()
            ?? throw new InvalidOperationException($"{target} has no rigid body. Give it one with this.RigidBodies.AddBody.");
    }
}
