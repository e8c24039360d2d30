using System.Diagnostics;
using System.Runtime;

namespace Phasor.Testing;

/// <summary>Runs trials on several threads, and stops one whose frame does not end.</summary>
internal sealed class TrialPool(int threads)
{
    private const int MillisecondsBetweenLooks = 25;

    /// <summary>Runs trials until one is wanted, and all before that have ended. So which it is does not depend on the threads.</summary>
    /// <param name="trials">In the order in which they count.</param>
    /// <param name="isWanted">Asked of a trial that has ended.</param>
    /// <param name="frameTimeout">In milliseconds.</param>
    /// <returns>The index of the first that is wanted, or -1.</returns>
    public int FindFirst(IReadOnlyList<Trial> trials, Func<Trial, bool> isWanted, double frameTimeout)
    {
        int next = -1;
        int first = trials.Count;
        var gate = new Lock();
        void Work(Worker worker)
        {
            for (int index; (index = Interlocked.Increment(ref next)) < Volatile.Read(ref first);)
            {
                worker.Run(trials[index]);
                lock (gate)
                    first = index < first && isWanted(trials[index]) ? index : first;
            }
        }

        var workers = Enumerable.Range(0, Math.Min(threads, trials.Count)).Select(_ => new Worker(Work)).ToList();
        while (workers.Find(worker => worker.Thread.IsAlive) is { } busy)
        {
            if (!busy.Thread.Join(MillisecondsBetweenLooks))
                workers.ForEach(worker => worker.StopIfHung(frameTimeout));
        }

        return first < trials.Count ? first : -1;
    }

    private sealed class Worker
    {
        private volatile Job? _job;
        private (Job? Job, long Pulse) _seen;
        private long _seenSince;

        public Worker(Action<Worker> work)
        {
            Thread = new(() => work(this)) { IsBackground = true, Name = "Phasor bug hunt" };
            Thread.Start();
        }

        public Thread Thread { get; }

        public void Run(Trial trial)
        {
            var job = _job = new(trial, new());
            string? stack = null;
            try
            {
#pragma warning disable SYSLIB0046 // Nothing else ends an endless loop, and the game that it was in is thrown away.
                ControlledExecution.Run(() => RunNotingStack(trial, out stack), job.Stop.Token);
#pragma warning restore SYSLIB0046
            }
            catch (OperationCanceledException)
            {
                trial.Fail(new HangException(stack));
            }

            _job = null;
        }

        // A debugger that stops on a breakpoint has not found a hang.
        public void StopIfHung(double timeout)
        {
            var job = _job;
            if (_seen != (job, job?.Trial.Pulse ?? 0))
            {
                _seen = (job, job?.Trial.Pulse ?? 0);
                _seenSince = Stopwatch.GetTimestamp();
            }
            else if (Stopwatch.GetElapsedTime(_seenSince).TotalMilliseconds > timeout && !Debugger.IsAttached)
            {
                job?.Stop.Cancel();
            }
        }

        private static void RunNotingStack(Trial trial, out string? stack)
        {
            stack = null;
            try
            {
                trial.Run();
            }
            catch (ThreadAbortException e)
            {
                stack = e.StackTrace;
            }
        }
    }

    private sealed record Job(Trial Trial, CancellationTokenSource Stop);
}

/// <summary>A frame that never ends, with the place where it was stopped.</summary>
internal sealed class HangException(string? stack) : TimeoutException("A frame does not end.")
{
    public override string? StackTrace => stack;
}
