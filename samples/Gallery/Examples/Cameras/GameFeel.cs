namespace Gallery;

public sealed class GameFeel : Scene
{
    protected override void Preload()
    {
        Load.Image("jet", "jet.png");
        Load.Atlas("gems", "gems.json");
    }

    protected override void Create()
    {
        Add.Meadow(new(-100, -100, 1000, 650)).SetAlpha(0.35f);
        var gem = Add.Image(520, 215, "gems", 0).SetScale(1.8f);
        var jet = Add.Image(180, 215, "jet");
        var sparks = Add.Particles(470, 215, "gems", new()
        {
            Emitting = false,
            Lifespan = 700,
            Speed = (120, 420),
            Scale = ParticleValue.Eased(0.4f, 0),
        });
        var isWeighty = Add.CheckBox("Hit-stop and shake").SetPosition(16, 16);
        isWeighty.Value = true;

        // The shake goes on while the scene stands still.
        Cameras.Main.Effects.Shake.IgnoreTimeScale = true;
        Time.Every(1400, async () =>
        {
            await Tweens.Add(jet, new() { X = 420, Duration = 220, Ease = Ease.BackIn });
            gem.SetTintFill(Color.White);
            if (isWeighty.Value)
            {
                Cameras.Main.AddShake(0.025f, 450);
                await HitStop(110);
            }

            gem.ClearTint();
            sparks.Explode(36);
            Tweens.Add(gem, new() { X = 560, Duration = 140, Yoyo = true, Ease = Ease.QuadOut });
            Tweens.Add(jet, new() { X = 180, Duration = 600, Ease = Ease.CubicOut });
        });
    }
}
