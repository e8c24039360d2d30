namespace Quest;

/// <summary>What makes a hit felt: sounds, hit-stop, shake, sparks and pooled damage numbers.</summary>
public sealed class Effects
{
    private readonly Scene _scene;
    private readonly Dictionary<string, Sound> _sounds;
    private readonly Group<Popup> _popups;
    private readonly ParticleEmitter _sparks;

    public Effects(Scene scene)
    {
        _scene = scene;
        _sounds = Assets.Sounds.ToDictionary(key => key, key => scene.Sound.Add(key));
        _popups = scene.Add.Group(() => new Popup(scene)).Reserve(8);
        _sparks = scene.Add.Particles(0, 0, Assets.Props, new()
        {
            Frames = ["spark"],
            Emitting = false,
            Lifespan = (200, 480),
            Speed = (30, 120),
            Scale = ParticleValue.Eased(1, 0),
        }).SetDepth(Depths.Effects);
        scene.Cameras.Main.Effects.Shake.IgnoreTimeScale = true;
    }

    public void Play(string sound) => _sounds[sound].Play();

    public void Impact(string sound, double stop, float shake)
    {
        Play(sound);
        _scene.HitStop(stop);
        if (Settings.Of(_scene.Game).Shake)
            _scene.Cameras.Main.AddShake(shake, duration: 150 + stop);
    }

    public void Burst(Vector2 feet, int count) => _sparks.Explode(count, feet - new Vector2(0, 6));

    public void ShowNumber(Actor actor, int number, Color color) => Raise(actor, color).SetText($"{number}");

    public void ShowAlarm(Actor actor) => Raise(actor, Look.Gold).SetText("!");

    private Popup Raise(Actor actor, Color color)
    {
        var popup = _popups.Get(actor.X, actor.Y - actor.Height)!;
        popup.Color = color;
        popup.Age = 0;
        return popup;
    }

    private sealed class Popup : Text
    {
        private const float Lifespan = 650;

        public Popup(Scene scene)
            : base(scene, 0, 0, "", new() { Font = "serif", Size = 10, StrokeColor = Look.Night, StrokeThickness = 2 }) =>
            this.SetOrigin(0.5f).SetDepth(Depths.Effects);

        public float Age { get; set; }

        protected override void PreUpdate(GameTime time)
        {
            Age += (float)time.Delta;
            Y -= 44 * (1 - Age / Lifespan) * time.DeltaSeconds;
            Active = Visible = Age < Lifespan;
        }
    }
}
