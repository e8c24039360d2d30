namespace Gallery;

public sealed class Replaying : Scene
{
    private const int Frames = 360;

    protected override void Create()
    {
        // A game needs no window, so this scene can step a second one and record it.
        var config = new GameConfig { Seed = 5, Scenes = { () => new Wanderer() } };
        var recording = new MemoryStream();
        var trail = Add.Graphics().FillStyle(Palette.Slate);
        using (var original = new Game(config))
        {
            original.StartRecording(recording);
            for (int frame = 0; frame < Frames; frame++)
            {
                original.Step(1000.0 / 60);
                var at = original.Scenes.Get<Wanderer>().Body.Position;
                trail.FillCircle(at.X, at.Y, 12);
            }
        }

        var copy = Own(new Game(config));
        var replay = copy.StartReplay(new MemoryStream(recording.ToArray()));
        var retraced = Add.Graphics();
        Events.FixedUpdate += _ =>
        {
            if (!replay.Step())
            {
                Scenes.Restart();
                return;
            }

            var at = copy.Scenes.Get<Wanderer>().Body.Position;
            retraced.FillStyle(Palette.Hue(replay.Frames / (float)Frames)).FillCircle(at.X, at.Y, 5);
        };
        Add.Caption(400, 420, "The dark trail is a recorded game. Its replay follows it, frame for frame.");
    }

    private sealed class Wanderer : Scene
    {
        public CircleShape Body { get; private set; } = null!;

        protected override void Create() => Body = Add.Circle(400, 200, 5);

        protected override void Update(GameTime time)
        {
            Body.Rotation += Game.Random.FloatBetween(-0.3f, 0.3f);
            Body.X = 40 + (Body.X + 680 + 7 * PortableMath.Cos(Body.Rotation)) % 720;
            Body.Y = 30 + (Body.Y + 320 + 7 * PortableMath.Sin(Body.Rotation)) % 350;
        }
    }
}
