using System.Numerics;

namespace Phasor.Audio;

/// <summary>Where in the world a sound comes from. It is panned and softened by where that lies from the listener.</summary>
public sealed class SoundSource
{
    /// <summary>In world pixels. With <see cref="FollowTarget"/>, it is where that object is, or was when it was destroyed.</summary>
    public Vector2 Position
    {
        get => FollowTarget is { IsDestroyed: false } target ? field = target.WorldPosition : field;
        set => field = Guard.Finite(value);
    }

    /// <summary>An object to stay with. Defaults to none.</summary>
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

    /// <summary>The pixels within which it has its full volume. Defaults to 100.</summary>
    public float RefDistance { get; set => field = Guard.Positive(value); } = 100;

    /// <summary>The pixels beyond which it is silent. Defaults to 1000.</summary>
    public float MaxDistance { get; set => field = Guard.Positive(value); } = 1000;

    internal (float Gain, float Pan) HeardFrom(Vector2 listener)
    {
        var offset = Position - listener;
        float distance = offset.Length();
        if (!(distance < MaxDistance))
            return (0, 0);

        // The listener is as if above the world, so that a sound which passes through it does not flip from ear to ear.
        float nearness = distance <= RefDistance ? 1 : (MaxDistance - distance) / (MaxDistance - RefDistance);
        return (nearness * nearness, offset.X / float.Hypot(distance, 2 * RefDistance));
    }
}
