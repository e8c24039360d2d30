using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using Phasor.Geometry;

namespace Phasor.Rendering;

/// <summary>What an object draws with: the batch, the camera, and where the object's parent is on screen.</summary>
public sealed class DrawContext
{
    private readonly Game _game;
    private readonly LightRigBuilder _lights;
    private LightManager? _riggedLights;
    private ParentState _root;
    private Camera? _camera;
    private Matrix3x2 _parent;
    private QuadTransform _placement;
    private Vector128<float> _scroll, _viewMin, _viewMax;
    private bool _roundPixels;

    internal DrawContext(Game game, Batch batch)
    {
        _game = game;
        _lights = new(game.Device);
        Batch = batch;
    }

    /// <summary>Takes quads and triangles, in device pixels.</summary>
    public Batch Batch { get; }

    /// <summary>The camera being drawn. In a scene's <c>Render</c> it is one that shows the screen as it is.</summary>
    public Camera Camera => _camera ?? throw new InvalidOperationException("A DrawContext can only be used while it is drawing.");

    /// <summary>The opacity of the parents and the camera together. Multiply an object's own by it.</summary>
    public float Alpha { get; private set; }

    /// <summary>Draws text, shapes and facts for one frame.</summary>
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

    /// <summary>The matrix from the parent's pixels, once the scroll is subtracted, to device pixels.</summary>
    public Matrix3x2 ParentTransform => _parent;

    /// <summary>
    /// Whether nobody will see what is drawn now, as in most frames of a test. An object whose drawing has no other effect can then return
    /// at once. It is false while drawing into a texture.
    /// </summary>
    public bool IsDiscarded => Batch.IsSkipping;

    internal RenderDevice Device => _game.Device;

    /// <summary>How many device pixels a game pixel covers in the window.</summary>
    internal float ScreenScale => _game.DisplayScale;

    internal int Culled { get; set; }

    /// <summary>The camera that debug shapes are seen through, or null for the screen.</summary>
    internal Camera? DebugCamera { get; set; }

    /// <summary>The device pixels that the camera may change.</summary>
    internal PixelRect View { get; private set; }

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

    /// <summary>How many device pixels a world pixel covers.</summary>
    internal float WorldScale => Vector2.Sum(QuadTransform.ScaleOf(_root.Matrix)) / 2;

    private ParentState State => new(_parent, new(_scroll[0], _scroll[1]), Alpha);

    /// <summary>The matrix from an object's own pixels, measured from its position, to device pixels.</summary>
    public Matrix3x2 TransformOf(GameObject gameObject)
    {
        var local = gameObject.LocalTransform;
        local.Translation -= new Vector2(_scroll[0], _scroll[1]) * gameObject.ScrollFactor;
        return local * _parent;
    }

    /// <summary>Draws a frame as part of an object, under its transform and opacity.</summary>
    /// <param name="owner">The object being drawn.</param>
    /// <param name="frame">What to show.</param>
    /// <param name="area">Where to stretch it, in the object's own pixels, measured from its position.</param>
    /// <param name="tint">Defaults to white.</param>
    public void DrawFrame(GameObject owner, Frame frame, Rectangle area, Color? tint = null)
    {
        var quad = frame.Fit(area);
        if (Place(owner, ref quad))
            Batch.AddQuad(frame, quad, (tint ?? Color.White).Faded(Alpha * owner.Alpha));
    }

    /// <summary>Draws a frame that belongs to no object. In a scene's <c>Render</c> the area is in screen pixels.</summary>
    public void DrawFrame(Frame frame, Rectangle area, Color? tint = null)
    {
        var quad = frame.Fit(area) - _scroll;
        if (Project(ref quad))
            Batch.AddQuad(frame, quad, (tint ?? Color.White).Faded(Alpha));
    }

    /// <summary>Draws an object that is in no list as a part of your own, with all that is set on it.</summary>
    /// <param name="part">The object.</param>
    /// <param name="toDevice">From the pixels that its position is measured in.</param>
    /// <param name="alpha">What its opacity is multiplied by.</param>
    public void DrawObject(GameObject part, Matrix3x2 toDevice, float alpha = 1)
    {
        var outer = State;
        Restore(new(toDevice, default, alpha));
        EffectDrawing.DrawIfShown(part, this);
        Restore(outer);
    }

    /// <summary>Starts on a camera. Returns false if none of its viewport is on the screen.</summary>
    internal bool Begin(Camera camera, Matrix3x2 screenToDevice, PixelRect scissor)
    {
        _camera = camera;
        _roundPixels = camera.RoundPixels;
        _riggedLights = null;
        Pass = ++_game.SceneRenderer.Passes;
        PipelineUse = default;
        IsStencil = false;
        Batch.Style = default;
        Batch.Scissor = scissor;
        View = Batch.Scissor;
        _viewMin = VectorLanes.Twice(new(Batch.Scissor.X, Batch.Scissor.Y));
        _viewMax = VectorLanes.Twice(new(Batch.Scissor.Right, Batch.Scissor.Bottom));
        var view = camera.ViewMatrix;
        view.Translation += camera.Effects.Shake.Offset;
        Restore(_root = new(view * screenToDevice, camera.DrawnScroll, camera.Alpha));
        return !Batch.Scissor.IsEmpty;
    }

    internal void End()
    {
        _camera = null;
        _riggedLights = null;
        PipelineUse = default;
        IsErasing = false;
    }

    /// <summary>Has the next quads lit by the lights of an object's scene, if they can be.</summary>
    internal void Light(GameObject item)
    {
        var lights = item.Scene.Lights;
        if (IsDiscarded)
        {
            lights.DropOrphans();
            return;
        }

        if (_riggedLights != lights && !Rig(lights))
            return;

        if (Batch.Lights != _lights.Rig)
            Batch.Lights = _lights.Rig;
        Batch.Shading |= item.SelfShadow ? VertexModes.Lit | VertexModes.SelfShadow : VertexModes.Lit;
    }

    /// <summary>Draws an object by itself where it is in the world, also if it is hidden.</summary>
    internal void DrawAlone(GameObject item, bool isStencil, Vector2 shift = default, float alpha = 1)
    {
        var outer = State;
        var outerUse = PipelineUse;
        bool wasStencil = IsStencil;
        PipelineUse = default;
        IsStencil = isStencil;
        Restore(_root with { Matrix = Matrix3x2.CreateTranslation(shift) * _root.Matrix, Alpha = alpha });
        EnterAll(item.Parent);
        if (!item.IsDestroyed)
            EffectDrawing.Draw(item, this);
        Restore(outer);
        PipelineUse = outerUse;
        IsStencil = wasStencil;
    }

    /// <summary>Makes an object the parent of what is drawn next, and returns what <see cref="Restore"/> needs to undo that.</summary>
    internal ParentState Enter(GameObject parent, bool passesScrollOn = false)
    {
        var outer = State;
        Restore(passesScrollOn && Matrix3x2.Invert(parent.LocalTransform, out var inverse)
            ? new(
                parent.LocalTransform * _parent, PortableMath.TransformNormal(outer.Scroll * parent.ScrollFactor, inverse), Alpha * parent.Alpha)
            : new(TransformOf(parent), default, Alpha * parent.Alpha));
        return outer;
    }

    internal void Restore(ParentState state)
    {
        _parent = state.Matrix;
        Alpha = state.Alpha;
        _scroll = VectorLanes.Twice(state.Scroll);
        _placement = new(_parent);
    }

    /// <summary>Whether any of a quad in device pixels may be in view.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    internal bool Shows(Quad quad) => !quad.IsOutside(_viewMin, _viewMax);

    /// <summary>
    /// Whether an object's rectangle is out of view, in which case it is counted. A soft edge may reach a pixel beyond it.
    /// </summary>
    internal bool Cull(Rectangle bounds, Matrix3x2 toDevice)
    {
        bool isOutside =
            new QuadTransform(toDevice).Apply(Quad.Of(bounds)).IsOutside(_viewMin - Vector128<float>.One, _viewMax + Vector128<float>.One);
        Culled += isOutside ? 1 : 0;
        return isOutside;
    }

    /// <summary>A matrix moved to a whole pixel, if the camera rounds.</summary>
    internal Matrix3x2 Rounded(Matrix3x2 toDevice) => _roundPixels ? QuadTransform.Snapped(toDevice) : toDevice;

    internal void DrawMesh(QuadMesh mesh, Matrix3x2 toDevice, float alpha)
    {
        var placement = new QuadTransform(toDevice);
        foreach (ref readonly var quad in mesh.Quads)
        {
            var placed = placement.Apply(quad.Position);
            if (!Shows(placed))
                continue;

            var colors = IsStencil ? quad.Colors.Opaque() : alpha == 1 ? quad.Colors : quad.Colors.Faded(alpha);
            Batch.AddQuad(quad.Frame, placed, quad.TexCoords, colors, quad.Modes);
        }
    }

    /// <summary>Takes a quad from an object's own pixels to device pixels. Returns false if it is out of view.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    internal bool Place(GameObject owner, ref Quad quad)
    {
        // The corners are found in the parent's space first. There the shared edge of two tiles is the very same number,
        // so no zoom or scroll can open a crack between them.
        quad *= VectorLanes.Twice(owner.Scale);
        if (owner.Rotation != 0)
            quad = Rotations.Rotate(quad, owner.Rotation);
        quad += VectorLanes.Twice(owner.Position) - _scroll * VectorLanes.Twice(owner.ScrollFactor);
        return Project(ref quad);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private bool Project(ref Quad quad)
    {
        quad = _placement.Apply(quad);
        if (_roundPixels)
            quad = quad.Rounded();
        if (Shows(quad))
            return true;

        Culled++;
        return false;
    }

    private void EnterAll(Container? parent)
    {
        if (parent is null)
            return;
        EnterAll(parent.Parent);
        Enter(parent, parent.PassesScrollOn);
    }

    private bool Rig(LightManager lights)
    {
        if (!lights.Enabled || !Camera.LightsEnabled)
            return false;
        if (!Device.CanDraw(RenderFeatures.Lights))
        {
            // Asking gives the game its one warning.
            if (lights.ShadowCasters.Count > 0)
                Device.CanDraw(RenderFeatures.Shadows);
            return false;
        }

        // Commands that name the rig are drawn before it changes.
        Batch.Flush(SplitReasons.Lights);
        _riggedLights = lights;
        _lights.Build(lights, _root.Matrix, _root.Scroll, View);
        return true;
    }

    internal readonly record struct ParentState(Matrix3x2 Matrix, Vector2 Scroll, float Alpha);
}
