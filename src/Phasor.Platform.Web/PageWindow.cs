using System.Numerics;
using Phasor.Geometry;

namespace Phasor.Platform.Web;

/// <summary>The page's canvas, as a game's window.</summary>
internal sealed class PageWindow : GameWindow
{
    private readonly PageEvent[] _taken = new PageEvent[64];
    private Vector2 _pixelSize;
    private Cursor _cursor;
    private bool _isLocked;
    private int _maxDroppedBytes;
    private Rectangle? _textArea;

    public PageWindow(GameConfig config)
    {
        var size = new Vector2(config.Width, config.Height) * config.Scale.Zoom;
        if (Page.OpenCanvas(config.Title, (int)size.X, (int)size.Y, config.Transparent) is { } problem)
            throw new PlatformException(problem);
        if (config.Scale.FullScreen)
            Page.SetFullScreen(true);
    }

    public override (int Width, int Height) PixelSize => ((int)_pixelSize.X, (int)_pixelSize.Y);

    public override bool IsOffscreen => false;

    public override IReadOnlyList<string> PreferredLanguages => PageLanguages.Read().Split(',');

    public override int ContextNumber => Page.ContextNumber();

    // Only the browser can bring a context back. The page holds the frames until it has.
    public override void ReplaceContext()
    {
    }

    public override unsafe void PollEvents(List<PlatformEvent> events)
    {
        int count;
        do
        {
            fixed (PageEvent* buffer = _taken)
                count = Page.TakeEvents(buffer, _taken.Length);
            foreach (ref readonly var taken in _taken.AsSpan(0, count))
            {
                var next = taken.Translate();
                if (next.Kind == PlatformEventKind.WindowChanged)
                    _pixelSize = Vector2.Round(next.Size * next.DisplayScale);
                events.Add(next);
            }
        }
        while (count == _taken.Length);
    }

    public override void Apply(PlatformRequests requests)
    {
        if (requests.FullScreen is { } fullScreen)
            Page.SetFullScreen(fullScreen);
        if (requests.PointerLock != _isLocked)
            Page.SetPointerLock(requests.PointerLock);
        if (requests.Cursor != _cursor)
            Page.SetCursor(CssNameOf(requests.Cursor));
        if (requests.TextArea != _textArea)
            SetTextInput(requests.TextArea);
        if (requests.CopiedText is { } copied)
            Page.WriteClipboard(copied);
        if (requests.WantsClipboard)
            Page.ReadClipboard();
        if (requests.MaxDroppedBytes != _maxDroppedBytes)
            Page.AcceptFiles(requests.MaxDroppedBytes);

        _maxDroppedBytes = requests.MaxDroppedBytes;
        _isLocked = requests.PointerLock;
        _cursor = requests.Cursor;
        _textArea = requests.TextArea;
        for (int i = 0; i < requests.Rumbles.Count; i++)
        {
            var rumble = requests.Rumbles[i];
            Page.Rumble((int)rumble.DeviceId, rumble.Low, rumble.High, rumble.Duration);
        }
    }

    // The page decides the canvas's size and place, and the browser always waits for the display.
    public override unsafe bool Perform(WindowCommand command)
    {
        switch (command)
        {
            case WindowCommand.SetTitle set: Page.SetTitle(set.Title); return true;
            case WindowCommand.SetMode set: Page.SetFullScreen(set.Mode != WindowMode.Windowed); return true;
            case WindowCommand.OpenUrl open: Page.OpenUrl(open.Url); return true;
            case WindowCommand.ShowMessage message: Page.ShowMessage(message.Title, message.Text, [.. message.Buttons]); return true;
            case WindowCommand.SetIcon { Image: var icon }:
                fixed (Color* pixels = icon.Pixels)
                    Page.SetIcon(pixels, icon.Width, icon.Height);
                return true;
            case WindowCommand.SetCursorImage { Image: var image, Hotspot: var hotspot } set:
                string name = CssNameOf(set.Cursor);
                fixed (Color* pixels = image is null ? default : image.Pixels)
                    Page.SetCursorImage(name, pixels, image?.Width ?? 0, image?.Height ?? 0, (int)hotspot.X, (int)hotspot.Y);
                return true;
            default: return false;
        }
    }

    // The canvas belongs to the page, and goes on showing the last frame.
    protected override void Dispose(bool disposing)
    {
    }

    private static void SetTextInput(Rectangle? wanted)
    {
        if (wanted is { } area)
            Page.StartTextInput(area.X, area.Y, area.Width, area.Height);
        else
            Page.StopTextInput();
    }

    private static string CssNameOf(Cursor cursor) => cursor switch
    {
        Cursor.Hand => "pointer",
        Cursor.Text => "text",
        Cursor.Crosshair => "crosshair",
        Cursor.Move => "move",
        Cursor.ResizeHorizontal => "ew-resize",
        Cursor.ResizeVertical => "ns-resize",
        Cursor.NotAllowed => "not-allowed",
        Cursor.Wait => "wait",
        Cursor.Hidden => "none",
        _ => "default",
    };
}
