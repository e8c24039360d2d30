using System.Diagnostics;
using Phasor.Rendering;

namespace Phasor.Hosting;

/// <summary>
/// What <c>--stats</c> shows over the game. Times and garbage are those of the last half second, so that they can be read. They are
/// measured up to where this and the inspector start to draw.
/// </summary>
internal sealed class StatsOverlay
{
    private const double Window = 500;
    private const float Height = 57;

    private readonly Inspector _inspector;
    private long _windowStart = Stopwatch.GetTimestamp(), _frameStart, _bytesAtStart;
    private (double Work, long Bytes)? _measured;
    private (int Frames, double Work, double Worst, long Bytes) _counting, _shown;
    private RenderStats _stats;
    private double _framesPerSecond;
    private (KeyCode Key, string Text) _hint;

    public StatsOverlay(Game game)
    {
        _inspector = game.Inspector;
        _inspector.FrameCounted += stats =>
        {
            _measured = Measure();
            _stats = stats;
        };
        _inspector.Overlay += Draw;
    }

    public void BeginFrame()
    {
        _frameStart = Stopwatch.GetTimestamp();
        _bytesAtStart = GC.GetAllocatedBytesForCurrentThread();
        _measured = null;
    }

    public void EndFrame()
    {
        var (work, bytes) = _measured ?? Measure();
        double passed = Stopwatch.GetElapsedTime(_windowStart).TotalMilliseconds;
        _inspector.AddFrameTime(work);
        _counting = (_counting.Frames + 1, _counting.Work + work, Math.Max(_counting.Worst, work), _counting.Bytes + bytes);
        if (passed >= Window || _shown.Frames == 0)
        {
            _shown = _counting;
            _framesPerSecond = 1000 * _counting.Frames / passed;
            _counting = default;
            _windowStart = Stopwatch.GetTimestamp();
        }
    }

    private (double Work, long Bytes) Measure() =>
        (Stopwatch.GetElapsedTime(_frameStart).TotalMilliseconds, GC.GetAllocatedBytesForCurrentThread() - _bytesAtStart);

    private void Draw(DrawContext context)
    {
        if (_hint.Text is null || _hint.Key != _inspector.Key)
            _hint = (_inspector.Key, $"{_inspector.Key} inspector");

        int frames = Math.Max(1, _shown.Frames);
        context.Debug.Text(8, context.Camera.Height - _inspector.CoveredHeight - Height - 8, $"""
            {_framesPerSecond:0} fps   {_shown.Work / frames:0.00} ms a frame, at worst {_shown.Worst:0.00}
            draw calls {_stats.DrawCalls}   sprites and quads {_stats.Quads}   culled {_stats.Culled}
            {_shown.Bytes / frames} bytes allocated a frame   {_hint.Text}
            """);
    }
}
