namespace Gallery;

public sealed class BlendModes : Scene
{
    protected override void Create()
    {
        foreach (var (column, mode) in new[] { BlendMode.Normal, BlendMode.Add, BlendMode.Screen, BlendMode.Multiply }.Index())
        {
            float x = 121 + 186 * column;
            Add.Graphics().FillStyle(0x070916).FillRoundedRect(x - 85, 30, 170, 175, new(14, 14, 0, 0))
                .FillStyle(0x98a0c8).FillRoundedRect(x - 85, 205, 170, 175, new(0, 0, 14, 14));
            Add.Text(x, 410, mode.ToString(), new() { Size = 20 }).SetOrigin(0.5f);

            foreach (float y in (float[])[120, 290])
            {
                GameObject[] discs = [Add.Circle(0, 0, 44, 0xff3d6e), Add.Circle(0, 0, 44, 0x22d68a), Add.Circle(0, 0, 44, 0x3d7bff)];
                var wheel = Add.Container(x, y, discs.PlaceOn(new Circle(0, 0, 28))).SetBlendMode(mode);
                Tweens.Add(wheel, new() { Angle = 360, Duration = 9000, Repeat = -1 });
            }
        }
    }
}
