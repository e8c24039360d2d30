using Phasor.Geometry;
using static System.FormattableString;

namespace Phasor;

/// <summary>The time of each part of a frame as a bar, averaged over some frames so that it can be read.</summary>
internal sealed class FrameBreakdown
{
    private const float RowHeight = 20, Following = 1f / 16;

    private static readonly string[] Names =
        ["loading", "input", "fixed update", "physics", "timers, tweens", "animation", "update", "particles, UI, plugins", "drawing"];

    private readonly float[] _times = new float[FrameProfile.Parts];

    public void Add(FrameProfile profile)
    {
        for (int part = 0; part < _times.Length; part++)
            _times[part] += ((float)profile[(FramePart)part] - _times[part]) * Following;
    }

    public void Draw(InspectorPainter painter, Rectangle area, double? gpuTime)
    {
        float longest = MathF.Max(MathF.Max(_times.Max(), (float)(gpuTime ?? 0)), 0.01f);
        for (int part = 0; part <= _times.Length && (part + 1) * RowHeight + 4 <= area.Height; part++)
        {
            var row = area with { Y = area.Y + 4 + part * RowHeight, Height = RowHeight - 2 };
            bool isGpu = part == _times.Length;
            float? time = isGpu ? (float?)gpuTime : _times[part];
            painter.Fill(row with { Width = row.Width * (time ?? 0) / longest }, InspectorColors.Accent.Faded(0.3f));
            string figure = time is null ? "not measured" : Invariant($"{time:0.00} ms");
            painter.Label(row.Inflate(-4, 0), isGpu ? "GPU" : Names[part], InspectorColors.Text, figure, InspectorColors.Faint);
        }
    }
}
