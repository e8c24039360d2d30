namespace Phasor;

/// <summary>The clean-ups that a scene or an object runs when it ends, the newest first.</summary>
internal sealed class Ownership
{
    private readonly Stack<Action> _cleanUps = [];

    /// <summary>Runs actions in the order given, even if one throws.</summary>
    public static void RunAll(params IEnumerable<Action> actions)
    {
        var all = new Ownership();
        foreach (var action in actions.Reverse())
            all.Add(action);
        all.Release();
    }

    public void Add(Action cleanUp) => _cleanUps.Push(cleanUp ?? throw new ArgumentNullException(nameof(cleanUp)));

    /// <summary>Runs them all, even if one throws.</summary>
    public void Release()
    {
        try
        {
            while (_cleanUps.TryPop(out var cleanUp))
                cleanUp();
        }
        finally
        {
            if (_cleanUps.Count > 0)
                Release();
        }
    }
}
