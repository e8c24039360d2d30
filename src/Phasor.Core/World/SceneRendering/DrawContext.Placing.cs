using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using Phasor.Geometry;

namespace Phasor.Rendering;

// Takes quads to device pixels, and culls them. It is no class of its own, since every sprite would pay for the step to its fields.
public sealed partial class DrawContext
{
    // What every sprite needs of _parent and the scissor, laid out for whole quads.
    private QuadTransform _placement;
    private Vector128<float> _scroll, _viewMin, _viewMax;

    // The square of the least scale at which an object is sure to need no mipmaps.
    private Vector128<float> _leastFullScale;

    /// <summary>Whether any of a quad in device pixels may be in view.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    internal bool IsInView(Quad quad) => !quad.IsOutside(_viewMin, _viewMax);

    /// <summary>Whether a quad that an object wants to draw is in view. If not, it is still measured where a filter needs that.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    internal bool Shows(Quad quad)
    {
        if (IsInView(quad))
            return true;
        if (MeasuresCulled)
            Measure(quad);
        return false;
    }

    /// <summary>
    /// Whether an object's rectangle is out of view, in which case it is counted. A soft edge may reach a pixel beyond it.
    /// </summary>
    internal bool Cull(Rectangle bounds, Matrix3x2 toDevice)
    {
        var one = Vector128<float>.One;
        bool isOutside = !MeasuresCulled && new QuadTransform(toDevice).Apply(Quad.Of(bounds)).IsOutside(_viewMin - one, _viewMax + one);
        Culled += isOutside ? 1 : 0;
        return isOutside;
    }

    /// <summary>
    /// The rectangle around the view and a margin of device pixels, in the parent's pixels, for what has no scroll factor of its own. It
    /// is null if the parent has been scaled to nothing.
    /// </summary>
    internal Rectangle? VisibleArea(float margin)
    {
        if (!Matrix3x2.Invert(_parent.ToDevice, out var toParent))
            return null;

        var area = Scissor.ToRectangle().Inflate(margin, margin).GetBounds(toParent).Offset(_parent.ScrollFor(Vector2.One));
        float rounding = 1e-5f * (MathF.Abs(area.X) + MathF.Abs(area.Y));
        return area.Inflate(rounding, rounding);
    }

    /// <summary>A quad in device pixels, with its corners on whole ones if the camera rounds.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    internal Quad Snap(Quad quad, Frame frame) => RoundsPixels ? PixelSnap.Corners(quad, frame.Texture.Filter) : quad;

    /// <summary>
    /// The matrix for quads that cannot be snapped, moved as a snapped quad would be so that its texels keep one pattern.
    /// </summary>
    internal Matrix3x2 BreakTexelTies(Matrix3x2 toDevice, TextureFilter filter) => RoundsPixels && filter == TextureFilter.Nearest
        ? toDevice with { Translation = toDevice.Translation + new Vector2(PixelSnap.TexelTieBreak) }
        : toDevice;

    internal void DrawMesh(ReadOnlySpan<MeshQuad> quads, Matrix3x2 toDevice, float alpha, bool snapsQuads = false)
    {
        var placement = new QuadTransform(toDevice);
        bool isOpaque = alpha == 1;
        snapsQuads &= RoundsPixels;
        foreach (ref readonly var quad in quads)
        {
            var placed = new Quad(placement.Apply(quad.Position.Top), placement.Apply(quad.Position.Bottom));
            if (snapsQuads)
                placed = Snap(placed, quad.Frame);
            if (Quad.IsOutside(placed.Top, placed.Bottom, _viewMin, _viewMax))
            {
                if (MeasuresCulled)
                    Measure(placed);
                continue;
            }

            var colors = IsStencil ? quad.Colors.Opaque() : isOpaque ? quad.Colors : quad.Colors.Faded(alpha);
            Batch.AddQuad(quad.Frame, placed, quad.TexCoords, colors, quad.Modes);
        }
    }

    /// <summary>How many device pixels the camera's scroll has taken off an object, for each axis of the world.</summary>
    internal (Vector2 PerX, Vector2 PerY) ScrollInDevice(GameObject item)
    {
        var scroll = _root.Scroll * item.WorldScrollFactor;
        return (new Vector2(_root.Matrix.M11, _root.Matrix.M12) * scroll.X, new Vector2(_root.Matrix.M21, _root.Matrix.M22) * scroll.Y);
    }

    internal void DrawQuads(QuadSource source, Matrix3x2 toDevice, float alpha)
    {
        // What is out of view is measured by being drawn.
        var beyond = Vector128.Create(MeasuresCulled ? float.PositiveInfinity : 0);
        float leastFullScale = QuadTransform.LeastFullScaleSquared(toDevice);
        source.View = new(new(toDevice), _viewMin - beyond, _viewMax + beyond, leastFullScale, alpha, RoundsPixels);
        Batch.AddQuads(source);
    }

    /// <summary>Takes a quad from an object's own pixels to device pixels. Returns false if it is out of view.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    internal bool Place(GameObject owner, Frame frame, ref Quad quad)
    {
        quad = Project(ScaledAndRotated(owner, quad), owner.Position, owner.ScrollFactor, frame);
        return ShowsObject(quad);
    }

    /// <summary>
    /// Draws a frame about the origin of an object with no scroll factor, where <see cref="CanPlaceExactly"/>. Most sprites take this path.
    /// </summary>
    /// <remarks>It makes no <see cref="Quad"/> and compares no floats, since each of those is slow in a browser's interpreter.</remarks>
    /// <param name="owner">The object.</param>
    /// <param name="frame">What it shows.</param>
    /// <param name="tint">Without the opacity.</param>
    /// <param name="hasCosSin">Whether the caller has worked out the next one, if the object is turned. Give a constant.</param>
    /// <param name="cosSin">Of its rotation, in the first two lanes.</param>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    internal void DrawExactly(GameObject owner, Frame frame, Color tint, bool hasCosSin = false, Vector128<float> cosSin = default)
    {
        var origin = VectorLanes.Twice(owner.Origin) * VectorLanes.Twice(frame.Size);
        var scale = VectorLanes.Twice(owner.Scale);
        var top = (frame.Corners.Top - origin) * scale;
        var bottom = (frame.Corners.Bottom - origin) * scale;
        if (BitConverter.SingleToInt32Bits(owner.Rotation) << 1 != 0)
        {
            if (!hasCosSin)
                cosSin = Rotations.CosSin(owner.Rotation);
            var cosines = Rotations.Cosines(cosSin);
            var sines = Rotations.Sines(cosSin);
            top = Rotations.Rotate(top, cosines, sines);
            bottom = Rotations.Rotate(bottom, cosines, sines);
        }

        // The corners are found in the parent's space first. There the shared edge of two tiles is the very same number,
        // so no zoom or scroll can open a crack between them.
        var position = VectorLanes.Twice(owner.Position) - _scroll;
        top = _placement.Apply(top + position);
        bottom = _placement.Apply(bottom + position);
        if (Quad.IsOutside(top, bottom, _viewMin, _viewMax))
        {
            NoteCulled(new(top, bottom));
            return;
        }

        float alpha = owner.Alpha * Alpha;
        bool isOpaque = BitConverter.SingleToInt32Bits(alpha) == BitConverter.SingleToInt32Bits(1);
        Batch.AddQuad(frame, top, bottom, isOpaque ? tint : tint.Faded(alpha));
        if (Vector128.LessThan(scale * scale, _leastFullScale).ExtractMostSignificantBits() != 0)
            Batch.NoteShrinking();
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Quad ScaledAndRotated(GameObject owner, Quad quad)
    {
        quad *= VectorLanes.Twice(owner.Scale);
        return owner.Rotation != 0 ? Rotations.Rotate(quad, owner.Rotation) : quad;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private Quad Project(Quad quad, Vector2 position, Vector2 scrollFactor, Frame frame)
    {
        var (before, after) = _parent.Split(_parent.ScrollFor(scrollFactor), scrollFactor);
        return Snap(_placement.Apply(quad + VectorLanes.Twice(position - before)) + VectorLanes.Twice(after), frame);
    }

    /// <summary><see cref="Shows"/> for the one quad of an object, which is counted if it is culled.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private bool ShowsObject(Quad quad)
    {
        if (IsInView(quad))
            return true;

        NoteCulled(quad);
        return false;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void NoteCulled(Quad quad)
    {
        Culled++;
        if (MeasuresCulled)
            Measure(quad);
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private void Measure(Quad quad) => Batch.Measure(quad.Bounds);
}
