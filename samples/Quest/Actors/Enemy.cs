namespace Quest;

public enum EnemyKind { Slime, Bat, Skeleton }

/// <summary>Wanders until it sees the hero, then finds a path, and lunges when it is near. Agents keep a crowd apart.</summary>
public sealed class Enemy : Foe
{
    private const float SightRange = 88, LungeRange = 32;
    private const double Memory = 3000;

    private readonly Breed _breed;
    private readonly NavAgent _agent;
    private readonly Vector2 _home;
    private State _state;
    private double _stateEnd;
    private Vector2 _stroll;

    public Enemy(WorldScene world, Vector2 feet, EnemyKind kind) : base(world, feet, Assets.KeyOf(kind), 5, BreedOf(kind).Health)
    {
        _breed = BreedOf(kind);
        _home = feet;
        _agent = world.Navigation.AddAgent(this, world.Stage.Paths, _breed.Speed);
        this.Play($"{Assets.KeyOf(kind)}-move");
    }

    private enum State { Wander, Chase, WindUp, Lunge, Rest }

    public bool IsAlert => _state != State.Wander;

    protected override void Act()
    {
        if (Math.Abs(Body.Velocity.X) > 4)
            FlipX = Body.Velocity.X < 0;
        if (HurtOnTouch(_breed.Damage))
            Enter(State.Rest, 600);

        bool sees = ToHero.Length() < SightRange && World.Stage.Sight.HasLineOfSight(Body.Position, World.Hero.Body.Position);
        bool isOver = Now >= _stateEnd;
        switch (_state)
        {
            case State.Wander when sees:
                World.Effects.ShowAlarm(this);
                Enter(State.Rest, 250);
                break;
            case State.Wander or State.Chase when isOver && !sees:
                Wander();
                break;
            case State.Chase when sees && ToHero.Length() < LungeRange:
                Enter(State.WindUp, _breed.WindUp);
                break;
            case State.Chase when sees:
                _stateEnd = Now + Memory;
                break;
            case State.WindUp when isOver:
                Enter(State.Lunge, 260);
                Body.Velocity = 150 * ToHero.Direction;
                break;
            case State.Lunge when isOver:
                Enter(State.Rest, 500);
                break;
            case State.Rest when isOver:
                Enter(State.Chase, Memory);
                _agent.Follow(World.Hero);
                break;
        }

        // A stroll needs no path, and each journey of an agent allocates something to await.
        if (_state == State.Wander && _stateEnd - Now > 1200)
            Body.Velocity = _stroll;
        else if (_state != State.Lunge && !_agent.IsMoving)
            Brake();
    }

    protected override void OnHurt()
    {
        if (_breed.IsStubborn && (_state is State.WindUp or State.Lunge))
            return;

        Enter(State.Rest, 300);
        KnockBack(World.Hero.Body.Position, 200, stun: 220);
    }

    protected override void OnDefeat() => World.Loot.Drop(Body.Position, _breed.Coins);

    private static Breed BreedOf(EnemyKind kind) => kind switch
    {
        EnemyKind.Slime => new(Health: 12, Damage: 2, Speed: 34, WindUp: 450, Coins: 2),
        EnemyKind.Bat => new(Health: 8, Damage: 2, Speed: 66, WindUp: 220, Coins: 1),
        _ => new(Health: 22, Damage: 4, Speed: 48, WindUp: 340, Coins: 3, IsStubborn: true),
    };

    private void Enter(State state, double duration)
    {
        _state = state;
        _stateEnd = Now + duration;
        _agent.Stop();

        // It crouches before it lunges, which is the player's cue.
        Scale = state == State.WindUp ? new(1.25f, 0.75f) : Vector2.One;
    }

    private void Wander()
    {
        var random = World.Game.Random;
        Enter(State.Wander, random.Between(1600, 2800));
        _stroll = _breed.Speed / 2 * (_home + 24 * random.Direction() - Body.Position).Direction;
    }

    // A stubborn one finishes its lunge even if it is hit, so it has to be dodged.
    private readonly record struct Breed(int Health, int Damage, float Speed, double WindUp, int Coins, bool IsStubborn = false);
}
