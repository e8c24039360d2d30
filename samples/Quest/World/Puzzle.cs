namespace Quest;

/// <summary>A level's crates and pressure plates, and the hinged gate that swings open once every plate has a crate.</summary>
public sealed class Puzzle
{
    private readonly WorldScene _world;
    private readonly List<Image> _freePlates = [];
    private readonly Rectangle _gateway;
    private readonly RevoluteJoint? _hinge;
    private readonly float _openAngle;

    public Puzzle(WorldScene world)
    {
        _world = world;
        var stage = world.Stage;
        if (stage.All("Gate").FirstOrDefault() is not { } gate)
            return;

        foreach (var plate in stage.All("Plate").Select(plate => Stage.AreaOf(plate).Center))
            _freePlates.Add(world.Add.Image(plate.X, plate.Y, Assets.Props, "plate").SetOrigin(0.5f));
        stage.Floor.Add([.. _freePlates]);

        _gateway = Stage.AreaOf(gate);
        _openAngle = (_freePlates[0].Y > _gateway.Y ? -1 : 1) * MathF.PI / 2;
        _hinge = HangGate();
        bool isSolved = world.Progress.Done.Contains(Deeds.Gate);
        var places = isSolved
            ? _freePlates.Select(plate => plate.Position)
            : stage.All("Crate").Select(crate => Stage.AreaOf(crate).Center);
        Crates.AddRange(places.Select(place => new Crate(world, place)));
        world.Usables.AddRange(Crates.Select(crate => new CrateHandle(world, crate)));
        world.Events.FixedUpdate += _ => PressPlates();
    }

    public List<Crate> Crates { get; } = [];

    public Crate? FindLooseCrate() => Crates.Find(crate => crate.IsLoose);

    public Image? FindFreePlate(Vector2 near)
    {
        Image? nearest = null;
        foreach (var plate in _freePlates)
        {
            if (nearest is null || Vector2.Distance(plate.Position, near) < Vector2.Distance(nearest.Position, near))
                nearest = plate;
        }

        return nearest;
    }

    private RevoluteJoint HangGate()
    {
        var leaf = _world.Add.Image(_gateway.Center.X, _gateway.Center.Y, Assets.Props, "gate").SetOrigin(0.5f);
        _world.Stage.Floor.Add(leaf);
        _world.Stage.SetPassable(_gateway, false);

        // It fills the corridor, so it would jam against the walls if it met them.
        var body = _world.RigidBodies.AddBody(leaf, settings: new() { Mask = Stage.Walkers, Density = 0.02f });
        var hinge = _world.RigidBodies.World.AddRevoluteJoint(null, body, new(_gateway.Left + 3, _gateway.Center.Y));
        hinge.Limits = (0, 0);
        return hinge;
    }

    private void PressPlates()
    {
        foreach (var crate in Crates)
        {
            if (!crate.IsLoose || FindFreePlate(crate.Position) is not { } plate || Vector2.Distance(plate.Position, crate.Position) > 7)
                continue;

            crate.SettleOn(plate.Position);
            plate.SetFrame("plate-down").SetOrigin(0.5f);
            _freePlates.Remove(plate);
            if (!_world.Progress.Done.Contains(Deeds.Gate))
            {
                _world.Effects.Burst(plate.Position, 14);
                _world.Effects.Impact(_freePlates.Count > 0 ? "plate" : "door", stop: 60, shake: 0.01f);
            }

            if (_freePlates.Count == 0)
                OpenGate();
        }
    }

    private void OpenGate()
    {
        _hinge!.Limits = (Math.Min(0, _openAngle), Math.Max(0, _openAngle));
        _hinge.Spring = new(frequency: 0.4f, dampingRatio: 0.3f);
        _hinge.Rest = _openAngle;
        _hinge.Second.Wake();
        _world.Stage.SetPassable(_gateway, true);
        if (_world.Progress.Done.Add(Deeds.Gate))
            _world.UI.ShowToast(_world.Game.Translations.Tr("hint.gateOpens"));
    }
}
