using Phasor.Hosting;

namespace Phasor.Tests;

/// <summary>Games whose work takes time on a pretended clock.</summary>
[Parallelizable]
public sealed class SlowFrameTests
{
    [Test]
    public void StepsTooSlowToCatchUpDoNotSpiral() => Assert.That(Play(stepCost: 20, drawCost: 2).LastFrame, Is.InRange(22, 42));

    [Test]
    public void SlowDrawingLosesNoTime() => Assert.That(Play(stepCost: 1, drawCost: 120).Lost, Is.Zero);

    [Test]
    public void OneStallIsMadeUp() => Assert.That(Play(stepCost: 4, drawCost: 12, stall: 200).Lost, Is.Zero);

    [Test]
    public void ProfileTellsThePartsApart()
    {
        var profile = Play(stepCost: 3, drawCost: 5).Profile;

        Assert.That((profile[FramePart.FixedUpdate], profile[FramePart.Drawing], profile.Total), Is.EqualTo((3.0, 5.0, 8.0)).Within(1e-6));
    }

    private static (double LastFrame, double Lost, FrameProfile Profile) Play(double stepCost, double drawCost, double stall = 0)
    {
        double now = 0;
        int steps = 0;
        void Step(GameTime time) => now += ++steps == 30 && stall > 0 ? stall : stepCost;
        using var game = new Game(8, 8, new State { Create = scene => scene.Events.FixedUpdate += Step });
        game.PreRender += _ => now += drawCost;
        var driver = new FrameDriver(game, new());
        driver.Start(new() { Clock = () => now });
        double delta = 1000.0 / 60;
        double given = 0;
        for (int frame = 0; frame < 100; frame++)
        {
            double start = now;
            given += delta;
            driver.Tick(delta);
            delta = Math.Max(1000.0 / 60, now - start);
        }

        return (delta, given - game.Time.Now, game.Profile);
    }
}
