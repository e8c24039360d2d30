using System.Numerics;
using System.Runtime.InteropServices;
using Phasor.Geometry;
using Phasor.Rendering;

namespace Phasor;

/// <summary>A list of fills and strokes, and their quads. Those are kept until the zoom changes, and added to as the list grows.</summary>
internal sealed class VectorDrawing(RenderDevice device)
{
    private readonly List<PathSegment> _segments = [];
    private readonly List<Paint> _paints = [];
    private readonly ZoomedMeshes _meshes = new();
    private Rectangle? _bounds;
    private int _measured;
    private bool _hasOverlaps, _mustCoverOnce;

    public bool Smooth
    {
        get;
        set
        {
            if (field != value)
                _meshes.Clear();
            field = value;
        }
    } = device.Antialias;

    public Rectangle Bounds
    {
        get
        {
            for (; _measured < _paints.Count; _measured++)
            {
                var outline = device.Tessellator.OutlineOf(_paints[_measured], Segments, zoom: 1);
                outline.Transform(_paints[_measured].Transform);
                if (outline.Bounds is { IsEmpty: false } covered)
                    _bounds = _bounds?.Union(covered) ?? covered;
            }

            return _bounds ?? default;
        }
    }

    /// <summary>An empty path to build the next fill or stroke in.</summary>
    public PathBuilder NewPath => device.ScratchPath.Clear();

    private ReadOnlySpan<PathSegment> Segments => CollectionsMarshal.AsSpan(_segments);

    private Span<Paint> Paints => CollectionsMarshal.AsSpan(_paints);

    public void Clear()
    {
        _segments.Clear();
        _paints.Clear();
        _meshes.Clear();
        _bounds = null;
        _measured = 0;
        _hasOverlaps = false;
        _mustCoverOnce = false;
    }

    public void Fill(PathBuilder path, CornerColors colors, Matrix3x2 transform, FillRule rule = default, Gradient? gradient = null) =>
        _paints.Add(new(Keep(path), colors, null, rule, transform, gradient));

    public void Stroke(PathBuilder path, CornerColors colors, Pen pen, Matrix3x2 transform)
    {
        if (pen.Width > 0)
            _paints.Add(new(Keep(path), colors, pen, default, transform));
    }

    /// <summary>
    /// Changes the colour of the fill or the stroke without cutting it again, as a tween does in every frame. That works for one fill, one
    /// stroke or a fill and then a stroke, and only if the opacity stays, since the cut depends on that.
    /// </summary>
    public bool TryRecolor(bool stroke, Color old, Color color)
    {
        if (old.A != color.A || Paints is not ([_] or [{ Pen: null }, { Pen: not null }]))
            return false;

        ref var paint = ref Paints[stroke ? ^1 : 0];
        if (paint.Pen is not null != stroke || paint.Colors != new CornerColors(old))
            return false;

        paint = paint with { Colors = new(color) };
        _meshes.Recolor(stroke, color);
        return true;
    }

    public QuadMesh MeshAt(Vector2 scale)
    {
        var mesh = _meshes.For(scale);
        for (; mesh.Built < _paints.Count; mesh.Built++)
        {
            ref var paint = ref Paints[mesh.Built];
            int first = mesh.Quads.Length;
            _hasOverlaps |= device.Tessellator.Add(paint, Segments, Smooth, !_mustCoverOnce, mesh);
            paint.Gradient?.Cover(mesh.Quads[first..], ToShares(paint));
            if (paint.Pen is null)
                mesh.StrokeStart = mesh.Quads.Length;
        }

        return mesh;
    }

    /// <summary>Its opacity at a point. As a stencil it is opaque or clear, with the edge in the middle of any smoothing.</summary>
    public byte AlphaAt(Vector2 point, bool isStencil)
    {
        float most = 0;
        foreach (ref readonly var quad in Bounds.Inflate(1, 1).Contains(point) ? MeshAt(Vector2.One).Quads : [])
        {
            var colors = isStencil ? quad.Colors.Opaque() : quad.Colors;
            var at = quad.Position;
            most = MathF.Max(most, Blend(point, at[0], at[1], at[2], new(colors.TopLeft.A, colors.TopRight.A, colors.BottomLeft.A)));
            most = MathF.Max(most, Blend(point, at[3], at[1], at[2], new(colors.BottomRight.A, colors.TopRight.A, colors.BottomLeft.A)));
        }

        return isStencil ? most >= 127.5f ? byte.MaxValue : byte.MinValue : (byte)(most + 0.5f);
    }

    /// <param name="context">What draws it.</param>
    /// <param name="toDevice">From its own pixels.</param>
    /// <param name="alpha">Its opacity.</param>
    /// <param name="box">The rectangle that is moved to whole pixels if the camera rounds, as an image's is.</param>
    public void Draw(DrawContext context, Matrix3x2 toDevice, float alpha, Rectangle? box = null)
    {
        if (context.IsDiscarded)
            return;

        if (QuadTransform.ScaleOf(toDevice) is not { X: > 0, Y: > 0 } scale)
            return;

        // A curve may bulge a little beyond the chords that the bounds were measured by.
        if (!StartsInView(context, toDevice) && context.Cull(Bounds.Inflate(0.1f, 0.1f), toDevice))
            return;

        alpha = context.IsStencil ? 1 : alpha;

        // Overlaps would show now. It stays that way, so that a drawing which blinks is cut only once.
        _mustCoverOnce |= alpha < 1 || context.Batch.Blend != BlendMode.Normal || context.Batch.Material is not null;
        if (_mustCoverOnce && _hasOverlaps)
        {
            _meshes.Clear();
            _hasOverlaps = false;
        }

        var mesh = MeshAt(new(ZoomedMeshes.Step(scale.X), ZoomedMeshes.Step(scale.Y)));
        if (context.RoundsPixels && box is not null)
            toDevice = PixelSnap.Box(toDevice, box.Value);

        // The GPU rounds hard edges by itself, and with this takes a half the way that the corners of images go.
        if (context.RoundsPixels && !Smooth)
            toDevice.Translation += new Vector2(PixelSnap.TieBreak);
        context.DrawMesh(mesh.Quads, toDevice, alpha);
    }

    /// <summary>The values of a triangle's corners, blended at a point; or 0 outside it.</summary>
    private static float Blend(Vector2 point, Vector2 a, Vector2 b, Vector2 c, Vector3 values)
    {
        var weights = new Vector3(
            Vector2.Cross(b - point, c - point), Vector2.Cross(c - point, a - point), Vector2.Cross(a - point, b - point));
        weights /= Vector2.Cross(b - a, c - a);
        bool isInside = weights is { X: >= -1e-5f, Y: >= -1e-5f, Z: >= -1e-5f } && float.IsFinite(Vector3.Sum(weights));
        return isInside ? Vector3.Dot(weights, values) : 0;
    }

    private Matrix3x2 ToShares(in Paint paint)
    {
        var bounds = device.Tessellator.OutlineOf(paint, Segments, zoom: 1).Bounds;
        Matrix3x2.Invert(Matrix3x2.CreateScale(bounds.Size) with { Translation = bounds.TopLeft } * paint.Transform, out var toShares);
        return toShares;
    }

    /// <summary>Whether a drawing that has not been measured plainly shows, which saves tracing it once more only for its bounds.</summary>
    private bool StartsInView(DrawContext context, Matrix3x2 toDevice)
    {
        if (_measured == _paints.Count || Segments[_paints[0].Segments] is not [{ Kind: SegmentKind.Move } start, ..])
            return false;

        var point = PortableMath.Transform(PortableMath.Transform(start.A, _paints[0].Transform), toDevice);
        return context.IsInView(new(point, point, point, point));
    }

    private Range Keep(PathBuilder path)
    {
        _segments.AddRange(path.Segments);
        return (_segments.Count - path.Segments.Length).._segments.Count;
    }
}
