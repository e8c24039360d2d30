namespace Phasor.Tests;

[Category("Quick")]
public sealed class CollectionTests
{
    [Test]
    public void ClearedGroupLetsGoOfItsSpareMembersToo([Values] bool destroy)
    {
        using var game = Games.With();
        var group = game.Scene.Add.Group(() => new Image(game.Scene, 0, 0, "box")).Reserve(3);
        group.Get();
        List<Image> members = [.. group];
        List<Image> removed = [];
        group.Removed += removed.Add;

        group.Clear(destroy);

        Assert.That(removed, Is.EqualTo(members));
        Assert.That((group.Count, group.ActiveCount, game.Scene.Children.Count), Is.EqualTo((0, 0, destroy ? 0 : 3)));
        Assert.That(members, Does.Not.Contain(group.Get()));
    }

    [Test]
    public void ObjectsAreScatteredByTheSourceThatIsHandedOver()
    {
        using var game = Games.With();
        var area = new Circle(100, 50, 20);
        var twin = new RandomSource(7);
        Zone[] zones = [.. Enumerable.Range(0, 5).Select(_ => game.Scene.Add.Zone(0, 0, 1, 1))];

        zones.PlaceRandomly(area, new(7));

        Assert.That(zones.Select(zone => zone.Position), Is.EqualTo(zones.Select(_ => area.GetRandomPoint(twin)).ToArray()));
    }

    [Test]
    public void ClearedStoreLeavesLiveObjectsWhatTheyHold()
    {
        using var game = Games.With();
        var image = game.Scene.Add.Image(0, 0, "box");
        game.Game.Textures.Add("other", new PixelBuffer(1, 1));

        game.Game.Textures.Clear();
        game.Step();

        Assert.That((game.Game.Textures.Keys.Count, image.Width, game.Game.Stats.Quads), Is.EqualTo((0, 40f, 1)));
    }

    [Test]
    public void BobMovesOnOneAxisAtATime()
    {
        using var game = Games.With();
        var blitter = game.Scene.Add.Blitter(0, 0, "box");

        blitter.Create(1, 2).Y += 5;

        Assert.That(blitter.LocalBounds, Is.EqualTo(new Rectangle(1, 7, 40, 20)));
    }

    [Test]
    public void ParticlesDieAsTheyLeaveAZone()
    {
        using var game = Games.With();
        var emitter = game.Scene.Add.Particles(
            50, 0, "box", new() { SpeedX = 600, StopAfter = 3, DeathZones = [DeathZone.OnLeave(new Circle(50, 0, 95))] });
        List<float> deaths = [];
        emitter.ParticleDied += e => deaths.Add(e.Particle.Position.X);

        game.Advance(300);

        Assert.That(deaths, Has.Count.EqualTo(3).And.All.EqualTo(100).Within(0.01));
    }
}
