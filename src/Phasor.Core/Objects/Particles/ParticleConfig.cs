using Phasor.Geometry;

namespace Phasor;

/// <summary>How a particle gets its frame from <see cref="ParticleConfig.Frames"/>.</summary>
public enum ParticleFrameMode
{
    /// <summary>Each particle gets a random frame at its birth.</summary>
    Random,

    /// <summary>Each particle takes the next frame in the list.</summary>
    Cycle,

    /// <summary>Each particle goes through all the frames over its life.</summary>
    OverLife,
}

/// <summary>What an emitter's particles look like and do. Times are milliseconds, speeds pixels a second, and angles degrees.</summary>
public sealed record ParticleConfig
{
    /// <summary>How many milliseconds a particle lives: a number or a range, above 0. Defaults to 1000.</summary>
    public ParticleValue Lifespan
    {
        get;
        init =>
            field = value is { IsEased: false, Range.Min: > 0 }
                ? value
                : throw new ArgumentException("Lifespan must be a number or a range, above 0.", nameof(Lifespan));
    } = 1000;

    /// <summary>A particle's speed along its <see cref="Angle"/>, in pixels per second. Defaults to 0.</summary>
    public ParticleValue Speed { get; init; }

    /// <summary>The direction that a particle moves in, in degrees clockwise from the right. Defaults to any.</summary>
    public ParticleValue Angle { get; init; } = (0, 360);

    /// <summary>Added to a particle's speed to the right, in pixels per second. Defaults to 0.</summary>
    public ParticleValue SpeedX { get; init; }

    /// <summary>Added to a particle's speed downwards, in pixels per second. Defaults to 0.</summary>
    public ParticleValue SpeedY { get; init; }

    /// <summary>The particle's gravity to the right, in pixels a second squared. Defaults to 0.</summary>
    public ParticleValue GravityX { get; init; }

    /// <summary>The particle's gravity downwards, in pixels a second squared. Defaults to 0.</summary>
    public ParticleValue GravityY { get; init; }

    /// <summary>
    /// A particle's acceleration to the right, in pixels per second squared, which is added to <see cref="GravityX"/>. Defaults to 0.
    /// </summary>
    public ParticleValue AccelerationX { get; init; }

    /// <summary>
    /// A particle's acceleration downwards, in pixels per second squared, which is added to <see cref="GravityY"/>. Defaults to 0.
    /// </summary>
    public ParticleValue AccelerationY { get; init; }

    /// <summary>The particle's scale factor. Defaults to 1.</summary>
    public ParticleValue Scale { get; init => field = value.Rising(); } = 1;

    /// <summary>Multiplies a particle's width only, which makes streaks. Defaults to 1.</summary>
    public float Stretch { get; init => field = Guard.Finite(value); } = 1;

    /// <summary>The particle's opacity, from 0 to 1. Defaults to 1.</summary>
    public ParticleValue Alpha { get; init => field = value.Rising(); } = 1;

    /// <summary>The tint that multiplies a particle's colours. Defaults to white.</summary>
    public ParticleTint Tint { get; init; }

    /// <summary>The rotation of a particle's picture, in degrees. Defaults to 0.</summary>
    public ParticleValue Rotate { get; init; }

    /// <summary>Whether a particle's picture also turns to face the way it moves. Defaults to false.</summary>
    public bool RotateToVelocity { get; init; }

    /// <summary>The frames of the emitter's texture that the particles use. Defaults to the first.</summary>
    public IReadOnlyList<FrameId> Frames
    {
        get;
        init =>
            field = value is { Count: > 0 and <= ushort.MaxValue }
                ? value
                : throw new ArgumentException("Frames must hold from 1 to 65,535 frames.", nameof(Frames));
    } = [default];

    /// <summary>How a particle gets one of the <see cref="Frames"/>. Defaults to <see cref="ParticleFrameMode.Random"/>.</summary>
    public ParticleFrameMode FrameMode { get; init; }

    /// <summary>The milliseconds between two births while the emitter flows; at least 0.001. Defaults to 1000 / 60.</summary>
    public double Frequency { get; init => field = Guard.InRange(value, 0.001, double.MaxValue); } = 1000.0 / 60;

    /// <summary>How many particles each birth makes. Defaults to 1.</summary>
    public int Quantity { get; init => field = Guard.NotNegative(value); } = 1;

    /// <summary>
    /// Whether the emitter flows from the start. Without that it waits for <c>Start</c> or <c>Explode</c>. Defaults to true.
    /// </summary>
    public bool Emitting { get; init; } = true;

    /// <summary>How many milliseconds a flow lasts, or null for ever. Defaults to null.</summary>
    public double? Duration { get; init => field = value is { } time ? Guard.NotNegative(time) : null; }

    /// <summary>How many particles a flow makes, or null for no end. Defaults to null.</summary>
    public int? StopAfter { get; init => field = value is { } count ? Guard.NotNegative(count) : null; }

    /// <summary>The most particles alive at once. While there are so many, none is born. Defaults to a million.</summary>
    public int MaxAliveParticles { get; init => field = Guard.InRange(value, 0, 1 << 24); } = 1_000_000;

    /// <summary>Where particles are born, measured from the point of emission; or null for that very point. Defaults to null.</summary>
    public EmitZone? EmitZone { get; init; }

    /// <summary>The places in the world where particles die. Defaults to none.</summary>
    public IReadOnlyList<DeathZone> DeathZones { get; init => field = value ?? throw new ArgumentNullException(nameof(DeathZones)); } = [];

    /// <summary>A rectangle, in the emitter's own pixels, that particles bounce about in; or null. Defaults to null.</summary>
    public Rectangle? Bounds { get; init; }

    /// <summary>The fraction of its speed that a particle keeps at each bounce. Defaults to 1.</summary>
    public float Bounce { get; init => field = Guard.NotNegative(value); } = 1;
}
