
namespace Gallery;

public sealed class Models : Scene
{
    private Mesh _gem = null!, _flag = null!;

    protected override void Preload()
    {
        Load.Obj("gem", "gem.obj");
        Load.Image("wall", "wall.png");
    }

    protected override void Create()
    {
        _gem = Add.Mesh(200, 210).SetPerspective(450, 450).LookAt(new(0, 1.4f, 3.6f)).AddModel("gem");
        _gem.CullBackFaces = true;
        _flag = Add.Mesh(580, 210, "wall").SetPerspective(450, 450).LookAt(new(-1.6f, 0.8f, 3.6f)).AddGrid(2.4f, 1.8f, 24, 12);
        Add.Caption(200, 410, "An OBJ file");
        Add.Caption(580, 410, "A grid whose vertices move");
    }

    protected override void Update(GameTime time)
    {
        _gem.ModelRotation += new Vector3(0, 0.7f * time.DeltaSeconds, 0);
        foreach (var face in _flag.Faces)
        {
            foreach (ref var vertex in face.Vertices)
            {
                var (sin, cos) = PortableMath.SinCos(vertex.UV.X * 9 + vertex.UV.Y * 3 - (float)time.Now / 300);
                vertex.Position = vertex.Position with { Z = 0.12f * sin };
                vertex.Color = Color.Lerp(Palette.Violet, Color.White, 0.5f - 0.5f * cos).ToRgb();
            }
        }
    }
}
