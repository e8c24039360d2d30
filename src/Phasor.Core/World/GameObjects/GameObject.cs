using System.Numerics;
using Phasor.Geometry;
using Phasor.Rendering;
using Phasor.Tweens;

namespace Phasor;

/// <summary>
/// The base class of everything that has a position in a scene, such as a sprite, a text or a container. Derive from it, or from a sprite,
/// and add yours with <c>Add.Existing</c>.
/// </summary>
/// <example><code>
/// hero.SetPosition(400, 300).SetScale(2).SetDepth(10);
/// hero.Angle += 15;
/// hero.Click += _ => hero.Destroy();
/// </code></example>
public abstract partial class GameObject : PointerTarget, ITweenTarget
{
    private Vector2 _position, _scale = Vector2.One, _origin = new(0.5f);
    private float _rotation;

    /// <summary>Makes an object for a scene. It is not drawn or updated until it is added to the scene or a container.</summary>
    protected GameObject(Scene scene, float x = 0, float y = 0)
    {
        Home = (scene ?? throw new ArgumentNullException(nameof(scene))).Runtime.Unlisted;
        X = x;
        Y = y;
    }

    /// <summary>Raised once, when the object is destroyed or its scene shuts down.</summary>
    public event Action<GameObject>? Destroyed
    {
        add
        {
            Extras.Destroyed += value;
            if (!IsDestroyed)
                Scene.Runtime.Owners.Add(this);
        }
        remove => ExtrasIfAny?.Destroyed -= value;
    }

    /// <summary>Raised when any group hands the object out, once it is placed and before that group's <c>HandedOut</c>.</summary>
    public event Action<GameObject>? Spawned
    {
        add => Extras.Spawned += value;
        remove => ExtrasIfAny?.Spawned -= value;
    }

    /// <summary>The scene the game object belongs to.</summary>
    public Scene Scene => Home.Scene;

    /// <summary>The container that holds the game object, if any.</summary>
    public Container? Parent => Home.Owner;

    /// <summary>The list that draws the game object: its scene's or its container's. Null if it is in neither.</summary>
    public DisplayList? DisplayList => Home.IsForUnlisted ? null : Home;

    /// <summary>The game object's name, for your own use, such as finding it again. Defaults to empty.</summary>
    public string Name
    {
        get => ExtrasIfAny?.Name ?? "";
        set => Extras.Name = value ?? throw new ArgumentNullException(nameof(value));
    }

    /// <summary>The game object's key-value store, for your own use.</summary>
    public DataManager Data => Extras.Data ??= new();

    /// <summary>
    /// How the game object takes pointer input; null until <c>SetInteractive</c> is called or a pointer event gets a handler.
    /// </summary>
    public Interactive? Input => LinksIfAny?.Input;

    /// <summary>The horizontal position of the game object's origin, in its parent's pixels.</summary>
    public float X { get => _position.X; set => _position.X = Changed(_position.X, Guard.Finite(value)); }

    /// <summary>The vertical position of the game object's origin, in its parent's pixels. It grows downwards.</summary>
    public float Y { get => _position.Y; set => _position.Y = Changed(_position.Y, Guard.Finite(value)); }

    /// <summary>The position of the game object's origin, <see cref="X"/> and <see cref="Y"/>, in its parent's pixels.</summary>
    public Vector2 Position { get => _position; set => _position = Changed(_position, Guard.Finite(value)); }

    /// <summary>The object's horizontal scale; a negative one mirrors it about its origin. Defaults to 1.</summary>
    public float ScaleX { get => _scale.X; set => _scale.X = Changed(_scale.X, Guard.Finite(value)); }

    /// <summary>The object's vertical scale. Defaults to 1.</summary>
    public float ScaleY { get => _scale.Y; set => _scale.Y = Changed(_scale.Y, Guard.Finite(value)); }

    /// <summary>The game object's scale on both axes, <see cref="ScaleX"/> and <see cref="ScaleY"/>. Defaults to 1.</summary>
    public Vector2 Scale { get => _scale; set => _scale = Changed(_scale, Guard.Finite(value)); }

    /// <summary>The object's rotation about its origin, in radians clockwise. It is never wrapped. Defaults to 0.</summary>
    public float Rotation { get => _rotation; set => _rotation = Changed(_rotation, Guard.Finite(value)); }

    /// <summary>The game object's <see cref="Rotation"/> in degrees clockwise. Defaults to 0.</summary>
    public float Angle { get => Angles.ToDegrees(Rotation); set => Rotation = Angles.ToRadians(Guard.Finite(value)); }

    /// <summary>
    /// The game object's origin, or pivot: the point that sits at its position and that it rotates about, as a fraction of its size.
    /// Defaults to the middle.
    /// </summary>
    public Vector2 Origin { get => _origin; set => _origin = Changed(_origin, Guard.Finite(value)); }

    /// <summary>The game object's <see cref="Origin"/> in unscaled pixels from its top-left corner.</summary>
    public Vector2 DisplayOrigin { get => Origin * Size; set => Origin = new(Ratio(value.X, Size.X), Ratio(value.Y, Size.Y)); }

    /// <summary>
    /// How far the game object moves with the camera, for parallax: 0 fixes it to the screen. In a container, the container's counts
    /// instead. Defaults to 1.
    /// </summary>
    public Vector2 ScrollFactor
    {
        get => Has(ObjectFlags.OwnScrollFactor) ? Extras.ScrollFactor : Vector2.One;
        set
        {
            if (Changed(ScrollFactor, Guard.Finite(value)) != Vector2.One)
                Extras.ScrollFactor = value;
            SetFlag(ObjectFlags.OwnScrollFactor, value != Vector2.One);
        }
    }

    /// <summary>The object's size in pixels before scaling.</summary>
    public virtual Vector2 Size => default;

    /// <summary>The object's width in pixels before scaling.</summary>
    public float Width => Size.X;

    /// <summary>The object's height in pixels before scaling.</summary>
    public float Height => Size.Y;

    /// <summary>The object's width in pixels after scaling. Setting it changes <see cref="ScaleX"/>, and keeps that one's sign.</summary>
    public float DisplayWidth
    {
        get => MathF.Abs(Width * ScaleX);
        set => ScaleX = MathF.CopySign(Ratio(Guard.NotNegative(value), Width), ScaleX);
    }

    /// <summary>The object's height in pixels after scaling. Setting it changes <see cref="ScaleY"/>, and keeps that one's sign.</summary>
    public float DisplayHeight
    {
        get => MathF.Abs(Height * ScaleY);
        set => ScaleY = MathF.CopySign(Ratio(Guard.NotNegative(value), Height), ScaleY);
    }

    /// <summary>The object's opacity, clamped to the range 0 to 1. Defaults to 1.</summary>
    public float Alpha
    {
        get;
        set
        {
            field = Math.Clamp(Guard.Finite(value), 0, 1);
            SetFlag(ObjectFlags.FullyTransparent, field == 0);
        }
    } = 1;

    /// <summary>Whether the game object is drawn. Defaults to true.</summary>
    public bool Visible { get => !Has(ObjectFlags.Hidden); set => SetFlag(ObjectFlags.Hidden, !value); }

    /// <summary>
    /// Whether the game object's steps, animation and particles run. In a group, an inactive object is spare. Defaults to true.
    /// </summary>
    public bool Active
    {
        get => !Has(ObjectFlags.Inactive | ObjectFlags.Destroyed);
        set
        {
            SetFlag(ObjectFlags.Inactive, !value);
            for (int i = 0; i < LinksIfAny?.GroupCount; i++)
                LinksIfAny.GroupAt(i).NoteActive(this);
        }
    }

    /// <summary>
    /// How many pixels below its position the game object sorts, as at its feet, in a list that is <see cref="DisplayList.SortByY"/>.
    /// Defaults to 0.
    /// </summary>
    public float SortOffset { get => ExtrasIfAny?.SortOffset ?? 0; set => Extras.SortOffset = Guard.Finite(value); }

    internal float SortY => Y + SortOffset;

    /// <summary>
    /// The game object's z-order: a greater depth is drawn on top. Objects of equal depth keep the order of their list. Defaults to 0.
    /// </summary>
    public float Depth
    {
        get;
        set
        {
            if (field == Guard.Finite(value))
                return;

            field = value;
            DisplayList?.InvalidateOrder();
        }
    }

    /// <summary>
    /// How the game object combines with what is behind it. A container passes its mode to the children that have the normal one. Defaults
    /// to <see cref="BlendMode.Normal"/>.
    /// </summary>
    public BlendMode BlendMode
    {
        get => ExtrasIfAny?.Blend ?? BlendMode.Normal;
        set
        {
            Extras.Blend = value;
            SetFlag(ObjectFlags.Blended, value.Kind != BlendKind.Normal);
        }
    }

    /// <summary>Whether the scene's <see cref="Scene.Lights"/> shine on the game object, and on any children. Defaults to false.</summary>
    public bool Lit { get => Has(ObjectFlags.Lit); set => SetFlag(ObjectFlags.Lit, value); }

    /// <summary>Whether a lit game object's dark texels count as hollows that low light does not reach. Defaults to false.</summary>
    public bool SelfShadow { get => Has(ObjectFlags.SelfShadow); set => SetFlag(ObjectFlags.SelfShadow, value); }

    /// <summary>The pipeline that draws the game object: its own, or else that of its container or its scene; or null.</summary>
    public Pipeline? Pipeline => ExtrasIfAny?.PipelineUse.Pipeline ?? Parent?.Pipeline ?? Scene.DefaultPipeline;

    /// <summary>The mask that limits where the object shows, after any filters, and where pointers hit it. Defaults to null.</summary>
    public Mask? Mask { get => ExtrasIfAny?.Mask; set => Effects.Mask = value; }

    /// <summary>The post-processing filters applied to the game object's picture, with any children in it.</summary>
    public FilterList Filters => Effects.Filters ??= new(Scene.Game.Device);

    /// <summary>
    /// Whether the game object's motion in fixed steps is interpolated, so that it looks smooth. During those steps it holds its true
    /// position and rotation, and from <c>Update</c> on the in-between ones; changing one then teleports it. Defaults to false.
    /// </summary>
    public bool Interpolate { get => Has(ObjectFlags.Interpolated); set => Scene.Runtime.Interpolator.Set(this, value); }

    /// <summary>The object's position as the fixed steps have it, where <see cref="Position"/> may be an in-between one.</summary>
    public Vector2 TruePosition => Interpolate ? Scene.Runtime.Interpolator.TruePositionOf(this) : Position;

    /// <summary>Whether the game object has been destroyed.</summary>
    public bool IsDestroyed => Has(ObjectFlags.Destroyed);

    /// <summary>The matrix from the game object's own pixels, measured from its position, to its parent's.</summary>
    public Matrix3x2 LocalTransform => Rotations.Matrix(Scale, Rotation, Position);

    /// <summary>The matrix from the game object's own pixels, measured from its position, to the world's.</summary>
    public Matrix3x2 WorldTransform => Parent is { } parent ? LocalTransform * parent.WorldTransform : LocalTransform;

    /// <summary>The object's position in world pixels, through any containers.</summary>
    public Vector2 WorldPosition => Parent is { } parent ? PortableMath.Transform(Position, parent.WorldTransform) : Position;

    /// <summary>The rectangle the game object covers in its own pixels, measured from its position.</summary>
    public virtual Rectangle LocalBounds => new(-DisplayOrigin, Size);

    /// <summary>
    /// The scroll factor that counts for the game object: its own, unless it is in a container, times that of any layers.
    /// </summary>
    public Vector2 WorldScrollFactor =>
        Parent is not { } parent ? ScrollFactor : parent.WorldScrollFactor * (parent.PassesScrollOn ? ScrollFactor : Vector2.One);

    internal sealed override PointerHandlers? HandlersIfAny => Input?.Handlers;

    /// <summary>False where the type is known not to override the steps, so that plain images cost nothing to update.</summary>
    internal virtual bool HasCustomUpdate => true;

    /// <summary>Whether it has texels that <see cref="AlphaAt"/> can test.</summary>
    internal virtual bool HasTexels => false;

    /// <summary>A rectangle around all that it draws, in its own pixels, or null if that is not known.</summary>
    internal virtual Rectangle? InkBounds => Size == default ? null : LocalBounds;

    /// <summary>The part of <see cref="LocalBounds"/> that a crop leaves.</summary>
    internal virtual Rectangle ShownBounds => LocalBounds;

    /// <summary>The axis-aligned rectangle that the game object covers in world pixels.</summary>
    public virtual Rectangle GetBounds() => LocalBounds.GetBounds(WorldTransform);

    /// <summary>
    /// The line from the game object's position to another object's, in the world. With <paramref name="fromCenters"/>, between their
    /// middles.
    /// </summary>
    public Line GetLineTo(GameObject other, bool fromCenters = false) =>
        fromCenters ? new(GetBounds().Center, other.GetBounds().Center) : new(WorldPosition, other.WorldPosition);

    /// <summary>
    /// Resets the game object's interpolation. Call it after a teleport, so that the object does not glide there, and leaves no particles
    /// on the way.
    /// </summary>
    public void ResetInterpolation()
    {
        Scene.Runtime.Interpolator.Reset(this);
        ExtrasIfAny?.Teleports += 1;
    }

    /// <summary>Shifts the in-between position of an interpolated object for this frame, and leaves its true one alone.</summary>
    public void OffsetInterpolation(Vector2 offset) => Scene.Runtime.Interpolator.Offset(this, Guard.Finite(offset, nameof(offset)));

    /// <summary>Disposes of a resource when this object is destroyed.</summary>
    public T Own<T>(T resource) where T : IDisposable
    {
        ArgumentNullException.ThrowIfNull(resource);
        Own(resource.Dispose);
        return resource;
    }

    /// <summary>Runs a clean-up when this object is destroyed, or now if it has been.</summary>
    public void Own(Action cleanUp)
    {
        (Extras.Owned ??= new()).Add(cleanUp);
        if (IsDestroyed)
            Extras.Owned.Release();
        else
            Scene.Runtime.Owners.Add(this);
    }

    /// <summary>
    /// Destroys the game object and removes it from its scene, with its children and what it owns. Calling it again does nothing.
    /// </summary>
    public void Destroy()
    {
        if (IsDestroyed)
            return;

        SetFlag(ObjectFlags.Destroyed, true);
        try
        {
            OnDestroy();
            ExtrasIfAny?.Destroyed?.Invoke(this);
        }
        finally
        {
            this.TellListeners(static listener => listener.OnObjectDestroyed());
            DisplayList?.Remove(this);
            Scene.Runtime.Forget(this);
            ExtrasIfAny?.Destroyed = null;
            ReleaseParts();
        }
    }

    /// <inheritdoc/>
    public override string ToString() => Name.Length > 0 ? $"{GetType().Name} \"{Name}\"" : GetType().Name;

    /// <summary>Runs once a frame while the game object is active and added, before the scene's <c>Update</c>.</summary>
    protected internal virtual void PreUpdate(GameTime time)
    {
    }

    /// <summary>Runs once for each fixed step while the game object is active and added, after the scene's <c>FixedUpdate</c>.</summary>
    protected internal virtual void FixedUpdate(GameTime time)
    {
    }

    /// <summary>Draws the game object into the batch, once for each camera. It is not called while it is hidden.</summary>
    protected internal virtual void Draw(DrawContext context)
    {
    }

    /// <summary>
    /// Runs once when the game object is destroyed, while it is still in its list. Shutdown destroys only what has been added.
    /// </summary>
    protected virtual void OnDestroy()
    {
    }

    internal void UsePipeline(PipelineUse use) => Effects.PipelineUse = use;

    /// <summary>Runs when it has joined its scene's update list.</summary>
    internal virtual void OnScheduled()
    {
    }

    /// <summary>Draws it and any like it that follow, and returns the index of the last. A call is slow in a browser.</summary>
    internal virtual int DrawRun(DrawContext context, ReadOnlySpan<GameObject> items, int index)
    {
        Draw(context);
        return index;
    }

    /// <summary>Runs when it is given back to a pool, to end what belongs to its present life.</summary>
    internal virtual void OnRecycled()
    {
    }

    /// <summary>Runs when hot reload has put a fresh asset in the place of one that it may hold.</summary>
    internal virtual void OnAssetReplaced(object live, object fresh)
    {
    }

    /// <summary>
    /// The object's opacity at a point, in unscaled pixels from its top-left corner, or null if only its bounds are known. Hit tests ask
    /// this of the source of a mask.
    /// </summary>
    /// <param name="point">Where.</param>
    /// <param name="isStencil">Whether drawings count as opaque, as they do in a geometry mask.</param>
    protected internal virtual byte? AlphaAt(Vector2 point, bool isStencil) => null;

    internal Interactive MakeInteractive()
    {
        var input = Input ?? Scene.Input.Hits.Add(Links.Input = new(this));
        input.IsOnlyForParts = false;
        return input;
    }

    internal sealed override PointerHandlers HandlersFor(PointerEventKind kind)
    {
        var input = MakeInteractive();
        input.Draggable |= kind is PointerEventKind.DragStart or PointerEventKind.Drag or PointerEventKind.DragEnd;
        return input.Handlers;
    }

    /// <summary>The built-in types' own clean-up, which a subclass cannot skip by not calling its base.</summary>
    private protected virtual void DestroyParts()
    {
    }

    private void ReleaseParts()
    {
        try
        {
            while (LinksIfAny is { GroupCount: > 0 } links)
                links.GroupAt(links.GroupCount - 1).Remove(this);
            DestroyParts();
        }
        finally
        {
            ExtrasIfAny?.Owned?.Release();
        }
    }

    private float Ratio(float pixels, float side) => side != 0
        ? pixels / side
        : throw new InvalidOperationException($"{this} has no size to measure pixels against. Set its Scale or Position instead.");
}
