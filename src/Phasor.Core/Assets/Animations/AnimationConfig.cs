namespace Phasor;

/// <summary>One step of an animation. A frame's number or name, or a <see cref="Phasor.Frame"/> of any texture, converts to it.</summary>
/// <param name="Frame">Which frame.</param>
/// <param name="Duration">The milliseconds that it shows for. By default the animation's frame rate decides.</param>
/// <param name="Texture">The key of its texture, if that is not the animation's.</param>
public readonly record struct AnimationFrame(FrameId Frame, double? Duration = null, string? Texture = null)
{
    internal Frame? Given { get; private init; }

    /// <summary>Converts a frame's number to an animation frame.</summary>
    public static implicit operator AnimationFrame(int index) => new(index);

    /// <summary>Converts a frame's name to an animation frame.</summary>
    public static implicit operator AnimationFrame(string name) => new(name);

    /// <summary>Converts a frame of any texture to an animation frame.</summary>
    public static implicit operator AnimationFrame(Frame frame) => new(frame.Name) { Given = frame };

    /// <summary>The frames from one number to another, both included. They count down if the first is the greater.</summary>
    public static AnimationFrame[] Numbers(int start, int end) => [.. Count(start, end).Select(index => new AnimationFrame(index))];

    /// <summary>The frames whose names count from one number to another, such as <c>walk_01.png</c> to <c>walk_12.png</c>.</summary>
    public static AnimationFrame[] Names(string prefix, int start, int end, int zeroPad = 0, string suffix = "") =>
        [
            .. Count(start, end)
                .Select(index => new AnimationFrame(prefix + FormattableString.Invariant($"{index}").PadLeft(zeroPad, '0') + suffix)),
        ];

    private static IEnumerable<int> Count(int start, int end) => Enumerable
        .Range(
            0,
            Guard.InRange(
                Math.Abs(Guard.NotNegative(end, nameof(end)) - Guard.NotNegative(start, nameof(start))),
                0,
                1 << 20, "The number of frames") + 1)
        .Select(step => start + step * Math.Sign(end - start));
}

/// <summary>
/// How an animation is played. Times are milliseconds. Given to <c>Play</c>, what is left out is as the animation has it.
/// </summary>
public record AnimationTiming
{
    /// <summary>The animation's frame rate, in frames per second, for frames with no duration of their own. Defaults to 24.</summary>
    public double? FrameRate { get; init => field = value is { } rate ? Guard.Positive(rate) : null; }

    /// <summary>
    /// How many milliseconds one run through the animation's frames takes. It stretches them all alike, and wins over
    /// <see cref="FrameRate"/>.
    /// </summary>
    public double? Duration { get; init => field = value is { } time ? Guard.Positive(time) : null; }

    /// <summary>How many more times the animation plays after the first; -1 is for ever. Defaults to 0.</summary>
    public int? Repeat { get; init => field = value is { } count ? Guard.InRange(count, -1, int.MaxValue) : null; }

    /// <summary>Whether the animation goes back to its first frame before it repeats or completes. Defaults to false.</summary>
    public bool? Yoyo { get; init; }

    /// <summary>The milliseconds to wait before the animation's first frame. Defaults to 0.</summary>
    public double? Delay { get; init => field = value is { } time ? Guard.NotNegative(time) : null; }

    /// <summary>The milliseconds to wait before each repeat, on the frame that the animation has reached. Defaults to 0.</summary>
    public double? RepeatDelay { get; init => field = value is { } time ? Guard.NotNegative(time) : null; }

    /// <summary>Whether the sprite is made visible when the animation starts. Defaults to false.</summary>
    public bool? ShowOnStart { get; init; }

    /// <summary>Whether the sprite is hidden when the animation completes. Defaults to false.</summary>
    public bool? HideOnComplete { get; init; }

    /// <summary>How many frames are skipped at the start of the animation's first run. Defaults to 0.</summary>
    public int? StartFrame { get; init => field = value is { } index ? Guard.NotNegative(index) : null; }
}

/// <summary>The frames of an animation, and how it is played.</summary>
public sealed record AnimationConfig : AnimationTiming
{
    /// <summary>The key of the texture that the animation's frames are in.</summary>
    public string? Texture { get; init; }

    /// <summary>
    /// The animation's frames, such as <c>[0, 1, 2]</c> or <see cref="AnimationFrame.Names"/>. Defaults to all of the texture's.
    /// </summary>
    public IReadOnlyList<AnimationFrame>? Frames { get; init; }
}
