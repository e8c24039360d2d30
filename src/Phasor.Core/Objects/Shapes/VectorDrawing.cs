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
                if (Rectangle.FromPoints(outline.Points) is { IsEmpty: false } covered)
                    _bounds = _bounds?.Union(covered) ?? covered;
            }

            return _bounds ?? default;
        }
    }

    /// <summary>An empty path to build the next fill or stroke in.</summary>
    public PathBuilder NewPath => device.ScratchPath.Clear();

    private ReadOnlySpan<PathSegment> Segments => CollectionsMarshal.AsSpan(_segments);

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

    public void Fill(PathBuilder path, CornerColors colors, Matrix3x2 transform, FillRule rule = default) =>
        _paints.Add(new(Keep(path), colors, null, rule, transform));

    public void Stroke(PathBuilder path, CornerColors colors, Pen pen, Matrix3x2 transform)
    {
        if (pen.Width > 0)
            _paints.Add(new(Keep(path), colors, pen, default, transform));
    }

    public QuadMesh MeshAt(Vector2 scale)
    {
        var mesh = _meshes.For(scale);
        for (; mesh.Built < _paints.Count; mesh.Built++)
            _hasOverlaps |= device.Tessellator.Add(_paints[mesh.Built], Segments, Smooth, !_mustCoverOnce, mesh);
        return mesh;
    }

    public void Draw(DrawContext context, Matrix3x2 toDevice, float alpha)
    {
        if (context.IsDiscarded)
            return;

        // A curve may bulge a little beyond the chords that the bounds were measured by.
        if (QuadTransform.ScaleOf(toDevice) is not { X: > 0, Y: > 0 } scale || context.Cull(Bounds.Inflate(0.1f, 0.1f), toDevice))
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
        context.DrawMesh(mesh, context.Rounded(toDevice), alpha);
    }

    private Range Keep(PathBuilder path)
    {
        _segments.AddRange(path.Segments);
        return (_segments.Count - path.Segments.Length).._segments.Count;
    }
}
