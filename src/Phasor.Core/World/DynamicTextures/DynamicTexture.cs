using System.Numerics;
using Phasor.Geometry;
using Phasor.Rendering;

namespace Phasor;

/// <summary>A <see cref="DynamicTexture"/>, or an object that has one. <see cref="SurfaceDrawing"/> draws on it.</summary>
public interface IDrawSurface
{
    /// <summary>The dynamic texture that is drawn on.</summary>
    DynamicTexture Surface { get; }
}

/// <summary>A texture that a game draws into, at any time, and uses like any other. It starts transparent.</summary>
public sealed class DynamicTexture : IDrawSurface
{
    private readonly Game _game;

    /// <summary>
    /// Makes a dynamic texture that has no key among the game's textures. <c>Textures.AddDynamicTexture</c> makes one that has.
    /// </summary>
    public DynamicTexture(Game game, int width, int height, string name = "dynamic texture")
    {
        _game = game;
        Texture = Texture.CreateRenderTarget(name, width, height);
        Texture.Filter = game.Textures.DefaultFilter;
        Camera = new(Texture.Bounds.ToRectangle(), game);
        game.Renderer.CheckSize(Texture);
    }

    /// <summary>The texture that objects use to show the dynamic texture.</summary>
    public Texture Texture { get; }

    /// <summary>The camera through which objects are drawn into the dynamic texture.</summary>
    public Camera Camera { get; }

    /// <summary>The texture's width in texels.</summary>
    public int Width => Texture.Width;

    /// <summary>The texture's height in texels.</summary>
    public int Height => Texture.Height;

    DynamicTexture IDrawSurface.Surface => this;

    internal Game Game => _game;

    internal void Resize(int width, int height)
    {
        int most = _game.Renderer.MaxTextureSize;
        Texture.Resize(Guard.InRange(width, 1, most, nameof(width)), Guard.InRange(height, 1, most, nameof(height)));
        Camera.Viewport = Texture.Bounds.ToRectangle();
        _game.SceneRenderer.Batch.ClearTarget(Texture, Texture.Bounds);
    }

    internal PixelBuffer Read(PixelRect area)
    {
        if (area.IsEmpty || !area.FitsIn(Width, Height))
            throw new ArgumentOutOfRangeException(nameof(area), $"{area} is no part of {Texture}.");

        _game.SceneRenderer.Batch.Flush();
        var picture = _game.Renderer.Read(Texture, area);
        foreach (ref var pixel in picture.Pixels)
            pixel = pixel.Unpremultiplied();
        return picture;
    }

    internal Painting Open(BlendMode blend = default) => new(this, blend);

    /// <summary>Points the game's batch at the texture, and puts all back afterwards, also after an exception.</summary>
    internal readonly ref struct Painting
    {
        private readonly SceneRenderer _sceneRenderer;
        private readonly BatchStyle _outerStyle;
        private readonly int _outerDepth;

        public Painting(DynamicTexture surface, BlendMode blend)
        {
            _sceneRenderer = surface._game.SceneRenderer;
            _outerStyle = Batch.Style;
            _outerDepth = Batch.TargetDepth;
            Batch.PushTarget(surface.Texture);
            Context = _sceneRenderer.RentContext();
            Context.Begin(surface.Camera, Matrix3x2.Identity, surface.Texture.Bounds);
            Batch.Blend = blend;
            Context.IsErasing = blend == BlendMode.Erase;
        }

        public DrawContext Context { get; }

        public Batch Batch => _sceneRenderer.Batch;

        public void Cover(Rectangle area, Frame frame, Rectangle texels, Color tint, VertexModes modes = default) =>
            Batch.AddQuad(frame, Quad.Of(area), frame.TexCoordsOf(texels), new(tint), modes);

        public void Dispose()
        {
            while (Batch.TargetDepth > _outerDepth)
                Batch.PopTarget();
            Batch.Style = _outerStyle;
            _sceneRenderer.Return(Context);
        }
    }
}
