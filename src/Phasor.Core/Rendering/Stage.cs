using Phasor.Geometry;

namespace Phasor.Rendering;

/// <summary>Draws one frame: the background, then each scene through each of its cameras, bottom first.</summary>
internal sealed class Stage
{
    private readonly Game _game;
    private readonly Batch _batch = new();
    private readonly DrawContext _context;
    private readonly Camera _screen = new(default, roundPixels: false);

    public Stage(Game game) => (_game, _context) = (game, new DrawContext(game, _batch));

    public event Action<DrawContext>? Overlay;

    public RenderStats Draw(ReadOnlySpan<SceneRuntime> scenes)
    {
        var renderer = _game.Renderer;
        renderer.BeginFrame(_game.Width, _game.Height);
        try
        {
            _batch.BeginFrame(renderer, _game.Width, _game.Height, _game.Config.MaxTextures);
            _game.Scratch.BeginFrame();
            _context.Culled = 0;
            if (!_game.Config.Transparent)
                _batch.Clear(_game.Background with { A = 255 });
            else
                _batch.Clear();

            foreach (var scene in scenes)
            {
                if (scene.IsDrawn)
                    DrawScene(scene);
            }

            (_screen.Viewport, _context.Debug.Camera) = (new(0, 0, _game.Width, _game.Height), null);
            if (Overlay is not null && _context.Begin(_screen))
                Overlay(_context);
            return _batch.EndFrame() with { Culled = _context.Culled };
        }
        finally
        {
            _context.End();
            _context.Debug.Camera = null;
            renderer.EndFrame();
        }
    }

    /// <summary>The last frame as the window shows it, or with straight alpha if the game is transparent.</summary>
    public PixelBuffer Snapshot()
    {
        var picture = _game.Renderer.ReadScreen();
        bool transparent = _game.Config.Transparent;
        foreach (ref var pixel in picture.Pixels)
            pixel = transparent ? pixel.Unpremultiplied() : pixel with { A = 255 };
        return picture;
    }

    private void DrawScene(SceneRuntime scene)
    {
        using var scope = scene.Continuations.EnterWithoutResuming();
        foreach (var camera in scene.Cameras.InOrder)
        {
            if (!camera.Visible || !_context.Begin(camera))
                continue;

            if (camera.Background.A > 0)
                Fill(camera.DeviceViewport.ToRectangle(), camera.Background.Faded(camera.Alpha));
            scene.Children.Draw(_context);
        }

        if (scene.IsCreated && _context.Begin(scene.Cameras.Default))
        {
            _context.Debug.Camera = scene.Cameras.Main;
            scene.Scene.Render(_context);
            (_batch.Blend, _batch.Material) = (BlendMode.Normal, null);
        }
    }

    private void Fill(Rectangle devicePixels, Color color) => _batch.AddQuad(_game.Textures.White.BaseFrame, Quad.Of(devicePixels), color);
}
