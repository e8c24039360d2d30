using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using Phasor.Rendering;

namespace Phasor;

/// <summary>A game object that shows a still picture: one frame of a texture.</summary>
public class Image : TexturedObject
{
    private const ObjectFlags Special = ObjectFlags.Decorated | ObjectFlags.OwnScrollFactor;

    /// <summary>Makes an image from a texture's key. <c>Add.Image</c> also adds it to the scene.</summary>
    /// <exception cref="AssetException">There is no such texture or frame.</exception>
    public Image(Scene scene, float x, float y, string texture, FrameId frame = default)
        : this(scene, x, y, scene.Textures.GetFrame(texture, frame))
    {
    }

    /// <summary>Makes an image from a frame.</summary>
    public Image(Scene scene, float x, float y, Frame frame) : base(scene, x, y, frame)
    {
    }

    /// <summary>The size of the image's frame, untrimmed, in unscaled pixels.</summary>
    public sealed override Vector2 Size => Frame.Size;

    internal override bool HasCustomUpdate => GetType() != typeof(Image);

    internal override bool HasTexels => !Texture.IsRenderTarget;

    internal override bool NotesResizing => !Texture.IsRenderTarget;

    internal override bool HasExactInk => !HasCustomUpdate;

    internal override bool DrawsWithinBounds => !HasCustomUpdate && NotesResizing;

    /// <summary>The texel that the image shows at a point, in unscaled pixels from its top-left corner; transparent outside it.</summary>
    public Color GetPixelAt(Vector2 point)
    {
        var mirrored = Size - point;
        point = new(FlipX ? mirrored.X : point.X, FlipY ? mirrored.Y : point.Y);
        return point is { X: >= 0, Y: >= 0 } && point.X < Width && point.Y < Height && (Crop?.Contains(point) ?? true)
            ? Frame.GetPixel((int)point.X, (int)point.Y)
            : default;
    }

    /// <inheritdoc/>
    protected internal override byte? AlphaAt(Vector2 point, bool isStencil) => HasTexels ? GetPixelAt(point).A : null;

    /// <inheritdoc/>
    [SkipLocalsInit]
    protected internal override void Draw(DrawContext context)
    {
        if (Has(Special) || !context.CanPlaceExactly)
            DrawSpecial(context);
        else
            context.DrawExactly(this, Frame, Tint);
    }

    internal sealed override int DrawRun(DrawContext context, ReadOnlySpan<GameObject> items, int index)
    {
        // Another class may have a Draw of its own.
        var type = GetType();
        if ((type != typeof(Sprite) && type != typeof(Image)) || Has(Special) || !context.CanPlaceExactly)
            return base.DrawRun(context, items, index);

        Vector128<float> cosSin = default;
        for (int knownAhead = -1; index < items.Length; index++)
        {
            var item = items[index];
            if ((object)item.GetType() != type || item.Has(ObjectFlags.NotDrawn | ObjectFlags.Styled | Special))
                break;

            // A sine is a third of a turned sprite's time here, and the next sprite's comes with it for nothing.
            if (index == knownAhead)
            {
                cosSin = VectorLanes.SwapPoints(cosSin);
            }
            else if (BitConverter.SingleToInt32Bits(item.Rotation) << 1 != 0)
            {
                knownAhead = index + 1;
                float next = knownAhead < items.Length ? items[knownAhead].Rotation : 0;
                cosSin = Rotations.CosSin(Vector128.Create(item.Rotation, item.Rotation, next, next));
            }

            var image = Unsafe.As<Image>(item);
            context.DrawExactly(image, image.Frame, image.Tint, hasCosSin: true, cosSin);
        }

        return index - 1;
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private void DrawSpecial(DrawContext context)
    {
        if (context.IsDiscarded)
            return;
        if (Has(ObjectFlags.Decorated))
        {
            DrawDecorated(context);
            return;
        }

        var frame = Frame;
        var quad = frame.Corners - VectorLanes.Twice(Origin) * VectorLanes.Twice(frame.Size);
        if (context.Place(this, frame, ref quad))
            context.Batch.AddQuad(frame, quad, Tint.Faded(Alpha * context.Alpha));
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private void DrawDecorated(DrawContext context)
    {
        if (Crop is not { } crop)
            DrawPart(context, Frame, Frame.Content, Frame.TexCoords);
        else if (Frame.Content.Intersection(crop) is { IsEmpty: false } shown)
            DrawPart(context, Frame, shown, Frame.TexCoordsOf(shown));
    }
}
