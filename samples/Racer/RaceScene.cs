using Phasor;
using Phasor.Audio;
using Phasor.RigidBodies;

namespace Racer;

public enum RaceMode
{
    Player,
    Autopilot,
    BehindTitle,
}

/// <summary>A race on an endless road, against the clock and three rivals.</summary>
public sealed class RaceScene(RaceMode mode) : Scene
{
    private const float LostDistance = 2.5f * PieceKind.Size;

    private RoadView _road = null!;
    private Countryside _countryside = null!;
    private ChaseCamera _camera = null!;
    private Trackside _trackside = null!;
    private TyreEffects[] _tyres = [];
    private CarSounds _sounds = null!;
    private Gate _gate = null!;
    private Verges _verges = null!;
    private int _furthestRow;
    private double _startAlong;

    public RaceMode Mode => mode;

    /// <summary>Whether the countdown is over.</summary>
    public bool IsUnderWay { get; set; } = mode != RaceMode.Player;

    public Checkpoints Checkpoints { get; } = new(getsHarder: mode == RaceMode.Player);

    public Track Track { get; private set; } = null!;

    public Field Field { get; private set; } = null!;

    public Car Car => Field.Player.Car;

    public Night Night { get; private set; } = null!;

    /// <summary>The point of the road that the car was last beside.</summary>
    public TrackPoint Progress => Field.Player.Progress;

    /// <summary>How far along the road it has come.</summary>
    public double Metres => Math.Max(0, Progress.Along - _startAlong) / Car.PixelsPerMetre;

    public bool IsOnRoad => Field.Player.IsOnRoad;

    protected override void Preload()
    {
        Load.BasePath = "assets";
        string[] images = ["start", "car", "car-shadow", "wheel", "smoke"];
        foreach (string name in images)
            Load.Image(name, $"{name}.png");
        foreach (string name in PieceKind.All.Select(kind => kind.Name).Append("grass"))
            Load.Image(name, $"{name}.png", normalMap: $"{name}-normals.png");
        Load.SpriteSheet("scenery", "scenery.png", new() { FrameWidth = Countryside.FrameSize });
        foreach (string name in (string[])["engine", "squeal", "gravel", "bump", "checkpoint"])
            Load.Audio(name, $"sounds/{name}.wav");
        Settings.Restore(Game);
    }

    protected override void Create()
    {
        Track = new Track(Game.Random.Fork());
        _startAlong = Track.Start.Along;

        _road = new RoadView(this, Track);
        _countryside = new Countryside(this, Track, Game.Random.Between(0, int.MaxValue));
        _trackside = new Trackside(this, Track, Game.Random.Between(0, int.MaxValue));
        Field = new Field(this, Track);
        var carView = Field.Views[0];
        Car.Body.Hit += ShowImpact;
        Events.PostFixedUpdate += FollowCars;
        _camera = new ChaseCamera(this, carView, Car);
        _tyres = [.. Field.Views.Select(view => new TyreEffects(this, view.Car, view, marks: view == carView ? 700 : 200))];
        _sounds = new CarSounds(this, Car, loudness: mode == RaceMode.BehindTitle ? 0.35f : 1);
        Add.Image(Progress.Position.X, Progress.Position.Y - 4 * Field.GridSpacing, "start").SetDepth(Depths.RoadMarkings);
        _countryside.Surround(Cameras.Main.MidPoint);
        _trackside.Surround(Car.Position);

        // What comes after this shines by itself.
        foreach (var child in Children)
            child.Lit = true;
        _gate = Add.Existing(new Gate(this));
        _verges = new Verges(this, Track);
        Night = new Night(this, Field.Views);
        if (mode == RaceMode.BehindTitle)
        {
            Scenes.Launch(() => new TitleScene());
            return;
        }

        var chime = this.Sound.Add("checkpoint");
        Checkpoints.Passed += _ => chime.Play();
        Minimap.AddTo(this, Field.Views);
        Scenes.Launch(() => new HudScene(this));
        Own(() => Scenes.Stop<HudScene>());
    }

    protected override void FixedUpdate(GameTime time)
    {
        if (!IsUnderWay)
            return;

        var controls = mode != RaceMode.Player
            ? Autopilot.Drive(Field.Player, Field.Entrants)
            : Checkpoints.IsOutOfTime ? new(0, 0, Handbrake: true) : Controls.From(Input);
        Field.Player.Drive(controls, time.DeltaSeconds);
        Field.DriveRivals(time.DeltaSeconds);
    }

    protected override void Update(GameTime time)
    {
        _camera.Update(time);
        for (int i = 0; i < _tyres.Length; i++)
            _tyres[i].Update(Field.Entrants[i].IsOnRoad);
        _sounds.Update(time, IsOnRoad);
        Night.Update(Metres, Car.Skid > 0.3f);
        _verges.Update(Night.Darkness);
        _countryside.Surround(Cameras.Main.MidPoint);
        _gate.Place(Progress, (float)(Checkpoints.NextAt - Metres) * Car.PixelsPerMetre);
    }

    /// <summary>Keeps the race up with where the physics has moved the cars.</summary>
    private void FollowCars(GameTime time)
    {
        if (!IsUnderWay)
            return;

        // The road is taken up behind the car, so it may only go a little way back.
        var piece = Track.PieceAt(Car.Position);
        bool wrongWay = piece?.Cell.Row > _furthestRow + 1;
        Field.Player.Locate(wrongWay ? null : piece);
        _furthestRow = Math.Min(_furthestRow, Progress.Piece.Cell.Row);
        if (wrongWay || Field.Player.OffRoute > LostDistance || (mode == RaceMode.Player && Input.Actions["reset"].JustDown))
            Field.Player.PutAt(Progress);

        Field.LocateRivals();
        if (Track.KeepUpWith(Progress.Piece))
        {
            _road.Refresh();
            _verges.Refresh();
        }
        _trackside.Surround(Car.Position);
        Checkpoints.Step(Metres, time.DeltaSeconds);
    }

    private void ShowImpact(RigidContact contact)
    {
        // The lighter the thing, the less the driver feels of it.
        var other = contact.Second;
        float share = other.Kind == RigidBodyKind.Static ? 1 : other.Mass / (other.Mass + Car.Body.Mass);
        float strength = share * contact.Speed / Car.TopSpeed;
        if (contact.Speed < 0.08f * Car.TopSpeed)
            return;
        _sounds.Bump(strength);
        if (strength < 0.08f)
            return;
        Cameras.Main.Shake(260, 0.008f + 0.04f * strength, force: true);
        Input.Gamepads[0].Rumble(220, low: 0.4f + strength, high: strength);
    }
}
