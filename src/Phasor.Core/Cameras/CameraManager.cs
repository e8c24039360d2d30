using System.Numerics;

namespace Phasor;

/// <summary>A scene's cameras. They draw in the order they were added.</summary>
public sealed class CameraManager
{
    private readonly Game _game;

    // Replaced on every change, so that a callback can add or remove a camera while they are being walked.
    private Camera[] _cameras = [];

    internal CameraManager(Game game)
    {
        _game = game;
        Default = new Camera(new(0, 0, game.Width, game.Height), game.Config.RoundPixels);
        Main = Add(0, 0, game.Width, game.Height);
    }

    /// <summary>The camera that a scene starts with, which fills the screen.</summary>
    public Camera Main { get; }

    /// <summary>Every camera that draws, bottom first.</summary>
    public IReadOnlyList<Camera> All => _cameras;

    /// <summary>Shows the screen as it is, and draws no objects.</summary>
    internal Camera Default { get; }

    internal ReadOnlySpan<Camera> InOrder => _cameras;

    /// <summary>Adds a camera on top, which draws to a rectangle of the screen.</summary>
    public Camera Add(float x, float y, float width, float height)
    {
        var camera = new Camera(new(x, y, width, height), _game.Config.RoundPixels);
        _cameras = [.. _cameras, camera];
        return camera;
    }

    internal void Update(GameTime time)
    {
        foreach (var camera in _cameras)
            camera.Update(time);
    }

    /// <summary>The top visible camera whose viewport holds a point of the screen, or else the main one.</summary>
    internal Camera At(Vector2 screenPoint)
    {
        for (int i = _cameras.Length - 1; i >= 0; i--)
        {
            if (_cameras[i].Visible && _cameras[i].Viewport.Contains(screenPoint))
                return _cameras[i];
        }

        return Main;
    }
}
