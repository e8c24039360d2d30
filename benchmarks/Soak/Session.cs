using Phasor;
using Phasor.Audio;
using Phasor.Platform.Sdl;
using Phasor.Renderer.GL;
using Phasor.Testing;

namespace Soak;

/// <summary>A game on a GL context of its own, with every frame drawn and mixed.</summary>
internal sealed class Session : IDisposable
{
    private readonly SdlWindow _window = SdlWindow.OpenOffscreen();
    private readonly GLRenderer _renderer;
    private readonly GLCensus _census;

    public Session(GameConfig config)
    {
        _renderer = new(_window);
        _census = new(_window);
        Game = new(config, _renderer);
        float[] samples = new float[2 * SoundManager.SampleRate / 60];
        Game.Game.PostRender += _ => Game.Game.Sound.Mix(samples);
    }

    public TestGame Game { get; }

    // The objects are counted first, or a texture that only the collector releases would go unnoticed.
    public Reading Read() => new(GLObjects: _census.Take(), HeapBytes: GC.GetTotalMemory(forceFullCollection: true));

    public void Dispose()
    {
        Game.Dispose();
        _census.Dispose();
        _renderer.Dispose();
        _window.Dispose();
    }
}
