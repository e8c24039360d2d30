namespace Phasor;

/// <summary>Hands a game's warnings to its handlers, or else to standard error.</summary>
internal sealed class WarningLog
{
    public event Action<GameWarning>? Warned;

    public void Warn(string message)
    {
        var warning = new GameWarning(message);
        if (Warned is { } handlers)
            handlers(warning);
        else
            Console.Error.WriteLine(warning);
    }
}
