using Phasor;
using Phasor.Audio;

namespace Racer;

public enum RaceMode
{
    Player,
    Autopilot,
    BehindTitle,
}

/// <summary>One car on an endless road, against the clock.</summary>
public sealed class RaceScene(RaceMode mode) : Scene
{
    private const float LostDistance = 2.5f * PieceKind.Size, CarRadius = 20;

    private RoadView _road = null!;
    private Countryside _countryside = null!;
    private ChaseCamera _camera = null!;
    private CarView _carView = null!;
    private TyreEffects _tyres = null!;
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

    public Car Car { get; private set; } = null!;

    public Night Night { get; private set; } = null!;

    /// <summary>The point of the road that the car was last beside.</summary>
    public TrackPoint Progress { get; private set; }

    /// <summary>How far along the road it has come.</summary>
    public double Metres => Math.Max(0, Progress.Along - _startAlong) / Car.PixelsPerMetre;

    public bool IsOnRoad { get; private set; } = true;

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
        Progress = Track.Start;
        _startAlong = Track.Start.Along;
        Car = new Car(Progress.Position, Progress.Heading);

        _road = new RoadView(this, Track);
        _countryside = new Countryside(this, Track, Game.Random.Between(0, int.MaxValue));
        _carView = Add.Existing(new CarView(this, Car));
        _camera = new ChaseCamera(this, _carView, Car);
        _tyres = new TyreEffects(this, Car, _carView);
        _sounds = new CarSounds(this, Car, loudness: mode == RaceMode.BehindTitle ? 0.35f : 1);
        Add.Image(Progress.Position.X, Progress.Position.Y - 90, "start").SetDepth(Depths.RoadMarkings);
        _countryside.Surround(Cameras.Main.MidPoint);

        // What comes after this shines by itself.
        foreach (var child in Children)
            child.Lit = true;
        _gate = Add.Existing(new Gate(this));
        _verges = new Verges(this, Track);
        Night = new Night(this, _carView);
        if (mode == RaceMode.BehindTitle)
        {
            Scenes.Launch(() => new TitleScene());
            return;
        }

        var chime = this.Sound.Add("checkpoint");
        Checkpoints.Passed += _ => chime.Play();
        Minimap.AddTo(this, _carView);
        Scenes.Launch(() => new HudScene(this));
        Own(() => Scenes.Stop<HudScene>());
    }

    protected override void FixedUpdate(GameTime time)
    {
        if (!IsUnderWay)
            return;

        var controls = mode != RaceMode.Player
            ? Autopilot.Drive(Car, Progress)
            : Checkpoints.IsOutOfTime ? new(0, 0, Handbrake: true) : Controls.From(Input);
        Car.Step(controls, IsOnRoad ? Surface.Asphalt : Surface.Grass, time.DeltaSeconds);
        if (_countryside.WayOutOfTree(Car.Position, CarRadius) is { } wayOut)
            ShowImpact(Car.BounceOff(wayOut) / Car.TopSpeed);

        // The road is taken up behind the car, so it may only go a little way back.
        var piece = Track.PieceAt(Car.Position);
        bool wrongWay = piece?.Cell.Row > _furthestRow + 1;
        if (piece is not null && !wrongWay)
            Progress = piece.Nearest(Car.Position);
        _furthestRow = Math.Min(_furthestRow, Progress.Piece.Cell.Row);
        float offRoute = (Car.Position - Progress.Position).Length();
        IsOnRoad = offRoute <= PieceKind.RoadWidth / 2 + PieceKind.KerbWidth;
        if (wrongWay || offRoute > LostDistance || (mode == RaceMode.Player && Input.Actions["reset"].JustDown))
        {
            Car.Place(Progress.Position, Progress.Heading);
            _carView.Jump();
        }

        if (Track.KeepUpWith(Progress.Piece))
        {
            _road.Refresh();
            _verges.Refresh();
        }
        Checkpoints.Step(Metres, time.DeltaSeconds);
    }

    protected override void Update(GameTime time)
    {
        _camera.Update(time);
        _tyres.Update(IsOnRoad);
        _sounds.Update(time, IsOnRoad);
        Night.Update(Metres, Car.Skid > 0.3f);
        _verges.Update(Night.Darkness);
        _countryside.Surround(Cameras.Main.MidPoint);
        _gate.Place(Progress, (float)(Checkpoints.NextAt - Metres) * Car.PixelsPerMetre);
    }

    private void ShowImpact(float strength)
    {
        if (strength < 0.08f)
            return;
        _sounds.Bump(strength);
        Cameras.Main.Shake(260, 0.008f + 0.04f * strength, force: true);
        Input.Gamepads[0].Rumble(220, low: 0.4f + strength, high: strength);
    }
}
