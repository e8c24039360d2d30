namespace Gallery;

#pragma warning disable PHS0010 // Its maths only decides what is drawn, which no replay depends on.

public sealed class Faces : Scene
{
    private const int Rings = 24, Sides = 10;

    private readonly List<Face> _faces = [];
    private Graphics _graphics = null!;

    protected override void Create()
    {
        _graphics = Add.Graphics(400, 225);
        for (int ring = 0; ring < Rings; ring++)
        {
            for (int side = 0; side < Sides; side++)
            {
                _faces.Add(new(OnTorus(ring, side), OnTorus(ring + 1, side), OnTorus(ring, side + 1)));
                _faces.Add(new(OnTorus(ring + 1, side), OnTorus(ring + 1, side + 1), OnTorus(ring, side + 1)));
            }
        }
    }

    protected override void Update(GameTime time)
    {
        var model =
            Matrix4x4.CreateFromYawPitchRoll((float)time.Now / 4000, -0.9f, (float)time.Now / 2500) * Matrix4x4.CreateTranslation(0, 0, -5);
        var matrix = model * Matrix4x4.CreatePerspectiveFieldOfView(0.65f, 1, 1, 10);
        foreach (var face in _faces)
            face.Transform(matrix, new(225));
        _faces.Sort(static (a, b) => b.Depth.CompareTo(a.Depth));

        _graphics.Clear();
        foreach (var face in _faces)
        {
            if (face.IsCounterClockwise())
                continue;
            var corners = face.Vertices;
            var normal = Vector3.TransformNormal(
                Plane.CreateFromVertices(corners[0].Position, corners[1].Position, corners[2].Position).Normal, model);
            var color = Color.Lerp(Palette.Night, corners[0].Color, 0.62f + 0.42f * Vector3.Dot(normal, new(-0.5f, 0.7f, 0.5f)));
            _graphics.FillStyle(color).FillShape(face.TransformedTriangle).LineStyle(1, color, join: LineJoin.Bevel)
                .StrokeShape(face.TransformedTriangle);
        }
    }

    private static Vertex OnTorus(int ring, int side)
    {
        Vector2 around = Angles.ToDirection(ring * MathF.Tau / Rings);
        Vector2 across = Angles.ToDirection(side * MathF.Tau / Sides) * 0.45f;
        return new(new Vector3(around * (1.1f + across.X), across.Y), Color: Palette.Hue(ring / (float)Rings).ToRgb());
    }
}
