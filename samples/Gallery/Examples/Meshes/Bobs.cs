
namespace Gallery;

public sealed class Bobs : Scene
{
    private const int Count = 6000;

    private Blitter _blitter = null!;

    protected override void Create()
    {
        Add.Graphics().FillStyle(Color.White).FillCircle(2, 2, 2).SetVisible(false).GenerateTexture("dot", 4, 4);
        _blitter = Add.Blitter(400, 215, "dot").SetBlendMode(BlendMode.Add);
        for (int i = 0; i < Count; i++)
            _blitter.Create(0, 0).Tint = Palette.Hue(0.5f + 0.45f * i / Count).WithAlpha(0.7f);
        Add.Caption(400, 432, $"{Count} bobs in one blitter");
    }

    protected override void Update(GameTime time)
    {
        for (int i = 0; i < Count; i++)
        {
            float far = MathF.Sqrt(i / (float)Count);
            float turn = i * 2.39996f + (float)time.Now / 3000 * (2 - far);
            float ripple = 0.85f + 0.15f * PortableMath.Sin(3 * turn + 8 * far);
            _blitter.Bobs[i].Position = Angles.ToDirection(turn) * new Vector2(360, 185) * far * ripple;
        }
    }
}
