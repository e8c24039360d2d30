using Phasor;
using Phasor.Audio;
using Phasor.Geometry;
using Phasor.Physics;
using Phasor.Tweens;

/// <summary>The rules: catch coins and dodge comets, ever faster.</summary>
public sealed class PlayScene : Scene
{
    private Backdrop _backdrop = null!;
    private Hud _hud = null!;
    private ParticleEmitter _sparks = null!;
    private float _speed = 240;
    private int _best;

    public Robot Robot { get; private set; } = null!;
    public Group<Sprite> Coins { get; private set; } = null!;
    public Group<Comet> Comets { get; private set; } = null!;
    public int Score { get; private set; }
    public bool IsOver { get; private set; }

    protected override void Preload()
    {
        Load.BasePath = "assets";
        Load.Atlas("robot", "robot.json");
        Load.SpriteSheet("coin", "coin.png", new() { FrameWidth = 64 });
        Load.SpriteSheet("particles", "particles.png", new() { FrameWidth = 64 });
        Load.Audio("coin", "coin.wav");
        Load.Audio("hurt", "hurt.wav");
        Load.AudioStream("music", "meadow.ogg");
        Backdrop.Preload(this);
    }

    protected override void Create()
    {
        // Animations, bindings and music belong to the game, so they outlast a restart.
        if (!Anims.Has("spin"))
        {
            Anims.Create("spin", new() { Texture = "coin", FrameRate = 14, Repeat = -1 });
            Anims.CreateFromAseprite("robot");
            Input.Actions.Bind("fly", KeyCode.Space, KeyCode.Up, GamepadButton.South);
            Game.Sound.Play("music", new() { Loop = true, Volume = 0.5f });
        }

        TryStorage(() => _best = Storage.GetNumber("best", 0));
        _backdrop = new Backdrop(this);
        _hud = new Hud(this, _best);
        _sparks = Add.Particles(0, 0, "particles", new()
        {
            Emitting = false,
            Frames = [1],
            Lifespan = (300, 700),
            Speed = (60, 280),
            Scale = ParticleValue.Eased(0.5f, 0),
            Tint = 0xffd166,
        }).SetDepth(1);

        this.Physics.Bounds = new(0, 0, Setup.Width, Setup.GroundY);
        Robot = Add.Existing(new Robot(this));
        Coins = this.Physics.AddGroup<Sprite>(setUp: body => body.SetCircle(32).SetVelocity(-_speed, 0));
        Comets = this.Physics.AddGroup<Comet>(setUp: body => body.SetCircle(17).SetVelocity(-1.6f * _speed, 0));
        this.Physics.AddOverlap(Robot, Coins, contact => Catch(contact.Second));
        this.Physics.AddOverlap(Robot, Comets, _ => Crash());

        Run(async () =>
        {
            _hud.Say("Phasor-Game", "Hold Space or the mouse button to fly");
            await Awaitable.Any(Input.Actions["fly"].NextPress(), Input.NextPointerDown());
            _hud.Say("", "");
            SendCoins();
            Time.Every(1900, SendCoins);
            while (await Time.Delay(300_000 / _speed))
                Comets.Add(Add.Existing(new Comet(this, Setup.Width + 40, Game.Random.Between(30, Setup.GroundY - 25))));
        });
    }

    protected override void Update(GameTime time)
    {
        Robot.Fly(!IsOver && (Input.Actions["fly"].IsDown || Input.ActivePointer.IsDown));
        if (!IsOver)
            _backdrop.Scroll(_speed * time.DeltaSeconds);
        DestroyPassed(Coins);
        DestroyPassed(Comets);
    }

    private static void DestroyPassed<T>(Group<T> group) where T : GameObject
    {
        foreach (var thing in group)
        {
            if (thing.X < -300)
                thing.Destroy();
        }
    }

    // A disk can be full, and a browser can forbid storage. Neither is a reason to end the game.
    private void TryStorage(Action use)
    {
        try
        {
            use();
        }
        catch (StorageException e)
        {
            Game.Warn(e.Message);
        }
    }

    private void SendCoins()
    {
        float middle = Game.Random.Between(110, Setup.GroundY - 80), phase = Game.Random.Rotation();
        for (int i = 0; i < 6; i++)
        {
            var coin = Add.Sprite(Setup.Width + 30 + 50 * i, middle + 45 * PortableMath.Sin(phase + 0.7f * i), "coin").SetScale(0.55f);
            Coins.Add(coin.Play("spin", timing: new() { StartFrame = i }));
        }
    }

    private void Catch(Sprite coin)
    {
        _sparks.Explode(10, coin.Position);
        coin.Destroy();
        this.Sound.Play("coin", new() { Detune = 100 * (Score % 6) });
        _hud.ShowScore(++Score);
        _speed += 3;
    }

    private void Crash() => Run(async () =>
    {
        IsOver = true;
        Robot.Body.Enabled = Robot.Visible = false;
        _sparks.Explode(80, Robot.Position);
        this.Sound.Play("hurt");
        if (Score > _best)
            TryStorage(() => Storage.SetNumber("best", Score));

        await Cameras.Main.Shake(500, 0.012f);
        _hud.Say(Score > _best ? "A new best!" : "Ouch!", $"You caught {Score}");
        await _hud.Ask("Go again");
        Scenes.Restart();
    });
}
