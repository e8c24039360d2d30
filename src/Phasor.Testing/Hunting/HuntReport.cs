namespace Phasor.Testing;

/// <summary>What a <see cref="BugHunt"/> has covered so far.</summary>
public sealed record HuntReport
{
    /// <summary>How many runs have ended.</summary>
    public int Runs { get; internal init; }

    /// <summary>How many frames the hunt's runs had together.</summary>
    public long Frames { get; internal init; }

    /// <summary>The milliseconds of the game's time in all the hunt's runs.</summary>
    public double GameTime { get; internal init; }

    /// <summary>The milliseconds of real time that the hunt has taken.</summary>
    public double RealTime { get; internal init; }

    /// <summary>The keys of the scenes that have run, in the order that they were found.</summary>
    public IReadOnlyList<string> Scenes { get; internal init; } = [];

    /// <summary>The keys of the config's scenes that never ran.</summary>
    public IReadOnlyList<string> MissedScenes { get; internal init; } = [];

    /// <summary>The keys, buttons and objects that the hunt has found the game to use, and has tried.</summary>
    public IReadOnlyList<string> Controls { get; internal init; } = [];

    /// <summary>
    /// How many different things the hunt has seen: parts of the world, texts, kinds of object and values in the registry.
    /// </summary>
    public int Places { get; internal init; }

    /// <summary>The report in one line.</summary>
    public override string ToString() => FormattableString.Invariant(
        $"{Runs} runs, {Frames:N0} frames, {GameTime / Math.Max(RealTime, 1):0} times real time; ")
        + $"{Controls.Count} controls, {Places} places; "
        + $"scenes: {string.Join(", ", Scenes)}{(MissedScenes.Count > 0 ? $"; never reached: {string.Join(", ", MissedScenes)}" : "")}";
}
