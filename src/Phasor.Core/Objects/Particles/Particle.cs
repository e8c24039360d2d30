using System.Numerics;
using System.Runtime.CompilerServices;

namespace Phasor;

/// <summary>The numbers that a particle draws for itself.</summary>
internal enum ParticleRoll : uint
{
    Lifespan = 1,
    Speed,
    Angle,
    SpeedX,
    SpeedY,
    GravityX,
    GravityY,
    AccelerationX,
    AccelerationY,
    Scale,
    Alpha,
    Tint,
    Rotate,
    Frame,
}

/// <summary>One entry in an emitter's array, as it is at the moment.</summary>
public struct Particle
{
    /// <summary>Where the particle is, in the emitter's own pixels.</summary>
    public Vector2 Position { readonly get; internal set; }

    /// <summary>The particle's velocity, in pixels per second.</summary>
    public Vector2 Velocity { readonly get; internal set; }

    /// <summary>The fraction of the particle's life that has passed, from 0 to 1.</summary>
    public float Progress { readonly get; internal set; }

    /// <summary>The particle's scale factor.</summary>
    public float Scale { readonly get; internal set; }

    /// <summary>The particle's rotation in radians.</summary>
    public float Rotation { readonly get; internal set; }

    /// <summary>The particle's tint and opacity.</summary>
    public Color Color { readonly get; internal set; }

    /// <summary>The particle's place in <see cref="ParticleConfig.Frames"/>.</summary>
    public int FrameIndex { readonly get; internal set; }

    internal float ProgressPerSecond { readonly get; set; }

    internal uint Seed { readonly get; set; }

    /// <summary>
    /// The particle's place in a trait's range, from 0 up to 1. It follows from the seed, so no trait needs room of its own.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    internal readonly float Rank(ParticleRoll trait)
    {
        uint bits = Seed + (uint)trait * 0x9E3779B9;
        bits = (bits ^ bits >> 16) * 0x85EBCA6B;
        return (int)((bits ^ bits >> 13) * 0xC2B2AE35 >> 8) * (1f / (1 << 24));
    }
}
