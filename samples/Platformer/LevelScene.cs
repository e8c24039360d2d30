using System.Numerics;
using Phasor;
using Phasor.Audio;
using Phasor.Physics;

namespace Platformer;

/// <summary>One level, and the rules for what happens when the hero meets each thing in it.</summary>
public sealed class LevelScene(Journey journey) : Scene
{
    public const int MostHearts = 3;

    private Effects _effects = null!;
    private Autopilot? _autopilot;
    private Vector2 _returnPoint;

    public Stage Stage { get; private set; } = null!;

    public Hero Hero { get; private set; } = null!;

    public int Hearts { get; private set; } = MostHearts;

    /// <summary>The coins of the whole journey so far.</summary>
    public int Coins { get; private set; } = journey.Coins;

    /// <summary>The time of the whole journey so far.</summary>
    public TimeSpan Elapsed { get; private set; } = journey.Time;

    public bool IsWon { get; private set; }

    protected override void Preload() => Assets.LoadInto(this);

    protected override void Create()
    {
        string name = Journey.Levels[journey.Level];
        Controls.Bind(Input.Actions);
        Stage = new Stage(this, name);
        _effects = new Effects(this);
        _returnPoint = Stage.Start;
        Hero = Add.Existing(new Hero(this, Stage.Start, _effects));
        _autopilot = journey.IsAutopilot ? new Autopilot(Stage, Hero) : null;
        if (Stage.IsDark)
            Torchlight.AddTo(this, Stage, Hero);

        AddRules();
        Cameras.Main.SetBounds(Stage.Map.Bounds).SetDeadzone(40, 90).StartFollow(Hero, lerp: 0.12f, offset: new(-70, 50));
        Cameras.Main.FadeIn(400);
        this.Sound.Play(name, new() { Loop = true, FadeIn = 800, Volume = 0.6f });
        Scenes.Launch(() => new HudScene(this));
        Own(() => Scenes.Stop<HudScene>());
    }

    protected override void FixedUpdate(GameTime time)
    {
        if (IsWon)
        {
            Hero.Step(default, time);
            return;
        }

        Elapsed += TimeSpan.FromMilliseconds(time.Delta);
        Hero.Step(_autopilot?.Decide() ?? Controls.From(Input.Actions), time);
        if (Hero.Body.Bounds.Top > this.Physics.Bounds.Bottom)
            Die();
    }

    private void AddRules()
    {
        var physics = this.Physics;
        physics.Gravity = new(0, Hero.Gravity);
        physics.SetBounds(Stage.Map.Bounds, BodySides.Left | BodySides.Right);
        physics.AddCollider(Hero, Stage.Ground);
        physics.AddCollider(Hero, Stage.Lifts);
        physics.AddCollider(Stage.Enemies, Stage.Ground);

        physics.AddOverlap(Hero, Stage.Hazards, _ => Die());
        physics.AddOverlap(Hero, Stage.Enemies, contact => Meet(contact.Second));
        physics.AddOverlap(Hero, Stage.Coins, contact => Collect(contact.Second));
        physics.AddOverlap(Hero, Stage.Checkpoints, contact => Reach(contact.Second));
        physics.AddOverlap(Hero, Stage.Goals, _ => Win());
        physics.AddOverlap(Hero, Stage.Springs).Entered += contact =>
        {
            Hero.Launch(Hero.SpringSpeed);
            _effects.Spring(contact.Second.Position);
        };
    }

    private void Meet(Enemy enemy)
    {
        if (!Hero.IsComingDownOn(enemy.Body))
        {
            Die();
            return;
        }

        Hero.Launch(Hero.StompSpeed);
        enemy.Squash();
        _effects.Stomp(enemy.Body.Center);
    }

    private void Collect(Sprite coin)
    {
        Coins++;
        _effects.Coin(coin.Position);
        coin.Destroy();
    }

    private void Reach(Sprite flag)
    {
        _returnPoint = new(flag.X, flag.GetBounds().Bottom);
        flag.SetTint(Color.White).Body.Enabled = false;
        _effects.Checkpoint(flag.Position);
    }

    private void Die()
    {
        if (Hero.IsHurt || IsWon)
            return;

        Hearts--;
        Hero.Hurt();
        Run(TryAgain);
    }

    private async Task TryAgain()
    {
        await Time.Delay(600);
        await Cameras.Main.FadeOut(300, force: true);
        if (Hearts == 0)
        {
            Scenes.Start(() => new LevelScene(journey));
            return;
        }

        Hero.Revive(_returnPoint);
        Cameras.Main.CenterOn(_returnPoint);
        await Cameras.Main.FadeIn(300);
    }

    private void Win()
    {
        if (IsWon)
            return;

        IsWon = true;
        _effects.Win(Hero.Body.Center);
        Run(MoveOn);
    }

    private async Task MoveOn()
    {
        await Time.Delay(1200);
        await Cameras.Main.FadeOut(400, force: true);
        var next = journey with
        {
            Level = journey.Level + 1,
            Coins = Coins,
            CoinsOffered = journey.CoinsOffered + Stage.CoinsOffered,
            Time = Elapsed,
        };
        if (next.Level < Journey.Levels.Count)
            Scenes.Start(() => new LevelScene(next));
        else
            Scenes.Start(() => new EndingScene(next));
    }
}
