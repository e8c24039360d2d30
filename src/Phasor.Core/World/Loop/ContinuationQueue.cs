using System.Collections.Concurrent;
using System.Runtime.ExceptionServices;

namespace Phasor;

/// <summary>Holds the code that is ready to go on after an await, until the game thread runs it at a fixed point of the frame.</summary>
/// <param name="faults">Where exceptions from async code wait to be thrown from the frame. It is shared by the whole game.</param>
internal sealed class ContinuationQueue(ConcurrentQueue<ExceptionDispatchInfo> faults) : SynchronizationContext
{
    private readonly ConcurrentQueue<(SendOrPostCallback Callback, object? State)> _ready = [];
    private PostingContext? _relay;
    private volatile bool _closed;

    public override void Post(SendOrPostCallback d, object? state)
    {
        // This is how an async void method reports its exception. It must get out even if the scene pauses or stops first.
        if (state is ExceptionDispatchInfo fault)
            faults.Enqueue(fault);
        else if (!_closed)
            _ready.Enqueue((d, state));
    }

    public override void Send(SendOrPostCallback d, object? state)
    {
        if (Current != this)
            throw new NotSupportedException("Another thread cannot wait for the game's. Use Post, or await a task from the game's code.");
        d(state);
    }

    public override SynchronizationContext CreateCopy() => this;

    /// <summary>Makes awaits resume here until the result is disposed.</summary>
    public Scope Enter() => new(this);

    /// <summary>Like <see cref="Enter"/>, but a task that ends meanwhile is queued, where otherwise it would resume inline.</summary>
    public Scope EnterWithoutResuming() => new(_relay ??= new PostingContext(this));

    /// <summary>Runs what is ready now. What that makes ready waits for the next frame, so a loop of awaits cannot hang one.</summary>
    public void Drain()
    {
        for (int count = _ready.Count; count > 0 && !_closed && _ready.TryDequeue(out var next); count--)
            next.Callback(next.State);
    }

    /// <summary>From now on nothing resumes.</summary>
    public void Close()
    {
        _closed = true;
        _ready.Clear();
    }

    public readonly ref struct Scope
    {
        private readonly SynchronizationContext? _outer = Current;

        public Scope(SynchronizationContext context) => SetSynchronizationContext(context);

        public void Dispose() => SetSynchronizationContext(_outer);
    }

    private sealed class PostingContext(ContinuationQueue queue) : SynchronizationContext
    {
        public override void Post(SendOrPostCallback d, object? state) => queue.Post(d, state);

        public override SynchronizationContext CreateCopy() => this;
    }
}
