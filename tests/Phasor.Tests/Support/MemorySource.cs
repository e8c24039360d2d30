using System.Collections.Concurrent;
using System.Text;

namespace Phasor.Tests;

/// <summary>Files in memory, which also notes what was opened and on which thread.</summary>
internal sealed class MemorySource : AssetSource
{
    private readonly Dictionary<string, byte[]> _files = [];

    public ConcurrentQueue<(string Path, int Thread)> Opened { get; } = [];

    /// <summary>How far the file that was closed last had been read.</summary>
    public long BytesRead { get; private set; }

    /// <summary>Runs on the loading thread before a file opens, so that a test can hold it back.</summary>
    public Action<string>? BeforeOpen { get; set; }

    public MemorySource With(string path, byte[] contents)
    {
        _files[path] = contents;
        return this;
    }

    public MemorySource With(string path, string text) => With(path, Encoding.UTF8.GetBytes(text));

    public MemorySource With(string path, PixelBuffer image) => With(path, image.EncodePng());

    public override Stream? Open(string path)
    {
        BeforeOpen?.Invoke(path);
        Opened.Enqueue((path, Environment.CurrentManagedThreadId));
        return _files.TryGetValue(path, out byte[]? contents) ? new CountingStream(this, contents) : null;
    }

    private sealed class CountingStream(MemorySource source, byte[] contents) : MemoryStream(contents)
    {
        protected override void Dispose(bool disposing)
        {
            if (CanRead)
                source.BytesRead = Position;
            base.Dispose(disposing);
        }
    }

    public override IEnumerable<string>? List(string folder) =>
        _files.Keys.Where(path => path.StartsWith(folder + "/", StringComparison.Ordinal)).Select(path => path[(folder.Length + 1)..])
            .ToArray() is [_, ..] found ? found : null;
}
