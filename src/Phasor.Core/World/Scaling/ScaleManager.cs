using System.Numerics;
using Phasor.Geometry;

namespace Phasor;

/// <summary>The game's size, its scale or its window has changed.</summary>
public readonly record struct ResizeEvent
{
    /// <summary>The game's size after the change, in game pixels.</summary>
    public Vector2 GameSize { get; internal init; }

    /// <summary>
    /// The game's size before the change, in game pixels. It differs from <see cref="GameSize"/> only in the modes that change it.
    /// </summary>
    public Vector2 PreviousGameSize { get; internal init; }
}

/// <summary>
/// The game's size, and how it fills its window. A scene has its own view of it, whose handlers go when the scene shuts down.
/// </summary>
public sealed class ScaleManager
{
    private readonly Game _game;
    private readonly SceneRuntime? _scene;

    internal ScaleManager(Game game, SceneRuntime? scene)
    {
        _game = game;
        _scene = scene;
        game.Screen.Resized += OnResized;
        game.Screen.FullScreenChanged += OnFullScreenChanged;
    }

    /// <summary>
    /// Raised when the layout changes, also for a paused or sleeping scene. Cameras that filled the screen already do so again.
    /// </summary>
    public event Action<ResizeEvent>? Resized;

    /// <summary>Raised when the window has gone to full screen.</summary>
    public event Action<ScaleManager>? EnteredFullScreen;

    /// <summary>Raised when the window has come back from full screen.</summary>
    public event Action<ScaleManager>? LeftFullScreen;

    /// <summary>How the game fills the window. What concerns the window itself counts only when that is opened.</summary>
    public ScaleConfig Config
    {
        get => _game.Screen.Config;
        set => _game.Screen.Change(value ?? throw new ArgumentNullException(nameof(value)));
    }

    /// <inheritdoc cref="ScaleConfig.Mode"/>
    public ScaleMode Mode { get => Config.Mode; set => Config = Config with { Mode = value }; }

    /// <summary>The size of the screen in game pixels.</summary>
    public Vector2 GameSize => Layout.GameSize;

    /// <summary>The width of the screen in game pixels.</summary>
    public int Width => (int)GameSize.X;

    /// <summary>The height of the screen in game pixels.</summary>
    public int Height => (int)GameSize.Y;

    /// <summary>The middle of the screen in game pixels.</summary>
    public Vector2 Center => GameSize / 2;

    /// <summary>The size of the window in points.</summary>
    public Vector2 WindowSize => Layout.WindowSize;

    /// <summary>The HiDPI scale: how many of the display's pixels a point covers.</summary>
    public float DisplayScale => Layout.DisplayScale;

    /// <summary>How many of the display's pixels a game pixel covers.</summary>
    public Vector2 PixelScale => Layout.PixelScale;

    /// <summary>The part of the screen that the window shows, in game pixels. It is the whole, unless some is cut off.</summary>
    public Rectangle VisibleArea =>
        Rectangle.FromPoints(Layout.FromWindow(default), Layout.FromWindow(WindowSize)).Intersection(new(default, GameSize));

    /// <summary>The part of <see cref="VisibleArea"/> that no notch, round corner or bar of the system covers.</summary>
    public Rectangle SafeArea => VisibleArea.Intersection(Rectangle.FromPoints(
        Layout.FromWindow(_game.Screen.Insets.LeftTop), Layout.FromWindow(WindowSize - _game.Screen.Insets.RightBottom)));

    /// <summary>Whether the window fills the screen.</summary>
    public bool IsFullScreen => _game.Screen.IsFullScreen;

    /// <summary>Whether the window has no size. The game then goes on, but is not drawn.</summary>
    public bool IsMinimized => _game.Screen.IsMinimized;

    private ScreenLayout Layout => _game.Screen.Layout;

    /// <summary>Gives the game a size, in game pixels, other than its config's. The window stays as it is.</summary>
    public void SetGameSize(int width, int height) => _game.Screen.Change(
        baseSize: new(Guard.InRange(width, 1, Texture.MaxSide, nameof(width)), Guard.InRange(height, 1, Texture.MaxSide, nameof(height))));

    /// <summary>Asks for full screen. <see cref="EnteredFullScreen"/> says when it has come.</summary>
    public void StartFullScreen() => _game.Requests.FullScreen = true;

    /// <summary>Asks to leave full screen.</summary>
    public void StopFullScreen() => _game.Requests.FullScreen = false;

    /// <summary>Asks to enter full screen, or to leave it if the window is there already.</summary>
    public void ToggleFullScreen() => _game.Requests.FullScreen = !(_game.Requests.FullScreen ?? IsFullScreen);

    /// <summary>Converts a point of the game's screen, in game pixels, to window points.</summary>
    public Vector2 ToWindow(Vector2 screenPoint) => Layout.ToWindow(screenPoint);

    /// <summary>Converts a point of the window, in window points, to game pixels.</summary>
    public Vector2 FromWindow(Vector2 windowPoint) => Layout.FromWindow(windowPoint);

    internal void Detach()
    {
        _game.Screen.Resized -= OnResized;
        _game.Screen.FullScreenChanged -= OnFullScreenChanged;
    }

    private void OnResized(Vector2 before)
    {
        _scene?.Cameras.FollowResize(before, GameSize);
        using var scope = (_scene?.Continuations ?? _game.Continuations).EnterWithoutResuming();
        Resized?.Invoke(new() { GameSize = GameSize, PreviousGameSize = before });
    }

    private void OnFullScreenChanged()
    {
        using var scope = (_scene?.Continuations ?? _game.Continuations).EnterWithoutResuming();
        (IsFullScreen ? EnteredFullScreen : LeftFullScreen)?.Invoke(this);
    }
}
