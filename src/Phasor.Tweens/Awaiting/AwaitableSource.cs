namespace Phasor.Tweens;

/// <summary>An <see cref="Awaitable"/> that your own code ends, such as "the door has opened".</summary>
public sealed class AwaitableSource : Awaitable
{
    /// <summary>Ends the awaitable with the outcome true, unless it has ended.</summary>
    public void Complete() => End(completed: true);

    /// <summary>Ends the awaitable with the outcome false, unless it has ended.</summary>
    public void Stop() => End(completed: false);
}
