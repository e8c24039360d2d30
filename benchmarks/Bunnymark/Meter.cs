using System.Diagnostics;
using System.Runtime.InteropServices;
using System.Text.Json.Nodes;

namespace Bunnymark;

/// <summary>Takes the CPU time and the allocation of each frame, once the JIT has settled.</summary>
internal sealed class Meter
{
    private const int ProcessClock = 2, ThreadClock = 3;

    private readonly Options _options;
    private readonly List<double> _nsPerSprite;
    private readonly Stopwatch _sinceFirstFrame = new();
    private readonly long _made = Stopwatch.GetTimestamp();
    private long _framesSeen, _frameStart, _bytesAtStart, _bytes, _setUpNanoseconds, _retainedBytes;

    /// <summary>Make it before the GL context, because Mesa reads the environment once.</summary>
    public Meter(Options options)
    {
        _options = options;
        _nsPerSprite = new(options.Frames);
        if (options.UsesWallClock)
            return;

        SetNativeVariable("GALLIUM_NOOP", options.CpuOnly ? "1" : "0");
        SetNativeVariable("GALLIUM_THREAD", "0"); // The driver's own thread adds costs that no real driver has.
    }

    public bool IsDone => _nsPerSprite.Count == _options.Frames;

    public void MeasureSetUp(Action build)
    {
        long heap = GC.GetTotalMemory(forceFullCollection: true);
        long start = Nanoseconds();
        build();
        _setUpNanoseconds = Nanoseconds() - start;
        _retainedBytes = GC.GetTotalMemory(forceFullCollection: true) - heap;
    }

    public void Begin()
    {
        _sinceFirstFrame.Start();
        _bytesAtStart = GC.GetAllocatedBytesForCurrentThread();
        _frameStart = Nanoseconds();
    }

    public void End()
    {
        long nanoseconds = Nanoseconds() - _frameStart;
        long bytes = GC.GetAllocatedBytesForCurrentThread() - _bytesAtStart;
        double warmUpSeconds = ++_framesSeen > 100 ? 1.5 : 3;
        if (_framesSeen <= 2 || _sinceFirstFrame.Elapsed.TotalSeconds <= warmUpSeconds)
            return;

        _bytes += bytes;
        _nsPerSprite.Add((double)nanoseconds / _options.Sprites);
    }

    public string Report(int drawCalls, string driver)
    {
        _nsPerSprite.Sort();
        return new JsonObject
        {
            ["peer"] = "phasor",
            ["variant"] = _options.Variant,
            ["sprites"] = _options.Sprites,
            ["nsPerSprite"] = Math.Round(_nsPerSprite[_nsPerSprite.Count / 2], 2),
            ["drawCalls"] = drawCalls,
            ["bytesPerFrame"] = _bytes / _nsPerSprite.Count,
            ["mode"] = _options.Mode,
            ["nsPerSpriteMin"] = Math.Round(_nsPerSprite[0], 2),
            ["setupMs"] = Math.Round(_setUpNanoseconds / 1e6, 1),
            ["retainedBytes"] = _retainedBytes,
            ["driver"] = driver,
        }.ToJsonString();
    }

    // .NET keeps its own copy of the environment, which native code does not see.
    private static void SetNativeVariable(string name, string value)
    {
        if (SetEnv(name, value, overwrite: 1) != 0)
            throw new InvalidOperationException($"Cannot set {name}.");
    }

    [DllImport("libc", EntryPoint = "setenv", CharSet = CharSet.Ansi, BestFitMapping = false)]
    private static extern int SetEnv(string name, string value, int overwrite);

    [DllImport("libc", EntryPoint = "clock_gettime")]
    private static extern int ClockGetTime(int clock, out TimeSpec time);

    private long Nanoseconds() => _options.UsesWallClock ? (long)Stopwatch.GetElapsedTime(_made).TotalNanoseconds : CpuNanoseconds();

    // The game thread alone in cpu mode, with any time that it spins for a worker. In full mode, all other threads too.
    private long CpuNanoseconds() => ClockGetTime(_options.CpuOnly ? ThreadClock : ProcessClock, out var time) == 0
        ? time.Seconds * 1_000_000_000 + time.Nanoseconds
        : throw new InvalidOperationException("Cannot read the CPU clock.");

    private readonly record struct TimeSpec(long Seconds, long Nanoseconds);
}
