using Phasor.Platform;

namespace Phasor;

/// <summary>The reading of one asset: in the background from the start, or inline when its result is asked for.</summary>
internal sealed class DecodeJob<T>(Func<T> read, DecodeMode mode, CancellationToken abandoned = default)
{
    private readonly Task<T>? _background = mode == DecodeMode.Threaded ? Task.Run(read, abandoned) : null;

    /// <summary>Whether <see cref="GetResult"/> would not wait for another thread.</summary>
    public bool IsReady => _background?.IsCompleted ?? true;

    /// <summary>The asset. It throws what the reader threw.</summary>
    public T GetResult()
    {
        if (_background is not null)
            return _background.GetAwaiter().GetResult();

        // A reader that waits for a task of its own would wait for ever if that resumed in the game's frame.
        var context = SynchronizationContext.Current;
        SynchronizationContext.SetSynchronizationContext(null);
        try
        {
            return read();
        }
        finally
        {
            SynchronizationContext.SetSynchronizationContext(context);
        }
    }
}
