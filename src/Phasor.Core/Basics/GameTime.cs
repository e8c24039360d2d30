namespace Phasor;

/// <summary>The time of a frame or of a fixed step, in milliseconds.</summary>
public readonly record struct GameTime
{
    /// <summary>The milliseconds since the scene started, or for the game's own events since the game did. Pauses do not count.</summary>
    public double Now { get; internal init; }

    /// <summary>The milliseconds in this frame or step. In a scene they are multiplied by <see cref="Scene.TimeScale"/>.</summary>
    public double Delta { get; internal init; }

    /// <summary><see cref="Delta"/> in seconds, to multiply a speed in pixels a second by.</summary>
    public float DeltaSeconds => (float)(Delta / 1000);

    /// <summary>The milliseconds in this frame or step, as <see cref="Delta"/> but without the time scale.</summary>
    public double UnscaledDelta { get; internal init; }

    /// <summary>How far the scene is from its last fixed step to its next, from 0 to 1.</summary>
    public float FixedStepFraction { get; internal init; }

    /// <summary>The number of the game's frame, from 1. Frames during a pause do not count.</summary>
    public long Frame { get; internal init; }
}
