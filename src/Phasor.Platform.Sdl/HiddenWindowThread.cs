using System.Collections.Concurrent;
using System.Runtime.InteropServices;
using System.Runtime.Versioning;

namespace Phasor.Platform.Sdl;

/// <summary>
/// Owns the hidden windows of off-screen games on Windows. A window there dies with the thread that made it, and a test that awaits
/// goes on in another.
/// </summary>
[SupportedOSPlatform("windows")]
internal static unsafe partial class HiddenWindowThread
{
    private const int MillisecondsBetweenLooks = 50;
    private const uint RemoveMessage = 1;

    private static readonly BlockingCollection<Task> Work = Start();

    /// <summary>Runs something on that thread, and waits for it.</summary>
    public static void Run(Action action)
    {
        var task = new Task(action);
        Work.Add(task);
        task.GetAwaiter().GetResult();
    }

    [LibraryImport("user32")]
    private static partial int PeekMessageW(void* message, nint window, uint first, uint last, uint flags);

    [LibraryImport("user32")]
    private static partial void DispatchMessageW(void* message);

    private static BlockingCollection<Task> Start()
    {
        BlockingCollection<Task> work = [];
        new Thread(Serve) { IsBackground = true, Name = "Phasor hidden windows" }.Start(work);
        return work;
    }

    // Programs that send a message to all windows wait for each one to take it.
    private static void Serve(object? queue)
    {
        long* message = stackalloc long[8]; // Room for a MSG.
        while (true)
        {
            if (((BlockingCollection<Task>)queue!).TryTake(out var task, MillisecondsBetweenLooks))
                task.RunSynchronously();
            lock (SdlVideo.SyncRoot)
            {
                while (PeekMessageW(message, 0, 0, 0, RemoveMessage) != 0)
                    DispatchMessageW(message);
            }
        }
    }
}
