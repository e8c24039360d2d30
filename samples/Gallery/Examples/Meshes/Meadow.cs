namespace Gallery;

public sealed class Meadow : Scene
{
    private const int Blades = 5000, Flies = 150;

    protected override void Create()
    {
        Cameras.Main.Background = 0x16243f;
        Add.Circle(640, 80, 36, 0xf4ecd0);
        Add.Graphics().FillStyle(Color.White).FillTriangle(0, 48, 3, 0, 6, 48).SetVisible(false).GenerateTexture("blade", 6, 48);
        Add.Graphics().FillStyle(Color.White).FillCircle(3, 3, 3).SetVisible(false).GenerateTexture("fly", 6, 6);
        Add.Rectangle(0, 210, 800, 240, 0x12352c).SetOrigin(0);

        var random = Game.Random;
        var grass = Add.SpriteGpuLayer("blade", Blades);
        for (int i = 0; i < Blades; i++)
        {
            float near = (float)i / Blades;
            float x = random.FloatBetween(-20, 820);
            grass.AddMember(new()
            {
                X = x,
                Y = 215 + 250 * near * near,
                Origin = new(0.5f, 1),
                ScaleX = 0.5f + near,
                ScaleY = (0.4f + near) * random.FloatBetween(0.7f, 1.2f),
                Tint = Color.Lerp(0x1c5240, 0x8fd46a, near * random.Fraction()),

                // The phase follows the place, so that gusts run across the field.
                Rotation = new(-0.1f, 0.4f, 1200) { Ease = Ease.SineInOut, Yoyo = true, StartTime = (int)(4 * x) + random.Between(0, 300) },
            });
        }

        GpuMotion Drift(float from, float by, int duration) =>
            new(from, from + by, duration) { Ease = Ease.SineInOut, Yoyo = true, StartTime = random.Between(0, 2 * duration) };
        var flies = Add.SpriteGpuLayer("fly", Flies).SetBlendMode(BlendMode.Add);
        for (int i = 0; i < Flies; i++)
        {
            var x = Drift(random.Between(-40, 780), 60, 3000);
            flies.AddMember(new() { X = x, Y = Drift(random.Between(120, 380), 30, 1900), Alpha = Drift(0, 1, 700), Tint = 0xffe680 });
        }

        Add.Caption(400, 24, "The GPU moves every blade and firefly, so this scene has no Update");
    }
}
