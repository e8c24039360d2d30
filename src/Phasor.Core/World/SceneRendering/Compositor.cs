using System.Numerics;
using Phasor.Geometry;

namespace Phasor.Rendering;

/// <summary>Captures what an object or a camera draws in a target, filters, masks or fades it there, and then draws that.</summary>
internal sealed class Compositor
{
    // Masks that mask each other would never end.
    private const int MostNesting = 64;

    // In device pixels. Margins are powers of two between these, so that a tweened blur needs few sizes of target.
    private const int LeastMargin = 32, MostMargin = 1024;

    // The sides of the targets that small objects get for themselves.
    private const int LeastOwnSide = 64, MostOwnSide = 256;

    private static readonly BlendMode KeepInside = BlendMode.Custom(new(BlendFactor.Zero, BlendFactor.SourceAlpha));

    private readonly RenderDevice _device;
    private readonly Batch _batch;
    private readonly TargetPool _pool;
    private readonly FilterContext _filtering;

    public Compositor(RenderDevice device, Batch batch)
    {
        _device = device;
        _batch = batch;
        _pool = new(device, batch);
        _filtering = new(batch, _pool);
    }

    /// <summary>Starts to capture an object, or with null a camera, if it has a mask or a filter that applies.</summary>
    public Capture? Begin(DrawContext context, GameObject? item, FilterList? filters, Mask? mask)
    {
        filters = filters is { HasEnabled: true } && _device.CanDraw(RenderFeatures.Filters) ? filters : null;
        if ((filters is null && mask is null) || context.IsDiscarded)
            return null;

        int reach = item is null || filters is null ? 0 : ReachBeyondView(context, item, filters);
        float opacity = context.Alpha * (item?.Alpha ?? 1);
        var capture = OwnAreaOf(context, item, filters) is { } own ? BeginAround(context, own, reach) : BeginGroup(context, reach);
        capture = capture with { Filters = filters, Mask = mask, IsCamera = item is null, Opacity = opacity };
        context.MeasuresCulled |= item is not null && filters is { UsesBounds: true };
        return capture;
    }

    /// <summary>Starts to capture what is drawn next, to be drawn as one picture by <see cref="End"/>.</summary>
    /// <param name="context">What draws it.</param>
    /// <param name="reach">How many device pixels beyond the view are captured too.</param>
    public Capture BeginGroup(DrawContext context, int reach = 0)
    {
        int margin = reach == 0 ? 0 : Math.Max(LeastMargin, (int)BitOperations.RoundUpToPowerOf2((uint)reach));
        var outer = _batch.TargetBounds;
        var size = new PixelRect(0, 0, outer.Width + 2 * margin, outer.Height + 2 * margin);
        if (margin > 0 && !_device.Renderer.Fits(size.Width, size.Height))
            return BeginGroup(context);

        var view = context.Scissor;
        var area = new PixelRect(view.X + margin - reach, view.Y + margin - reach, view.Width + 2 * reach, view.Height + 2 * reach);
        return BeginIn(context, size, area, (margin, margin));
    }

    /// <summary>Draws what has been captured.</summary>
    /// <param name="context">What drew it.</param>
    /// <param name="begun">What began it, or null if nothing did.</param>
    /// <param name="alpha">The opacity of the whole.</param>
    /// <param name="clip">A quad in device pixels that it is cut to.</param>
    public void End(DrawContext context, Capture? begun, float alpha = 1, Quad? clip = null)
    {
        if (begun is not { } capture)
            return;

        var picture = capture.Target;
        var bounds = Pop(picture, capture.Area);
        var view = _batch.Scissor;
        context.MeasuresCulled = false;
        _batch.Style = new BatchStyle { Lights = _batch.Lights };
        if (capture.Filters is { } filters && (capture.IsCamera ? capture.Area.ToRectangle() : bounds) is { } filtered)
        {
            float scale = capture.IsCamera ? context.DisplayScale : context.WorldScale;
            _filtering.Opacity = capture.Opacity;
            picture = _filtering.Run(filters, picture, filtered, capture.Area, scale, capture.IsCamera);
            bounds = filtered.Inflate(filters.Reach * scale, filters.Reach * scale);
        }

        if ((capture.Mask is not null || clip is not null) && !picture.Dirty.IsEmpty)
            Cut(context, picture, capture.Mask, clip);
        if (capture.Shift != default)
            context.MoveBy(-capture.Shift.X, -capture.Shift.Y);
        context.Scissor = view;
        context.MeasuresCulled = capture.MeasuredCulled;

        var offset = new Vector2(-capture.Shift.X, -capture.Shift.Y);
        if (context.MeasuresCulled && bounds is { } whole)
            _batch.Measure(PixelRect.Enclosing(whole).ToRectangle().Offset(offset));
        _batch.Blend = capture.Style.Blend;
        Composite(picture, picture.Dirty, offset, alpha);
        _batch.Style = capture.Style with { Lights = _batch.Lights };
    }

    public void EndFrame() => _pool.EndFrame();

    /// <summary>How far beyond the view an object must be drawn for its filters to be right within it. It is 0 if it lies inside.</summary>
    private static int ReachBeyondView(DrawContext context, GameObject item, FilterList filters)
    {
        // Rounding and soft edges may add a pixel or two, and a blur would repeat one that lay on the edge of the view.
        if (item.InkBounds?.GetBounds(context.TransformOf(item)).Inflate(3, 3) is { } ink && context.Scissor.ToRectangle().Contains(ink))
            return 0;
        return (int)MathF.Min(MathF.Ceiling(filters.SampleReach * context.WorldScale), MostMargin);
    }

    /// <summary>The device pixels that a small object's filters can read or change, if those are sure to be all.</summary>
    private static PixelRect? OwnAreaOf(DrawContext context, GameObject? item, FilterList? filters)
    {
        // A game's own shader may count on the target's being the screen's size.
        if (item is not { HasExactInk: true, Pipeline: null } || filters is { AreAllBuiltIn: false } || item.InkBounds is not { } ink)
            return null;

        float reach = 3 + MathF.Max(filters?.Reach ?? 0, filters?.SampleReach ?? 0) * context.WorldScale;
        var area = ink.GetBounds(context.TransformOf(item)).Inflate(reach, reach);
        bool isNear = !area.Inflate(MostMargin, MostMargin).Intersection(context.Scissor.ToRectangle()).IsEmpty;
        return isNear && MathF.Max(area.Width, area.Height) <= MostOwnSide - 2 ? PixelRect.Enclosing(area) : null;
    }

    // Squares, so that objects of all sizes share a few targets.
    private Capture BeginAround(DrawContext context, PixelRect own, int beyondView)
    {
        int side = (int)BitOperations.RoundUpToPowerOf2((uint)Math.Max(LeastOwnSide, Math.Max(own.Width, own.Height)));
        var view = context.Scissor;
        view = new(view.X - own.X - beyondView, view.Y - own.Y - beyondView, view.Width + 2 * beyondView, view.Height + 2 * beyondView);
        return BeginIn(context, new(0, 0, side, side), view.Intersection(own with { X = 0, Y = 0 }), (-own.X, -own.Y));
    }

    private Capture BeginIn(DrawContext context, PixelRect size, PixelRect area, (int X, int Y) shift)
    {
        var capture = new Capture(Push(size), _batch.Style, area, shift, context.MeasuresCulled);
        if (shift != default)
            context.MoveBy(shift.X, shift.Y);
        context.Scissor = area;
        _batch.Blend = BlendMode.Normal;
        return capture;
    }

    private PooledTarget Push(PixelRect size)
    {
        if (_batch.TargetDepth >= MostNesting)
            throw new InvalidOperationException($"Masks and filters are nested {MostNesting} deep. Does a mask mask itself?");

        var target = _pool.Rent(size);
        _batch.PushPooledTarget(target.Texture, measures: true);
        return target;
    }

    private Rectangle? Pop(PooledTarget target, PixelRect area)
    {
        var drawn = _batch.PopMeasuredTarget();
        target.Dirty = drawn is { } bounds ? PixelRect.Enclosing(bounds).Intersection(area) : default;
        return drawn;
    }

    private void Cut(DrawContext context, PooledTarget picture, Mask? mask, Quad? clip)
    {
        var stencil = Push(picture.Texture.Bounds);
        context.Scissor = picture.Dirty;
        if (mask is not null)
            context.DrawMask(mask);
        else
            _batch.AddQuad(_device.White.BaseFrame, clip!.Value, Color.White);
        Pop(stencil, picture.Dirty);

        bool isInverted = mask is { Inverted: true };
        _batch.PushPooledTarget(picture.Texture);
        _batch.Blend = isInverted ? BlendMode.Erase : KeepInside;
        Composite(stencil, isInverted ? stencil.Dirty : picture.Dirty, default, 1);
        _batch.PopTarget();
    }

    private void Composite(PooledTarget target, PixelRect area, Vector2 offset, float alpha)
    {
        if (!area.IsEmpty)
            _batch.AddQuad(target.FrameOf(area), Quad.Of(area.ToRectangle().Offset(offset)), Color.White.Faded(alpha));
        target.IsRented = false;
    }

    /// <param name="Target">What is drawn into.</param>
    /// <param name="Style">How the batch was set before.</param>
    /// <param name="Area">The part of the target that is drawn into.</param>
    /// <param name="Shift">How far drawing is moved in it, against the target outside it.</param>
    /// <param name="MeasuredCulled">What <see cref="DrawContext.MeasuresCulled"/> was before.</param>
    internal readonly record struct Capture(
        PooledTarget Target, BatchStyle Style, PixelRect Area, (int X, int Y) Shift, bool MeasuredCulled)
    {
        public FilterList? Filters { get; init; }

        public Mask? Mask { get; init; }

        public bool IsCamera { get; init; }

        public float Opacity { get; init; }
    }
}
