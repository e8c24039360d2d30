using System.Numerics;
using System.Runtime.Intrinsics;
using Phasor.Geometry;

namespace Phasor.Rendering;

/// <summary>What an object draws with: the batch, the camera, and where the object's parent is on screen.</summary>
public sealed partial class DrawContext
{
    private readonly Game _game;
    private ViewTransform _root;
    private ViewTransform _parent;
    private Camera? _camera;

    // How far an object that is drawn alone has been moved in the world. Its masks go with it.
    private Vector2 _shift;

    internal DrawContext(Game game, Batch batch)
    {
        _game = game;
        Batch = batch;
        Lighting = new(game.Device, batch);
    }

    /// <summary>The sprite batch, which takes quads and triangles, in device pixels.</summary>
    public Batch Batch { get; }

    /// <summary>The camera being drawn. In a scene's <c>Render</c> it is one that shows the screen as it is.</summary>
    public Camera Camera => _camera ?? throw new InvalidOperationException("A DrawContext can only be used while it is drawing.");

    /// <summary>The debug drawing, which draws text, shapes and facts for one frame.</summary>
    public DebugDraw Debug => field ??= new(this);

    /// <summary>What the frame has drawn up to now.</summary>
    public RenderStats StatsSoFar
    {
        get
        {
            _game.SceneRenderer.AreStatsRead = true;
            return Batch.StatsSoFar with { Culled = Culled };
        }
    }

    /// <summary>
    /// Whether nobody will see what is drawn now, as in most frames of a test. An object whose drawing has no other effect can then return
    /// at once. It is false while drawing into a texture.
    /// </summary>
    public bool IsDiscarded => Batch.IsSkipping;

    internal RenderDevice Device => _game.Device;

    /// <summary>How many device pixels a game pixel covers in the window.</summary>
    internal float ScreenScale => _game.DisplayScale;

    /// <summary>The camera that debug shapes are seen through, or null for the screen.</summary>
    internal Camera? DebugCamera { get; set; }

    /// <summary>Tells this start on a camera from every other.</summary>
    internal long Pass { get; private set; }

    /// <summary>The pipeline that objects have from their containers or their scene.</summary>
    internal PipelineUse PipelineUse { get; set; }

    /// <summary>Whether drawings are opaque, whatever their colours, for a mask.</summary>
    internal bool IsStencil { get; private set; }

    /// <summary>Whether objects are being used to rub out, which their own blend modes must not undo.</summary>
    internal bool IsErasing { get; set; }

    /// <summary>How many device pixels a game pixel covers.</summary>
    internal float DisplayScale => WorldScale / Camera.Zoom;

    /// <summary>The opacity of the parents and the camera together. Multiply an object's own by it.</summary>
    public float Alpha { get; private set; }

    /// <summary>The matrix from the parent's pixels, once the scroll is subtracted, to device pixels.</summary>
    public Matrix3x2 ParentTransform => _parent.ToDevice;

    internal int Culled { get; set; }

    /// <summary>The device pixels that the camera may change.</summary>
    internal PixelRect View { get; private set; }

    internal bool RoundsPixels { get; private set; }

    /// <summary>
    /// One flag for a sprite to test: the frame is seen, the camera does not round, and no rotated layer turns the scroll.
    /// </summary>
    internal bool CanPlaceExactly { get; private set; }

    /// <summary>Whether what is out of view is measured too, for a filter that needs the bounds of the whole.</summary>
    internal bool MeasuresCulled { get; set; }

    internal LightRigBuilder Lighting { get; }

    internal Compositor Compositor => _game.SceneRenderer.Compositor;

    /// <summary>How many device pixels a world pixel covers.</summary>
    internal float WorldScale => Vector2.Sum(QuadTransform.ScaleOf(_root.Matrix)) / 2;

    /// <summary>The device pixels that may change. What lies outside them is culled.</summary>
    internal PixelRect Scissor
    {
        get => Batch.Scissor;
        set
        {
            Batch.Scissor = value;
            _viewMin = VectorLanes.Twice(new(Scissor.X, Scissor.Y));
            _viewMax = VectorLanes.Twice(new(Scissor.Right, Scissor.Bottom));
        }
    }

    private ParentState State => new(_parent, Alpha);

    /// <summary>The matrix from an object's own pixels, measured from its position, to device pixels.</summary>
    public Matrix3x2 TransformOf(GameObject gameObject) => _parent.TransformOf(gameObject);

    /// <summary>
    /// The matrix to device pixels for an object with parallax of its own, which is rounded together with the camera's scroll.
    /// </summary>
    /// <param name="gameObject">The object being drawn.</param>
    /// <param name="parallax">How far the camera's position moves it, in its own pixels.</param>
    public Matrix3x2 TransformOf(GameObject gameObject, Vector2 parallax) => _parent.TransformOf(gameObject, parallax);

    /// <summary>Draws a frame as part of an object, under its transform and opacity.</summary>
    /// <param name="owner">The object being drawn.</param>
    /// <param name="frame">What to show.</param>
    /// <param name="area">Where to stretch it, in the object's own pixels, measured from its position.</param>
    /// <param name="tint">Defaults to white.</param>
    public void DrawFrame(GameObject owner, Frame frame, Rectangle area, Color? tint = null)
    {
        var quad = frame.Fit(area);
        if (Place(owner, frame, ref quad))
            Batch.AddQuad(frame, quad, (tint ?? Color.White).Faded(Alpha * owner.Alpha));
    }

    /// <summary>Draws a frame that belongs to no object. In a scene's <c>Render</c> the area is in screen pixels.</summary>
    public void DrawFrame(Frame frame, Rectangle area, Color? tint = null)
    {
        var quad = Project(frame.Fit(area), default, Vector2.One, frame);
        if (ShowsObject(quad))
            Batch.AddQuad(frame, quad, (tint ?? Color.White).Faded(Alpha));
    }

    /// <summary>Draws a frame as <see cref="Batch.AddFrame"/> does, and moves it to whole pixels if the camera rounds.</summary>
    public void DrawFrame(Frame frame, in Matrix3x2 place, in Matrix3x2 toDevice, Color tint) =>
        Batch.AddQuad(frame, Snap(new QuadTransform(toDevice).Apply(new QuadTransform(place).Apply(frame.Corners)), frame), tint);

    /// <summary>Draws an object that is in no list as a part of your own, with all that is set on it.</summary>
    /// <param name="part">The object.</param>
    /// <param name="toDevice">From the pixels that its position is measured in.</param>
    /// <param name="alpha">What its opacity is multiplied by.</param>
    public void DrawObject(GameObject part, Matrix3x2 toDevice, float alpha = 1)
    {
        var outer = State;
        Restore(new(new(toDevice) { Rounds = _parent.Rounds }, alpha));
        EffectDrawing.DrawIfShown(part, this);
        Restore(outer);
    }

    /// <summary>
    /// Tells filters the whole extent of an object that draws only its part within <see cref="Batch.Scissor"/>, as a tile layer does.
    /// </summary>
    public void ReportBounds(Rectangle bounds, Matrix3x2 toDevice)
    {
        if (MeasuresCulled && !bounds.IsEmpty)
            Batch.Measure(bounds.GetBounds(toDevice));
    }

    /// <summary>Starts on a camera. Returns false if none of its viewport is on the screen.</summary>
    internal bool Begin(Camera camera, Matrix3x2 screenToDevice, PixelRect scissor)
    {
        _camera = camera;
        _shift = default;
        RoundsPixels = camera.RoundPixels;
        MeasuresCulled = false;
        Lighting.Forget();
        Pass = ++_game.SceneRenderer.Passes;
        PipelineUse = default;
        IsStencil = false;
        Batch.Style = default;
        Scissor = scissor;
        View = Scissor;

        _root = ViewTransform.Of(camera, camera.Effects.Shake.Matrix * screenToDevice);
        Restore(new(_root, camera.Alpha));
        return !View.IsEmpty;
    }

    internal void End()
    {
        _camera = null;
        Lighting.Forget();
        PipelineUse = default;
        IsErasing = false;
    }

    /// <summary>Has the next quads lit by the lights of an object's scene, if they can be.</summary>
    internal bool Light(GameObject item)
    {
        if (IsDiscarded || !Camera.LightsEnabled || !Lighting.Use(item.Scene.Lights, _root.ToDevice, _root.Scroll, View, DisplayScale))
            return false;

        Batch.Shading |= item.SelfShadow ? VertexModes.Lit | VertexModes.SelfShadow : VertexModes.Lit;
        return true;
    }

    /// <summary>Draws an object by itself, also if it is hidden: where it is in the world, moved by a shift.</summary>
    internal void DrawAlone(GameObject item, Vector2 shift, float alpha)
    {
        for (var parent = item.Parent; parent is not null; parent = parent.Parent)
            alpha *= parent.Alpha;
        _shift = shift;
        DrawFromRoot(item, alpha, isStencil: false);
    }

    /// <summary>Draws a mask's source. It takes no opacity from its parents, which fade what it masks already.</summary>
    internal void DrawMask(Mask mask) => DrawFromRoot(mask.Source, alpha: 1, mask.IsStencil);

    /// <summary>Makes a container the parent of what is drawn next, and returns what <see cref="Restore"/> needs to undo that.</summary>
    internal ParentState Enter(Container parent)
    {
        var outer = State;
        Restore(new(_parent.Enter(parent), Alpha * parent.Alpha));
        return outer;
    }

    internal void Restore(ParentState state)
    {
        _parent = state.Transform;
        Alpha = state.Alpha;
        _scroll = VectorLanes.Twice(_parent.Scroll);
        _placement = new(_parent.Matrix);
        _leastFullScale = Vector128.Create(QuadTransform.LeastFullScaleSquared(_parent.Matrix));
        CanPlaceExactly = !RoundsPixels && !IsDiscarded && _parent.CrossScroll == default;
    }

    /// <summary>Moves all that is drawn next by some whole device pixels, into a target of another size.</summary>
    internal void MoveBy(int x, int y)
    {
        var offset = new Vector2(x, y);
        _root = _root.MovedBy(offset);
        View = View with { X = View.X + x, Y = View.Y + y };
        Restore(new(_parent.MovedBy(offset), Alpha));
        Lighting.MoveBy(offset);
    }

    /// <inheritdoc cref="ViewTransform.GroupTransformOf"/>
    internal Matrix3x2 GroupTransformOf(GameObject group) => _parent.GroupTransformOf(group);

    private void DrawFromRoot(GameObject item, float alpha, bool isStencil)
    {
        var outer = State;
        var outerUse = PipelineUse;
        bool wasStencil = IsStencil;
        PipelineUse = default;
        IsStencil = isStencil;

        Restore(new(_root.MovedBy(PortableMath.TransformNormal(_shift, _root.Matrix)).EnterAll(item.Parent), alpha));
        if (!item.IsDestroyed)
            EffectDrawing.Draw(item, this);

        Restore(outer);
        PipelineUse = outerUse;
        IsStencil = wasStencil;
    }

    internal readonly record struct ParentState(ViewTransform Transform, float Alpha);
}
