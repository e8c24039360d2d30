using System.Numerics;
using Phasor.Geometry;
using Phasor.Rendering;
using Phasor.Tweens;

namespace Phasor;

/// <summary>A particle that has died.</summary>
public readonly record struct ParticleEvent
{
    /// <summary>The particle's emitter.</summary>
    public ParticleEmitter Emitter { get; internal init; }

    /// <summary>The particle's last state.</summary>
    public Particle Particle { get; internal init; }
}

/// <summary>
/// A particle system: it makes, moves and draws particles, which are entries in an array and not game objects. They live in its own pixels,
/// so moving it moves them all. To leave a trail, keep it still and use <see cref="StartFollow"/> or <see cref="EmitPosition"/>.
/// </summary>
/// <example><code>
/// var sparks = Add.Particles(0, 0, "spark", new() { Emitting = false, Speed = (80, 260), Scale = ParticleValue.Eased(1, 0) });
/// sparks.Explode(40, hero.Position);
/// </code></example>
public class ParticleEmitter : GameObject
{
    private const int MostReserved = 1 << 16;

    // In pixels a second. A target that gains more speed than this within one frame has jumped, and not moved.
    private const float JumpSpeed = 8000;

    private readonly ParticlePool _pool;
    private readonly ParticleQuads _quads;
    private GameObject? _followed;
    private Vector2 _followOffset;
    private Vector2? _followedScrollFactor;
    private float _followedSpeed;
    private int _followedTeleports;
    private Vector2? _lastEmitPosition;
    private double _untilBirth, _flowTimeLeft;
    private long _flowCountLeft;
    private bool _isBusy, _followsInactive;
    private AwaitableSource? _done;

    /// <summary>Makes an emitter. <c>Add.Particles</c> also adds it to the scene.</summary>
    /// <exception cref="AssetException">The config names a frame that the texture lacks.</exception>
    public ParticleEmitter(Scene scene, float x, float y, Texture texture, ParticleConfig? config = null) : base(scene, x, y)
    {
        Texture = texture ?? throw new ArgumentNullException(nameof(texture));
        _pool = new(new(config ?? new(), texture), scene.Game.Streams.Particles.Fork());
        _quads = new(_pool);
        if (Config.Emitting)
            Start();
    }

    /// <summary>Raised when the last particle has died, and the emitter no longer flows.</summary>
    public event Action<ParticleEmitter>? Completed;

    /// <summary>Raised for each particle that dies of age or in a death zone.</summary>
    public event Action<ParticleEvent>? ParticleDied;

    /// <summary>The texture of the emitter's particles.</summary>
    public Texture Texture { get; }

    /// <summary>
    /// What the emitter's particles do. Set a changed copy, made by <c>with</c>; what is eased then changes for the living too.
    /// </summary>
    public ParticleConfig Config
    {
        get => _pool.Rules.Config;
        set
        {
            _pool.Rules = new(value ?? throw new ArgumentNullException(nameof(value)), Texture);
            _untilBirth = Math.Min(_untilBirth, value.Frequency);
        }
    }

    /// <summary>The living particles, oldest first.</summary>
    public ReadOnlySpan<Particle> Particles => _pool.Particles;

    /// <summary>The points that pull the emitter's particles.</summary>
    public IList<GravityWell> GravityWells => _pool.Wells;

    /// <summary>
    /// Whether the emitter is emitting a flow of particles. Setting it starts or stops the flow, unless that is so already.
    /// </summary>
    public bool Emitting
    {
        get;
        set
        {
            if (value && !field)
                BeginFlow();
            field = value;
        }
    }

    /// <summary>
    /// Where a flow's particles are born, in the emitter's own pixels. The births of a frame are spread along the way that this has moved.
    /// Defaults to zero.
    /// </summary>
    public Vector2 EmitPosition { get; set => field = Guard.Finite(value); }

    /// <summary>Multiplies the emitter's speed; 0 holds everything. Defaults to 1.</summary>
    public double TimeScale { get; set => field = Guard.NotNegative(value); } = 1;

    /// <summary>The rectangle around the middles of the emitter's particles.</summary>
    public override Rectangle LocalBounds
    {
        get
        {
            Rectangle? bounds = null;
            foreach (ref readonly var particle in Particles)
                bounds = bounds?.Union(new(particle.Position, default)) ?? new(particle.Position, default);
            return bounds ?? default;
        }
    }

    /// <summary>Whether its scene's particle system has it.</summary>
    internal bool IsListed { get; set; }

    /// <summary>Starts a new flow of particles.</summary>
    public ParticleEmitter Start()
    {
        Emitting = false;
        Emitting = true;
        return this;
    }

    /// <summary>Stops the emitter's flow. The particles live on, unless they are killed.</summary>
    public ParticleEmitter Stop(bool kill = false)
    {
        Emitting = false;
        if (kill)
            _pool.Clear();
        return this;
    }

    /// <summary>Emits a burst of particles at once. A flow goes on.</summary>
    /// <param name="count">How many.</param>
    /// <param name="position">Where, in its own pixels. Defaults to <see cref="EmitPosition"/>.</param>
    /// <param name="velocity">Added to their own, such as that of what they come from.</param>
    public ParticleEmitter Explode(int count, Vector2? position = null, Vector2 velocity = default)
    {
        Locate();
        _pool.Emit(
            Guard.NotNegative(count, nameof(count)),
            Guard.Finite(position ?? EmitPosition, nameof(position)),
            Guard.Finite(velocity, nameof(velocity)),
            0);
        _isBusy |= count > 0;
        return this;
    }

    /// <summary>
    /// Keeps <see cref="EmitPosition"/> on an object, until that is destroyed, which also ends the flow. While the object is inactive,
    /// the flow waits. The particles are drawn with the object's scroll factor.
    /// </summary>
    /// <param name="target">What to follow.</param>
    /// <param name="offset">In the target's own pixels, so it turns with it, as an exhaust does.</param>
    public ParticleEmitter StartFollow(GameObject target, Vector2 offset = default)
    {
        _followed = target ?? throw new ArgumentNullException(nameof(target));
        _followOffset = Guard.Finite(offset, nameof(offset));
        Locate();
        _lastEmitPosition = EmitPosition;
        return this;
    }

    /// <summary>Stops the emitter following its target, and leaves <see cref="EmitPosition"/> where it is.</summary>
    public ParticleEmitter StopFollow()
    {
        _followed = null;
        return this;
    }

    /// <summary>Advances the emitter by a time in milliseconds at once, so that snow is already falling when a scene begins.</summary>
    public ParticleEmitter FastForward(double time)
    {
        const double Step = 1000.0 / 30;
        for (double left = Guard.InRange(time, 0, 3_600_000, nameof(time)); left > 0; left -= Step)
            Advance(Math.Min(left, Step));
        return this;
    }

    /// <summary>
    /// Waits until the emitter has no flow and no particles. Awaiting it gives true then, and false if it is destroyed first.
    /// </summary>
    public Awaitable WhenDone()
    {
        if (_done is null or { HasEnded: true })
            _done = new();
        if (IsDestroyed)
            _done.Stop();
        else if (!_isBusy)
            _done.Complete();
        return _done;
    }

    internal override void OnScheduled() => Scene.GetPlugin(static () => new ParticleSystem()).Add(this);

    internal void Update(GameTime time)
    {
        if (time.Delta * TimeScale > 0)
            Advance(time.Delta * TimeScale);
    }

    /// <summary>Makes it as it was when new, because it has been given back to a pool.</summary>
    internal override void OnRecycled()
    {
        StopFollow().Stop(kill: true);
        _pool.Dead?.Clear();
        _isBusy = false;
        Emitting = Config.Emitting;
        _done?.Stop();
    }

    /// <inheritdoc/>
    protected internal override void Draw(DrawContext context)
    {
        if (!context.IsDiscarded)
            context.DrawQuads(_quads, context.TransformOf(this, ParallaxFor(context.Camera)), Alpha * context.Alpha);
    }

    private protected override void DestroyParts() => _done?.Stop();

    private void BeginFlow()
    {
        _untilBirth = 0;
        _flowTimeLeft = Config.Duration ?? double.PositiveInfinity;
        _flowCountLeft = Config.StopAfter ?? long.MaxValue;
        _lastEmitPosition = null;
        _isBusy = true;
        _pool.Reserve(
            (int)Math.Min(Math.Min(Config.Lifespan.Range.Max / Config.Frequency + 2, MostReserved) * Config.Quantity, MostReserved));
    }

    private void Locate()
    {
        _pool.Place(WorldTransform);
        if (_followed is { IsDestroyed: true })
            StopFollow().Stop();
        if (_followed is not null)
            EmitPosition = _pool.FromWorld(PortableMath.Transform(_followOffset, _followed.WorldTransform));

        if (_followed is not null || Particles.IsEmpty)
            _followedScrollFactor = _followed?.WorldScrollFactor;

        // A pool can take the target back and hand it out elsewhere within one frame, which counts as a teleport.
        bool isInactive = false;
        int teleports = 0;
        for (var link = _followed; link is not null; link = link.Parent)
        {
            isInactive |= !link.Active;
            teleports += link.Extras.Teleports;
        }

        if (_followsInactive || teleports != _followedTeleports)
            _lastEmitPosition = null;
        _followsInactive = isInactive;
        _followedTeleports = teleports;
    }

    private void BreakTrailAtJump(double delta)
    {
        float speed = Vector2.Distance(_lastEmitPosition ?? EmitPosition, EmitPosition) / (float)(delta / 1000);
        if (speed > 2 * _followedSpeed + JumpSpeed)
            _lastEmitPosition = null;
        _followedSpeed = speed;
    }

    /// <summary>How far the camera must move it, in its own pixels, for it to have the scroll factor of what it follows.</summary>
    private Vector2 ParallaxFor(Camera camera) =>
        _followedScrollFactor is { } factor && factor != WorldScrollFactor && Matrix3x2.Invert(WorldTransform, out var toLocal)
            ? PortableMath.TransformNormal(camera.Scroll * (WorldScrollFactor - factor), toLocal)
            : default;

    private void Advance(double delta)
    {
        Locate();
        if (_followed is not null)
            BreakTrailAtJump(delta);
        _pool.Dead = ParticleDied is null ? null : _pool.Dead ?? [];
        _pool.Dead?.Clear();
        _pool.Advance((float)(delta / 1000));
        if (Emitting && !_followsInactive)
            Flow(delta);
        _lastEmitPosition = EmitPosition;

        for (int i = 0; i < _pool.Dead?.Count && !IsDestroyed; i++)
            ParticleDied?.Invoke(new() { Emitter = this, Particle = _pool.Dead[i] });
        if (IsDestroyed || !_isBusy || Emitting || !Particles.IsEmpty)
            return;

        _isBusy = false;
        _done?.Complete();
        Completed?.Invoke(this);
    }

    /// <summary>Makes each birth at its own moment within the frame, so that a flow is even at any frame rate.</summary>
    private void Flow(double delta)
    {
        for (double end = Math.Min(delta, _flowTimeLeft) - Deadlines.Tolerance; _untilBirth < end
            && _flowCountLeft > 0; _untilBirth += Config.Frequency)
        {
            int count = (int)Math.Min(Config.Quantity, _flowCountLeft);
            var at = PortableMath.Lerp(_lastEmitPosition ?? EmitPosition, EmitPosition, (float)(_untilBirth / delta));
            _flowCountLeft -= Math.Min(count, _pool.Room);
            _pool.Emit(count, at, default, (float)((delta - _untilBirth) / 1000));
        }

        _untilBirth -= delta;
        _flowTimeLeft -= delta;
        Emitting = _flowTimeLeft > Deadlines.Tolerance && _flowCountLeft > 0;
    }
}
