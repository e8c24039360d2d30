using System.Numerics;
using System.Runtime.CompilerServices;
using Phasor.Geometry;

namespace Phasor;

/// <summary>Runs of points that are joined by straight lines. The memory is used again and again.</summary>
internal sealed class Contours
{
    private readonly ScratchList<Point2> _points = new();
    private readonly ScratchList<(int Start, int Length, bool IsClosed)> _runs = new();
    private readonly ScratchList<bool> _bends = new();
    private int _start;

    public int Count => _runs.Count;

    /// <summary>The number of points in all the runs.</summary>
    public int PointCount => _points.Count;

    /// <summary>The points of all the runs.</summary>
    public Span<Point2> Points => _points.Span;

    /// <summary>The points of the run that has not been ended yet.</summary>
    public ReadOnlySpan<Point2> Open => Points[_start..];

    public Point2 Last => _points[_points.Count - 1];

    /// <summary>The upright rectangle around all the points.</summary>
    public Rectangle Bounds
    {
        get
        {
            if (PointCount == 0)
                return default;

            Point2 min = _points[0];
            Point2 max = min;
            foreach (var point in Points)
            {
                min = new(MathF.Min(min.X, point.X), MathF.Min(min.Y, point.Y));
                max = new(MathF.Max(max.X, point.X), MathF.Max(max.Y, point.Y));
            }

            return new(min.ToVector(), (max - min).ToVector());
        }
    }

    // It is brought up to length only when asked for, because most outlines have no use for it.
    private Span<bool> Bends
    {
        get
        {
            while (_bends.Count < _points.Count)
                _bends.Add(false);
            return _bends.Span;
        }
    }

    public Span<Point2> this[int run] => Points.Slice(_runs[run].Start, _runs[run].Length);

    public bool IsClosed(int run) => _runs[run].IsClosed;

    /// <summary>For each point of a run, whether it lies within a curve and so is no true corner.</summary>
    public Span<bool> BendsOf(int run) => Bends.Slice(_runs[run].Start, _runs[run].Length);

    /// <summary>Notes that some of <see cref="Points"/> lie within a curve.</summary>
    public void MarkBends(int first, int count)
    {
        if (count > 0)
            Bends.Slice(first, count).Fill(true);
    }

    public Contours Clear()
    {
        _bends.Count = 0;
        _points.Count = 0;
        _runs.Count = 0;
        _start = 0;
        return this;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Add(Point2 point) => _points.Add(point);

    /// <summary>Adds a point unless it is within some distance of the last.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Add(Point2 point, float apart)
    {
        if (_points.Count > _start)
        {
            var step = _points[_points.Count - 1] - point;
            if (!(Point2.Dot(step, step) > apart * apart))
                return;
        }

        _points.Add(point);
    }

    /// <summary>Ends a run. A closed one drops a last point that is within some distance of its first.</summary>
    public void End(bool isClosed, float apart = -1)
    {
        if (isClosed && _points.Count - _start > 1 && (_points[_start] - _points[_points.Count - 1]).Length() <= apart)
            _points.Count--;
        if (_bends.Count > _points.Count)
            _bends.Count--;
        if (_points.Count > _start)
            _runs.Add((_start, _points.Count - _start, isClosed));
        _start = _points.Count;
    }

    public void Transform(in Matrix3x2 matrix)
    {
        foreach (ref var point in Points)
            point = point.Transformed(matrix);
    }
}
