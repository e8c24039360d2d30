using System.Runtime.ExceptionServices;

namespace Phasor;

/// <summary>The clean-ups that a scene or an object runs when it ends, the newest first.</summary>
internal sealed class CleanupStack
{
    private readonly Stack<Action> _cleanUps = [];

    /// <summary>Runs actions in the order given, even if one throws.</summary>
    public static void RunAll(params ReadOnlySpan<Action> actions) => RunEach(actions, static action => action());

    /// <summary>Does something to each item, even if it throws for one. The first exception is thrown at the end.</summary>
    public static void RunEach<T>(ReadOnlySpan<T> items, Action<T> action)
    {
        ExceptionDispatchInfo? first = null;
        foreach (var item in items)
        {
            try
            {
                action(item);
            }
            catch (Exception e)
            {
                first ??= ExceptionDispatchInfo.Capture(e);
            }
        }

        first?.Throw();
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
