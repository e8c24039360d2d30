using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using Phasor.Geometry;

namespace Phasor.Rendering;

/// <summary>What an object draws with: the batch, the camera, and where the object's parent is on screen.</summary>
public sealed class DrawContext
{
    private Camera? _camera;
    private Matrix3x2 _parent;
    private Vector128<float> _diagonal, _skew, _translation, _scroll, _viewMin, _viewMax;
    private bool _roundPixels;

    internal DrawContext(Batch batch) => Batch = batch;

    /// <summary>Takes quads and triangles, in device pixels.</summary>
    public Batch Batch { get; }

    /// <summary>The camera being drawn. In a scene's <c>Render</c> it is one that shows the screen as it is.</summary>
    public Camera Camera => _camera ?? throw new InvalidOperationException("A DrawContext can only be used while it is drawing.");

    /// <summary>The opacity of the parents and the camera together. Multiply an object's own by it.</summary>
    public float Alpha { get; private set; }

    internal int Culled { get; set; }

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
        var quad = Fit(frame, area);
        if (Place(owner, ref quad))
            Batch.AddQuad(frame, quad, (tint ?? Color.White).Faded(Alpha * owner.Alpha));
    }

    /// <summary>Draws a frame that belongs to no object. In a scene's <c>Render</c> the area is in screen pixels.</summary>
    public void DrawFrame(Frame frame, Rectangle area, Color? tint = null)
    {
        var quad = Fit(frame, area) - _scroll;
        if (Project(ref quad))
            Batch.AddQuad(frame, quad, (tint ?? Color.White).Faded(Alpha));
    }

    /// <summary>Starts on a camera. Returns false if none of its viewport is on the screen.</summary>
    internal bool Begin(Camera camera)
    {
        _camera = camera;
        _roundPixels = camera.RoundPixels;
        Batch.Scissor = camera.DeviceViewport;
        _viewMin = Lanes.Twice(new(Batch.Scissor.X, Batch.Scissor.Y));
        _viewMax = Lanes.Twice(new(Batch.Scissor.Right, Batch.Scissor.Bottom));
        Restore(new(camera.ViewMatrix, camera.DrawnScroll, camera.Alpha));
        return !Batch.Scissor.IsEmpty;
    }

    internal void End() => _camera = null;

    /// <summary>Makes an object the parent of what is drawn next, and returns what <see cref="Restore"/> needs to undo that.</summary>
    internal ParentState Enter(GameObject parent)
    {
        var outer = new ParentState(_parent, new(_scroll[0], _scroll[1]), Alpha);
        Restore(new(TransformOf(parent), default, Alpha * parent.Alpha));
        return outer;
    }

    internal void Restore(ParentState state)
    {
        (_parent, Alpha) = (state.Matrix, state.Alpha);
        _scroll = Lanes.Twice(state.Scroll);
        _diagonal = Lanes.Twice(new(_parent.M11, _parent.M22));
        _skew = Lanes.Twice(new(_parent.M21, _parent.M12));
        _translation = Lanes.Twice(_parent.Translation);
    }

    /// <summary>Takes a quad from an object's own pixels to device pixels. Returns false if it is out of view.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    internal bool Place(GameObject owner, ref Quad quad)
    {
        // The corners are found in the parent's space first. There the shared edge of two tiles is the very same number,
        // so no zoom or scroll can open a crack between them.
        quad *= Lanes.Twice(owner.Scale);
        if (owner.Rotation != 0)
            quad = Turn.Rotate(quad, owner.Rotation);
        quad += Lanes.Twice(owner.Position) - _scroll * Lanes.Twice(owner.ScrollFactor);
        return Project(ref quad);
    }

    private static Quad Fit(Frame frame, Rectangle area) => frame.Corners * Lanes.Twice(area.Size / frame.Size) + Lanes.Twice(area.TopLeft);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private bool Project(ref Quad quad)
    {
        quad = quad.Multiply(_diagonal, _skew) + _translation;
        if (_roundPixels)
            quad = quad.Rounded();
        if (!quad.IsOutside(_viewMin, _viewMax))
            return true;

        Culled++;
        return false;
    }

    internal readonly record struct ParentState(Matrix3x2 Matrix, Vector2 Scroll, float Alpha);
}
