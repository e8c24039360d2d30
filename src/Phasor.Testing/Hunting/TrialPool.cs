using System.Diagnostics;
using System.Runtime.InteropServices;

namespace Phasor.Testing;

/// <summary>Runs trials on several threads, and gives up on one whose frame does not end.</summary>
internal static partial class TrialPool
{
    private const int MillisecondsBetweenLooks = 25;

    /// <summary>Runs trials until one is wanted, and all before that have ended. So which it is does not depend on the threads.</summary>
    /// <param name="trials">In the order in which they count.</param>
    /// <param name="isWanted">Asked of a trial that has ended.</param>
    /// <param name="threads">How many run at once.</param>
    /// <param name="frameTimeout">In milliseconds.</param>
    /// <returns>The index of the first that is wanted, or -1.</returns>
    public static int FindFirst(IReadOnlyList<Trial> trials, Func<Trial, bool> isWanted, int threads, double frameTimeout)
    {
        List<Worker> workers = [];
        int next = 0;
        int first = trials.Count;
        while (next < first || workers.Count > 0)
        {
            for (; next < first && workers.Count < threads; next++)
                workers.Add(new(trials[next], next));

            Task.WaitAny([.. workers.Select(worker => worker.Ended)], MillisecondsBetweenLooks);
            foreach (var worker in workers.FindAll(worker => worker.Ended.IsCompleted || worker.GivesUp(frameTimeout)))
            {
                workers.Remove(worker);
                if (worker.Index < first && isWanted(trials[worker.Index]))
                    first = worker.Index;
            }
        }

        return first < trials.Count ? first : -1;
    }

    private sealed partial class Worker
    {
        private const int LowestPriority = 19;

        private readonly Trial _trial;
        private readonly Thread _thread;
        private volatile int _linuxId;
        private long _seenPulse;
        private long _seenSince = Stopwatch.GetTimestamp();

        public Worker(Trial trial, int index)
        {
            _trial = trial;
            Index = index;
            var ended = new TaskCompletionSource();
            Ended = ended.Task;
            _thread = new(() =>
            {
                _linuxId = OperatingSystem.IsLinux() ? GetThreadId() : 0;
                trial.Run();
                ended.SetResult();
            });
            _thread.IsBackground = true;
            _thread.Name = "Phasor bug hunt";
            _thread.Start();
        }

        public int Index { get; }

        public Task Ended { get; }

        // The thread is left to spin out of the way, since aborting it can crash the runtime. A breakpoint is no hang.
        public bool GivesUp(double timeout)
        {
            if (_seenPulse != _trial.Pulse || Debugger.IsAttached)
            {
                _seenPulse = _trial.Pulse;
                _seenSince = Stopwatch.GetTimestamp();
            }

            if (Stopwatch.GetElapsedTime(_seenSince).TotalMilliseconds <= timeout)
                return false;

            _trial.Abandon();
            if (_linuxId != 0)
                _ = SetPriority(0, _linuxId, LowestPriority);
            else if (_thread.IsAlive)
                _thread.Priority = ThreadPriority.Lowest;
            return true;
        }

        // Thread.Priority does nothing on Linux.
        [LibraryImport("libc", EntryPoint = "setpriority")]
        [DefaultDllImportSearchPaths(DllImportSearchPath.SafeDirectories)]
        private static partial int SetPriority(int which, int who, int priority);

        [LibraryImport("libc", EntryPoint = "gettid")]
        [DefaultDllImportSearchPaths(DllImportSearchPath.SafeDirectories)]
        private static partial int GetThreadId();
    }
}

/// <summary>A frame that never ends.</summary>
internal sealed class HangException() : TimeoutException("A frame does not end. To see where, break into the bug's test with a debugger.");
