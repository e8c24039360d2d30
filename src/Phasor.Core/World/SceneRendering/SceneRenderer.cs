using System.Numerics;

namespace Phasor.Rendering;

/// <summary>Draws one frame: the background, then each scene through each of its cameras, bottom first.</summary>
internal sealed class SceneRenderer
{
    private readonly Game _game;
    private readonly DrawContext _context;
    private readonly Stack<DrawContext> _spareContexts = [];
    private readonly Camera _screen;
    private readonly List<PixelRect> _drawnViews = [];
    private RenderStats _stats;
    private RenderStats _statsBeforeView;
    private bool _hasPicture = true;
    private PixelRect _drawnWindow;
    private (GameRenderer Renderer, int Restarts)? _lastDevice;

    public SceneRenderer(Game game)
    {
        _game = game;
        Batch = new(game.Device);
        _screen = new Camera(default, game);
        _context = new(game, Batch);
        Compositor = new(game.Device, Batch);
    }

    public event Action<DrawContext>? Overlay;

    public event Action<Game>? TargetsLost;

    /// <summary>Draws last of all, when the frame has been counted.</summary>
    public Action<DrawContext, RenderStats>? UncountedOverlay { get; set; }

    public Batch Batch { get; }

    public Compositor Compositor { get; }

    /// <summary>Counts every start on a camera.</summary>
    public long Passes { get; set; }

    /// <summary>Whether the game has ever read its stats. From then on every frame is counted.</summary>
    public bool AreStatsRead { get; set; }

    /// <summary>Whether frames are run only to get to a later one, and so are not drawn unless the game reads them.</summary>
    public bool IsFastForwarding { get; set; }

    private ScreenLayout Layout => _game.Screen.Layout;

    public void CheckDevice()
    {
        var renderer = _game.Renderer;
        var before = _lastDevice;
        renderer.CheckDevice();
        _lastDevice = (renderer, renderer.Restarts);
        if (before is not null && before != _lastDevice)
            TargetsLost?.Invoke(_game);
    }

    public RenderStats ReadStats()
    {
        AreStatsRead = true;
        return _stats;
    }

    public ReadOnlySpan<DrawCall> ReadDrawCalls()
    {
        AreStatsRead = true;
        return Batch.Log.LastFrame;
    }

    /// <param name="isRead">Whether the caller will read the picture.</param>
    public void Draw(bool isRead)
    {
        bool hasSnapshots = _game.Snapshots.AreWanted;
        bool isDrawn = isRead || hasSnapshots || (_game.Renderer.DrawsEveryFrame && !IsFastForwarding);
        bool isCounted = AreStatsRead || (!IsFastForwarding && (_game.CountsUnseenFrames || UncountedOverlay is not null));
        _hasPicture = isDrawn;
        _stats = DrawFrame(_game.AliveScenes, isDrawn ? FrameUse.Drawn : isCounted ? FrameUse.Counted : FrameUse.Skipped);
        if (hasSnapshots)
            _game.Snapshots.Deliver();
    }

    /// <summary>Draws only the inspector, and runs none of the game's own code.</summary>
    public void DrawWithoutScenes() => DrawFrame([], FrameUse.Drawn, hasOverlay: false);

    /// <summary>Some device pixels of the last frame as the window shows them, or with straight alpha if the game is transparent.</summary>
    public PixelBuffer Snapshot(PixelRect? area = null)
    {
        if (!_hasPicture && _game.Renderer != GameRenderer.None)
            throw new PhasorException("The last frame was not drawn. Call TestGame.Snapshot, or await Game.Snapshots.Frame.");

        var picture = _game.Renderer.Read(null, area ?? _drawnWindow);
        bool transparent = _game.Config.Transparent;
        foreach (ref var pixel in picture.Pixels)
            pixel = transparent ? pixel.Unpremultiplied() : pixel with { A = 255 };
        return picture;
    }

    /// <summary>A context for drawing into a texture, which may happen in the middle of a frame.</summary>
    public DrawContext RentContext() => _spareContexts.TryPop(out var context) ? context : new(_game, Batch);

    public void Return(DrawContext context)
    {
        context.End();
        _spareContexts.Push(context);
    }

    private RenderStats DrawFrame(ReadOnlySpan<SceneRuntime> scenes, FrameUse use, bool hasOverlay = true)
    {
        var renderer = _game.Renderer;
        var window = Layout.WindowPixels;
        Batch.Flush();
        if (use == FrameUse.Drawn)
            renderer.BeginFrame(window.Width, window.Height);
        try
        {
            Batch.BeginFrame(window.Width, window.Height, use);
            _game.Device.BeginFrame();
            _game.Pipelines.BeginFrame(Batch, window.Width, window.Height);
            _context.Culled = 0;
            _screen.Viewport = new(default, Layout.GameSize);
            _drawnWindow = window;
            Clear();
            _drawnViews.Clear();
            _statsBeforeView = Batch.StatsSoFar;

            foreach (var scene in scenes)
            {
                if (scene.IsDrawn)
                    DrawScene(scene);
            }

            _context.DebugCamera = null;
            if (hasOverlay && Overlay is not null && Begin(_screen, default))
                Overlay(_context);
            var stats = Batch.EndFrame() with { Culled = _context.Culled };
            _game.Profile.EndFrame();
            if (UncountedOverlay is not null && !IsFastForwarding && Begin(_screen, default))
            {
                UncountedOverlay(_context, stats);
                Batch.Flush();
            }

            return stats;
        }
        finally
        {
            _context.End();
            _context.DebugCamera = null;
            Batch.Reset();
            Compositor.EndFrame();
            if (use == FrameUse.Drawn)
                renderer.EndFrame();
        }
    }

    private void Clear()
    {
        bool isSolid = !_game.Config.Transparent;
        if (Layout.GamePixels != Layout.WindowPixels)
            Batch.Clear(isSolid ? _game.Screen.Config.BarColor with { A = 255 } : default);
        Batch.Scissor = Layout.GamePixels;
        Batch.Clear(isSolid ? _game.Background with { A = 255 } : default);
    }

    /// <param name="camera">The camera to draw through next.</param>
    /// <param name="slide">How far a transition has moved its scene, in game pixels.</param>
    private bool Begin(Camera camera, Vector2 slide)
    {
        if (Batch.StatsSoFar != _statsBeforeView)
            _drawnViews.Add(_context.View);
        _statsBeforeView = Batch.StatsSoFar;

        var toDevice = Matrix3x2.CreateTranslation(slide) * Layout.ToDevice;
        var screen = PixelRect.Around(_screen.Viewport.GetBounds(toDevice)).Intersection(Layout.GamePixels);
        return _context.Begin(camera, toDevice, PixelRect.Around(camera.Viewport.GetBounds(toDevice)).Intersection(screen));
    }

    private void DrawScene(SceneRuntime scene)
    {
        using var scope = scene.Continuations.EnterWithoutResuming();
        var view = scene.View;
        scene.Events.RaisePreRender(scene.LatestTime);
        foreach (var camera in scene.Cameras.InOrder)
        {
            if (camera.Visible && Begin(camera, view.Slide))
                DrawThrough(camera, scene);
        }

        if (scene.Children.HasFixedObjects)
            DrawFixedObjects(scene, view.Slide);

        if (scene.IsCreated && Begin(scene.Cameras.Default, view.Slide))
        {
            _context.DebugCamera = scene.Cameras.Main;
            scene.Scene.Render(_context);
            scene.Events.RaiseRender(_context);
        }

        if (view.Curtain.A > 0 && Begin(_screen, default))
            Fill(view.Curtain);
    }

    private void DrawThrough(Camera camera, SceneRuntime scene)
    {
        var capture = Compositor.Begin(_context, item: null, camera.FiltersIfAny, camera.Mask);

        // The game's background is filtered too where nothing lies between it and the camera.
        if (capture is not null && camera.Mask is null && !_game.Config.Transparent && IsBare(_context.View))
            Batch.Clear(_game.Background with { A = 255 });
        Fill(camera.Background.Faded(camera.Alpha));
        _context.PipelineUse = new(scene.Scene.DefaultPipeline);
        scene.Children.Draw(_context);
        Compositor.End(_context, capture);

        Fill(camera.Effects.Flash);
        if (camera != scene.Cameras.Main || !scene.Children.HasFixedObjects)
            Fill(camera.Effects.Fade);
    }

    private void DrawFixedObjects(SceneRuntime scene, Vector2 slide)
    {
        var screen = scene.Cameras.Screen;
        if (screen.Visible && Begin(screen, slide))
        {
            var capture = Compositor.Begin(_context, item: null, screen.FiltersIfAny, screen.Mask);
            Fill(screen.Background.Faded(screen.Alpha));
            scene.Children.DrawFixedObjects(_context);
            Compositor.End(_context, capture);
            Fill(screen.Effects.Flash);
            Fill(screen.Effects.Fade);
        }

        // Fading the main camera out is how a scene leaves, so its menu goes with it.
        var main = scene.Cameras.Main;
        if (main.Visible && main.Effects.Fade.Alpha > 0 && Begin(main, slide))
            Fill(main.Effects.Fade);
    }

    private bool IsBare(PixelRect view)
    {
        foreach (var drawn in _drawnViews)
        {
            if (!drawn.Intersection(view).IsEmpty)
                return false;
        }

        return true;
    }

    private void Fill(OverlayEffect effect) => Fill(effect.Color.Faded(effect.Alpha));

    private void Fill(Color color)
    {
        if (color.A > 0)
            Batch.AddQuad(_game.Textures.White.BaseFrame, Quad.Of(Batch.Scissor.ToRectangle()), color);
    }
}
