using System.Numerics;
using Phasor.Geometry;
using Phasor.Rendering;

namespace Phasor;

/// <summary>A rectangle filled with a repeating frame. It costs the same at any size.</summary>
public class TileSprite : TexturedObject, IResizable
{
    /// <summary>Makes a tile sprite from a texture's key. <c>Add.TileSprite</c> also adds it to the scene.</summary>
    /// <exception cref="AssetException">There is no such texture or frame.</exception>
    public TileSprite(Scene scene, float x, float y, float width, float height, string texture, FrameId frame = default)
        : this(scene, x, y, width, height, scene.Textures.GetFrame(texture, frame))
    {
    }

    /// <summary>Makes a tile sprite from a frame.</summary>
    public TileSprite(Scene scene, float x, float y, float width, float height, Frame frame) : base(scene, x, y, frame)
    {
        Width = width;
        Height = height;
    }

    /// <inheritdoc/>
    public new float Width { get; set => field = Resized(field, value); }

    /// <inheritdoc/>
    public new float Height { get; set => field = Resized(field, value); }

    /// <inheritdoc/>
    public sealed override Vector2 Size => new(Width, Height);

    internal override bool NotesResizing => true;

    /// <summary>
    /// The point of the pattern at the tile sprite's top-left corner, in the frame's pixels. Raising it scrolls the pattern left and up.
    /// Defaults to zero.
    /// </summary>
    public Vector2 TilePosition { get; set => field = Guard.Finite(value); }

    /// <summary>The pattern's horizontal scroll, in the frame's pixels. See <see cref="TilePosition"/>. Defaults to 0.</summary>
    public float TilePositionX { get => TilePosition.X; set => TilePosition = TilePosition with { X = value }; }

    /// <summary>The pattern's vertical scroll, in the frame's pixels. See <see cref="TilePosition"/>. Defaults to 0.</summary>
    public float TilePositionY { get => TilePosition.Y; set => TilePosition = TilePosition with { Y = value }; }

    /// <summary>The scale of the pattern inside the rectangle; neither part may be 0. Defaults to 1.</summary>
    public Vector2 TileScale
    {
        get;
        set => field = Guard.Finite(value) is { X: not 0, Y: not 0 }
            ? value
            : throw new ArgumentOutOfRangeException(nameof(TileScale), "TileScale cannot be 0. To hide it, set Visible.");
    } = Vector2.One;

    internal override bool HasCustomUpdate => GetType() != typeof(TileSprite);

    /// <inheritdoc/>
    protected internal override byte? AlphaAt(Vector2 point, bool isStencil)
    {
        point = PortableMath.Transform(point, FlipMatrix);
        if (Texture.IsRenderTarget || !new Rectangle(default, Size).Contains(point))
            return null;

        var texel = TilePosition + point / TileScale;
        texel -= Frame.Size * Vector2.Round(texel / Frame.Size, MidpointRounding.ToNegativeInfinity);
        return Crop?.Contains(point) ?? true ? Frame.GetPixel((int)texel.X, (int)texel.Y).A : default(byte);
    }

    /// <inheritdoc/>
    protected internal override void Draw(DrawContext context)
    {
        if (context.IsDiscarded)
            return;

        var whole = new Rectangle(default, Size);
        var shown = Crop?.Intersection(whole) ?? whole;
        if (shown.IsEmpty || Frame.Region.IsEmpty)
            return;

        // Whole repeats are dropped here, because a shader's floats would blur a pattern that has scrolled for hours.
        var frame = Frame.ForTiling();
        var start = new Vector2(TilePosition.X % frame.Size.X, TilePosition.Y % frame.Size.Y);
        var pattern = new Rectangle(start + shown.TopLeft / TileScale, shown.Size / TileScale);
        DrawPart(context, frame, shown, frame.TexCoordsOf(pattern), VertexModes.Wrap);
    }
}
