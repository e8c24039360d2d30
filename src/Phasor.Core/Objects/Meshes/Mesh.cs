using System.Numerics;
using Phasor.Geometry;
using Phasor.Rendering;

namespace Phasor;

/// <summary>
/// Textured triangles, flat or in three dimensions. At first their corners are pixels from its position, with y down and z towards the
/// viewer. After <see cref="SetPerspective"/> or <see cref="SetOrtho"/> they are a model's, with y up.
/// </summary>
public class Mesh : GameObject
{
    private (float Depth, int Index)[] _order = [];

    /// <summary>Makes a mesh with no faces. <c>Add.Mesh</c> also adds it to the scene.</summary>
    public Mesh(Scene scene, float x, float y, Frame frame) : base(scene, x, y) => Frame = frame;

    /// <summary>The frame that the mesh's faces show. Where their texture coordinates leave it, it repeats.</summary>
    public Frame Frame { get; set => field = value ?? throw new ArgumentNullException(nameof(value)); }

    /// <summary>The mesh's triangles, which can be changed at any time.</summary>
    public List<Face> Faces { get; } = [];

    /// <summary>The position of the mesh's model. Defaults to zero.</summary>
    public Vector3 ModelPosition { get; set; }

    /// <summary>The rotation of the mesh's model about x, then y and then z, in radians. Defaults to zero.</summary>
    public Vector3 ModelRotation { get; set; }

    /// <summary>The scale of the mesh's model. Defaults to 1.</summary>
    public Vector3 ModelScale { get; set; } = Vector3.One;

    /// <summary>The matrix of the mesh's scale, rotation and position.</summary>
    public Matrix4x4 ModelMatrix => Product(
        Matrix4x4.CreateScale(ModelScale),
        PortableMath.CreateFromAxisAngle(Vector3.UnitX, ModelRotation.X),
        PortableMath.CreateFromAxisAngle(Vector3.UnitY, ModelRotation.Y),
        PortableMath.CreateFromAxisAngle(Vector3.UnitZ, ModelRotation.Z),
        Matrix4x4.CreateTranslation(ModelPosition));

    /// <summary>The matrix from where the model is to the viewer, who looks down the negative z. Defaults to none.</summary>
    public Matrix4x4 ViewMatrix { get; set; } = Matrix4x4.Identity;

    /// <summary>The matrix from the viewer to a space that is -1 to 1 across <see cref="ViewSize"/>, with y up.</summary>
    public Matrix4x4 ProjectionMatrix { get; set; } = Matrix4x4.CreateScale(1, -1, -1);

    /// <summary>
    /// The size of the projection in pixels, about the mesh's position. What lies outside is still drawn. Defaults to 2 by 2.
    /// </summary>
    public Vector2 ViewSize { get; set => field = Guard.Finite(value); } = new(2);

    /// <summary>
    /// Whether faces are left out whose corners run clockwise on the screen, as a model's do from behind. Defaults to false.
    /// </summary>
    public bool CullBackFaces { get; set; }

    /// <summary>Whether far faces are drawn first. Without it they go in the order of the list. Defaults to true.</summary>
    public bool DepthSort { get; set; } = true;

    /// <summary>The rectangle around the mesh's projected faces.</summary>
    public override Rectangle LocalBounds
    {
        get
        {
            Rectangle? around = null;
            foreach (var (_, index) in Project())
                around = around?.Union(Faces[index].Bounds) ?? Faces[index].Bounds;
            return around ?? default;
        }
    }

    internal override bool HasCustomUpdate => GetType() != typeof(Mesh);

    /// <summary>Shows the mesh in perspective.</summary>
    /// <param name="width">Of the view, in pixels.</param>
    /// <param name="height">Of the view, in pixels.</param>
    /// <param name="fieldOfView">From top to bottom, in degrees.</param>
    public Mesh SetPerspective(float width, float height, float fieldOfView = 45)
    {
        float radians = Angles.ToRadians(Guard.InRange(fieldOfView, 1, 179, nameof(fieldOfView)));
        float aspect = Guard.Positive(width / height, "width / height");
        const float Near = 0.01f;
        float nearHeight = 2 * Near * PortableMath.Tan(radians / 2);
        return Show(width, height, Matrix4x4.CreatePerspective(nearHeight * aspect, nearHeight, Near, 1000));
    }

    /// <summary>Shows the mesh without perspective, with one of the model's units covering some pixels.</summary>
    public Mesh SetOrtho(float pixelsPerUnit) =>
        Show(2 * Guard.Positive(pixelsPerUnit, nameof(pixelsPerUnit)), 2 * pixelsPerUnit, Matrix4x4.CreateScale(1, 1, -1));

    /// <summary>Sets <see cref="ViewMatrix"/> to look from a point at another, by default the origin, with y up.</summary>
    public Mesh LookAt(Vector3 from, Vector3 target = default)
    {
        var view = Matrix4x4.CreateLookAt(from, target, Vector3.UnitY);
        ViewMatrix = float.IsFinite(view.GetDeterminant())
            ? view
            : throw new ArgumentException("The two points must differ in x or z.", nameof(target));
        return this;
    }

    /// <summary>Adds a face of each three vertices, or of each three of the indexes into them.</summary>
    public Mesh AddVertices(ReadOnlySpan<Vertex> vertices, ReadOnlySpan<int> indexes = default)
    {
        int count = indexes.IsEmpty ? vertices.Length : indexes.Length;
        if (count % 3 != 0)
            throw new ArgumentException($"A face has three corners, so {count} corners leave some over.", nameof(vertices));
        foreach (int index in indexes)
            Guard.InRange(index, 0, vertices.Length - 1, "An index");

        for (int i = 0; i < count; i += 3)
        {
            Faces.Add(indexes.IsEmpty
                ? new(vertices[i], vertices[i + 1], vertices[i + 2])
                : new(vertices[indexes[i]], vertices[indexes[i + 1]], vertices[indexes[i + 2]]));
        }

        return this;
    }

    /// <summary>Adds a rectangle about the origin that shows the frame upright, cut into cells of two faces each.</summary>
    /// <remarks>Set any projection first, since that says which way is up. A finer grid bends a texture less in perspective.</remarks>
    public Mesh AddGrid(float width, float height, int columns = 1, int rows = 1)
    {
        var size = Guard.Finite(new Vector2(width, ProjectionMatrix.M22 < 0 ? height : -height), "width, height");
        var cells = new Vector2(Guard.InRange(columns, 1, 1024, nameof(columns)), Guard.InRange(rows, 1, 1024, nameof(rows)));
        Vertex At(int column, int row)
        {
            var share = new Vector2(column, row) / cells;
            return new(new Vector3((share - new Vector2(0.5f)) * size, 0), share);
        }

        for (int row = 0; row < rows; row++)
        {
            for (int column = 0; column < columns; column++)
                AddVertices([At(column, row), At(column, row + 1), At(column + 1, row), At(column + 1, row + 1)], [0, 1, 2, 2, 1, 3]);
        }

        return this;
    }

    /// <summary>Adds the faces of a model that <c>Load.Obj</c> has read.</summary>
    public Mesh AddModel(string key) => AddVertices(Scene.Cache.Models[key].Vertices);

    /// <summary>The top face at a point of the world, or null.</summary>
    public Face? GetFaceAt(Vector2 point)
    {
        Face? top = null;
        foreach (var (_, index) in Project())
            top = Faces[index].Contains(point, WorldTransform) ? Faces[index] : top;
        return top;
    }

    /// <inheritdoc/>
    protected internal override void Draw(DrawContext context)
    {
        if (context.IsDiscarded)
            return;

        var toDevice = context.BreakTexelTies(context.GroupTransformOf(this), Frame.Texture.Filter);
        var frame = Frame.ForTiling();
        float alpha = Alpha * context.Alpha;
        Span<Corner> corners = stackalloc Corner[3];
        foreach (var (_, index) in Project())
        {
            var face = Faces[index];
            var modes = VertexModes.None;
            for (int i = 0; i < 3; i++)
            {
                var vertex = face.Vertices[i];
                modes |= vertex.UV == Vector2.Clamp(vertex.UV, Vector2.Zero, Vector2.One) ? default : VertexModes.Wrap;
                corners[i] = new(
                    PortableMath.Transform(face.GetTransformed(i).AsVector2(), toDevice),
                    vertex.UV * frame.Size,
                    Color.FromRgb(vertex.Color).Faded(vertex.Alpha * alpha));
            }

            if (context.Shows(new(corners[0].Position, corners[1].Position, corners[2].Position, corners[2].Position)))
                context.Batch.AddTriangle(frame, corners[0], corners[1], corners[2], modes);
        }
    }

    private static Matrix4x4 Product(params ReadOnlySpan<Matrix4x4> factors)
    {
        var product = factors[0];
        foreach (var factor in factors[1..])
            product = PortableMath.Multiply(product, factor);
        return product;
    }

    private Mesh Show(float width, float height, Matrix4x4 projection)
    {
        ViewSize = new(width, height);
        ProjectionMatrix = projection;
        return this;
    }

    /// <summary>The faces that can be seen, transformed and in the order to draw them in.</summary>
    private Span<(float Depth, int Index)> Project()
    {
        if (_order.Length < Faces.Count)
            _order = new (float, int)[Faces.Capacity];

        var matrix = Product(ModelMatrix, ViewMatrix, ProjectionMatrix);
        int count = 0;
        for (int index = 0; index < Faces.Count; index++)
        {
            var face = Faces[index].Transform(matrix, ViewSize / 2);
            float nearest = float.MaxValue;
            float sum = 0;
            foreach (var vertex in face.Vertices)
            {
                var projected = PortableMath.Transform(new Vector4(vertex.Position, 1), matrix);
                nearest = MathF.Min(nearest, projected.W);
                sum += projected.Z;
            }

            if (nearest > 1e-4f && !(CullBackFaces && face.TransformedTriangle.SignedArea >= 0))
                _order[count++] = (-sum, index);
        }

        if (DepthSort)
            _order.AsSpan(0, count).Sort();
        return _order.AsSpan(0, count);
    }
}
