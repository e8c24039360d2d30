using Phasor.Platform.Sdl;
using Phasor.Renderer.GL;

namespace Phasor.Tests;

/// <summary>A base for tests of pixels. They share one context, because starting one is slow.</summary>
public abstract class GLFixture(bool portableShaders = false)
{
    private SdlWindow? _window;
    private GLRenderer? _renderer;

    protected GLRenderer Renderer => _renderer ??= new GLRenderer(_window ??= Needs.OpenGL(), portableShaders);

    [OneTimeTearDown]
    public void CloseContext()
    {
        _renderer?.Dispose();
        _window?.Dispose();
    }

    protected TestGame NewGame(int width, int height, Color background = default) =>
        NewGame(new GameConfig { Width = width, Height = height, Background = background });

    protected TestGame NewGame(GameConfig config, State? state = null) =>
        new(config with { Scenes = new() { state ?? new State() } }, Renderer);
}
