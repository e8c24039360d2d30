using System.Numerics;
using System.Runtime.CompilerServices;

namespace Phasor.Geometry;

/// <summary>
/// One triangle of a mesh. Its transformed corners are those of the latest <see cref="Transform"/>, or before any, its own.
/// </summary>
public sealed class Face
{
    private Three<Vertex> _vertices;
    private Three<Vector3> _transformed;
    private bool _isTransformed;

    /// <summary>Makes a face from its corners.</summary>
    public Face(Vertex first, Vertex second, Vertex third)
    {
        _vertices[0] = first;
        _vertices[1] = second;
        _vertices[2] = third;
    }

    /// <summary>The face's three corners, which can be changed in place.</summary>
    public Span<Vertex> Vertices => _vertices;

    /// <summary>The face's corners in the model, without their z.</summary>
    public Triangle LocalTriangle =>
        new(_vertices[0].Position.AsVector2(), _vertices[1].Position.AsVector2(), _vertices[2].Position.AsVector2());

    /// <summary>The face's transformed corners, without their z.</summary>
    public Triangle TransformedTriangle => new(GetTransformed(0).AsVector2(), GetTransformed(1).AsVector2(), GetTransformed(2).AsVector2());

    /// <summary>The in-centre of the face's corners in the model. Setting it moves the face there.</summary>
    public Vector2 Position { get => GetInCenter(); set => Translate(value - Position); }

    /// <summary>The mean z of the face's transformed corners, to sort faces by.</summary>
    public float Depth => (GetTransformed(0).Z + GetTransformed(1).Z + GetTransformed(2).Z) / 3;

    /// <summary>The rectangle around the face's transformed corners.</summary>
    public Rectangle Bounds => TransformedTriangle.Bounds;

    /// <summary>The mean opacity of the face's corners. Setting it sets all three.</summary>
    public float Alpha
    {
        get => (_vertices[0].Alpha + _vertices[1].Alpha + _vertices[2].Alpha) / 3;
        set => _vertices[0].Alpha = _vertices[1].Alpha = _vertices[2].Alpha = Guard.Finite(value);
    }

    /// <summary>One of the face's transformed corners, from 0 to 2.</summary>
    public Vector3 GetTransformed(int corner) => _isTransformed ? _transformed[corner] : _vertices[corner].Position;

    /// <summary>The centre of the largest circle that fits inside the face's own corners, or inside its transformed ones.</summary>
    public Vector2 GetInCenter(bool transformed = false) => (transformed ? TransformedTriangle : LocalTriangle).InCenter;

    /// <summary>Whether a point lies within the face's transformed corners, once any matrix has moved them.</summary>
    public bool Contains(Vector2 point, Matrix3x2? matrix = null) => Placed(matrix).Contains(point);

    /// <summary>Whether the face's transformed corners run counter-clockwise, for a camera at a z.</summary>
    public bool IsCounterClockwise(float cameraZ = 0) => TransformedTriangle.SignedArea >= 0 == cameraZ <= 0;

    /// <summary>Whether any of the face can be seen in a rectangle: it is not clear, not turned away, and not outside.</summary>
    /// <param name="view">What the camera shows.</param>
    /// <param name="matrix">Takes its transformed corners to the space of the view.</param>
    /// <param name="hideCounterClockwise">Whether a counter-clockwise face counts as turned away.</param>
    /// <param name="cameraZ">As for <see cref="IsCounterClockwise"/>.</param>
    public bool IsInView(Rectangle view, Matrix3x2? matrix = null, bool hideCounterClockwise = false, float cameraZ = 0) =>
        Alpha > 0 && !(hideCounterClockwise && IsCounterClockwise(cameraZ)) && Placed(matrix).Intersects(view);

    /// <summary>Moves the face's corners in the model.</summary>
    public Face Translate(Vector2 by)
    {
        foreach (ref var vertex in Vertices)
            vertex.Position += new Vector3(Guard.Finite(by, nameof(by)), 0);
        return this;
    }

    /// <summary>Slides the texture across the face.</summary>
    public Face ScrollUV(Vector2 by)
    {
        foreach (ref var vertex in Vertices)
            vertex.UV += by;
        return this;
    }

    /// <summary>Multiplies the face's texture coordinates.</summary>
    public Face ScaleUV(Vector2 by)
    {
        foreach (ref var vertex in Vertices)
            vertex.UV *= by;
        return this;
    }

    /// <summary>Works out the face's transformed corners, as <see cref="Vertex.Project"/> does. Its own stay as they are.</summary>
    public Face Transform(Matrix4x4 matrix, Vector2 viewSize, float cameraZ = 0)
    {
        for (int corner = 0; corner < 3; corner++)
            _transformed[corner] = _vertices[corner].Project(matrix, viewSize, cameraZ);
        _isTransformed = true;
        return this;
    }

    private Triangle Placed(Matrix3x2? matrix) => matrix is { } given ? TransformedTriangle.Transform(given) : TransformedTriangle;

    [InlineArray(3)]
    private struct Three<T>
    {
        private T _first;
    }
}
