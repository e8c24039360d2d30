using System.Runtime.ExceptionServices;
using Phasor.Platform;

namespace Phasor;

/// <summary>The reading of one asset: in the background from the start, or on the game's thread.</summary>
/// <param name="read">Runs the reader.</param>
/// <param name="mode">Where it runs.</param>
/// <param name="resumable">With this, an inline job goes on in <see cref="Advance"/>. Without, it runs when its result is wanted.</param>
/// <param name="abandoned">Stops a background job that has not begun.</param>
internal sealed class DecodeJob<T>(Func<T> read, DecodeMode mode, ResumableRead? resumable = null, CancellationToken abandoned = default)
{
    private readonly Task<T>? _background = mode == DecodeMode.Threaded ? Task.Run(read, abandoned) : null;
    private (T? Asset, ExceptionDispatchInfo? Fault)? _outcome;

    /// <summary>Whether <see cref="GetResult"/> would not wait for another thread, or for a download.</summary>
    public bool IsReady => _background?.IsCompleted ?? (resumable is null || _outcome is not null);

    /// <summary>Runs a resumable reader as far as it gets without waiting.</summary>
    /// <returns>Whether there was anything to do.</returns>
    public bool Advance()
    {
        if (_outcome is not null || resumable is not { IsWaiting: false })
            return false;

        RunInline(mayInterrupt: true);
        return true;
    }

    /// <summary>The asset. It throws what the reader threw.</summary>
    public T GetResult()
    {
        if (_background is not null)
            return _background.GetAwaiter().GetResult();
        if (_outcome is null)
            RunInline(mayInterrupt: false);

        var (asset, fault) = _outcome!.Value;
        fault?.Throw();
        return asset!;
    }

    private void RunInline(bool mayInterrupt)
    {
        // A reader that waits for a task of its own would wait for ever if that resumed in the game's frame.
        var context = SynchronizationContext.Current;
        SynchronizationContext.SetSynchronizationContext(null);
        resumable?.BeginRun(mayInterrupt);
        try
        {
            _outcome = (read(), null);
        }
        catch (Exception e)
        {
            _outcome = (default, ExceptionDispatchInfo.Capture(e));
        }

        resumable?.EndRun();
        SynchronizationContext.SetSynchronizationContext(context);
        if (resumable is { WasInterrupted: true })
            _outcome = null;
        else
            resumable?.Clear();
    }
}
