using System.Diagnostics;
using Phasor.Rendering;

namespace Phasor;

/// <summary>
/// What <c>--stats</c> shows over the game. Times and garbage are those of the last half second, so that they can be read.
/// </summary>
internal sealed class StatsOverlay
{
    private const double Window = 500;
    private const float Height = 57;

    private long _windowStart = Stopwatch.GetTimestamp(), _frameStart, _bytesAtStart;
    private (int Frames, double Work, double Worst, long Bytes) _counting, _shown;
    private double _framesPerSecond;

    public void BeginFrame() => (_frameStart, _bytesAtStart) = (Stopwatch.GetTimestamp(), GC.GetAllocatedBytesForCurrentThread());

    public void EndFrame()
    {
        double work =
            Stopwatch.GetElapsedTime(_frameStart).TotalMilliseconds, passed = Stopwatch.GetElapsedTime(_windowStart).TotalMilliseconds;
        long bytes = GC.GetAllocatedBytesForCurrentThread() - _bytesAtStart;
        _counting = (_counting.Frames + 1, _counting.Work + work, Math.Max(_counting.Worst, work), _counting.Bytes + bytes);
        if (passed >= Window || _shown.Frames == 0)
            (_shown, _framesPerSecond, _counting, _windowStart) =
                (_counting, 1000 * _counting.Frames / passed, default, Stopwatch.GetTimestamp());
    }

    public void Draw(DrawContext context)
    {
        var (stats, frames) = (context.StatsSoFar, Math.Max(1, _shown.Frames));
        context.Debug.Text(8, context.Camera.Height - Height - 8, $"""
            {_framesPerSecond:0} fps   {_shown.Work / frames:0.00} ms a frame, at worst {_shown.Worst:0.00}
            draw calls {stats.DrawCalls}   sprites and quads {stats.Quads}   culled {stats.Culled}
            {_shown.Bytes / frames} bytes allocated a frame
            """);
    }
}
