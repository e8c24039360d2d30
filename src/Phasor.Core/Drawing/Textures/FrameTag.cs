namespace Phasor;

/// <summary>
/// A named run of a texture's frames, as Aseprite saves it. <see cref="AnimationManager.CreateFromAseprite"/> makes animations of
/// them.
/// </summary>
public sealed record FrameTag
{
    internal FrameTag(string name) => Name = name;

    /// <summary>The tag's name.</summary>
    public string Name { get; }

    /// <summary>The number of its first frame.</summary>
    public int From { get; internal init; }

    /// <summary>The number of its last frame.</summary>
    public int To { get; internal init; }

    /// <summary>Whether it plays from its last frame to its first.</summary>
    public bool IsReversed { get; internal init; }

    /// <summary>Whether it plays there and back.</summary>
    public bool IsPingPong { get; internal init; }

    /// <summary>How many times it plays, where each way of a ping-pong counts as one; null for ever.</summary>
    public int? Plays { get; internal init; }

    /// <summary>The tag's frames, once a reload has left them out of the texture's order.</summary>
    internal int[]? Scattered { get; init; }
}
