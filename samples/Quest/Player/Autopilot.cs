namespace Quest;

/// <summary>Where to push the stick, and which action to press for one frame.</summary>
public readonly record struct Intent(Vector2 Move = default, string? Press = null);

/// <summary>Plays with the controls that a player has. It reads the game, and changes nothing in it.</summary>
public sealed class Autopilot
{
    private const double MenuPace = 450, ButtonPace = 100;

    private static readonly Dictionary<string, string> Route =
        new() { ["Village"] = "Forest", ["Forest"] = "Dungeon", ["Dungeon"] = "Lair" };

    private readonly NavPath _path = new();
    private WorldScene _world = null!;
    private double _lastPress;

    private Vector2 Here => _world.Hero.Body.Position;

    public Intent Decide(Game game)
    {
        var world = game.Scenes.Find<WorldScene>();
        bool isPlaying = world is { IsReady: true } && game.Scenes.GetStatus(world.Key) == SceneStatus.Running;
        var intent = isPlaying ? Play(world!) : new(Press: IsTyping(game) ? UIActions.Next : UIActions.Accept);
        if (intent.Press is null || game.Time.Now - _lastPress < (isPlaying ? ButtonPace : MenuPace))
            return new(intent.Move);

        _lastPress = game.Time.Now;
        return intent;
    }

    private static bool IsTyping(Game game) => game.Scenes.Find<NameDialog>()?.UI.Focused is TextField;

    private Intent Play(WorldScene world)
    {
        _world = world;
        var progress = world.Progress;
        if (progress.Health <= progress.MaxHealth / 3 && progress.Has(Item.Potion))
            return new(Press: Controls.Drink);
        if (world.Boss is { IsFighting: true, IsAttacking: true } king)
            return new(Dodge(king.Position));
        if (FindFoe() is { } foe)
            return Fight(foe);
        if (FindErrand() is { } errand)
            return world.Nearby == errand ? new(Press: Controls.Use) : new(Walk(errand.Area.Center));
        if (world.Puzzle.FindLooseCrate() is { } crate)
            return new(Push(crate.RigidBody.Position, world.Puzzle.FindFreePlate(crate.Position)!.Position));
        if (world.Boss is { IsDestroyed: false } boss)
            return new(Walk(boss.Position));

        foreach (var exit in world.Stage.Exits)
        {
            if (exit.Level == Route.GetValueOrDefault(progress.Level))
                return new(Walk(exit.Area.Center));
        }

        return default;
    }

    private Foe? FindFoe()
    {
        Foe? nearest = null;
        float least = 56;
        foreach (var foe in _world.Foes)
        {
            float distance = Vector2.Distance(foe.Position, Here) - foe.Radius;
            if (distance < least && _world.Stage.Sight.HasLineOfSight(Here, foe.Position))
            {
                nearest = foe;
                least = distance;
            }
        }

        return nearest;
    }

    private Intent Fight(Foe foe)
    {
        float gap = Vector2.Distance(foe.Position, Here) - foe.Radius;
        if (gap > Hero.Reach - 2)
            return new(Walk(foe.Position));

        // A light touch on the stick turns the hero without running into the foe.
        return new(0.15f * (foe.Position - Here).Direction, Controls.Attack);
    }

    private Vector2 Dodge(Vector2 danger)
    {
        var away = (Here - danger).Direction;
        var aside = new Vector2(-away.Y, away.X);
        return Vector2.Dot(aside, _world.Stage.Map.Bounds.Center - Here) < -40 ? -aside : aside;
    }

    private Usable? FindErrand()
    {
        Usable? nearest = null;
        float least = float.MaxValue;
        foreach (var usable in _world.Usables)
        {
            if (!usable.IsPending || !Plan(usable.Area.Center))
                continue;
            if (_path.Cost < least && usable.Area.Inflate(20, 20).Contains(_path.Points[^1]))
            {
                nearest = usable;
                least = _path.Cost;
            }
        }

        return nearest;
    }

    private Vector2 Push(Vector2 crate, Vector2 plate)
    {
        var ahead = (plate - crate).Direction;
        var offset = Here - crate;
        if (offset.Length() > 36)
            return Walk(crate);
        if (Vector2.Dot(offset.Direction, ahead) < -0.9f)
            return 0.7f * (crate - 9 * ahead - Here).Direction;

        // Circle the crate at arm's length until it is between the hero and the plate.
        var around = new Vector2(-offset.Y, offset.X).Direction;
        around *= Vector2.Dot(around, ahead) > 0 ? -1 : 1;
        return (around + (20 - offset.Length()) / 4 * offset.Direction).Direction;
    }

    private Vector2 Walk(Vector2 goal)
    {
        if (Plan(goal))
        {
            for (int i = 1; i < _path.Points.Count; i++)
            {
                if (Vector2.Distance(_path.Points[i], Here) > 3)
                    return (_path.Points[i] - Here).Direction;
            }
        }

        return (goal - Here).Direction;
    }

    private bool Plan(Vector2 goal)
    {
        _world.Stage.Paths.FindPath(Here, goal, new() { AcceptsNearest = true, Radius = _world.Hero.Radius + 1 }, _path);
        return _path.Points.Count > 0;
    }
}
