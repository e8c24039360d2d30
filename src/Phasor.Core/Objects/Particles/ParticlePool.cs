using System.Numerics;
using System.Runtime.InteropServices;
using Phasor.Geometry;

namespace Phasor;

/// <summary>The living particles of one emitter, oldest first, and the forces of the world on them.</summary>
internal sealed class ParticlePool(ParticleRules rules, RandomSource random)
{
    private readonly List<Particle> _particles = [];
    private Matrix3x2 _toWorld = Matrix3x2.Identity, _fromWorld = Matrix3x2.Identity;
    private long _births;

    public ParticleRules Rules
    {
        get;
        set
        {
            field = value;
            foreach (ref var particle in Particles)
                particle.FrameIndex %= value.Frames.Length;
        }
    } = rules;

    public List<GravityWell> Wells { get; } = [];

    /// <summary>If set, the particles that die are put here.</summary>
    public List<Particle>? Dead { get; set; }

    public Span<Particle> Particles => CollectionsMarshal.AsSpan(_particles);

    public int Room => Math.Max(0, Rules.Config.MaxAliveParticles - _particles.Count);

    public void Reserve(int count) => _particles.EnsureCapacity(count);

    public void Clear() => _particles.Clear();

    /// <summary>Tells it where the emitter is, for wells and death zones.</summary>
    public void Place(Matrix3x2 toWorld)
    {
        _toWorld = toWorld;
        _fromWorld = Matrix3x2.Invert(toWorld, out var inverse) ? inverse : default;
    }

    public Vector2 FromWorld(Vector2 point) => PortableMath.Transform(point, _fromWorld);

    /// <param name="count">How many, if there is room.</param>
    /// <param name="at">The point of emission.</param>
    /// <param name="velocity">Added to their own.</param>
    /// <param name="secondsAgo">How long before the frame's end they were due.</param>
    public void Emit(int count, Vector2 at, Vector2 velocity, float secondsAgo)
    {
        for (count = Math.Min(count, Room); count > 0; count--, _births++)
        {
            var particle =
                Rules.Bear(at + (Rules.Config.EmitZone?.GetPoint(_births, random) ?? default), velocity, (uint)random.NextBits(), _births);
            if (secondsAgo == 0 || AdvanceInWorld(ref particle, secondsAgo))
                _particles.Add(particle);
            else
                Dead?.Add(particle);
        }
    }

    public void Advance(float seconds)
    {
        var rules = Rules;
        var particles = Particles;
        bool feelsTheWorld = Wells.Count > 0 || rules.DeathZones.Length > 0;
        int kept = 0;
        for (int i = 0; i < particles.Length; i++)
        {
            // The last is left for the code below, so that there is always one for it.
            int drifted = !feelsTheWorld && rules.OnlyDrifts ? rules.Drift(particles[i..^1], seconds) : 0;
            if (kept != i && drifted > 0)
                particles.Slice(i, drifted).CopyTo(particles[kept..]);
            i += drifted;
            kept += drifted;

            ref var particle = ref particles[i];
            if (!(feelsTheWorld ? AdvanceInWorld(ref particle, seconds) : rules.Advance(ref particle, seconds, default)))
                Dead?.Add(particle);
            else if (kept++ != i)
                particles[kept - 1] = particle;
        }

        CollectionsMarshal.SetCount(_particles, kept);
    }

    private bool AdvanceInWorld(ref Particle particle, float seconds)
    {
        // The pull halfway through the step keeps an orbit closed, where that at its start would let it spiral out.
        Vector2 pull = default;
        if (Wells.Count > 0)
        {
            var halfway = PortableMath.Transform(particle.Position + particle.Velocity * (seconds / 2), _toWorld);
            foreach (var well in Wells)
                pull += well.PullAt(halfway);
            pull = PortableMath.TransformNormal(pull, _fromWorld);
        }

        bool lives = Rules.Advance(ref particle, seconds, pull);
        foreach (var zone in Rules.DeathZones)
            lives &= !zone.Kills(PortableMath.Transform(particle.Position, _toWorld));
        return lives;
    }
}
