using System.Collections;

namespace Phasor;

/// <summary>For long work that is written as an iterator, so that a browser can draw a frame wherever that yields.</summary>
internal static class Steps
{
    /// <summary>Does all the work now.</summary>
    public static void Finish(IEnumerable steps)
    {
        foreach (object? _ in steps)
        {
        }
    }

    /// <summary>The same steps, with a better error in place of each that <paramref name="explain"/> gives one for.</summary>
    /// <remarks>An iterator cannot yield inside a try block that catches.</remarks>
    public static IEnumerable Explained(IEnumerable steps, Func<Exception, Exception?> explain)
    {
        var step = steps.GetEnumerator();
        using var cleanUp = step as IDisposable;
        while (MoveNext(step, explain))
            yield return null;
    }

    private static bool MoveNext(IEnumerator step, Func<Exception, Exception?> explain)
    {
        try
        {
            return step.MoveNext();
        }
        catch (Exception e) when (explain(e) is { } better)
        {
            throw better;
        }
    }
}
