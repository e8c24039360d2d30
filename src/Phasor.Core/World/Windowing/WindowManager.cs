using System.Numerics;
using Phasor.Platform;

namespace Phasor;

/// <summary>
/// The game's window: its title, icon, size, place and full screen, and what passes between it and the desktop. A change is asked for
/// after the frame, and the properties follow once the system has made it. A scene's view loses its handlers when the scene shuts down.
/// </summary>
/// <example><code>Window.SetMode(WindowMode.Borderless);</code></example>
public sealed class WindowManager
{
    private const int MaxIconSide = 1024, MaxCursorSide = 128, MaxButtons = 8;

    private readonly Game _game;
    private readonly SceneRuntime? _scene;
    private Action<FileDropEvent>? _fileDropped;
    private int _dropHandlers;
    private bool _isDetached;

    internal WindowManager(Game game, SceneRuntime? scene)
    {
        _game = game;
        _scene = scene;
        State.Happened += OnHappened;
        scene?.Own(Detach);
    }

    /// <summary>Raised when the window's <see cref="Position"/> or <see cref="Display"/> has changed.</summary>
    public event Action<WindowManager>? Moved;

    /// <summary>Raised when <see cref="Displays"/> are first known, which is in the first frame, and whenever they change.</summary>
    public event Action<WindowManager>? DisplaysChanged;

    /// <summary>Raised for each file that is dropped on the window. While there is no handler, none is read.</summary>
    public event Action<FileDropEvent>? FileDropped
    {
        add => SetDropHandlers(_fileDropped + value);
        remove => SetDropHandlers(_fileDropped - value);
    }

    /// <summary>The window's title, or the page's. Defaults to <see cref="GameConfig.Title"/>.</summary>
    public string Title
    {
        get => State.Title ?? _game.Config.Title;
        set
        {
            ArgumentNullException.ThrowIfNull(value);
            if (value != Title)
                Ask(new WindowCommand.SetTitle(value));
            State.Title = value;
        }
    }

    /// <summary>The window's size in points, without its frame.</summary>
    public Vector2 Size => _game.Scale.WindowSize;

    /// <summary>The window's top left on the desktop, inside its frame. It is zero in a browser, and on Wayland.</summary>
    public Vector2 Position => State.Position;

    /// <summary>The displays that are connected, the main one first. There are none in a browser, or before the first frame.</summary>
    public IReadOnlyList<DisplayInfo> Displays => State.Displays;

    /// <summary>The index in <see cref="Displays"/> of the one that the window is on.</summary>
    public int Display => State.Display;

    /// <summary>Whether the game is in a window now, or in which kind of full screen.</summary>
    public WindowMode Mode =>
        !_game.Scale.IsFullScreen ? WindowMode.Windowed : State.IsExclusive ? WindowMode.Exclusive : WindowMode.Borderless;

    /// <summary>Whether frames wait for the display, so that they do not tear. Defaults to <see cref="GameConfig.VSync"/>.</summary>
    public bool VSync
    {
        get => _game.Requests.VSync;
        set
        {
            if (value != VSync)
                Ask(new WindowCommand.SetVSync(value));
            _game.Requests.VSync = value;
        }
    }

    /// <summary>The frame cap: the most frames in a second, from 5 to 10,000. Defaults to <see cref="GameConfig.MaxFrameRate"/>.</summary>
    public double? MaxFrameRate
    {
        get => _game.Requests.MaxFrameRate;
        set => _game.Requests.MaxFrameRate = GameConfig.CheckFrameRate(value);
    }

    private WindowState State => _game.WindowState;

    /// <summary>Resizes the window about its middle, within its display. In full screen, it is the size to come back to.</summary>
    /// <param name="width">In points.</param>
    /// <param name="height">In points.</param>
    public void SetSize(float width, float height) => Ask(new WindowCommand.SetSize(
        new(Guard.InRange(width, 1, Texture.MaxSide, nameof(width)), Guard.InRange(height, 1, Texture.MaxSide, nameof(height)))));

    /// <summary>Moves the window's top left to a point of the desktop, or as near as keeps it on a display.</summary>
    public void SetPosition(float x, float y) => Ask(new WindowCommand.SetPosition(Guard.Finite(new Vector2(x, y), "position")));

    /// <summary>Puts the window in the middle of a display, also in full screen. For one that is not connected, it stays.</summary>
    /// <param name="display">An index in <see cref="Displays"/>.</param>
    public void MoveToDisplay(int display) => Ask(new WindowCommand.MoveToDisplay(Guard.InRange(display, 0, 255, nameof(display))));

    /// <summary>Goes to or from full screen. <see cref="ScaleManager.ToggleFullScreen"/> then uses the same kind.</summary>
    /// <param name="mode">Where a display has no exclusive modes, as in a browser, that kind is borderless too.</param>
    /// <param name="resolution">For exclusive full screen. The display's nearest mode is taken. Defaults to the desktop's.</param>
    public void SetMode(WindowMode mode, DisplayMode? resolution = null)
    {
        if (!Enum.IsDefined(mode))
            throw new ArgumentOutOfRangeException(nameof(mode), mode, "There is no such mode.");
        if (resolution is { } given && (mode != WindowMode.Exclusive || given is not { Width: > 0, Height: > 0, RefreshRate: >= 0 }))
            throw new ArgumentException("A resolution is only for WindowMode.Exclusive, and needs a size above 0.", nameof(resolution));

        _game.Requests.FullScreen = null;
        Ask(new WindowCommand.SetMode(mode, resolution));
    }

    /// <summary>Shows a texture as the window's icon, or the page's. It may be up to 1024 pixels a side.</summary>
    public void SetIcon(string key, FrameId frame = default) =>
        Ask(new WindowCommand.SetIcon(PixelsOf(_game.Textures.GetFrame(key, frame), scale: 1, MaxIconSide)));

    /// <summary>Gives a mouse cursor an image. The system draws it, so it does not lag behind the mouse.</summary>
    /// <param name="cursor">The look that it replaces, wherever that is used.</param>
    /// <param name="key">The texture. With its scale it may be up to 128 pixels a side.</param>
    /// <param name="hotspot">The pixel of the frame that points. Defaults to the top left.</param>
    /// <param name="frame">The texture's frame.</param>
    /// <param name="scale">How many times as large it is shown, with square pixels.</param>
    public void SetCursorImage(Cursor cursor, string key, Vector2 hotspot = default, FrameId frame = default, int scale = 1)
    {
        var image = PixelsOf(_game.Textures.GetFrame(key, frame), Guard.InRange(scale, 1, MaxCursorSide, nameof(scale)), MaxCursorSide);
        var point = hotspot * scale;
        if (!(point.X >= 0 && point.Y >= 0 && point.X < image.Width && point.Y < image.Height))
            throw new ArgumentOutOfRangeException(nameof(hotspot), hotspot, "The hotspot must be a pixel of the frame.");

        Ask(new WindowCommand.SetCursorImage(CheckShown(cursor), image, point));
    }

    /// <summary>Gives a mouse cursor the system's own image again.</summary>
    public void ResetCursorImage(Cursor cursor) => Ask(new WindowCommand.SetCursorImage(CheckShown(cursor), null, default));

    /// <summary>Opens a page in the player's browser, a mail to write, or a page of Steam. A replay and a test open nothing.</summary>
    /// <param name="url">It starts with https://, http://, mailto: or steam://store/. Any other kind could run a program.</param>
    public void OpenUrl(string url)
    {
        bool isAllowed = Uri.TryCreate(url, UriKind.Absolute, out var address)
            && address is { Scheme: "https" or "http" or "mailto" } or { Scheme: "steam", Host: "store" };
        if (!isAllowed)
            throw new ArgumentException($"\"{url}\" does not start with https://, http://, mailto: or steam://store/.", nameof(url));

        Ask(new WindowCommand.OpenUrl(address!.AbsoluteUri));
    }

    /// <summary>
    /// Shows the system's message box. Awaiting it gives true when a button was pressed, which its <c>Event</c> names, and false if it
    /// was closed or nobody can see it. On the desktop the game stands still meanwhile.
    /// </summary>
    /// <param name="title">The heading.</param>
    /// <param name="text">The message.</param>
    /// <param name="buttons">Up to eight labels, of which Enter presses the first. Defaults to one, "OK".</param>
    public InputWait<MessageAnswer> ShowMessage(string title, string text, params ReadOnlySpan<string> buttons)
    {
        ArgumentNullException.ThrowIfNull(title);
        ArgumentNullException.ThrowIfNull(text);
        string[] labels = buttons.IsEmpty ? ["OK"] : [.. buttons];
        if (labels.Length > MaxButtons || Array.Exists(labels, string.IsNullOrWhiteSpace))
            throw new ArgumentException($"A message box takes up to {MaxButtons} buttons, each with a label.", nameof(buttons));

        var pending = new PendingInput<MessageAnswer>();
        State.Messages.Add(index =>
        {
            bool isPressed = (uint)index < labels.Length;
            pending.End(isPressed, isPressed ? new() { Index = index, Button = labels[index] } : default);
        });
        Ask(new WindowCommand.ShowMessage(title, text, labels));
        return new(pending);
    }

    private static Cursor CheckShown(Cursor cursor) => Enum.IsDefined(cursor) && cursor != Cursor.Hidden
        ? cursor
        : throw new ArgumentOutOfRangeException(nameof(cursor), cursor, "Use a cursor that is shown.");

    private static PixelBuffer PixelsOf(Frame frame, int scale, int maxSide)
    {
        if (frame.Texture.IsRenderTarget)
            throw new ArgumentException($"\"{frame}\" is drawn by the renderer. Add a snapshot of it as a texture, and use that.");
        if (Math.Max(frame.Width, frame.Height) * scale > maxSide)
            throw new ArgumentException($"\"{frame}\" would be {frame.Width * scale}x{frame.Height * scale}, and {maxSide} is the most.");

        return PixelBuffer.Generate(frame.Width * scale, frame.Height * scale, (x, y) => frame.GetPixel(x / scale, y / scale));
    }

    private void Ask(WindowCommand command) => _game.Requests.Add(command);

    private void SetDropHandlers(Action<FileDropEvent>? handlers)
    {
        _fileDropped = handlers;
        State.DropHandlers -= _dropHandlers;
        _dropHandlers = handlers is null || _isDetached ? 0 : 1;
        State.DropHandlers += _dropHandlers;
        _game.Requests.MaxDroppedBytes = State.DropHandlers > 0 ? _game.Config.Limits.MaxDroppedBytes : 0;
    }

    private void Detach()
    {
        _isDetached = true;
        State.Happened -= OnHappened;
        SetDropHandlers(null);
    }

    private void OnHappened(PlatformEvent happened)
    {
        using var scope = (_scene?.Continuations ?? _game.Continuations).EnterWithoutResuming();
        if (happened.Kind == PlatformEventKind.WindowPlaced)
            Moved?.Invoke(this);
        else if (happened.Kind == PlatformEventKind.DisplaysChanged)
            DisplaysChanged?.Invoke(this);
        else if (happened.Kind == PlatformEventKind.FileDropped)
            _fileDropped?.Invoke(ToDrop(happened));
    }

    private FileDropEvent ToDrop(in PlatformEvent happened) => new()
    {
        Path = happened.Text ?? "",
        Contents = happened.Contents ?? [],
        Position = _game.Scale.FromWindow(happened.Position),
        Error = happened switch
        {
            { Contents: not null } => null,
            { Index: (int)DropFailure.TooLarge } =>
                $"It is larger than {_game.Config.Limits.MaxDroppedBytes} bytes, which is {nameof(AssetLimits.MaxDroppedBytes)}.",
            _ => "It is a folder, or cannot be read.",
        },
    };
}
