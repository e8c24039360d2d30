using Phasor.Geometry;
using static System.FormattableString;

namespace Phasor;

/// <summary>The times of the latest frames, as bars.</summary>
internal sealed class FrameGraph
{
    public const float Height = 62;

    private const int Frames = 140;
    private const float Budget = 1000f / 60, CaptionHeight = 20;

    private readonly float[] _times = new float[Frames];
    private int _next, _count;
    private long _lastFrame = -1;

    /// <summary>The frames of a pause are left out, so that the graph holds still and shows what led up to it.</summary>
    public void Add(float milliseconds, long frame)
    {
        if (frame == _lastFrame)
            return;
        _times[_next] = milliseconds;
        _lastFrame = frame;
        _next = (_next + 1) % Frames;
        _count = Math.Min(_count + 1, Frames);
    }

    public void Draw(InspectorPainter painter, Rectangle area)
    {
        var caption = area with { Height = CaptionHeight };
        var plot = area with { Y = caption.Bottom, Height = Height - CaptionHeight };
        painter.Fill(plot, InspectorColors.Well);
        if (_count == 0)
        {
            painter.Label(caption, "Frame times are measured under --stats", InspectorColors.Faint);
            return;
        }

        // The top is the budget halved or doubled, so that the scale seldom jumps.
        float worst = _times.Max();
        float top = Budget * PortableMath.Exp2(MathF.Ceiling(PortableMath.Log2(Math.Clamp(worst / Budget, 1 / 16f, 4))));
        painter.Label(
            caption, Invariant($"{_times.Sum() / _count:0.00} ms a frame"), InspectorColors.Text,
            Invariant($"at worst {worst:0.00}"), InspectorColors.Faint);
        for (int age = 1; age <= _count; age++)
        {
            float time = _times[(_next - age + Frames) % Frames];
            float width = plot.Width / Frames;
            float height = Math.Clamp(time / top * plot.Height, 1, plot.Height);
            painter.Fill(
                new(plot.Right - age * width, plot.Bottom - height, width, height),
                time > Budget ? InspectorColors.Bad : time > Budget / 2 ? InspectorColors.Warning : InspectorColors.Good);
        }

        if (top > Budget)
            painter.Fill(plot with { Y = plot.Bottom - Budget / top * plot.Height, Height = 1 }, InspectorColors.Faint.Faded(0.5f));
        var scale = new Rectangle(plot.X + 4, plot.Y, 52, 16);
        painter.Fill(scale with { X = plot.X }, InspectorColors.Well.Faded(0.8f));
        painter.Label(scale, Invariant($"{top:0.0} ms"), InspectorColors.Faint);
    }
}
