namespace Phasor;

/// <summary>Which language a game is in. Every game has this, so it names nothing that a game without tables should carry.</summary>
internal sealed class LanguageState(string defaultLanguage)
{
    /// <summary>Raised first when the language or the tables have changed, so that texts are up to date for the game's handlers.</summary>
    public event Action? Invalidated;

    /// <summary>Raised next, with whether it is the language that has changed.</summary>
    public event Action<bool>? Changed;

    /// <summary>Gets the language that the game's texts are written in, or null if that is not known.</summary>
    public Action<string?>? Written { get; init; }

    public string Default { get; } = defaultLanguage;

    public string Current { get; private set; } = defaultLanguage;

    /// <summary>What the game or its command line has set, or null to follow the system.</summary>
    public string? Chosen { get; private set; }

    /// <summary>The player's languages, the preferred one first.</summary>
    public string[] System { get; private set; } = [];

    /// <summary>Picks the language that the tables serve best, once there are any.</summary>
    public Func<string?>? Negotiate { get; set; }

    public void Set(string? chosen, string[] system)
    {
        Chosen = chosen;
        System = system;
        Update(haveTablesChanged: false);
    }

    public void Update(bool haveTablesChanged)
    {
        string previous = Current;
        Current = Chosen ?? Negotiate?.Invoke() ?? (System.Length > 0 ? System[0] : Default);
        bool hasSwitched = Current != previous;

        // A game that is not translated is in its own language, whatever the player's is.
        Written?.Invoke(Chosen is null && Negotiate is null ? null : Current);
        if (!hasSwitched && !haveTablesChanged)
            return;

        Invalidated?.Invoke();
        Changed?.Invoke(hasSwitched);
    }
}
