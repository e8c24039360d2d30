using System.Numerics;

namespace Phasor.Geometry;

/// <summary>A corner of a mesh's <see cref="Face"/>.</summary>
/// <param name="Position">Where it is in the model.</param>
/// <param name="UV">The point of the texture that it shows, from (0, 0) at the top left to (1, 1).</param>
/// <param name="Color">Its tint, as <c>0xRRGGBB</c>.</param>
/// <param name="Alpha">Its opacity, from 0 to 1.</param>
public record struct Vertex(Vector3 Position, Vector2 UV = default, int Color = 0xffffff, float Alpha = 1)
{
    /// <summary>Makes a white, solid vertex at the origin.</summary>
    public Vertex() : this(Vector3.Zero)
    {
    }

    /// <summary>Makes a white, solid vertex from its coordinates.</summary>
    public Vertex(float x, float y, float z = 0, float u = 0, float v = 0) : this(new Vector3(x, y, z), new(u, v))
    {
    }

    /// <summary>Where a matrix projects the vertex: x and y in pixels from the middle of a view, with y down, and z as its depth.</summary>
    /// <param name="matrix">From the model to a space in which the view is 1 across and y points up.</param>
    /// <param name="viewSize">The view's size in pixels.</param>
    /// <param name="cameraZ">Above 0 the camera looks the other way, so the depth is negated.</param>
    public readonly Vector3 Project(Matrix4x4 matrix, Vector2 viewSize, float cameraZ = 0)
    {
        var projected = PortableMath.Transform(new Vector4(Position, 1), matrix);

        // A point in the camera's own plane would be infinitely far out.
        float w = MathF.CopySign(MathF.Max(MathF.Abs(projected.W), 1e-12f), projected.W);
        return projected.AsVector3() / w * new Vector3(viewSize.X, -viewSize.Y, cameraZ > 0 ? -1 : 1);
    }
}
