using Phasor;

namespace Racer;

/// <summary>One car on an endless road.</summary>
public sealed class RaceScene(bool autopilot) : Scene
{
    private const float LostDistance = 2.5f * PieceKind.Size;

    private RoadView _road = null!;
    private Countryside _countryside = null!;
    private ChaseCamera _camera = null!;
    private CarView _carView = null!;
    private TyreEffects _tyres = null!;
    private int _furthestRow;
    private double _startAlong;

    public Track Track { get; private set; } = null!;

    public Car Car { get; private set; } = null!;

    /// <summary>The point of the road that the car was last beside.</summary>
    public TrackPoint Progress { get; private set; }

    /// <summary>How far along the road it has come.</summary>
    public double Metres => Math.Max(0, Progress.Along - _startAlong) / Car.PixelsPerMetre;

    public bool IsOnRoad { get; private set; } = true;

    protected override void Preload()
    {
        Load.BasePath = "assets";
        string[] images = ["grass", "start", "car", "car-shadow", "wheel", "smoke", .. PieceKind.All.Select(kind => kind.Name)];
        foreach (string name in images)
            Load.Image(name, $"{name}.png");
        Load.SpriteSheet("scenery", "scenery.png", new() { FrameWidth = Countryside.FrameSize });
    }

    protected override void Create()
    {
        Track = new Track(Game.Random.Fork());
        (Progress, _startAlong) = (Track.Start, Track.Start.Along);
        Car = new Car(Progress.Position, Progress.Heading);

        _road = new RoadView(this, Track);
        _countryside = new Countryside(this, Track, Game.Random.Between(0, int.MaxValue));
        _carView = Add.Existing(new CarView(this, Car));
        _camera = new ChaseCamera(this, _carView, Car);
        _tyres = new TyreEffects(this, Car, _carView);
        Scenes.Launch(() => new HudScene(this));
        Add.Image(Progress.Position.X, Progress.Position.Y - 90, "start").SetDepth(Depths.RoadMarkings);
        _countryside.Surround(Cameras.Main.MidPoint);
    }

    protected override void FixedUpdate(GameTime time)
    {
        var controls = autopilot ? Autopilot.Drive(Car, Progress) : Controls.From(Input.Keyboard);
        Car.Step(controls, IsOnRoad ? Surface.Asphalt : Surface.Grass, time.DeltaSeconds);

        // The road is taken up behind the car, so it may only go a little way back.
        var piece = Track.PieceAt(Car.Position);
        bool wrongWay = piece?.Cell.Row > _furthestRow + 1;
        if (piece is not null && !wrongWay)
            Progress = piece.Nearest(Car.Position);
        _furthestRow = Math.Min(_furthestRow, Progress.Piece.Cell.Row);
        float offRoute = (Car.Position - Progress.Position).Length();
        IsOnRoad = offRoute <= PieceKind.RoadWidth / 2 + PieceKind.KerbWidth;
        if (wrongWay || offRoute > LostDistance || Input.Keyboard[KeyCode.R].JustDown)
        {
            Car.Place(Progress.Position, Progress.Heading);
            _carView.Jump();
        }

        if (Track.KeepUpWith(Progress.Piece))
            _road.Refresh();
    }

    protected override void Update(GameTime time)
    {
        _camera.Update(time);
        _tyres.Update(IsOnRoad);
        _countryside.Surround(Cameras.Main.MidPoint);
        if (Input.Keyboard[KeyCode.Escape].JustDown)
            Game.Quit();
    }
}
