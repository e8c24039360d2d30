using System.Diagnostics.CodeAnalysis;
using System.Text.Json;
using Phasor.Platform;
using Phasor.Tweens;

namespace Phasor;

/// <summary>One asset on its way. Awaiting it gives true once the asset can be used.</summary>
public abstract class LoadTask : Awaitable
{
    private protected LoadTask(string key, AssetOrigin origin)
    {
        Key = key;
        Origin = origin;
    }

    /// <summary>The key that the asset is stored under.</summary>
    public string Key { get; }

    /// <summary>The path that the asset is read from.</summary>
    public string Path => Origin.Path;

    /// <summary>The error that made the load fail, or null.</summary>
    public AssetException? Error { get; private protected set; }

    internal AssetOrigin Origin { get; }

    /// <summary>Whether the background work is over, so that <see cref="Store"/> will not block.</summary>
    internal abstract bool IsRead { get; }

    /// <summary>Aborts the load, unless it has ended, and stops any download. Awaiting it gives false, and it raises no error.</summary>
    public abstract void Abort();

    /// <summary>Goes on reading, on a host with an <see cref="AssetFetcher"/>. Returns false if there was nothing to do.</summary>
    internal abstract bool Advance();

    /// <summary>Waits for the background work, then stores the asset or sets <see cref="Error"/>.</summary>
    internal abstract void Store(AssetHost host);

    internal void Finish(bool loaded) => End(loaded);

    internal static bool IsBadFile(Exception e) =>
        e is InvalidDataException or IOException or UnauthorizedAccessException or JsonException or FormatException
            or OutOfMemoryException;

    internal static string Explain(Exception e) => e switch
    {
        // The JSON reader counts lines from 0, and editors from 1.
        JsonException { LineNumber: { } line } =>
            $"The JSON is wrong on line {line + 1}: {e.Message.Split([" | LineNumber:", " LineNumber:"], StringSplitOptions.None)[0]}",
        OutOfMemoryException => "It is within GameConfig.Limits, but there is not enough memory for it.",
        _ => e.Message,
    };
}

[SuppressMessage("Design", "CA1001", Justification = "A source of cancellation with no timer holds nothing to release.")]
internal sealed class LoadTask<T>(string key, AssetOrigin origin, AssetReader<T> reader) : LoadTask(key, origin) where T : notnull
{
    private FileDependencies _trail = null!;
    private DecodeJob<T>? _reading;
    private CancellationTokenSource? _abort;

    internal override bool IsRead => _reading?.IsReady ?? true;

    public override void Abort()
    {
        _reading = null;
        _abort?.Cancel();
        Finish(loaded: false);
    }

    public void StartReading(AssetHost host)
    {
        _abort = new();
        _trail = new(isWatched: host.Watcher is not null);
        var resumable = host is { Fetcher: { } fetcher, DecodeMode: DecodeMode.Inline } ? new ResumableRead(fetcher) : null;
        var file = new AssetFile(Key, Path, Origin.Source, host.Limits, _trail, resumable, _abort.Token) { Images = host.Images };
        _reading = new(() => reader.Read(file), host.DecodeMode, resumable, _abort.Token);
    }

    internal override bool Advance() => _reading?.Advance() ?? false;

    internal override void Store(AssetHost host)
    {
        if (_reading is not { } reading)
            return; // It has been aborted.

        var store = host.Cache.Of<T>();
        _abort = null;
        _reading = null; // Whoever keeps this task must not keep the asset alive.
        try
        {
            var asset = reading.GetResult();
            if (store.Holds(Key, Origin))
                return; // Another scene asked for the same file at the same time.

            reader.Install(host, asset);
            store.Add(Key, asset, Origin);
            host.Watcher?.Watch(Key, Origin, reader, _trail);
        }
        catch (Exception e) when (IsBadFile(e))
        {
            var opened = _trail.Opened;
            string paths = string.Join("; ", opened.Count > 3 ? [opened[0], "...", opened[^1]] : opened);
            string read = opened.Count > 0 ? $" Read from: {paths}." : "";
            Error = new AssetException(Key, $"Cannot load {store.Kind} \"{Key}\" from \"{Path}\". {Explain(e)}{read}", e);
        }
    }
}
