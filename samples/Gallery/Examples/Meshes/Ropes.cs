
namespace Gallery;

public sealed class Ropes : Scene
{
    private Rope _banner = null!;

    protected override void Create()
    {
        var cloth = Textures.AddDynamicTexture("banner", 700, 110);
        var words = new Text(this, 350, 55, "A rope bends any texture", new() { Size = 52, Color = Palette.Night }).SetOrigin(0.5f);

        // Only the renderer has a dynamic texture's pixels, so they are drawn again if it is lost.
        void Paint(Game game) => cloth.Fill(Color.White).Draw(words);
        Paint(Game);
        Game.RenderTargetsLost += Paint;
        Own(() => Game.RenderTargetsLost -= Paint);

        _banner = Add.Rope(400, 225, "banner", points: 60);
        for (int i = 0; i < _banner.Colors.Length; i++)
            _banner.Colors[i] = Palette.Hue(i / 70f);
    }

    protected override void Update(GameTime time)
    {
        for (int i = 0; i < _banner.Points.Length; i++)
            _banner.Points[i].Y = PortableMath.Sin(i * 0.13f - (float)time.Now / 500) * 55;
    }
}
