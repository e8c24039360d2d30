using System.Numerics;
using System.Runtime.InteropServices;
using Phasor.Geometry;

namespace Phasor;

/// <summary>Runs of points that are joined by straight lines. The memory is used again and again.</summary>
internal sealed class Contours
{
    private readonly List<Vector2> _points = [];
    private readonly List<(int Start, int Length, bool IsClosed)> _runs = [];
    private readonly List<bool> _bends = [];
    private int _start;

    public int Count => _runs.Count;

    /// <summary>The points of all the runs.</summary>
    public Span<Vector2> Points => CollectionsMarshal.AsSpan(_points);

    /// <summary>The points of the run that has not been ended yet.</summary>
    public ReadOnlySpan<Vector2> Open => Points[_start..];

    // It is brought up to length only when asked for, because most outlines have no use for it.
    private Span<bool> Bends
    {
        get
        {
            while (_bends.Count < _points.Count)
                _bends.Add(false);
            return CollectionsMarshal.AsSpan(_bends);
        }
    }

    public Span<Vector2> this[int run] => Points.Slice(_runs[run].Start, _runs[run].Length);

    public bool IsClosed(int run) => _runs[run].IsClosed;

    /// <summary>For each point of a run, whether it lies within a curve and so is no true corner.</summary>
    public Span<bool> BendsOf(int run) => Bends.Slice(_runs[run].Start, _runs[run].Length);

    /// <summary>Notes that some of <see cref="Points"/> lie within a curve.</summary>
    public void MarkBends(int first, int count) => Bends.Slice(first, Math.Max(0, count)).Fill(true);

    public Contours Clear()
    {
        _bends.Clear();
        _points.Clear();
        _runs.Clear();
        _start = 0;
        return this;
    }

    public void Add(Vector2 point) => _points.Add(point);

    /// <summary>Adds a point unless it is within some distance of the last.</summary>
    public void Add(Vector2 point, float apart)
    {
        if (Open.IsEmpty || Vector2.DistanceSquared(_points[^1], point) > apart * apart)
            _points.Add(point);
    }

    /// <summary>Ends a run. A closed one drops a last point that is within some distance of its first.</summary>
    public void End(bool isClosed, float apart = -1)
    {
        if (isClosed && Open.Length > 1 && Vector2.Distance(Open[0], Open[^1]) <= apart)
            _points.RemoveAt(_points.Count - 1);
        if (_bends.Count > _points.Count)
            _bends.RemoveAt(_points.Count);
        if (!Open.IsEmpty)
            _runs.Add((_start, Open.Length, isClosed));
        _start = _points.Count;
    }

    public void Transform(Matrix3x2 matrix)
    {
        foreach (ref var point in Points)
            point = PortableMath.Transform(point, matrix);
    }
}
