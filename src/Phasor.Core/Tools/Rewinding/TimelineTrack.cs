using Phasor.Geometry;

namespace Phasor;

/// <summary>Draws a whole run from left to right: a band for each change of scenes, a tick for each press, and its errors.</summary>
internal sealed class TimelineTrack(Rewinder rewinder)
{
    public const float Height = 34;

    private const float BandHeight = 20, Grip = 4;

    private static readonly Color[] Bands = [0x27405f, 0x2f4f4a, 0x473a63, 0x584428, 0x56303f];
    private static readonly Color Future = new(12, 15, 21, 130), Looped = new(98, 168, 255, 60);

    private Rectangle _area;

    /// <summary>The warning or error that the pointer is on.</summary>
    public RunMark? Hovered { get; private set; }

    public static Color ColorOf(RunMarkKind kind) => kind switch
    {
        RunMarkKind.Error => InspectorColors.Bad,
        RunMarkKind.Warning => InspectorColors.Warning,
        _ => InspectorColors.Accent,
    };

    public long FrameAt(float x) => (long)Math.Round(Math.Clamp((x - _area.X) / _area.Width, 0, 1) * (double)rewinder.Length);

    public void Draw(InspectorPainter painter, Rectangle area, long? loopStart)
    {
        _area = area;
        painter.Fill(area, InspectorColors.Well);
        DrawScenes(painter);
        DrawPresses(painter);
        painter.Fill(Between(rewinder.Frame, rewinder.Length), Future);
        if (rewinder.Loop is { } loop)
            painter.Fill(Between(loop.From, loop.To), Looped);
        if (loopStart is { } start)
            painter.Fill(LineAt(start, 2), InspectorColors.Accent);

        Hovered = null;
        foreach (var mark in rewinder.Marks.Where(mark => mark.Kind != RunMarkKind.Scenes))
        {
            painter.Fill(LineAt(mark.Frame, 3).Inflate(0, 3), ColorOf(mark.Kind));
            Hovered = painter.IsHovered(LineAt(mark.Frame, 2 * Grip)) ? mark : Hovered;
        }

        var head = LineAt(rewinder.SeekTarget ?? rewinder.Frame, 2);
        painter.Fill(head, Color.White);
        painter.Fill(head.Inflate(Grip - 1, 0) with { Y = head.Y - Grip, Height = Grip }, Color.White);
    }

    private float XOf(long frame) => _area.X + _area.Width * Math.Min(frame, rewinder.Length) / Math.Max(rewinder.Length, 1);

    private Rectangle Between(long from, long to) => _area with { X = XOf(from), Width = XOf(to) - XOf(from) };

    private Rectangle LineAt(long frame, float width) => _area with { X = XOf(frame) - width / 2, Width = width };

    private void DrawScenes(InspectorPainter painter)
    {
        var changes = rewinder.Marks.Where(mark => mark.Kind == RunMarkKind.Scenes).ToList();
        List<string> kinds = [];
        foreach (var (index, change) in changes.Index())
        {
            if (!kinds.Contains(change.Text))
                kinds.Add(change.Text);
            long end = index + 1 < changes.Count ? changes[index + 1].Frame : rewinder.Length;
            var band = Between(change.Frame, end) with { Height = BandHeight };
            painter.Fill(band with { Width = Math.Max(band.Width - 1, 1) }, Bands[kinds.IndexOf(change.Text) % Bands.Length]);
            if (band.Width > 6 * Grip)
                painter.Label(band.Inflate(-Grip, 0), change.Text, InspectorColors.Text);
        }
    }

    private void DrawPresses(InspectorPainter painter)
    {
        const float Spacing = 2;
        for (float x = _area.X; x < _area.Right; x += Spacing)
        {
            if (rewinder.History.HasPressBetween(FrameAt(x), FrameAt(x + Spacing)))
                painter.Fill(new(x, _area.Y + BandHeight + 3, Spacing, Height - BandHeight - 6), InspectorColors.Good);
        }
    }
}
