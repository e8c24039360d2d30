using Phasor.Navigation;
using Phasor.Physics;
using Phasor.RigidBodies;
using Phasor.Tilemaps;

namespace Phasor.Tests;

public sealed class NavAgentTests
{
    private static readonly Vector2 West = new(40, 40), East = new(280, 40);

    private TestGame _game = null!;
    private TilemapLayer _walls = null!;
    private NavGrid _grid = null!;

    public enum Mover
    {
        Plain,
        InAContainer,
        Arcade,
        Rigid,
    }

    private Scene Scene => _game.Scene;

    [SetUp]
    public void Start()
    {
        // A wall down the middle, with a door of one cell near the bottom.
        _game = Games.With();
        _walls = Scene.Add.Tilemap(MapData.Blank(20, 14, 16, 16)).SetCollision(1).CurrentLayer;
        _walls.Fill(1, new(10, 0, 1, 14));
        _walls.RemoveTileAt(10, 11);
        _grid = new(_walls);
    }

    [TearDown]
    public void Stop() => _game.Dispose();

    [Test]
    public void ItGoesThroughTheDoorAtItsSpeed([Values] Mover mover, [Values] bool isOnMesh, [Values(null, 600f)] float? acceleration)
    {
        var agent = Add(West, mover, isOnMesh ? new NavMesh(6).AddObstacles(_walls) : _grid);
        agent.Acceleration = acceleration;
        float length = agent.Space.FindPath(West, East, new() { Radius = 6 }).Length;

        var journey = agent.MoveTo(East);
        double time = Run(journey, () => Assert.That(_grid.CanWalkStraight(PlaceOf(agent), PlaceOf(agent), radius: 3)));

        _game.Advance(200);
        Assert.That((journey.Outcome, agent.IsMoving), Is.EqualTo(((bool?)true, false)));
        Assert.That(Vector2.Distance(PlaceOf(agent), East), Is.LessThan(0.6f));

        // A mesh is made for a circle, so a box rubs on the posts of the door.
        bool isSlowed = acceleration is not null || (isOnMesh && mover == Mover.Arcade);
        Assert.That(time, Is.InRange(9.8 * length, (isSlowed ? 12.5 : 10.5) * length));
    }

    [Test]
    public void ItPlansAgainWhenItsDoorIsShut([Values] bool isThereAnother, [Values] bool isOnMesh)
    {
        var agent = Add(West, space: isOnMesh ? new NavMesh(6).AddObstacles(_walls) : _grid);
        var journey = agent.MoveTo(East);
        _game.Advance(1000);

        _walls.PutTileAt(1, 10, 11);
        if (isThereAnother)
            _walls.RemoveTileAt(10, 1);
        Run(journey);

        Assert.That(
            (journey.Outcome, agent.Path.Status),
            Is.EqualTo(isThereAnother ? (true, PathStatus.Found) : ((bool?)false, PathStatus.Nearest)));
        Assert.That(PlaceOf(agent).X, isThereAnother ? Is.EqualTo(280).Within(0.1) : Is.InRange(150, 155));
    }

    [Test]
    public void ItCatchesWhatRunsAway([Values] bool isAnAgent)
    {
        var prey = Add(new(120, 40));
        prey.Speed = 60;
        prey.MoveTo(East);
        var hunter = Add(West);
        hunter.StopDistance = isAnAgent ? 0 : 20;
        prey.AvoidsOthers = isAnAgent;

        var chase = hunter.MoveTo(prey.GameObject);
        Run(chase);

        Assert.That((chase.Outcome, prey.IsMoving), Is.EqualTo(((bool?)true, true)));
        Assert.That(Vector2.Distance(PlaceOf(hunter), PlaceOf(prey)), Is.EqualTo(isAnAgent ? 13 : 20).Within(2.5));
        var following = hunter.Follow(prey.GameObject);
        _game.Advance(8000);
        Assert.That((following.Outcome, Vector2.Distance(PlaceOf(hunter), East) < 22), Is.EqualTo(((bool?)null, true)));
        prey.GameObject.Destroy();
        _game.Step(2);
        Assert.That(following.Outcome, Is.False);
    }

    [Test]
    public void AgentsCrossACircleWithoutPassingThroughEachOther([Values(2, 12)] int count)
    {
        var middle = new Vector2(80, 100);
        var starts = Enumerable.Range(0, count).Select(i => middle + 65 * Angles.ToDirection(i * MathF.Tau / count)).ToList();
        var agents = starts.ConvertAll(start => Add(start));
        float nearest = float.MaxValue;

        var all = Awaitable.All([.. agents.Zip(starts, (agent, start) => agent.MoveTo(2 * middle - start))]);
        double time = Run(all, () => nearest = Math.Min(
            nearest, agents.Min(a => agents.Where(b => b != a).Min(b => Vector2.Distance(PlaceOf(a), PlaceOf(b))))));

        Assert.That((all.Outcome, time < 4000), Is.EqualTo(((bool?)true, true)), $"{time} ms");
        Assert.That(nearest, Is.GreaterThan(10.5f), "They touch at 12.");
    }

    [Test]
    public void ACrowdGetsThroughTheDoorAndSettles(
        [Values] bool usesField, [Values(Mover.Plain, Mover.Arcade, Mover.Rigid)] Mover mover)
    {
        var goal = new Vector2(250, 90);
        var field = new FlowField(_grid).SetGoals(goal);
        var agents = Enumerable.Range(0, 40).Select(i => Add(new(20 + i % 8 * 16, 20 + i / 8 * 16), mover)).ToList();

        var all = Awaitable.All([.. agents.Select(agent => usesField ? agent.MoveTo(field) : agent.MoveTo(goal))]);
        Run(all, () => Assert.That(agents.All(agent => _grid.IsWalkable(PlaceOf(agent)))));

        Assert.That(all.Outcome, Is.True);
        float elbowRoom = mover == Mover.Rigid ? 1.15f : 1;
        Assert.That(agents.Max(agent => Vector2.Distance(PlaceOf(agent), goal)) / elbowRoom, Is.InRange(30, 100));
    }

    [Test]
    public void RigidBoxesQueueForTheDoorFromBothSides()
    {
        Scene.RigidBodies.AddTiles(_walls);
        var eastward = Enumerable.Range(0, 16).Select(i => AddBox(new(60 + i % 4 * 18, 140 + i / 4 * 18), 10).MoveTo(East));
        var westward = Enumerable.Range(0, 8).Select(i => AddBox(new(210 + i % 4 * 18, 160 + i / 4 * 18), 10).MoveTo(West));

        var all = Awaitable.All([.. eastward, .. westward]);
        Run(all);

        Assert.That(all.Outcome, Is.True);
        var sides = Scene.Navigation.Agents.Select(agent => PlaceOf(agent).X > 168);
        Assert.That(sides, Is.EqualTo(Enumerable.Range(0, 24).Select(i => i < 16)));
    }

    [Test]
    public void TwoPassInTheDoor()
    {
        var both = Awaitable.All(Add(West).MoveTo(East), Add(East).MoveTo(West));

        Run(both);

        Assert.That(both.Outcome, Is.True);
    }

    [Test]
    public void OneThatAnUnknownBodyBlocksGivesUp()
    {
        var agent = Add(West, Mover.Arcade);
        Scene.Physics.AddCollider(agent.GameObject.Body, Scene.Physics.AddStaticBody(new Rectangle(160, 170, 16, 30)));

        var journey = agent.MoveTo(East);
        Run(journey);

        Assert.That((journey.Outcome, agent.GameObject.Body.Velocity), Is.EqualTo(((bool?)false, Vector2.Zero)));
    }

    [Test]
    public void AJourneyEndsWithFalseWhenItIsCutShort([Range(0, 4)] int way)
    {
        var agent = Add(West);
        var journey = agent.MoveTo(East);
        var request = Scene.Navigation.RequestPath(_grid, West, East);

        Action[] ways = [agent.Stop, () => agent.MoveTo(West), agent.GameObject.Destroy, () => agent.GameObject.Active = false, () =>
            Scene.Scenes.Stop()];
        ways[way]();
        _game.Step(2);

        Assert.That((journey.Outcome, request.HasEnded), Is.EqualTo(((bool?)false, true)));
    }

    [Test]
    public void OneThatIsSentToAMovingPointInEveryFrameKeepsGoing()
    {
        var agent = Add(West);

        for (int frame = 0; frame < 400; frame++)
        {
            agent.MoveTo(East + new Vector2(0, frame / 10f));
            _game.Step();
        }

        Assert.That(Vector2.Distance(PlaceOf(agent), East + new Vector2(0, 40)), Is.LessThan(2));
    }

    [Test]
    public void ASearchIsSpreadOverStepsByItsBudgetAndSurvivesEdits([Values] bool isEdited)
    {
        // One dearer cell makes it look at each cell, where it would otherwise jump.
        var large = new NavGrid(new MapGrid(100, 100, new(1)), (x, y) => x == 50 && y < 99 ? NavGrid.Wall : 1);
        large.SetCost(0, 99, 2);
        Scene.Navigation.SearchBudget = 200;

        var request = Scene.Navigation.RequestPath(large, new(0.5f), new(99.5f, 0.5f));
        int edits = 0;
        double time = Run(request, () =>
        {
            large.FindPath((0, 0), (9, 9));
            large.SetCost(99, 99, isEdited ? 2 + edits++ : 1);
        });

        Assert.That(request.Path.Cost, Is.EqualTo(large.FindPath((0, 0), (99, 0)).Cost));
        Assert.That(time, isEdited ? Is.InRange(30, 100) : Is.InRange(300, 700));
    }

    [Test]
    public void ASearchByJumpsIsSpreadOverStepsToo()
    {
        var random = new RandomSource(1);
        var large = new NavGrid(new MapGrid(200, 200, new(1)), (x, y) => x % 199 > 0 && random.Chance(0.2f) ? NavGrid.Wall : 1);
        Scene.Navigation.SearchBudget = 100;

        var request = Scene.Navigation.RequestPath(large, new(0.5f), new(199.5f, 99.5f));

        Assert.That(Run(request), Is.GreaterThan(100));
        Assert.That(request.Path.Cells, Is.EqualTo(large.FindPath((0, 0), (199, 99)).Cells).And.Not.Empty);
    }

    [Test]
    public void WalkingMakesNoGarbageAndHoldsInAPause()
    {
        var field = new FlowField(_grid).SetGoals(East);
        var agents = Enumerable.Range(0, 8).Select(i => Add(new(30 + 14 * i, 20))).ToList();
        agents.ForEach(agent => _ = agent.GameObject.X < 80 ? agent.Follow(field) : agent.Follow(agents[0].GameObject));
        Scene.Navigation.Debug = true;
        _game.Advance(1500);

        Assert.That(_game.BytesAllocatedIn(30), Is.Zero);
        Scene.Scenes.Pause();
        _game.Step();
        var held = agents.ConvertAll(PlaceOf);
        _game.Advance(300);
        Assert.That(agents.Select(PlaceOf), Is.EqualTo(held));
    }

    [Test]
    public void SolidBoxesPassEachOther([Values(0, 6)] int offset)
    {
        var one = AddBox(new(40, 100), 12).MoveTo(new Vector2(130, 100));
        var other = AddBox(new(130, 100 + offset), 12).MoveTo(new Vector2(40, 100 + offset));

        _game.Advance(4000);

        Assert.That((one.Outcome, other.Outcome), Is.EqualTo(((bool?)true, (bool?)true)));
    }

    [Test]
    public void ArcadeBoxesThatCollidePassEachOther([Values(0, 3, 6)] int offset)
    {
        var west = Add(new(40, 100), Mover.Arcade);
        var east = Add(new(130, 100 + offset), Mover.Arcade);
        Scene.Physics.AddCollider(west.GameObject.Body, east.GameObject.Body);
        var one = west.MoveTo(new Vector2(130, 100));
        var other = east.MoveTo(new Vector2(40, 100 + offset));

        _game.Advance(4000);

        Assert.That((one.Outcome, other.Outcome), Is.EqualTo(((bool?)true, (bool?)true)));
    }

    [Test]
    public void FollowersWithBoxesDoNotJamInTheDoorOfAMesh()
    {
        var mesh = new NavMesh(6).AddObstacles(_walls);
        var hero = Scene.Add.Circle(East.X, East.Y, 6, Color.White);
        var pack = Enumerable.Range(0, 20).Select(i => Add(new(30 + i % 5 * 18, 130 + i / 5 * 18), Mover.Arcade, mesh)).ToList();
        pack.ForEach(agent => agent.Follow(hero));

        _game.Advance(40_000);

        Assert.That(pack.Select(agent => PlaceOf(agent).X), Has.All.GreaterThan(176));
    }

    [Test]
    public void ItFindsItsWayAmongJaggedObstaclesThatItMayTouch()
    {
        var random = new Random(1);
        Vector2 Anywhere() => new(random.Next(800), random.Next(600));
        var mesh = new NavMesh(0).AddWalkable(new Rectangle(0, 0, 800, 600));
        for (int i = 0; i < 20; i++)
        {
            var center = Anywhere();
            var tips = Polygon.Regular(default, 7, 1).Points.ToArray();
            mesh.AddObstacle(new Polygon(Array.ConvertAll(tips, tip => center + tip * random.Next(5, 110))));
        }

        List<Awaitable> journeys = [];
        for (int i = 0; i < 600; i++)
        {
            var agent = Add(Anywhere(), Mover.Plain, mesh);
            var goal = Anywhere();
            agent.AvoidsOthers = false;
            agent.Speed = 300;
            agent.Radius = 10;
            if (mesh.CanReach(PlaceOf(agent), goal))
                journeys.Add(agent.MoveTo(goal));
        }

        _game.Advance(12_000);

        Assert.That(journeys.Select(journey => journey.Outcome).ToList(), Has.Count.GreaterThan(100).And.All.True);
    }

    [Test]
    public void AnIdleBodyThatIsPassedComesToRestNearItsPlace()
    {
        var idle = AddBox(new(80, 100), 12);

        Run(AddBox(new(20, 100), 12).MoveTo(new Vector2(140, 100)));
        _game.Advance(3000);

        Assert.That(Vector2.Distance(PlaceOf(idle), new(80, 100)), Is.LessThan(12));
    }

    [Test]
    public void ABodyThatIsWiderThanItsGridAllowsIsRefused() =>
        Assert.That(() => AddBox(West, 20).MoveTo(East), Throws.InvalidOperationException.With.Message.Contains("AgentSize = 2"));

    [Test]
    public void ASluggishAgentBrakesForADoor([Values(200f, 300f)] float speed)
    {
        var agent = Add(new(140, 20), Mover.Arcade);
        agent.Speed = speed;
        agent.Acceleration = 150;
        var journey = agent.MoveTo(new Vector2(200, 20));

        Assert.That((Run(journey) < 8000, journey.Outcome), Is.EqualTo((true, (bool?)true)));
    }

    [Test]
    public void ItReachesASmallTargetThatStandsByAWall([Values] Mover mover, [Values] bool isOnMesh)
    {
        var agent = Add(West, mover, isOnMesh ? new NavMesh(6).AddObstacles(_walls) : _grid);
        var journey = agent.MoveTo(Scene.Add.Circle(178, 40, 2, Color.White));

        Run(journey);

        Assert.That((journey.Outcome, Vector2.Distance(PlaceOf(agent), new(178, 40)) < 9), Is.EqualTo(((bool?)true, true)));
    }

    [Test]
    public void AJourneyEndsWhenItsObjectOrItsTargetGoesBackToItsPool()
    {
        var pool = Scene.Add.Group(() => new Sprite(Scene, 0, 0, "box"));
        var member = pool.Get(West)!;
        var journey = Scene.Navigation.AddAgent(member, _grid).MoveTo(East);
        var chase = Add(East).MoveTo(member);
        _game.Advance(200);

        pool.KillAndHide(member);
        Assert.That(journey.Outcome, Is.False);
        _game.Step();
        pool.Get(West);
        _game.Advance(500);

        Assert.That((chase.Outcome, member.Position, member.Agent.IsMoving), Is.EqualTo(((bool?)false, West, false)));
    }

    private static Vector2 PlaceOf(NavAgent agent) => agent.GameObject.WorldPosition;

    private NavAgent AddBox(Vector2 at, float side)
    {
        var box = Scene.Add.Rectangle(at.X, at.Y, side, side, Color.White);
        Scene.RigidBodies.Gravity = default;
        Scene.RigidBodies.AddBody(box).FixedRotation = true;
        return Scene.Navigation.AddAgent(box, _grid);
    }

    private double Run(Awaitable journey, Action? check = null)
    {
        int frames = 0;
        for (; !journey.HasEnded && frames < 1800; frames++)
        {
            _game.Step();
            check?.Invoke();
        }

        return frames * 1000.0 / 60;
    }

    private NavAgent Add(Vector2 at, Mover mover = Mover.Plain, NavSpace? space = null)
    {
        var thing = Scene.Add.Circle(at.X, at.Y, 6, Color.White);
        if (mover == Mover.InAContainer)
            Scene.Add.Container(at.X, at.Y, thing.SetPosition(0, 0).SetScale(0.5f)).SetScale(2).SetAngle(90);
        if (mover == Mover.Arcade)
            Scene.Physics.AddCollider(Scene.Physics.AddBody(thing), _walls);
        if (mover == Mover.Rigid)
        {
            Scene.RigidBodies.AddBody(thing);
            if (Scene.Navigation.Agents.Count == 0)
                Scene.RigidBodies.AddTiles(_walls);
        }

        return Scene.Navigation.AddAgent(thing, space ?? _grid);
    }
}
