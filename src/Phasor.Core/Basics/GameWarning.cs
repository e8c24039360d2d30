namespace Phasor;

/// <summary>Something that has gone wrong without stopping the game.</summary>
public sealed class GameWarning
{
    internal GameWarning(string message) => Message = message ?? throw new ArgumentNullException(nameof(message));

    /// <summary>The warning's text, which says what happened.</summary>
    public string Message { get; }

    /// <inheritdoc/>
    public override string ToString() => Message;
}
