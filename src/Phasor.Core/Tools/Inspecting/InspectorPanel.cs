using System.Numerics;
using Phasor.Geometry;
using Phasor.Platform;
using Phasor.Rendering;
using static System.FormattableString;

namespace Phasor;

/// <summary>Lays the inspector's parts out, from top to bottom, and hands them the pointer.</summary>
internal sealed class InspectorPanel(Inspector inspector, FrameGraph graph, FrameBreakdown breakdown)
{
    private const float Width = 300, Margin = InspectorPainter.Margin, Gap = 4;
    private const float TitleHeight = 30, ButtonHeight = 22, TabHeight = 28, FactHeight = 16, FactNameWidth = 60;

    private readonly InspectorPainter _painter = new(inspector.Game);
    private readonly ObjectTree _tree = new(inspector);
    private readonly DrawCallList _calls = new(inspector.Game);
    private readonly SceneGizmos _marks = new(inspector);
    private Rectangle _area;
    private Vector2 _screenPoint;
    private Tab _tab;
    private bool _hasPaused;

    private enum Tab
    {
        Objects,
        Calls,
        Time,
    }

    public bool IsAtLeft { get; set; }

    private Game Game => inspector.Game;

    private RowScroller Scroller => _tab == Tab.Calls ? _calls.Scroller : _tree.Scroller;

    private bool HasPointer => _painter.Pointer is not null && (_painter.IsHovered(_area) || inspector.IsPicking || Scroller.IsGripped);

    public void Reveal(GameObject target)
    {
        _tab = Tab.Objects;
        _tree.Reveal(target);
    }

    public void TogglePause()
    {
        if (inspector.Bar is { } bar)
        {
            bar.TogglePause();
            return;
        }

        _hasPaused = !Game.IsPaused;
        Ask(_hasPaused ? PlatformEventKind.PauseRequested : PlatformEventKind.ResumeRequested);
    }

    public void Step()
    {
        if (inspector.Bar is { } bar)
        {
            bar.StepBy(1);
            return;
        }

        _hasPaused |= !Game.IsPaused;
        Ask(PlatformEventKind.StepRequested);
    }

    public void Close()
    {
        if (_hasPaused)
            Ask(PlatformEventKind.ResumeRequested);
        inspector.Bar?.OnInspectorClosed();
        _hasPaused = false;
        inspector.IsPicking = false;
        _tree.Hovered = null;
        Scroller.IsGripped = false;
        _area = default;
        _painter.Forget();
    }

    public void ForgetPointer() => _painter.Pointer = null;

    /// <summary>Follows a pointer event, and returns whether it was meant for the inspector.</summary>
    public bool Takes(in PlatformEvent next)
    {
        _screenPoint = next.Position;
        _painter.Pointer = _painter.FromScreen(next.Position);
        bool takes = HasPointer;
        switch (next.Kind)
        {
            case PlatformEventKind.Wheel when _painter.IsHovered(_area):
                Scroller.Turn(next.Delta.Y);
                break;
            case PlatformEventKind.PointerDown when next.Button == PointerButton.Left && _painter.IsHovered(_area):
                _painter.Press();
                break;
            case PlatformEventKind.PointerDown when next.Button == PointerButton.Left && inspector.IsPicking:
                inspector.Selected = ObjectPicker.Next(Game, _screenPoint, inspector.Selected);
                break;
            case PlatformEventKind.PointerUp:
                Scroller.IsGripped = false;
                _painter.Pointer = next.PointerKind == PointerKind.Touch ? null : _painter.Pointer;
                break;
        }

        return takes;
    }

    public void DrawMarks(DrawContext context)
    {
        bool picks = inspector.IsPicking && HasPointer && !_painter.IsHovered(_area);
        _marks.Draw(context, picks ? ObjectPicker.Next(Game, _screenPoint, null) : _tree.Hovered);
        _tree.Hovered = null;
    }

    public void Draw(DrawContext context, RenderStats stats)
    {
        // The pause may have been ended by the game, whose next one is then its own.
        _hasPaused &= Game.IsPaused;
        Game.Requests.PointerLock = false;
        if (HasPointer)
            Game.Requests.Cursor = _painter.IsHovered(_area) ? Cursor.Arrow : Cursor.Crosshair;

        _painter.Begin(context);
        float height = _painter.Size.Y - (inspector.Bar is null ? 0 : TimelineBar.Height);
        var rest = _area = new(IsAtLeft ? 0 : _painter.Size.X - Width, 0, Width, height);
        _painter.Fill(_area, InspectorColors.Panel);
        DrawTitle(Inset(CutTop(ref rest, TitleHeight)));
        DrawButtons(Inset(CutTop(ref rest, 2 * (ButtonHeight + Gap))));
        graph.Draw(_painter, Inset(CutTop(ref rest, FrameGraph.Height + Gap)));
        DrawTabs(CutTop(ref rest, TabHeight), stats);
        if (_tab == Tab.Calls)
            DrawCalls(rest, stats);
        else if (_tab == Tab.Time)
            breakdown.Draw(_painter, Inset(rest), Game.Renderer.GpuTime);
        else
            DrawObjects(rest);
    }

    private static Rectangle Inset(Rectangle area) => area.Inflate(-Margin, 0);

    private static Rectangle CutTop(ref Rectangle rest, float height)
    {
        var top = rest with { Height = height };
        rest = rest with { Y = rest.Y + height, Height = rest.Height - height };
        return top;
    }

    private static Rectangle Column(Rectangle row, int index, int count) =>
        row with { X = row.X + index * (row.Width + Gap) / count, Width = (row.Width + Gap) / count - Gap };

    private void Ask(PlatformEventKind kind) => inspector.Input.Requests.Add(new() { Kind = kind });

    private void DrawTitle(Rectangle area) =>
        _painter.Label(area, "Inspector", InspectorColors.Text, Invariant($"frame {Game.Time.Frame}"), InspectorColors.Faint);

    private void DrawButtons(Rectangle area)
    {
        var row = area with { Height = ButtonHeight };
        bool isPaused = inspector.Bar?.IsPaused ?? Game.IsPaused;
        string verb = isPaused ? "Resume" : "Pause";
        _painter.Button(Column(row, 0, 3), $"{verb}  {InspectorInput.PauseKey}", isPaused, TogglePause);
        _painter.Button(Column(row, 1, 3), $"Step  {InspectorInput.StepKey}", isOn: false, Step);
        _painter.Button(Column(row, 2, 3), IsAtLeft ? "Dock right" : "Dock left", isOn: false, () => IsAtLeft ^= true);
        row = row with { Y = row.Bottom + Gap };
        _painter.Button(Column(row, 0, 3), "Pick", inspector.IsPicking, () => inspector.IsPicking ^= true);
        _painter.Button(Column(row, 1, 3), "Bounds", inspector.ShowsBounds, () => inspector.ShowsBounds ^= true);
        _painter.Button(Column(row, 2, 3), "Bodies", inspector.ShowsBodies, () => inspector.ShowsBodies ^= true);
    }

    private void DrawTabs(Rectangle area, RenderStats stats)
    {
        _painter.Fill(area with { Y = area.Bottom - 1, Height = 1 }, InspectorColors.Rule);
        DrawTab(Column(area, 0, 3), "Objects", Tab.Objects);
        DrawTab(Column(area, 1, 3), "Time", Tab.Time);
        DrawTab(Column(area, 2, 3), Invariant($"Draw calls ({stats.DrawCalls})"), Tab.Calls);
    }

    private void DrawTab(Rectangle area, string title, Tab tab)
    {
        bool isOn = tab == _tab;
        _painter.Label(area, title, isOn || _painter.IsHovered(area) ? InspectorColors.Text : InspectorColors.Faint, TextAlign.Center);
        if (isOn)
            _painter.Fill(area with { Y = area.Bottom - 2, Height = 2 }, InspectorColors.Accent);
        _painter.OnPress(area, () => _tab = tab);
    }

    private void DrawCalls(Rectangle area, RenderStats stats)
    {
        _calls.Draw(_painter, CutTop(ref area, area.Height - TabHeight));
        _painter.Fill(area, InspectorColors.Well);
        string totals = Invariant($"quads {stats.Quads}   texture binds {stats.TextureBinds}   culled {stats.Culled}");
        _painter.Label(Inset(area), totals, InspectorColors.Faint);
    }

    private void DrawObjects(Rectangle area)
    {
        if (inspector.Selected is not { } selected)
        {
            _tree.Draw(_painter, area);
            return;
        }

        // The tree keeps a few rows, however much the plugins have to say.
        var facts = ObjectProperties.Of(selected).Take((int)((area.Height - 4 * TabHeight) / FactHeight)).ToList();
        _tree.Draw(_painter, CutTop(ref area, area.Height - TabHeight - facts.Count * FactHeight - 2 * Gap));
        _painter.Fill(area, InspectorColors.Well);
        _painter.Fill(area with { Height = 1 }, InspectorColors.Rule);
        var title = Inset(CutTop(ref area, TabHeight));
        _painter.Label(title, selected.ToString(), InspectorColors.Accent, selected.Scene.Key, InspectorColors.Faint);
        foreach (var (name, value) in facts)
        {
            var line = Inset(CutTop(ref area, FactHeight));
            _painter.Label(line with { Width = FactNameWidth - Gap }, name, InspectorColors.Faint);
            _painter.Label(line with { X = line.X + FactNameWidth, Width = line.Width - FactNameWidth }, value, InspectorColors.Text);
        }
    }
}
