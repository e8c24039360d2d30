namespace Phasor;

/// <summary>A command-line flag of the game's own.</summary>
/// <param name="Name">With its dashes, such as <c>--level</c>.</param>
/// <param name="Help">What the usage says about it.</param>
/// <param name="ValueName">What the usage calls its value, such as <c>N</c>; null if it takes none.</param>
public sealed record GameFlag(string Name, string Help, string? ValueName = null);
