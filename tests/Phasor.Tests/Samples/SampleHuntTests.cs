using Gallery;
using MapViewer;
using Platformer;
using Racer;
using TrackBuilder;

namespace Phasor.Tests;

/// <summary>A short hunt of each sample. <c>benchmarks/Hunt</c> has the long ones.</summary>
public sealed class SampleHuntTests
{
    private static readonly HuntOptions Short = new() { Runs = 6, Duration = 10_000, FrameTimeout = 60_000 };

    [Test]
    public void Racer() => Assert.That(BugHunt.Run(RacerGame.Config(autopilot: false), Short), Is.Null);

    [Test]
    public void Platformer() => Assert.That(BugHunt.Run(PlatformerGame.Config(), Short), Is.Null);

    [Test]
    public void TrackBuilder() => Assert.That(BugHunt.Run(BuilderGame.Config, Short), Is.Null);

    [Test]
    public void Gallery() => Assert.That(BugHunt.Run(() => GalleryGame.Config(null), Short), Is.Null);

    [Test]
    public void MapViewer()
    {
        string map = Path.Combine(AppContext.BaseDirectory, "assets", "island.tmx");

        Assert.That(BugHunt.Run(() => ViewerGame.Config(new(map)), Short), Is.Null);
    }
}
