using System.Numerics;
using Phasor.Platform;

namespace Phasor;

/// <summary>
/// What a game knows of its window, and the layout that follows from it. <see cref="ScaleManager"/> is the public view of it.
/// </summary>
internal sealed class GameScreen
{
    private Vector2 _baseSize;
    private ScaleConfig _config;

    public GameScreen(GameConfig config)
    {
        _baseSize = new(config.Width, config.Height);
        _config = config.Scale;
        Layout = ScreenLayout.Of(_baseSize, Vector2.Max(_baseSize * _config.Zoom, _config.MinSize), 1, _config.Mode, _config);
    }

    /// <summary>Raised with the game's size before, whenever the layout changes.</summary>
    public event Action<Vector2>? Resized;

    public event Action? FullScreenChanged;

    public ScreenLayout Layout { get; private set; }

    public ScaleConfig Config => _config;

    public bool IsFullScreen { get; private set; }

    public bool IsMinimized { get; private set; }

    /// <summary>How many points of the window are covered at each edge.</summary>
    public (Vector2 LeftTop, Vector2 RightBottom) Insets { get; private set; }

    public void SetInsets(Vector2 leftTop, Vector2 rightBottom)
    {
        if (Insets == (leftTop, rightBottom) || !float.IsFinite(leftTop.Length() + rightBottom.Length()))
            return;

        Insets = (leftTop, rightBottom);
        Resized?.Invoke(Layout.GameSize);
    }

    public void Change(ScaleConfig? config = null, Vector2? baseSize = null)
    {
        _config = config ?? _config;
        _baseSize = baseSize ?? _baseSize;
        LayOut(Layout.WindowSize, Layout.DisplayScale);
    }

    public void Apply(in PlatformEvent window)
    {
        // A minimised window has no size to lay anything out for, so all stays as it was.
        IsMinimized =
            !(window is { Size: { X: > 0, Y: > 0 }, DisplayScale: > 0 } && float.IsFinite(window.Size.Length() * window.DisplayScale));
        if (IsMinimized)
            return;

        bool wasFullScreen = IsFullScreen;
        IsFullScreen = window.IsFullScreen;
        LayOut(window.Size, window.DisplayScale);
        if (IsFullScreen != wasFullScreen)
            FullScreenChanged?.Invoke();
    }

    private void LayOut(Vector2 windowSize, float displayScale)
    {
        var before = Layout;
        Layout =
            ScreenLayout.Of(_baseSize, windowSize, displayScale, (IsFullScreen ? _config.FullScreenMode : null) ?? _config.Mode, _config);
        if (Layout != before)
            Resized?.Invoke(before.GameSize);
    }
}
