using System.Numerics;
using Phasor.Geometry;
using Phasor.Rendering;

namespace Phasor;

/// <summary>Decides at what zoom a text's glyphs are painted and which of them are needed, and keeps the quads.</summary>
internal sealed class TextMesher
{
    // In pixels of the screen. Above this a glyph is stretched.
    private const float LargestGlyph = 600;

    // In pixels too. Glyphs above the first are costly, so only those in view are painted, and during a glide never above the second.
    private const float LargestCheapGlyph = 96, LargestGlidingGlyph = 256;

    // A text with more clusters is built only around the view, with this share of the view to spare on each side for scrolling.
    private const int MostClustersBuiltWhole = 256;
    private const float SpareView = 0.125f;

    // What a mesh's Built says.
    private const int PartlyBuilt = 1, WhollyBuilt = 2;

    private readonly ZoomedMeshes _meshes = new();
    private ZoomTracker _zooms;
    private int _atlasGeneration;
    private float _fontSize;
    private long _resizedIn = -2;
    private bool _isResizing;

    /// <summary>Drops the quads. Call it whenever the layout or the paint changes.</summary>
    public void Invalidate() => _meshes.Invalidate();

    /// <inheritdoc cref="QuadMesh.StartFetching"/>
    public void StartFetching() => _meshes.StartFetching();

    /// <summary>The mesh to draw, or null if there is nothing to draw.</summary>
    /// <param name="context">What it will be drawn with.</param>
    /// <param name="layout">The glyphs.</param>
    /// <param name="paint">Their look.</param>
    /// <param name="toDevice">From the text's top-left corner to device pixels. It is moved onto a whole pixel where that helps.</param>
    public QuadMesh? Prepare(DrawContext context, TextLayout layout, TextPaint paint, ref Matrix3x2 toDevice)
    {
        var scale = QuadTransform.ScaleOf(toDevice);
        if (scale is not { X: > 0, Y: > 0 })
            return null;

        var atlas = context.Device.Glyphs;
        float seenAt = MathF.Max(scale.X, scale.Y);
        float? held = _zooms.Note(seenAt, atlas.Frame);
        NoteFontSize(layout.FontSize, atlas.Frame);
        float zoom = _isResizing
            ? StepSize(seenAt * layout.FontSize) / layout.FontSize
            : ChooseZoom(paint.Widest, seenAt, held, context.ScreenScale);
        if (context.IsDiscarded)
            return null;

        if (_atlasGeneration != atlas.Generation)
            Invalidate();
        _atlasGeneration = atlas.Generation;

        var mesh = _meshes.For(new(zoom));
        if (mesh.Built != WhollyBuilt)
            Complete(context, layout, paint, mesh, toDevice);
        atlas.NoteShown(mesh);

        // Where a texel is a pixel, the glyphs are put on whole ones, and the filter blurs nothing.
        if (context.RoundsPixels || MathF.Abs(zoom - seenAt) < 1e-3f)
            toDevice = PixelSnap.Origin(toDevice);
        if (MathF.Abs(zoom - scale.X) + MathF.Abs(zoom - scale.Y) > 1e-3f)
            toDevice = context.BreakTexelTies(toDevice, context.Device.DefaultFilter);
        return mesh;
    }

    /// <summary>The very zoom if it is at rest or likely to be, and otherwise the next step above, so that a glide paints less.</summary>
    private static float ChooseZoom(float widest, float zoom, float? held, float screenScale)
    {
        float eighths = MathF.Round(zoom * 8) / 8;
        bool isCheap = zoom * widest <= LargestCheapGlyph;
        if (eighths > 0 && MathF.Abs(zoom - eighths) < 1e-3f && (isCheap || held is not null))
            held = eighths;
        else if (MathF.Abs(zoom - screenScale) < 1e-3f)
            held = screenScale;
        if (held is { } exact)
            return MathF.Min(exact, LargestGlyph / widest);

        return isCheap ? FineStep(zoom) : MathF.Min(CoarseStep(zoom), LargestGlidingGlyph / widest);
    }

    private static float StepSize(float size) =>
        size <= LargestCheapGlyph ? FineStep(size) : MathF.Min(CoarseStep(size), LargestGlidingGlyph);

    private static float FineStep(float value) => ZoomedMeshes.Step(value * 1.09f);

    private static float CoarseStep(float value) => PortableMath.Exp2(MathF.Ceiling(2 * PortableMath.Log2(value)) / 2);

    /// <summary>A font size that changes in one frame after another glides as a zoom does. A single change is sharp at once.</summary>
    private void NoteFontSize(float size, long frame)
    {
        if (size != _fontSize)
        {
            _isResizing = frame - _resizedIn is 1 or 2;
            _resizedIn = _fontSize > 0 ? frame : _resizedIn;
            _fontSize = size;
        }
        else if (_isResizing && frame > _resizedIn + 1)
        {
            _isResizing = false;
            Invalidate();
        }
    }

    private void Complete(DrawContext context, TextLayout layout, TextPaint paint, QuadMesh mesh, Matrix3x2 toDevice)
    {
        bool isCostly = mesh.Scale.X * paint.Widest > LargestCheapGlyph;
        Rectangle? window = null;
        bool isLarge = isCostly || layout.Shaped.Count > MostClustersBuiltWhole;
        if (isLarge && !context.MeasuresCulled && Matrix3x2.Invert(toDevice, out var toText))
        {
            // The origin may yet be moved by half a pixel.
            var view = context.Scissor.ToRectangle().Inflate(1, 1).GetBounds(toText);
            if (mesh.Built == PartlyBuilt && mesh.Window.Contains(view))
                return;
            window = isCostly ? view : view.Inflate(SpareView * view.Width, SpareView * view.Height);
            mesh.Window = window.Value;
        }

        var builder =
            new TextMeshBuilder(context.Device, layout, paint, mesh) { Window = window, IsCostly = isCostly, IsResizing = _isResizing };
        mesh.Built = builder.Build() ? WhollyBuilt : PartlyBuilt;
        context.Device.Glyphs.NoteBuilt(_meshes);
    }
}
