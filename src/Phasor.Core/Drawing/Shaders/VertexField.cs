namespace Phasor.Rendering;

/// <summary>What a run of vertices makes.</summary>
public enum Topology
{
    /// <summary>Each three vertices make a triangle.</summary>
    Triangles,

    /// <summary>Each vertex makes a triangle with the two before it.</summary>
    TriangleStrip,

    /// <summary>Each vertex makes a triangle with the one before it and the first.</summary>
    TriangleFan,

    /// <summary>Each two vertices make a line, one pixel wide.</summary>
    Lines,

    /// <summary>Each vertex makes a line with the one before it.</summary>
    LineStrip,

    /// <summary>Each vertex is a point, of the size that the shader writes to <c>gl_PointSize</c>.</summary>
    Points,
}

/// <summary>The C# type of a vertex attribute. Each is four bytes for every component that the shader sees, but for a colour.</summary>
public enum VertexFieldType
{
    /// <summary>A <see cref="Phasor.Color"/> of four bytes, which the shader sees as a <c>vec4</c> from 0 to 1.</summary>
    Color,

    /// <summary>A <c>float</c>.</summary>
    Float,

    /// <summary>A <c>Vector2</c>.</summary>
    Vector2,

    /// <summary>A <c>Vector3</c>.</summary>
    Vector3,

    /// <summary>A <c>Vector4</c>.</summary>
    Vector4,
}

/// <summary>One attribute of your own vertices. They are listed in the order of your struct's fields.</summary>
/// <param name="Name">As the vertex shader declares it.</param>
/// <param name="Type">As the struct has it.</param>
public readonly record struct VertexField(string Name, VertexFieldType Type)
{
    /// <summary>How many bytes the attribute takes.</summary>
    public int Size => 4 * Math.Max(1, (int)Type);
}
