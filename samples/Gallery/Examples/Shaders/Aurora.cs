namespace Gallery;

public sealed class Aurora : Scene
{
    protected override void Preload() => Load.Shader("aurora", "aurora.frag");

    protected override void Create()
    {
        Add.Shader("aurora", 400, 225, 800, 450);
        Add.Caption(400, 430, "aurora.frag defines mainImage, and reads iTime and iResolution.");
    }
}
