namespace Probe;

/// <summary>Makes one mistake.</summary>
internal sealed class Faults(string does) : Scene
{
    protected override void Preload()
    {
        if (does == "asset")
            Load.Image("jet", "assets/jett.png");
    }

    protected override void Create()
    {
        if (does == "shader")
            Add.Shader(new ShaderCode("void mainImage(out vec4 c, in vec2 at)\n{\n    float x = 1;\n    c = vec4(x);\n}"), 0, 0, 8, 8);
        if (does == "throw")
            Input.Keyboard.KeyDown += _ => throw new InvalidOperationException("<img src=x onerror=alert(1)> went wrong.");
    }
}
