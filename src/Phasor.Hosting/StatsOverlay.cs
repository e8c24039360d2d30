using System.Diagnostics;
using System.Globalization;
using Phasor.Rendering;

namespace Phasor.Hosting;

/// <summary>
/// What <c>--stats</c> shows over the game. Times and garbage are those of the last half second, so that they can be read. They are
/// measured up to where this and the inspector start to draw.
/// </summary>
internal sealed class StatsOverlay
{
    private const double Window = 500;
    private const float Height = 91;

    private readonly Inspector _inspector;
    private long _windowStart = Stopwatch.GetTimestamp(), _frameStart, _bytesAtStart;
    private (double Work, long Bytes)? _measured;
    private (int Frames, double Work, double Worst, long Bytes) _counting, _shown;
    private readonly double[] _countingParts = new double[(int)FramePart.Drawing + 1];
    private readonly double[] _shownParts = new double[(int)FramePart.Drawing + 1];
    private double? _gpuTime;
    private RenderStats _stats;
    private double _framesPerSecond;
    private (KeyCode Key, string Text) _hint;

    public StatsOverlay(Game game)
    {
        _inspector = game.Inspector;
        game.Renderer.MeasuresGpuTime = game.Renderer != GameRenderer.None;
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
        for (int part = 0; part < _countingParts.Length; part++)
            _countingParts[part] += _inspector.Game.Profile[(FramePart)part];
        if (passed >= Window || _shown.Frames == 0)
        {
            _countingParts.CopyTo(_shownParts, 0);
            Array.Clear(_countingParts);
            _gpuTime = _inspector.Game.Renderer.GpuTime;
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
        double Of(FramePart part) => _shownParts[(int)part] / frames;
        double physics = Of(FramePart.Physics);
        double anims = Of(FramePart.Animation);
        double own = Of(FramePart.Update) + Of(FramePart.FixedUpdate);
        double other = Of(FramePart.Loading) + Of(FramePart.Plugins);
        Span<char> gpu = stackalloc char[24];
        int length = 0;
        if (_gpuTime is { } time)
            gpu.TryWrite(CultureInfo.InvariantCulture, $"   GPU {time:0.00}", out length);
        context.Debug.Text(8, context.Camera.Height - _inspector.CoveredHeight - Height - 8, $"""
            {_framesPerSecond:0} fps   {_shown.Work / frames:0.00} ms a frame, at worst {_shown.Worst:0.00}
            update {own:0.00}   physics {physics:0.00}   drawing {Of(FramePart.Drawing):0.00}{gpu[..length]}
            input {Of(FramePart.Input):0.00}   tweens {Of(FramePart.Tweens):0.00}   anims {anims:0.00}   other {other:0.00}
            draw calls {_stats.DrawCalls}   sprites and quads {_stats.Quads}   culled {_stats.Culled}
            {_shown.Bytes / frames} bytes allocated a frame   {_hint.Text}
            """);
    }
}
