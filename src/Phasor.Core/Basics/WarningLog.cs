namespace Phasor;

/// <summary>Hands a game's warnings to its handlers, or else to standard error.</summary>
internal sealed class WarningLog
{
    public event Action<GameWarning>? Warned;

    /// <summary>Hears of each warning too, without keeping it from standard error.</summary>
    public Action<string>? Observer { get; set; }

    public void Warn(string message)
    {
        Observer?.Invoke(message);
        var warning = new GameWarning(message);
        if (Warned is { } handlers)
            handlers(warning);
        else
            Console.Error.WriteLine(warning);
    }
}
