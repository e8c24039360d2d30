using System.Numerics;

namespace Phasor.Audio;

/// <summary>A sound's place in the world, for positional audio: it is panned and attenuated by its offset from the listener.</summary>
public sealed class SoundSource
{
    /// <summary>
    /// The sound source's position in world pixels. With <see cref="FollowTarget"/>, it is where that object is, or was last.
    /// </summary>
    public Vector2 Position
    {
        get
        {
            if (FollowTarget is { IsDestroyed: false } target)
                field = target.WorldPosition;
            return field;
        }

        set => field = Guard.Finite(value);
    }

    /// <summary>The object that the source follows. Defaults to none.</summary>
    public GameObject? FollowTarget
    {
        get;
        set
        {
            // Letting go of a target leaves the sound where that target is now.
            var position = value?.WorldPosition ?? Position;
            field = value;
            Position = position;
        }
    }

    /// <summary>The distance in pixels within which the sound has its full volume. Defaults to 100.</summary>
    public float RefDistance { get; set => field = Guard.Positive(value); } = 100;

    /// <summary>The distance in pixels beyond which the sound is silent. Defaults to 1000.</summary>
    public float MaxDistance { get; set => field = Guard.Positive(value); } = 1000;

    internal (float Gain, float Pan) Spatialize(Vector2 listener)
    {
        var offset = Position - listener;
        float distance = offset.Length();
        if (!(distance < MaxDistance))
            return (0, 0);

        // The listener is as if above the world, so that a sound which passes through it does not flip from ear to ear.
        float nearness = distance <= RefDistance ? 1 : (MaxDistance - distance) / (MaxDistance - RefDistance);
        double height = 2.0 * RefDistance;
        return (nearness * nearness, (float)(offset.X / Math.Sqrt((double)distance * distance + height * height)));
    }
}
