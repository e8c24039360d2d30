using System.Numerics;
using Phasor.Geometry;
using Phasor.Platform;
using Phasor.Rendering;
using static System.FormattableString;

namespace Phasor;

/// <summary>A rewinder's controls, along the bottom of the game. It outlives each game, and moves to the next one's inspector.</summary>
internal sealed class TimelineBar(Rewinder rewinder)
{
    public const float Height = 100;

    private const KeyCode BackKey = KeyCode.F9, TakeOverKey = KeyCode.F7;
    private const float Margin = InspectorPainter.Margin, RowHeight = 22, Gap = 4;

    // In milliseconds: how long the bar stays over a replay after the mouse has moved.
    private const double Lingering = 2500;

    private static readonly double[] Speeds = [1, 2, 4, 16, 0.1, 0.25, 0.5];

    private readonly TimelineTrack _track = new(rewinder);
    private Inspector _inspector = null!;
    private InspectorPainter _painter = null!;
    private Texture? _oldPicture;
    private Rectangle _area;
    private Vector2? _pointer;
    private long? _loopStart;
    private double _sinceMoved = Lingering;
    private bool _isDragging;

    public bool IsPaused => rewinder.IsPaused;

    /// <summary>Whether input that is not for the inspector goes to the game.</summary>
    public bool FeedsGame => rewinder is { IsLive: true, IsPaused: false };

    public bool WaitsForAnyPress => rewinder is { FollowsEdits: true, IsPaused: true, Loop: null } && !_inspector.IsOpen;

    public bool HasOldPicture => _oldPicture is not null;

    public float CoveredHeight { get; private set; }

    private bool IsShown => _inspector.IsOpen || IsPaused || rewinder.Loop is not null || (!rewinder.IsLive && _sinceMoved < Lingering);

    private long Position => rewinder.SeekTarget ?? rewinder.Frame;

    public void Attach(Inspector inspector)
    {
        if (_inspector is { } old)
        {
            inspector.Key = old.Key;
            inspector.IsOpen = old.IsOpen;
            inspector.ShowsBounds = old.ShowsBounds;
            inspector.ShowsBodies = old.ShowsBodies;
            inspector.Panel.IsAtLeft = old.Panel.IsAtLeft;
        }

        _inspector = inspector;
        _painter = new(inspector.Game);
        inspector.Bar = this;
    }

    public void Advance(double delta) => _sinceMoved += delta;

    /// <summary>Takes a picture of the game, to show while the next one catches up.</summary>
    public void KeepPicture()
    {
        DropPicture();
        if (_inspector.Game.Renderer == GameRenderer.None)
            return;

        _inspector.IsSuppressed = true;
        _inspector.Game.Redraw();
        _oldPicture = Texture.Adopt("before the seek", _inspector.Game.Snapshot());
    }

    public void DropPicture()
    {
        if (_oldPicture is not null)
            _inspector.Game.Renderer.Release(_oldPicture);
        _oldPicture = null;
    }

    public void TogglePause()
    {
        if (IsPaused)
            rewinder.Play();
        else
            rewinder.Pause();
    }

    public void StepBy(int frames)
    {
        if (frames == 1)
            rewinder.Step();
        else
            rewinder.Seek(Math.Clamp(Position + frames, 0, rewinder.Length));
    }

    public void OnInspectorClosed()
    {
        if (rewinder is { IsLive: true, IsPaused: true, FollowsEdits: false })
            rewinder.Play();
    }

    public void ForgetPointer() => _pointer = null;

    /// <summary>The function keys work while the bar shows. The others do too, where the game has no use for them.</summary>
    public bool TakesKey(in PlatformEvent next)
    {
        bool isFree = !FeedsGame && !WaitsForAnyPress;
        Action? act = next.Key switch
        {
            InspectorInput.PauseKey when IsShown || isFree => TogglePause,
            InspectorInput.StepKey when IsShown || isFree => () => StepBy(1),
            BackKey when IsShown || isFree => () => StepBy(-1),
            TakeOverKey when IsShown || isFree => rewinder.TakeOver,
            KeyCode.Space when isFree => TogglePause,
            KeyCode.Right when isFree => () => StepBy(1),
            KeyCode.Left when isFree => () => StepBy(-1),
            KeyCode.Home when !FeedsGame => () => rewinder.Seek(0),
            KeyCode.Escape when rewinder.SeekTarget is not null => rewinder.CancelSeek,
            _ => null,
        };
        if (act is null || next.Kind == PlatformEventKind.KeyUp)
            return false;

        if (!next.IsRepeat || next.Key is InspectorInput.StepKey or BackKey or KeyCode.Left or KeyCode.Right)
            act();
        return true;
    }

    /// <summary>Follows a pointer event, and returns whether it was meant for the bar.</summary>
    public bool Takes(in PlatformEvent next)
    {
        _sinceMoved = 0;
        _pointer = _painter.Size == default ? _pointer : _painter.FromScreen(next.Position);
        _painter.Pointer = _pointer;
        bool takes = _isDragging || _painter.IsHovered(_area);
        if (takes && next is { Kind: PlatformEventKind.PointerDown, Button: PointerButton.Left })
            _painter.Press();
        if (_isDragging && _pointer is { } point && _track.FrameAt(point.X) != Position)
            rewinder.Seek(_track.FrameAt(point.X));
        _isDragging &= next.Kind != PlatformEventKind.PointerUp;
        return takes;
    }

    public void DrawBehind(DrawContext context)
    {
        if (_oldPicture is not null && !rewinder.HasPicture)
            context.Batch.AddQuad(_oldPicture.BaseFrame, Quad.Of(_inspector.Game.Screen.Layout.WindowPixels.ToRectangle()), 0x909090);
    }

    public void Draw(DrawContext context)
    {
        _area = default;
        CoveredHeight = 0;
        _painter.Begin(context);
        if (!IsShown)
            return;

        _painter.Pointer = _pointer;
        _area = new(0, _painter.Size.Y - Height, _painter.Size.X, Height);
        CoveredHeight = Height / _painter.Size.Y * _inspector.Game.Scale.VisibleArea.Height;
        _painter.Fill(_area, InspectorColors.Panel);
        _painter.Fill(_area with { Height = 1 }, InspectorColors.Rule);
        var row = new Rectangle(Margin, _area.Y + 2 * Gap, _area.Width - 2 * Margin, RowHeight);
        DrawButtons(row);
        var track = row with { Y = row.Bottom + 2 * Gap, Height = TimelineTrack.Height };
        _track.Draw(_painter, track, _loopStart);
        _painter.OnPress(track, () => _isDragging = true);
        DrawStatus(row with { Y = track.Bottom + Gap });
    }

    private static string Clock(double milliseconds) => Invariant($"{(int)(milliseconds / 60_000)}:{milliseconds / 1000 % 60:00.0}");

    private void DrawButtons(Rectangle row)
    {
        void Button(float width, string label, Action press, bool isOn = false)
        {
            _painter.Button(row with { Width = width }, label, isOn, press);
            row = row with { X = row.X + width + Gap, Width = row.Width - width - Gap };
        }

        Button(62, $"Back  {BackKey}", () => StepBy(-1));
        Button(70, $"{(IsPaused ? "Play" : "Pause")}  {InspectorInput.PauseKey}", TogglePause);
        Button(68, $"Step  {InspectorInput.StepKey}", () => StepBy(1));
        Button(90, $"Take over  {TakeOverKey}", rewinder.TakeOver, FeedsGame);
        Button(48, Invariant($"{rewinder.Speed}x"), () => rewinder.Speed = Speeds[(Speeds.IndexOf(rewinder.Speed) + 1) % Speeds.Length]);
        string loop = rewinder.Loop is not null ? "End loop" : _loopStart is null ? "Loop from" : "Loop to";
        Button(72, loop, MarkLoop, rewinder.Loop is not null || _loopStart is not null);
        if (rewinder.SeekTarget is not null)
            Button(76, "Cancel  Esc", rewinder.CancelSeek);

        string time = $"{Clock(rewinder.History.TimeAt(Position))} of {Clock(rewinder.History.TimeAt(rewinder.Length))}";
        _painter.Label(row, Invariant($"frame {Position}    {time}"), InspectorColors.Text, TextAlign.Right);
    }

    private void MarkLoop()
    {
        long? start = _loopStart;
        _loopStart = start is null && rewinder.Loop is null ? Position : null;
        rewinder.Loop = null;
        if (start is not { } from || from == Position || from > rewinder.Length)
            return;

        rewinder.Loop = (Math.Min(from, Position), Math.Max(from, Position));
        rewinder.Seek(rewinder.Loop.Value.From);
        rewinder.Play();
    }

    private void DrawStatus(Rectangle row)
    {
        var (text, color) = rewinder switch
        {
            _ when _track.Hovered is { } mark => (mark.Text, TimelineTrack.ColorOf(mark.Kind)),
            { SeekTarget: { } target, Loop: null } =>
                (Invariant($"Seeking: {100 * rewinder.Frame / Math.Max(target, 1)}%"), InspectorColors.Accent),
            { Loop: not null, IsPaused: false } or { Loop: not null, SeekTarget: not null } => ("Looping", InspectorColors.Text),
            { Error: { } error } => ($"{error.GetType().Name}: {error.Message}", InspectorColors.Bad),
            _ when WaitsForAnyPress => ("Press any key to take over", InspectorColors.Good),
            { IsPaused: true } => ("Paused. Drag along the timeline to go to any frame", InspectorColors.Text),
            _ => (rewinder.IsLive ? "Live" : "Replaying", InspectorColors.Faint),
        };
        float note = rewinder.KeepsSaves ? 0 : _painter.Label(row, "saves stay in memory", InspectorColors.Faint, TextAlign.Right);
        _painter.Label(row with { Width = row.Width - note - Margin }, text, color);
    }
}
