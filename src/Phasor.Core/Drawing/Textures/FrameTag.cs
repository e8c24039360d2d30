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

    /// <summary>The number of the tag's first frame.</summary>
    public int From { get; internal init; }

    /// <summary>The number of the tag's last frame.</summary>
    public int To { get; internal init; }

    /// <summary>Whether the tag plays from its last frame to its first.</summary>
    public bool IsReversed { get; internal init; }

    /// <summary>Whether the tag plays there and back.</summary>
    public bool IsPingPong { get; internal init; }

    /// <summary>How many times the tag plays, where each way of a ping-pong counts as one; null for ever.</summary>
    public int? Plays { get; internal init; }

    /// <summary>The tag's frames, once a reload has left them out of the texture's order.</summary>
    internal int[]? Scattered { get; init; }
}
