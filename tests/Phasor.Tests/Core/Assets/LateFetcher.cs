using Phasor.Platform;

namespace Phasor.Tests;

/// <summary>A server that answers only when it is told to.</summary>
internal sealed class LateFetcher : AssetFetcher
{
    private readonly List<(string File, TaskCompletionSource<byte[]> Reply)> _waiting = [];

    public List<string> Asked { get; } = [];

    public bool IsShortOfTime { get; init; }

    public Exception? Failure { get; init; }

    /// <summary>Whether every file is at hand, so that nothing is ever waited for.</summary>
    public bool HasEveryFile { get; init; }

    /// <summary>How often the time has been asked for, which is once for each step of a reader, and for each asset that arrives.</summary>
    public int Steps { get; private set; }

    public override bool HasTime
    {
        get
        {
            Steps++;
            return !IsShortOfTime;
        }
    }

    public override Task<byte[]>? Download(string file)
    {
        if (HasEveryFile)
            return null;

        Asked.Add(file);
        _waiting.Add((file, new()));
        return _waiting[^1].Reply.Task;
    }

    public override Task<PixelBuffer?> DecodeImage(byte[] file, int width, int height) => Task.FromResult<PixelBuffer?>(null);

    /// <summary>Ends the downloads, and returns whether there were any.</summary>
    public bool Answer()
    {
        // As in a page, there is no context here, so whatever awaits a download goes on at once.
        var context = SynchronizationContext.Current;
        SynchronizationContext.SetSynchronizationContext(null);
        var due = _waiting.ToArray();
        _waiting.Clear();
        foreach (var (file, reply) in due)
            _ = Failure is null ? reply.TrySetResult(File.ReadAllBytes(file)) : reply.TrySetException(Failure);
        SynchronizationContext.SetSynchronizationContext(context);
        return due.Length > 0;
    }
}
