using System.Numerics;
using System.Runtime.CompilerServices;
using Phasor.Geometry;
using Phasor.Rendering;

namespace Phasor;

/// <summary>A config made ready to run: it gives a particle its first state, and then works out only what can change.</summary>
internal sealed class ParticleRules
{
    // Sixty steps of a sixtieth fall a hair short of 1.
    private const float EndOfLife = 1 - 1e-5f;

    private readonly ParticleValue _speed, _angle, _speedX, _speedY, _scale, _alpha, _rotate;
    private readonly ParticleValue _gravityX, _gravityY, _accelerationX, _accelerationY;
    private readonly ParticleTint _tint;
    private readonly Vector2? _fixedPull;
    private readonly Vector2 _least = new(float.NegativeInfinity), _most = new(float.PositiveInfinity);
    private readonly bool _steers, _changesColor, _turns, _changesLook;
    private readonly int _framesOverLife;

    public ParticleRules(ParticleConfig config, Texture texture)
    {
        Config = config;
        Frames = [.. config.Frames.Select(frame => texture[frame])];
        DeathZones = [.. config.DeathZones];
        _speed = config.Speed;
        _angle = config.Angle;
        _speedX = config.SpeedX;
        _speedY = config.SpeedY;
        _scale = config.Scale;
        _alpha = config.Alpha;
        _tint = config.Tint;
        _rotate = config.Rotate;
        _gravityX = config.GravityX;
        _gravityY = config.GravityY;
        _accelerationX = config.AccelerationX;
        _accelerationY = config.AccelerationY;

        ParticleValue[] pulls = [_gravityX, _gravityY, _accelerationX, _accelerationY];
        _fixedPull = pulls.All(pull => !pull.IsEased && pull.Range.Min == pull.Range.Max) ? PullAt(default, 0) : null;
        _steers = _speed.IsEased || _angle.IsEased || _speedX.IsEased || _speedY.IsEased;
        _changesColor = _alpha.IsEased || _tint.IsEased;
        _turns = _rotate.IsEased || config.RotateToVelocity;
        _framesOverLife = config.FrameMode == ParticleFrameMode.OverLife ? Frames.Length : 0;
        _changesLook = _scale.IsEased || _changesColor || _turns || _framesOverLife > 0;
        if (config.Bounds is { } bounds)
        {
            _least = bounds.TopLeft;
            _most = bounds.BottomRight;
        }
    }

    public ParticleConfig Config { get; }

    public Frame[] Frames { get; }

    public DeathZone[] DeathZones { get; }

    /// <summary>Whether all particles feel one steady pull, and nothing else changes their velocity.</summary>
    public bool OnlyDrifts => _fixedPull is not null && !_steers;

    public Particle Bear(Vector2 position, Vector2 velocity, uint seed, long birth)
    {
        var particle = new Particle { Position = position, Seed = seed };
        particle.ProgressPerSecond = 1000 / Config.Lifespan.At(particle.Rank(ParticleRoll.Lifespan), 0);
        particle.Velocity = velocity + LaunchAt(particle, 0);
        particle.FrameIndex = Config.FrameMode switch
        {
            ParticleFrameMode.Random => (int)(particle.Rank(ParticleRoll.Frame) * Frames.Length),
            ParticleFrameMode.Cycle => (int)(birth % Frames.Length),
            _ => 0,
        };

        Dress(ref particle, isNew: true);
        return particle;
    }

    /// <summary>Lets time pass for a particle. Under a steady pull its path is exact, whatever the length of the step.</summary>
    /// <returns>False if its life is over.</returns>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool Advance(ref Particle particle, float seconds, Vector2 extraPull)
    {
        float before = particle.Progress;
        float age = before + particle.ProgressPerSecond * seconds;
        var gain = (extraPull + (_fixedPull ?? PullAt(particle, (before + age) / 2))) * seconds;
        if (_steers)
            gain += LaunchAt(particle, age) - LaunchAt(particle, before);

        Vector2 velocity = particle.Velocity;
        Vector2 position = particle.Position + (velocity + gain * 0.5f) * seconds;
        particle.Position = position;
        particle.Velocity = velocity + gain;
        particle.Progress = age;
        if (_changesLook)
            Dress(ref particle, isNew: false);
        if (VectorLanes.IsAnyLess(position, _least, _most, position))
            KeepWithin(ref particle, velocity, seconds);
        return age < EndOfLife;
    }

    /// <summary>
    /// Does what <see cref="Advance"/> does, in a loop with no calls, if <see cref="OnlyDrifts"/>. It stops before the first particle that
    /// would die or leave its bounds, and returns how many it has moved.
    /// </summary>
    public int Drift(Span<Particle> particles, float seconds)
    {
        Vector2 gain = _fixedPull.GetValueOrDefault() * seconds;
        Vector2 halfGain = gain * 0.5f;
        Vector2 least = _least;
        Vector2 most = _most;
        int moved = 0;
        foreach (ref var particle in particles)
        {
            float age = particle.Progress + particle.ProgressPerSecond * seconds;
            var position = particle.Position + (particle.Velocity + halfGain) * seconds;
            if (age >= EndOfLife || VectorLanes.IsAnyLess(position, least, most, position))
                break;
            particle.Position = position;
            particle.Velocity += gain;
            particle.Progress = age;
            moved++;
        }

        for (int i = 0; i < moved && _changesLook; i++)
            Dress(ref particles[i], isNew: false);
        return moved;
    }

    /// <summary>Bounces a particle that a step has taken out of bounds, from the moment within that step at which it struck.</summary>
    private void KeepWithin(ref Particle particle, Vector2 velocityBefore, float seconds)
    {
        var inside = Vector2.Clamp(particle.Position, _least, _most);
        var beyond = particle.Position - inside;
        if (beyond == default || seconds == 0)
            return;

        var pull = (particle.Velocity - velocityBefore) / seconds;
        var (x, speedX) = Rebound(beyond.X, particle.Velocity.X, pull.X, seconds);
        var (y, speedY) = Rebound(beyond.Y, particle.Velocity.Y, pull.Y, seconds);
        particle.Position = Vector2.Clamp(inside + new Vector2(x, y), _least, _most);
        particle.Velocity = new(speedX, speedY);
    }

    /// <summary>Along one axis, measured from the wall. Merely mirroring the overshoot would add energy at every bounce.</summary>
    private (float Offset, float Speed) Rebound(float beyond, float speed, float pull, float seconds)
    {
        if (beyond == 0)
            return (0, speed);

        float outwards = MathF.CopySign(1, beyond);
        beyond = beyond * outwards;
        speed = speed * outwards;
        pull = pull * outwards;
        float meanSpeed = (speed + MathF.Sqrt(MathF.Max(0, speed * speed - 2 * pull * beyond))) / 2;
        float since = meanSpeed > 0 ? MathF.Min(beyond / meanSpeed, seconds) : seconds;
        float impact = speed - pull * since;
        float back = impact > 0 ? -Config.Bounce * impact : impact;
        float offset = (back + pull * since / 2) * since;

        // A hop that is over within the step has come to rest.
        return offset > 0 ? default : (offset * outwards, (back + pull * since) * outwards);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Dress(ref Particle particle, bool isNew)
    {
        float age = float.MinNative(particle.Progress, 1);
        if (isNew || _scale.IsEased)
            particle.Scale = _scale.At(particle.Rank(ParticleRoll.Scale), age);
        if (isNew || _changesColor)
            particle.Color =
                _tint.At(particle.Rank(ParticleRoll.Tint), age)
                    .Faded(float.ClampNative(_alpha.At(particle.Rank(ParticleRoll.Alpha), age), 0, 1));
        if (isNew || _turns)
            particle.Rotation = Angles.ToRadians(_rotate.At(particle.Rank(ParticleRoll.Rotate), age)) + (
                Config.RotateToVelocity ? Angles.Of(particle.Velocity) : 0);
        if (_framesOverLife > 0)
            particle.FrameIndex = Math.Min((int)(age * _framesOverLife), _framesOverLife - 1);
    }

    private Vector2 LaunchAt(in Particle particle, float age)
    {
        var velocity = new Vector2(
            _speedX.At(particle.Rank(ParticleRoll.SpeedX), age), _speedY.At(particle.Rank(ParticleRoll.SpeedY), age));
        if (_speed.IsZero)
            return velocity;
        var direction = Rotations.CosSin(Angles.ToRadians(_angle.At(particle.Rank(ParticleRoll.Angle), age)));
        return velocity + new Vector2(direction[0], direction[1]) * _speed.At(particle.Rank(ParticleRoll.Speed), age);
    }

    private Vector2 PullAt(in Particle particle, float age) => new(
        _gravityX.At(particle.Rank(ParticleRoll.GravityX), age) + _accelerationX.At(particle.Rank(ParticleRoll.AccelerationX), age),
        _gravityY.At(particle.Rank(ParticleRoll.GravityY), age) + _accelerationY.At(particle.Rank(ParticleRoll.AccelerationY), age));
}
