
namespace Gallery;

public sealed class LiveDrawing : Scene
{
    private readonly Vector2[] _points = new Vector2[83];
    private Graphics _graphics = null!;

    protected override void Create() => _graphics = Add.Graphics();

    // Clearing and drawing anew in every frame makes no garbage.
    protected override void Update(GameTime time)
    {
        float now = (float)(time.Now / 1000);
        _graphics.Clear().FillGradientStyle(0x2a1b5e, 0x2a1b5e, 0xff8f70, 0xff8f70).FillRect(0, 0, 800, 260).FillStyle(0xffe3a3)
            .FillCircle(400, 190, 80);

        for (int wave = 0; wave < 7; wave++)
        {
            for (int i = 0; i <= 80; i++)
            {
                float swell =
                    PortableMath.Sin(i * (0.26f - 0.025f * wave) + now * (1 + 0.2f * wave) + 2 * wave)
                    + 0.4f * PortableMath.Sin(i * 0.37f - now + wave);
                _points[i] = new(10 * i, 220 + 32 * wave + (5 + 2.5f * wave) * swell);
            }

            _points[81] = new(800, 460);
            _points[82] = new(0, 460);
            _graphics.FillStyle(Color.Lerp(0xc0679f, 0x141c52, wave / 6f)).FillPoints(_points);
            _graphics.LineStyle(2, 0xffd9b8, 0.75f - 0.09f * wave).StrokePoints(_points.AsSpan(0, 81));
        }
    }
}
