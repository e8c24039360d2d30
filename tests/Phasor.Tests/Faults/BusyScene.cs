using Phasor.Audio;
using Phasor.Physics;
using Phasor.Rendering;
using Phasor.Tilemaps;

namespace Phasor.Tests;

/// <summary>A scene with one of everything that calls a game's code.</summary>
internal sealed class BusyScene(Tripwire wire) : Scene
{
    protected override void Init(object? data)
    {
        wire.Pass("Scene.Init");
        Game.GetPlugin(() => new TrippingParts.ForGame(wire));
        GetPlugin(() => new TrippingParts.ForScene(wire));
        object[] sources =
        [
            Events, Load, Input, Input.Keyboard, Input.Keyboard[KeyCode.A], Input.Keyboard.CreateCombo([KeyCode.A, KeyCode.B]),
            Input.Actions.Bind("act", KeyCode.A), Input.Gamepads, Input.Gestures,
        ];
        foreach (object source in sources)
            wire.Watch(source);
    }

    protected override void Preload()
    {
        wire.Pass("Scene.Preload");
        Load.FileFailed += _ => { };
        Load.Text("missing", "missing.txt");
        Load.Add("edited", "edited.txt", new TrippingParts.Reader(wire));
        Load.Text("deleted", "deleted.txt");
        Load.AudioStream("cut", "cut.wav");
    }

    protected override void Create()
    {
        wire.Pass("Scene.Create");
        Textures.Add("box", new PixelBuffer(40, 40, Color.White));
        Own(() => wire.Pass("Scene.Own"));
        Lifetime.Register(() => wire.Pass("Scene.Lifetime"));
        AddObjects();
        AddDrawing();
        AddTweens();
        AddTimersAndRoutines();
        AddPhysics();
        AddSounds();
    }

    protected override void FixedUpdate(GameTime time) => wire.Pass("Scene.FixedUpdate");

    protected override void Update(GameTime time) => wire.Pass("Scene.Update");

    protected override void PauseUpdate(GameTime time) => wire.Pass("Scene.PauseUpdate");

    protected override void Render(DrawContext context) => wire.Pass("Scene.Render");

    protected override void Shutdown() => wire.Pass("Scene.Shutdown");

    private void AddObjects()
    {
        var thing = wire.Watch(Add.Existing(new TrippingParts.Thing(this, wire)));
        thing.Own(() => wire.Pass("GameObject.Own"));
        Add.Image(100, 100, "box").SetDraggable();
        Add.Image(200, 100, "box").SetInteractive(dropZone: true);
        Add.Image(400, 300, "box").SetInteractive(_ => wire.Pass("hit test", false));
        var speech = wire.Watch(Add.RichText(600, 20, "[url=a]M[/url]"));
        wire.Watch(speech.Typewriter).Start();
        var group = wire.Watch(Add.Group<GameObject>());
        group.KillAndHide(group.Add(thing));
        group.Get();
        group.Remove(thing);

        Anims.Create("blink", new() { Texture = "box", Frames = [default, default], Duration = 40, Repeat = 1 });
        var sprite = Add.Sprite(0, 0, "box");
        wire.Watch(sprite.Anims).Play("blink");
        sprite.Anims.Stop();
        sprite.Anims.Play("blink");
        var alpha = ParticleValue.Eased(1, 0, new(share => wire.Pass("particle ease", share)));
        wire.Watch(Add.Particles(0, 0, "box", new() { Lifespan = 40, StopAfter = 1, Alpha = alpha }));

        Game.Registry.Set("score", 1);
        Game.Storage.Backend.Write("slot.save", "damaged"u8);
        Storage.Has("slot");
    }

    private void AddDrawing()
    {
        Add.Image(300, 300, "box").SetPipeline(Pipelines.Add("own", new TrippingParts.Shading(wire)));
        Add.Image(300, 300, "box").Filters.Add(new TrippingParts.Effect(wire));
        Add.Image(300, 300, "box").Lit = true;
        Lights.AddLight(300, 300);
        Lights.AddShadow(new TrippingParts.Caster(wire));
        var camera = Cameras.Main.StartFollow(() => wire.Pass("followed point", new Vector2(400, 300)));
        wire.Watch(camera.Effects.Flash);
        camera.Flash(50);
    }

    private void AddTweens()
    {
        var held = new TweenProperty<Scene>(_ => wire.Pass("tween getter", 0f), (_, _) => wire.Pass("tween setter"));
        wire.Watch(Tweens.Add(this, new()
        {
            [held] = TweenValue.Computed(_ => wire.Pass("tween value", 1f)),
            Ease = new Ease(share => wire.Pass("tween ease", share)),
            Duration = 20,
            Yoyo = true,
            Repeat = 1,
            Loop = 1,
            OnComplete = _ => wire.Pass("TweenConfig.OnComplete"),
        }));
        var stopped = wire.Watch(Tweens.AddCounter(new() { Duration = 1000 }));
        stopped.Pause();
        stopped.Resume();
        stopped.Stop();
    }

    private void AddTimersAndRoutines()
    {
        Time.DelayedCall(20, () => wire.Pass("timer"));
        Time.AddTimeline().At(20, () => wire.Pass("timeline"));
        Time.Delay(20).WhenEnded(_ => wire.Pass("WhenEnded"));
        Time.Delay(1e6).WhenEnded(_ => wire.Pass("WhenEnded at shutdown"));
        Run(async () =>
        {
            wire.Pass("routine");
            await Time.Delay(20);
            wire.Pass("routine after an await");
        });
        Input.Keyboard.KeyDown += async _ =>
        {
            wire.Pass("async handler");
            await Task.Yield();
            wire.Pass("async handler after an await");
        };
        Events.Shutdown += async _ =>
        {
            wire.Pass("async handler at shutdown");
            await Task.Yield();
        };
    }

    private void AddPhysics()
    {
        var physics = wire.Watch(this.Physics);
        var ball = Add.Zone(700, 508, 8, 8);
        var gate = Add.Zone(730, 508, 30, 30);
        wire.Watch(physics.AddBody(ball)).SetVelocity(600, 0).SetCollideWorldBounds();
        physics.AddStaticBody(gate);
        wire.Watch(physics.AddOverlap(ball, gate)).Filter = _ => wire.Pass("collider filter", true);
        var tiles = Add.Tilemap(MapData.FromRows([[1]], 16, 16), 760, 500).CurrentLayer;
        wire.Watch(MapSpawns.Of(this));
        tiles.CreateFromTiles([1], _ => Add.Zone(0, 0, 1, 1));
        physics.AddCollider(ball, tiles.SetTileIndexCallback(1, _ => wire.Pass("tile callback")));
    }

    private void AddSounds()
    {
        Cache.Audio.Add("beep", Hearing.Clip(0.03, _ => 0));
        var looping = wire.Watch(this.Sound.Add("beep")).Play(new SoundConfig { Loop = true });
        looping.Pause();
        looping.Resume();
        wire.Watch(this.Sound.Add("beep")).Play();
        wire.Watch(this.Sound.Add("cut")).Play().Failed += _ => { };
    }
}
