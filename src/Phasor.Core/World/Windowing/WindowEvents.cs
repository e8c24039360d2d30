using System.Numerics;

namespace Phasor;

/// <summary>A file that the player has dropped on the window.</summary>
public readonly record struct FileDropEvent
{
    /// <summary>The file's whole path. A browser gives only its name.</summary>
    public string Path { get; internal init; }

    /// <summary>The file's name, without its folder.</summary>
    public string Name => Path[(Path.LastIndexOfAny(['/', '\\']) + 1)..];

    /// <summary>The file's bytes. They are empty if there is an <see cref="Error"/>.</summary>
    public byte[] Contents { get; internal init; }

    /// <summary>Why the file was not read, or null if it was.</summary>
    public string? Error { get; internal init; }

    /// <summary>Where the file was dropped, in the screen's game pixels.</summary>
    public Vector2 Position { get; internal init; }
}

/// <summary>The button that the player pressed in a message box.</summary>
public readonly record struct MessageAnswer
{
    /// <summary>The button's place among those that were given, from 0.</summary>
    public int Index { get; internal init; }

    /// <summary>The button's label.</summary>
    public string Button { get; internal init; }
}
