using System.Numerics;

namespace Phasor;

/// <summary>A path whose steps each keep the transform that there was when they were added, as on a canvas.</summary>
internal sealed class TransformedPath
{
    private readonly PathBuilder _path = new();
    private readonly List<(int FirstSegment, Matrix3x2 Transform)> _parts = [];

    public void Clear()
    {
        _path.Clear();
        _parts.Clear();
    }

    /// <summary>The path, ready for steps that are given under a transform.</summary>
    public PathBuilder Under(Matrix3x2 transform)
    {
        if (_parts is [.., var last] && last.Transform == transform)
            return _path;
        if (_parts.Count > 0 && Matrix3x2.Invert(transform, out var inverse))
            _path.TransformPen(_parts[^1].Transform * inverse);
        _parts.Add((_path.Segments.Length, transform));
        return _path;
    }

    /// <summary>The whole path in the coordinates of one transform, written into an empty path if need be.</summary>
    public PathBuilder SeenFrom(Matrix3x2 transform, PathBuilder spare)
    {
        if (_parts is [var only] && only.Transform == transform)
            return _path;

        // A transform with no inverse squashes everything flat, so there is nothing to draw.
        for (int i = 0; i < _parts.Count && Matrix3x2.Invert(transform, out var inverse); i++)
        {
            int end = i + 1 < _parts.Count ? _parts[i + 1].FirstSegment : _path.Segments.Length;
            spare.Append(_path.Segments[_parts[i].FirstSegment..end], _parts[i].Transform * inverse);
        }

        return spare;
    }
}
