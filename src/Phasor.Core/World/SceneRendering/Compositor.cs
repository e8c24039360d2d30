using Phasor.Geometry;

namespace Phasor.Rendering;

/// <summary>Catches what an object or a camera draws in a target, filters and masks it there, and then draws that.</summary>
internal sealed class Compositor
{
    // Masks that mask each other would never end.
    private const int MostNesting = 64;

    private static readonly BlendMode KeepInside = BlendMode.Custom(new(BlendFactor.Zero, BlendFactor.SourceAlpha));

    private readonly RenderDevice _device;
    private readonly Batch _batch;
    private readonly FilterContext _filtering;

    public Compositor(RenderDevice device, Batch batch)
    {
        _device = device;
        _batch = batch;
        Pool = new(device, batch);
        _filtering = new(batch, Pool);
    }

    public TargetPool Pool { get; }

    /// <summary>Starts to catch, if there is anything to do with the catch.</summary>
    public Capture? Begin(FilterList? filters, Mask? mask)
    {
        filters = filters is { HasEnabled: true } && _device.CanDraw(RenderFeatures.Filters) ? filters : null;
        if (filters is null && mask is null)
            return null;

        var capture = new Capture(BeginCapture(), _batch.Style, filters, mask);
        _batch.Blend = BlendMode.Normal;
        return capture;
    }

    public void End(Capture? capture, DrawContext context, bool forCamera)
    {
        if (capture is null)
            return;

        var (picture, style, filters, mask) = capture.Value;

        var drawn = EndCapture(picture);
        var plain = new BatchStyle { Lights = _batch.Lights };
        _batch.Style = plain;
        if (filters is not null && (forCamera ? _batch.Scissor.ToRectangle() : drawn) is { } bounds)
            picture = _filtering.Run(filters, picture, bounds, forCamera ? context.DisplayScale : context.WorldScale, forCamera);
        if (mask is not null && !picture.Dirty.IsEmpty)
            Apply(mask, picture, context);

        _batch.Blend = style.Blend;
        Composite(picture, picture.Dirty);
        _batch.Style = style with { Lights = _batch.Lights };
    }

    public void EndFrame() => Pool.EndFrame();

    private PooledTarget BeginCapture()
    {
        if (_batch.TargetDepth >= MostNesting)
            throw new InvalidOperationException($"Masks and filters are nested {MostNesting} deep. Does a mask mask itself?");

        var target = Pool.Rent();
        var scissor = _batch.Scissor;
        _batch.PushPooledTarget(target.Texture, measures: true);
        _batch.Scissor = scissor;
        return target;
    }

    private Rectangle? EndCapture(PooledTarget target)
    {
        var drawn = _batch.PopMeasuredTarget();
        target.Dirty = drawn is { } area ? PixelRect.Enclosing(area).Intersection(_batch.Scissor) : default;
        return drawn;
    }

    private void Apply(Mask mask, PooledTarget picture, DrawContext context)
    {
        var stencil = BeginCapture();
        _batch.Scissor = picture.Dirty;
        context.DrawAlone(mask.Source, mask.IsStencil);
        EndCapture(stencil);
        stencil.Dirty = stencil.Dirty.Intersection(picture.Dirty);

        _batch.PushPooledTarget(picture.Texture);
        _batch.Blend = mask.Inverted ? BlendMode.Erase : KeepInside;
        Composite(stencil, mask.Inverted ? stencil.Dirty : picture.Dirty);
        _batch.PopTarget();
    }

    private void Composite(PooledTarget target, PixelRect area)
    {
        if (!area.IsEmpty)
            _batch.AddQuad(target.FrameOf(area), Quad.Of(area.ToRectangle()), Color.White);
        target.IsRented = false;
    }

    internal readonly record struct Capture(PooledTarget Target, BatchStyle Style, FilterList? Filters, Mask? Mask);
}
