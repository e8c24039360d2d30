using System.Numerics;
using Phasor.Platform;

namespace Phasor.Testing;

/// <summary>Stands in for a window and its devices: it hands a test's events to the game, and answers the game's requests.</summary>
internal sealed class TestWindow(ScaleManager scale) : GameWindow
{
    private readonly List<PlatformEvent> _queued = [];
    private Vector2 _windowedSize;

    public override (int Width, int Height) PixelSize =>
        ((int)(scale.WindowSize.X * scale.DisplayScale), (int)(scale.WindowSize.Y * scale.DisplayScale));

    public override bool IsOffscreen => true;

    public List<Rumble> Rumbles { get; } = [];

    public Vector2 DesktopSize { get; set; } = new(1920, 1080);

    public string Clipboard { get; set; } = "";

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
        if (requests.FullScreen is not { } wanted || wanted == scale.IsFullScreen)
            return;

        if (wanted)
            _windowedSize = scale.WindowSize;
        Send(PlatformEvent.WindowChanged(wanted ? DesktopSize : _windowedSize, scale.DisplayScale, wanted));
    }

    protected override void Dispose(bool disposing) => _queued.Clear();
}
