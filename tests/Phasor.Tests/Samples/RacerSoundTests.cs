using Phasor.Audio;
using Racer;

namespace Phasor.Tests;

[Parallelizable]
public sealed class RacerSoundTests
{
    [Test]
    public void EngineRisesWithSpeedAndACheckpointChimes()
    {
        using var game = RacerScreenTests.Race(autopilot: true);
        var engine = game.Scenes.Get<RaceScene>().Sound.Get("engine")!;
        float idle = engine.Rate;
        game.Advance(20_000);

        Assert.That(engine.Rate, Is.GreaterThan(idle * 1.5));
        Assert.That(game.Listen(100).Peak, Is.InRange(0.1, 1));
        Assert.That(game.SoundsPlayed, Does.Contain("checkpoint"));
    }

    [Test]
    public void TyresSquealOnlyWhenTheySlide()
    {
        using var game = RacerScreenTests.Race(seed: 0);
        var squeal = game.Scenes.Get<RaceScene>().Sound.Get("squeal")!;

        game.Hold(KeyCode.Up, 1500);
        Assert.That(squeal.Volume, Is.Zero);
        game.Hold(KeyCode.Space, 500);

        Assert.That((squeal.IsPlaying, squeal.Volume > 0.1), Is.EqualTo((true, true)));
    }

    [Test]
    public void SwitchOnTheTitleIsRemembered()
    {
        var storage = new MemoryStorage();
        TestGame Open() => new(
            RacerGame.Config(autopilot: false) with { Assets = new FileSource(Repo.PathTo("samples/Racer")), StorageBackend = storage });
        using (var first = Open())
        {
            Assert.That(first.Listen(500).Peak, Is.Positive);
            first.Click(first.GetText("Options"));
            first.Step();
            first.Click(first.GetText("On"));
            first.Click(first.Get("Car"));
        }

        using var second = Open();
        Assert.That(second.Listen(500).Peak, Is.Zero);
        Assert.That(second.Game.Sound.GetBus(CarSounds.Bus).Volume, Is.EqualTo(0.5f));
    }
}
