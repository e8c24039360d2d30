namespace Quest;

/// <summary>The Hollow King charges and casts rings of orbs by turns. At half health he calls bats, and hurries.</summary>
public sealed class Boss : Foe
{
    public const int MaxHealth = 240;

    private readonly Group<Orb> _orbs;
    private State _state;
    private double _stateEnd;
    private Vector2 _aim;
    private int _attacks;
    private bool _isEnraged;

    public Boss(WorldScene world, Vector2 feet) : base(world, feet, "boss", radius: 12, MaxHealth)
    {
        _orbs = world.Add.Group(() => new Orb(world)).Reserve(32);
        this.Play("boss-move");
    }

    private enum State { Asleep, Stalk, WindUp, Attack, Rest }

    public bool IsFighting => _state != State.Asleep && Health > 0;

    public bool IsAttacking => _state is State.WindUp or State.Attack;

    protected override void Act()
    {
        bool isOver = Now >= _stateEnd;
        HurtOnTouch(_state == State.Attack ? 5 : 3);

        // He waits out cutscenes.
        switch (World.IsReady ? _state : (State?)null)
        {
            case State.Asleep when ToHero.Length() < 80:
                Enter(State.Stalk, 2000, "boss-move");
                World.MeetBoss();
                break;
            case State.Stalk when isOver:
                // He aims before he winds up, so a player who steps aside in time is safe.
                _aim = ToHero.Direction;
                Enter(State.WindUp, 600, "boss-windup");
                break;
            case State.Stalk:
                Body.Velocity = (ToHero.Length() < 30 ? 0 : _isEnraged ? 44 : 30) * ToHero.Direction;
                FlipX = ToHero.X < 0;
                break;
            case State.WindUp when isOver:
                Attack();
                break;
            case State.Attack when isOver:
                Enter(State.Rest, _isEnraged ? 600 : 1100, "boss-move");
                break;
            case State.Rest when isOver:
                Enter(State.Stalk, _isEnraged ? 900 : 1600, "boss-move");
                break;
            case not State.Attack:
                Brake();
                break;
        }
    }

    protected override void OnHurt()
    {
        if (_isEnraged || Health > MaxHealth / 2)
            return;

        _isEnraged = true;
        Mood = 0xffb0a0;
        for (int i = 0; i < 3; i++)
            _ = new Enemy(World, Body.Position + 6 * World.Game.Random.Direction(), EnemyKind.Bat);
    }

    protected override void OnDefeat()
    {
        _orbs.Clear(destroy: true);
        World.Progress.Done.Add(Deeds.Boss);
        World.Loot.Drop(Body.Position, 20);
        World.Effects.Burst(Position, 90);
        World.Effects.Impact("victory", stop: 500, shake: 0.03f);
        World.PlayMusic();
    }

    private void Enter(State state, double duration, string animation)
    {
        _state = state;
        _stateEnd = Now + duration;
        this.Play(animation, ignoreIfPlaying: true);
    }

    private void Attack()
    {
        Enter(State.Attack, 550, "boss-attack");
        if (_attacks++ % 2 == 1)
        {
            Body.Velocity = 190 * _aim;
            World.Effects.Play("swing");
            return;
        }

        World.Effects.Impact("shoot", stop: 30, shake: 0.008f);
        int count = _isEnraged ? 14 : 9;
        float first = World.Game.Random.Rotation();
        for (int i = 0; i < count; i++)
        {
            var (sin, cos) = PortableMath.SinCos(first + i * MathF.Tau / count);
            _orbs.Get(Body.Position + Radius * new Vector2(cos, sin))!.Velocity = 72 * new Vector2(cos, sin);
        }
    }

    private sealed class Orb : Sprite
    {
        private readonly WorldScene _world;

        public Orb(WorldScene world) : base(world, 0, 0, Assets.Props, "orb")
        {
            _world = world;
            Interpolate = true;
            this.SetOrigin(0.5f, 1.2f).SetDepth(Depths.Effects);
        }

        public Vector2 Velocity { get; set; }

        protected override void FixedUpdate(GameTime time)
        {
            Position += Velocity * time.DeltaSeconds;
            bool hits = Vector2.Distance(Position, _world.Hero.Body.Position) < 7;
            if (hits)
                _world.Hero.Hurt(3, Position);
            if (hits || _world.Stage.IsWall(Position))
                _world.Boss!._orbs.KillAndHide(this);
        }
    }
}
