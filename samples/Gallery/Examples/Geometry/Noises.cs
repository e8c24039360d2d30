namespace Gallery;

public sealed class Noises : Scene
{
    protected override void Create()
    {
        var land = new ColorRamp(
            (0.25f, 0x17397a), (0.5f, 0x3f9be0), (0.5f, 0xecd9a0), (0.55f, 0x6fc24e), (0.68f, 0x2f7a45), (0.73f, 0x8a8494), (
                0.8f, Color.White));
        Show(0, "simplex, as terrain", NoiseKind.Simplex, octaves: 5, size: 110, land);
        Show(1, "Perlin, as clouds", NoiseKind.Perlin, octaves: 5, size: 80, new((0.45f, Palette.Sky), (0.7f, Color.White)));
        Show(2, "cellular", NoiseKind.Cellular, octaves: 1, size: 42, new(Palette.Amber, Palette.Rose, Palette.Night));
    }

    private void Show(int place, string name, NoiseKind kind, int octaves, float size, ColorRamp ramp)
    {
        var noise = Add.Noise(140 + 260 * place, 205, 240, 340, seed: 4);
        noise.Kind = kind;
        noise.Octaves = octaves;
        noise.FeatureSize = size;
        noise.Ramp = ramp;
        Add.Caption(noise.X, 402, name);
    }
}
