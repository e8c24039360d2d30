using System.Numerics;
using Phasor.Geometry;

namespace Phasor;

/// <summary>A scene's cameras. They draw in the order they were added.</summary>
public sealed class CameraManager
{
    private readonly Game _game;

    // Replaced on every change, so that a callback can add or remove a camera while they are being walked.
    private Camera[] _cameras = [];
    private Camera _main;

    internal CameraManager(Game game)
    {
        _game = game;
        Default = new Camera(new(0, 0, game.Width, game.Height), game);
        Screen = new Camera(Default.Viewport, game) { Name = "screen", IsScreen = true, Origin = default };
        _main = Add(0, 0, game.Width, game.Height);
    }

    /// <summary>The scene's main camera. At first it is the one that fills the screen; with none left, <see cref="Default"/>.</summary>
    public Camera Main
    {
        get => _main;
        set =>
            _main = _cameras.Contains(value)
                ? value
                : throw new ArgumentException("That camera is not one of this scene's. Make it with Cameras.Add.", nameof(value));
    }

    /// <summary>A camera that has the size of the screen, and draws no objects. The scene's <c>Render</c> draws through it.</summary>
    public Camera Default { get; }

    /// <summary>
    /// The camera that draws what is fixed to the screen, after all the others. It zooms about its top-left corner, and is not in
    /// <see cref="All"/>.
    /// </summary>
    public Camera Screen { get; }

    /// <summary>Every camera that draws the world, bottom first.</summary>
    public IReadOnlyList<Camera> All => _cameras;

    internal ReadOnlySpan<Camera> InOrder => _cameras;

    /// <summary>
    /// Adds a camera on top, which draws to a rectangle of the screen, in game pixels. One that fills it goes on doing so when the game is
    /// resized.
    /// </summary>
    public Camera Add(float x, float y, float width, float height, string name = "")
    {
        var camera = new Camera(new(x, y, width, height), _game) { Name = name };
        _main = _cameras.Length == 0 ? camera : _main;
        _cameras = [.. _cameras, camera];
        return camera;
    }

    /// <summary>
    /// Takes a camera away and resets its effects, which then never start again. If it was the main one, the lowest of the others is.
    /// Returns false if it was not here.
    /// </summary>
    public bool Remove(Camera camera)
    {
        if (!_cameras.Contains(camera))
            return false;
        _cameras = Array.FindAll(_cameras, other => other != camera);
        _main = _main == camera ? _cameras.FirstOrDefault(Default) : _main;
        camera.IsRemoved = true;
        camera.Effects.Reset();
        return true;
    }

    /// <summary>The lowest camera with a name, or null.</summary>
    public Camera? GetByName(string name) => Array.Find(_cameras, camera => camera.Name == name);

    internal void Update(GameTime time)
    {
        Default.Update(time);
        Screen.Update(time);
        foreach (var camera in _cameras)
            camera.Update(time);
    }

    /// <summary>Runs before each frame is drawn, also while the scene is paused.</summary>
    internal void EndFrame(Vector2 slide)
    {
        Screen.Slide = slide;
        foreach (var camera in _cameras)
        {
            camera.Slide = slide;
            camera.ApplyBounds();
        }
    }

    internal void ResetEffects() => Array.ForEach([.. _cameras, Screen], static camera => camera.Effects.Reset());

    internal void FollowResize(Vector2 before, Vector2 now)
    {
        Default.Viewport = new(default, now);
        Screen.Viewport = Default.Viewport;
        foreach (var camera in _cameras)
        {
            if (camera.Viewport == new Rectangle(default, before))
                camera.Resize(Default.Viewport);
        }
    }

    /// <summary>The top camera that takes input at a point of the screen, or else the main one.</summary>
    internal Camera At(Vector2 screenPoint)
    {
        for (int i = _cameras.Length - 1; i >= 0; i--)
        {
            if (_cameras[i].TakesInputAt(screenPoint))
                return _cameras[i];
        }

        return Main;
    }
}
