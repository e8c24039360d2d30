namespace Platformer;

/// <summary>What one level hands on to the next.</summary>
public sealed record Journey
{
    /// <summary>The name of each level's map and music.</summary>
    public static IReadOnlyList<string> Levels { get; } = ["meadow", "cave"];

    public int Level { get; init; }

    public int Coins { get; init; }

    /// <summary>How many coins the finished levels had.</summary>
    public int CoinsOffered { get; init; }

    public TimeSpan Time { get; init; }

    public bool IsAutopilot { get; init; }

    /// <summary>Whether the program exits after the ending, as it must when nobody is there to close it.</summary>
    public bool QuitsAtEnd { get; init; }
}
