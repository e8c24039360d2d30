using Phasor;
using Phasor.Geometry;

namespace Platformer;

/// <summary>Tells how a finished journey went.</summary>
public sealed class EndingScene(Journey journey) : Scene
{
    public Journey Journey => journey;

    protected override void Create()
    {
        Add.Graphics().FillGradientStyle(0x141238, 0x141238, 0x8a3a4a, 0x8a3a4a).FillRect(0, 0, Game.Width, Game.Height);
        Add.Particles(0, 0, "bits", new()
        {
            Frames = [Assets.Sparkle, Assets.Glow],
            EmitZone = EmitZone.Random(new Line(0, Game.Height + 20, Game.Width, Game.Height + 20)),
            Frequency = 40,
            Lifespan = (2500, 5000),
            SpeedX = (-20, 20),
            SpeedY = (-150, -50),
            Scale = ParticleValue.Eased((0.2f, 0.6f), 0),
            Tint = ParticleTint.Eased([0xffe14a, 0xff6a2b]),
        }).SetBlendMode(BlendMode.Add).FastForward(4000);

        this.AddLine(110, "You found the ember!", Look.Headline);
        Add.Image(480, 250, "bits", Assets.Glow).SetScale(6).SetTint(0xb05a20).SetBlendMode(BlendMode.Add);
        Add.Sprite(480, 236, "fox").SetScale(1.5f).Play("idle");
        this.AddLine(360, $"{journey.Coins} of {journey.CoinsOffered} coins in {journey.Time:m\\:ss}", Look.Plain with { Size = 32 });
        this.AddPrompt(450, "Back to the title", () => Scenes.Start(() => new TitleScene()));

        Cameras.Main.FadeIn(400);
        if (journey.QuitsAtEnd)
            Run(QuitSoon);
    }

    private async Task QuitSoon()
    {
        await Time.Delay(600);
        Game.Quit();
    }
}
