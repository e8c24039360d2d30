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
        if (does == "exit")
            Input.Keyboard.KeyDown += _ => Environment.Exit(0);
        if (does == "timer")
            Own(new Timer(_ => throw new TimeoutException("Thrown in a timer."), null, 500, Timeout.Infinite));
        if (does == "recurse")
            Input.Keyboard.KeyDown += _ => Console.WriteLine(Depth(0));
        if (does == "throw")
            Input.Keyboard.KeyDown += _ => throw new InvalidOperationException("<img src=x onerror=alert(1)> went wrong.");
    }

    private static int Depth(int depth) => 1 + Depth(depth + 1);
}
