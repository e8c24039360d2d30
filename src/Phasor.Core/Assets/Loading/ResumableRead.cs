using System.Diagnostics.CodeAnalysis;
using Phasor.Platform;

namespace Phasor;

/// <summary>
/// Lets a plain, blocking reader work where nothing may block. When it asks for something that is not there yet, it is interrupted, and
/// later run again from the start. This keeps what it has been given so far, so each file is fetched and decoded once.
/// </summary>
internal sealed class ResumableRead(AssetFetcher fetcher)
{
    private readonly Dictionary<string, Task<byte[]>> _files = [];
    private readonly Dictionary<string, Task<PixelBuffer>> _images = [];
    private readonly Dictionary<(string Path, Type Result), object> _work = [];
    private readonly Queue<Task> _awaited = [];
    private bool _isInStep;
    private bool _stepMustWait;

    /// <summary>Whether a download or a decoder is still busy, so that the reader would only be interrupted again.</summary>
    public bool IsWaiting
    {
        get
        {
            while (_awaited.TryPeek(out var task) && task.IsCompleted)
                _awaited.Dequeue();
            return _awaited.Count > 0;
        }
    }

    /// <summary>Whether the latest run was cut short. It then counts for nothing, even if the reader caught the interruption.</summary>
    public bool WasInterrupted { get; private set; }

    private bool MayInterrupt { get; set; }

    /// <param name="mayInterrupt">False if the asset is needed now, as in a replay. What has not come is then read by blocking.</param>
    public void BeginRun(bool mayInterrupt)
    {
        MayInterrupt = mayInterrupt;
        WasInterrupted = false;
    }

    /// <summary>Ends a run. A file that the asset has kept can then still be read, by blocking.</summary>
    public void EndRun() => MayInterrupt = false;

    public void Prefetch(AssetFile file, bool isImage)
    {
        if (isImage)
            Start(_images, file, DecodeAsync);
        else
            Start(_files, file, DownloadAsync);
    }

    // Readers may change what they are given, and may be run again, so they get copies. Null means that they must block.
    public byte[]? TakeBytes(AssetFile file) => Take(Start(_files, file, DownloadAsync))?.ToArray();

    public PixelBuffer? TakeImage(AssetFile file) => Take(Start(_images, file, DecodeAsync))?.Clone();

    public T RunSteps<T>(AssetFile file, Func<AssetFile, IEnumerable<T?>> work) where T : class
    {
        var key = (file.Path, typeof(T));
        if (_work.GetValueOrDefault(key) is T result)
            return result;

        // An iterator that has thrown cannot go on, so it is kept only when it has run out of time, or waits by TryRead.
        var steps = _work.Remove(key, out object? begun) ? (IEnumerator<T?>)begun : work(file).GetEnumerator();
        while (TakeStep(steps) is null)
        {
            if (WasInterrupted)
                throw Interrupt();
            if (!MayInterrupt || (!_stepMustWait && fetcher.HasTime))
                continue;

            _work[key] = steps;
            throw Interrupt();
        }

        using (steps)
        {
            if (!WasInterrupted)
                _work[key] = steps.Current!;
            return steps.Current!;
        }
    }

    /// <summary>Keeps an interruption from ending the steps that are under way, which pause at their next yield instead.</summary>
    public bool TryRead<T>(Func<T> read, [NotNullWhen(true)] out T? result) where T : class
    {
        if (!_isInStep || WasInterrupted)
        {
            result = read();
            return true;
        }

        try
        {
            result = read();
            if (!WasInterrupted)
                return true;
        }
        catch (Exception) when (WasInterrupted)
        {
            // It is the interruption, or what the reader has made of it.
        }

        WasInterrupted = false;
        _stepMustWait = true;
        result = null;
        return false;
    }

    /// <summary>Lets go of all that was kept for another run.</summary>
    public void Clear()
    {
        _files.Clear();
        _images.Clear();
        _work.Clear();
        _awaited.Clear();
    }

    private T? TakeStep<T>(IEnumerator<T?> steps) where T : class
    {
        bool wasInStep = _isInStep;
        _isInStep = true;
        _stepMustWait = false;
        try
        {
            return AssetFile.TakeStep(steps);
        }
        finally
        {
            _isInStep = wasInStep;
        }
    }

    private Task<T>? Start<T>(Dictionary<string, Task<T>> started, AssetFile file, Func<AssetFile, Task<T>> start)
    {
        if (started.TryGetValue(file.Path, out var task) || !MayInterrupt)
            return task;

        task = start(file);
        started[file.Path] = task;
        _awaited.Enqueue(task);
        return task;
    }

    private T? Take<T>(Task<T>? task) where T : class => task switch
    {
        { IsCompleted: true } => task.GetAwaiter().GetResult(),
        _ when MayInterrupt => throw Interrupt(),
        _ => null,
    };

    // It is async so that a missing file fails the task, and not a call that only prefetches.
    private async Task<byte[]> DownloadAsync(AssetFile file) => await file.StartReading(fetcher).ConfigureAwait(false);

    private async Task<PixelBuffer> DecodeAsync(AssetFile file)
    {
        byte[] bytes = await file.StartReading(fetcher).ConfigureAwait(false);
        var (_, width, height) = ImageDecoder.ReadHeader(bytes, file.Limits);
        return await fetcher.DecodeImage(bytes, width, height).ConfigureAwait(false) ?? ImageDecoder.Decode(bytes, file.Limits);
    }

    private OperationCanceledException Interrupt()
    {
        WasInterrupted = true;
        return new("The reader has to wait for a file, or for the next frame. It will be run again.");
    }
}
