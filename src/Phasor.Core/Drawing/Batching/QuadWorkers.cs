namespace Phasor.Rendering;

/// <summary>
/// Has threads of the pool write blocks of a large <see cref="QuadSource"/> ahead of the game's thread, which takes them in order. A
/// block that no worker has begun by then is left to that thread, so it never waits for a busy pool.
/// </summary>
internal sealed class QuadWorkers : IThreadPoolWorkItem
{
    private const int MostWorkers = 3;

    private readonly int _workers = Math.Min(Environment.ProcessorCount - 1, MostWorkers);
    private readonly Lock _gate = new();
    private readonly Block[] _ring;
    private QuadSource? _source;
    private QuadRoom _room;
    private int _first, _blockCount, _nextToBegin, _nextToTake, _queued;

    public QuadWorkers() => _ring = [.. Enumerable.Range(0, _workers + 2).Select(_ => new Block())];

    public static bool AreAvailable => !OperatingSystem.IsBrowser() && Environment.ProcessorCount > 1;

    /// <summary>Starts on the items from one on, in blocks of a chunk's size.</summary>
    public void Begin(QuadSource source, int first, QuadRoom room)
    {
        lock (_gate)
        {
            _source = source;
            _room = room;
            _first = first;
            _blockCount = (source.Count - first) / BatchChunk.MaxQuads;
            _nextToBegin = 1;
            _nextToTake = 0;
            for (; _queued < _workers; _queued++)
                ThreadPool.UnsafeQueueUserWorkItem(this, preferLocal: false);
        }
    }

    /// <summary>Waits for the next block, or gives null if it is the caller's to write. The one before is no longer the caller's.</summary>
    public Block? Take(int index)
    {
        var block = _ring[index % _ring.Length];
        lock (_gate)
        {
            _nextToTake = index;
            _nextToBegin = Math.Max(_nextToBegin, index + 1);
            if (block.Index != index)
                return null;
        }

        WaitFor(block);
        return block;
    }

    /// <summary>Returns when no worker reads the source any more.</summary>
    public void End()
    {
        lock (_gate)
        {
            _source = null;
            _room = default;
        }

        foreach (var block in _ring)
        {
            WaitFor(block);
            block.Index = -1;
        }
    }

    public void Execute()
    {
        for (SpinWait wait = default; TryWriteBlock() is { } hasWritten;)
        {
            if (hasWritten)
                wait.Reset();
            else
                wait.SpinOnce(sleep1Threshold: -1);
        }
    }

    private static void WaitFor(Block block)
    {
        for (SpinWait wait = default; block.IsBusy;)
            wait.SpinOnce(sleep1Threshold: -1);
    }

    /// <returns>False if the ring is full, and null if there is nothing left to do.</returns>
    private bool? TryWriteBlock()
    {
        Block block;
        QuadSource source;
        QuadRoom room;
        int from;
        lock (_gate)
        {
            // The game's thread also copies every block to the driver. With one worker, that leaves it time for a third of them.
            if (_workers == 1 && _nextToBegin % 3 == 0)
                _nextToBegin++;
            if (_source is null || _nextToBegin >= _blockCount)
            {
                _queued--;
                return null;
            }

            if (_nextToBegin >= _nextToTake + _ring.Length)
                return false;

            block = _ring[_nextToBegin % _ring.Length];
            block.Index = _nextToBegin++;
            block.IsBusy = true;
            source = _source;
            room = _room with { Vertices = block.Vertices, First = 0 };
            from = _first + block.Index * BatchChunk.MaxQuads;
        }

        block.Written = source.Write(from, from + BatchChunk.MaxQuads, room);
        block.IsBusy = false;
        return true;
    }

    internal sealed class Block
    {
        private volatile bool _isBusy;

        public BatchVertex[] Vertices { get; } = GC.AllocateUninitializedArray<BatchVertex>(4 * BatchChunk.MaxQuads);

        public int Index { get; set; } = -1;

        public QuadsWritten Written { get; set; }

        public bool IsBusy { get => _isBusy; set => _isBusy = value; }
    }
}
