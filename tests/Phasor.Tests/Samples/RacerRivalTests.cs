using Phasor.RigidBodies;
using Racer;

namespace Phasor.Tests;

public sealed class RacerRivalTests
{
    [Test]
    public void EveryCarKeepsGoingForThreeMinutesWithFewBodiesAwake([Values(7, 8, 9)] int seed)
    {
        using var game = RacerScreenTests.Race(autopilot: true, seed);
        var race = game.Scenes.Get<RaceScene>();
        var world = race.RigidBodies.World;
        var field = race.Field.Entrants.ToArray();
        int bodies = world.BodyCount;
        double awake = 0;
        int offRoad = 0;
        race.Events.PostUpdate += _ =>
        {
            awake += world.AwakeCount;
            offRoad += field.Count(entrant => !entrant.IsOnRoad);
        };

        for (int round = 0; round < 18; round++)
        {
            double[] before = [.. field.Select(entrant => entrant.Progress.Along)];
            game.Step(600);
            Assert.That(field.Select((entrant, i) => entrant.Progress.Along - before[i]), Has.All.GreaterThan(3500), $"Round {round}");
        }

        Assert.That(awake / (18 * 600), Is.LessThan(15));
        Assert.That(offRoad, Is.LessThan(60));
        Assert.That(world.BodyCount, Is.EqualTo(bodies));
    }

    [Test]
    public void TheHudShowsThePlayerClimbingFromLastToFirst()
    {
        using var game = RacerScreenTests.Race(autopilot: true);
        IEnumerable<string> Readouts() => game.Scenes.Get<HudScene>().Children.OfType<Text>().Select(text => text.Text);

        game.Step(5);
        Assert.That(Readouts(), Does.Contain("4 / 4"));
        game.Advance(60_000);

        Assert.That(Readouts(), Does.Contain("1 / 4"));
    }

    [Test]
    public void RivalsWaitOnTheRoadForAPlayerWhoStandsStill()
    {
        using var game = RacerScreenTests.Race();
        var field = game.Scenes.Get<RaceScene>().Field;

        game.Advance(15_000);

        Assert.That(field.Rivals.Select(rival => rival.Entrant.LeadOver(field.Player)), Has.All.InRange(1000, Rival.MostLead + 100));
        Assert.That(field.Rivals.Select(rival => rival.Entrant.IsOnRoad), Has.All.True);
    }

    [Test]
    public void ARivalDrivesRoundAPlayerWhoIsParkedOnItsLine()
    {
        using var game = RacerScreenTests.Race();
        var race = game.Scenes.Get<RaceScene>();

        race.Field.Player.PutAt(race.Progress.Ahead(700), aside: 52);
        game.Advance(8000);

        Assert.That(race.Field.Place, Is.EqualTo(4));
    }

    [Test]
    public void ARivalThatIsPinnedDownReturnsToTheRoad()
    {
        using var game = RacerScreenTests.Race();
        var race = game.Scenes.Get<RaceScene>();
        var rival = race.Field.Rivals[0].Entrant;
        rival.PutAt(rival.Progress, aside: 150);
        var at = rival.Car.Position;
        race.RigidBodies.AddBounds(new Rectangle(at.X - 22, at.Y - 40, 44, 80));

        game.Advance(1500);
        Assert.That(rival.IsOnRoad, Is.False);
        game.Advance(2000);

        Assert.That((rival.IsOnRoad, rival.Car.Speed > 200), Is.EqualTo((true, true)));
    }

    [Test]
    public void ARivalThatIsFarBehindCatchesUp()
    {
        using var game = RacerScreenTests.Race(autopilot: true);
        var race = game.Scenes.Get<RaceScene>();
        var rival = race.Field.Rivals[0].Entrant;

        rival.PutAt(race.Track.PointAt(0));
        Assert.That(race.Field.Player.LeadOver(rival), Is.GreaterThan(Rival.MostLag));
        game.Step(2);

        Assert.That(race.Field.Player.LeadOver(rival), Is.InRange(900, Rival.MostLag));
    }
}
