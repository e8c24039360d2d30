using System.Numerics;

namespace Phasor.Rendering;

/// <summary>Draws one frame: the background, then each scene through each of its cameras, bottom first.</summary>
internal sealed class Stage
{
    private readonly Game _game;
    private readonly Batch _batch = new();
    private readonly DrawContext _context;
    private readonly Camera _screen;

    public Stage(Game game) => (_game, _context, _screen) = (game, new DrawContext(game, _batch), new Camera(default, game));

    public event Action<DrawContext>? Overlay;

    private ScreenLayout Layout => _game.Screen.Layout;

    public RenderStats Draw(ReadOnlySpan<SceneRuntime> scenes)
    {
        var (renderer, window) = (_game.Renderer, Layout.WindowPixels);
        renderer.BeginFrame(window.Width, window.Height);
        try
        {
            _batch.BeginFrame(renderer, window.Width, window.Height, _game.Config.MaxTextures);
            _game.Scratch.BeginFrame();
            _context.Culled = 0;
            _screen.Viewport = new(default, Layout.GameSize);
            Clear();

            foreach (var scene in scenes)
            {
                if (scene.IsDrawn)
                    DrawScene(scene);
            }

            _context.Debug.Camera = null;
            if (Overlay is not null && Begin(_screen, default))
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

    private void Clear()
    {
        bool isSolid = !_game.Config.Transparent;
        if (Layout.GamePixels != Layout.WindowPixels)
            _batch.Clear(isSolid ? _game.Screen.Config.BarColor with { A = 255 } : default);
        _batch.Scissor = Layout.GamePixels;
        _batch.Clear(isSolid ? _game.Background with { A = 255 } : default);
    }

    /// <param name="camera">The camera to draw through next.</param>
    /// <param name="slide">How far a transition has moved its scene, in game pixels.</param>
    private bool Begin(Camera camera, Vector2 slide)
    {
        var toDevice = Matrix3x2.CreateTranslation(slide) * Layout.ToDevice;
        var screen = PixelRect.Around(_screen.Viewport.GetBounds(toDevice)).Intersection(Layout.GamePixels);
        return _context.Begin(camera, toDevice, PixelRect.Around(camera.Viewport.GetBounds(toDevice)).Intersection(screen));
    }

    private void DrawScene(SceneRuntime scene)
    {
        using var scope = scene.Continuations.EnterWithoutResuming();
        scene.Events.RaisePreRender();
        foreach (var camera in scene.Cameras.InOrder)
        {
            if (!camera.Visible || !Begin(camera, scene.Slide))
                continue;

            Fill(camera.Background.Faded(camera.Alpha));
            scene.Children.Draw(_context);
            Fill(camera.Effects.Flash.Color.Faded(camera.Effects.Flash.Alpha));
            Fill(camera.Effects.Fade.Color.Faded(camera.Effects.Fade.Alpha));
        }

        if (scene.IsCreated && Begin(scene.Cameras.Default, scene.Slide))
        {
            _context.Debug.Camera = scene.Cameras.Main;
            scene.Scene.Render(_context);
            scene.Events.RaiseRender(_context);
            (_batch.Blend, _batch.Material) = (BlendMode.Normal, null);
        }

        if (scene.Curtain.A > 0 && Begin(_screen, default))
            Fill(scene.Curtain);
    }

    private void Fill(Color color)
    {
        if (color.A > 0)
            _batch.AddQuad(_game.Textures.White.BaseFrame, Quad.Of(_batch.Scissor.ToRectangle()), color);
    }
}
