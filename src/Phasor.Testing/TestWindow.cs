using System.Numerics;
using Phasor.Platform;

namespace Phasor.Testing;

/// <summary>Stands in for a window and its devices: it hands a test's events to the game, and answers the game's requests.</summary>
internal sealed class TestWindow(ScaleManager scale) : GameWindow
{
    private readonly List<PlatformEvent> _queued = [];
    private Vector2 _windowedSize, _position;
    private Vector2? _exclusiveSize;
    private bool _isExclusive;

    public override (int Width, int Height) PixelSize =>
        ((int)(scale.WindowSize.X * scale.DisplayScale), (int)(scale.WindowSize.Y * scale.DisplayScale));

    public override bool IsOffscreen => true;

    public List<Rumble> Rumbles { get; } = [];

    public Vector2 DesktopSize { get; set; } = new(1920, 1080);

    public string Clipboard { get; set; } = "";

    public List<string> OpenedUrls { get; } = [];

    /// <summary>The message boxes that are open, oldest first.</summary>
    public Queue<WindowCommand.ShowMessage> Messages { get; } = [];

    // The game has yet to hear of what is queued.
    private PlatformEvent Latest => _queued.LastOrDefault(
        happened => happened.Kind == PlatformEventKind.WindowChanged,
        PlatformEvent.WindowChanged(scale.WindowSize, scale.DisplayScale, scale.IsFullScreen));

    private bool IsFullScreen => Latest.IsFullScreen;

    /// <summary>Drops what it was asked during a replay, whose recording had the answers.</summary>
    public void Forget()
    {
        _queued.Clear();
        Messages.Clear();
    }

    public void Send(PlatformEvent happened) => _queued.Add(happened);

    public override void PollEvents(List<PlatformEvent> events)
    {
        events.AddRange(_queued);
        _queued.Clear();
    }

    public override void Apply(PlatformRequests requests)
    {
        Rumbles.AddRange(requests.Rumbles);
        Clipboard = requests.CopiedText ?? Clipboard;
        if (requests.WantsClipboard)
            Send(PlatformEvent.Clipboard(Clipboard));
        if (requests.FullScreen is { } wanted)
            SetFullScreen(wanted);
    }

    public override bool Perform(WindowCommand command)
    {
        switch (command)
        {
            case WindowCommand.SetSize set: SetSize(set.Size); break;
            case WindowCommand.SetPosition set when !IsFullScreen: Place(set.Position); break;
            case WindowCommand.SetMode set: SetMode(set.Mode, set.Resolution); break;
            case WindowCommand.OpenUrl open: OpenedUrls.Add(open.Url); break;
            case WindowCommand.ShowMessage message: Messages.Enqueue(message); break;
        }

        return true;
    }

    protected override void Dispose(bool disposing) => _queued.Clear();

    private void SetSize(Vector2 size)
    {
        _windowedSize = size;
        if (!IsFullScreen)
            Send(PlatformEvent.WindowChanged(size, scale.DisplayScale));
    }

    private void SetMode(WindowMode mode, DisplayMode? resolution)
    {
        if (mode != WindowMode.Windowed)
            _exclusiveSize = mode == WindowMode.Borderless ? null : resolution is { } size ? new(size.Width, size.Height) : DesktopSize;
        SetFullScreen(mode != WindowMode.Windowed);
    }

    private void SetFullScreen(bool isWanted)
    {
        if (!isWanted && !IsFullScreen)
            return;

        if (!IsFullScreen)
            _windowedSize = Latest.Size;
        if (_isExclusive != (isWanted && _exclusiveSize is not null))
        {
            _isExclusive = !_isExclusive;
            Place(_position);
        }

        Send(PlatformEvent.WindowChanged(isWanted ? _exclusiveSize ?? DesktopSize : _windowedSize, scale.DisplayScale, isWanted));
    }

    private void Place(Vector2 position)
    {
        _position = position;
        Send(PlatformEvent.WindowPlaced(position, isExclusive: _isExclusive));
    }
}
