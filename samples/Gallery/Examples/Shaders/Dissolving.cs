
namespace Gallery;

public sealed class Dissolving : Scene
{
    private const string Burn = """
        uniform float gone;
        uniform vec3 ember;

        vec4 shade(vec4 color)
        {
            vec2 at = outFrameCoord * 14.0;
            float strength = 0.5 + 0.22 * sin(at.x + 2.0 * sin(at.y * 0.8)) + 0.22 * sin(at.y * 1.3 + 2.0 * sin(at.x * 0.7 + uTime));
            float left = strength - gone;
            return mix(vec4(ember, 1.0) * color.a, color, smoothstep(0.02, 0.1, left)) * smoothstep(0.0, 0.02, left);
        }
        """;

    private readonly List<Image> _jets = [];

    protected override void Preload() => Load.Image("jet", "jet.png");

    protected override void Create()
    {
        Pipelines.Add("burn", new() { Fragment = Burn });
        for (int i = 0; i < 8; i++)
        {
            var jet = Add.Image(115 + i % 4 * 190, 125 + i / 4 * 170, "jet").SetScale(1.3f).SetAngle(-20).SetPipeline("burn");
            _jets.Add(jet.SetUniform("ember", i < 4 ? Palette.Amber : Palette.Mint));
        }

        Add.Caption(400, 420, "One pipeline. Each jet has uniforms of its own.");
    }

    protected override void Update(GameTime time)
    {
        for (int i = 0; i < _jets.Count; i++)
            _jets[i].SetUniform("gone", 0.3 + 0.4 * PortableMath.Sin(time.Now / 900 + i * 0.8));
    }
}
