using Phasor;

/// <summary>The sky and the landscape. Nearer strips scroll faster, which makes it look deep.</summary>
public sealed class Backdrop
{
    private static readonly (string Name, float Bottom, float Share)[] Layers =
        [("clouds", 200, 0.03f), ("mountains", 350, 0.06f), ("hills", 400, 0.18f), ("woods", 450, 0.42f), ("ground", 450, 1)];

    private readonly List<(TileSprite Strip, float Share)> _strips = [];

    public Backdrop(Scene scene)
    {
        scene.Add.Graphics()
            .FillGradientStyle(0x231a55, 0x231a55, 0xf08a78, 0xf08a78).FillRect(0, 0, Setup.Width, Setup.GroundY)
            .FillStyle(0xffe3c8).FillCircle(650, 200, 40);
        foreach (var (name, bottom, share) in Layers)
            _strips.Add((scene.Add.TileSprite(0, bottom, Setup.Width, scene.Textures[name].Height, name).SetOrigin(0, 1), share));
    }

    public static void Preload(Scene scene)
    {
        foreach (var layer in Layers)
            scene.Load.Image(layer.Name, $"{layer.Name}.png");
    }

    public void Scroll(float pixels)
    {
        foreach (var (strip, share) in _strips)
            strip.TilePositionX += pixels * share;
    }
}
