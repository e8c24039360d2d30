using System.Numerics;
using Phasor.Geometry;

namespace Phasor;

/// <summary>An object that shows one frame of a texture.</summary>
public abstract class TexturedObject : TintableObject
{
    private Frame _frame;

    /// <summary>Makes an object that shows a frame.</summary>
    protected TexturedObject(Scene scene, float x, float y, Frame frame) : base(scene, x, y)
    {
        _frame = frame;
        Frame = frame;
    }

    /// <summary>The texture frame that the object shows. One with a pivot also sets the origin.</summary>
    public Frame Frame
    {
        get => _frame;
        set
        {
            CheckFrame(value ?? throw new ArgumentNullException(nameof(value)));
            if (Has(ObjectFlags.Watched) && (value.Size != _frame.Size || value.Texture != _frame.Texture))
                NoteChange();
            _frame = value;
            if (Pivot is { } pivot)
                Origin = pivot;
        }
    }

    /// <summary>The texture that the object's frame is part of.</summary>
    public Texture Texture => _frame.Texture;

    /// <summary>
    /// The crop rectangle: the part of the frame to show, in unscaled pixels from its top-left corner, or null (the default) for all.
    /// Nothing moves, and it flips with the object.
    /// </summary>
    public Rectangle? Crop
    {
        get => Has(ObjectFlags.Cropped) ? Extras.Crop : null;
        set
        {
            if (value is { } crop)
                Extras.Crop = new(Guard.Finite(crop.TopLeft), Guard.Finite(crop.Size));
            SetFlag(ObjectFlags.Cropped, value is not null);
        }
    }

    internal override Rectangle ShownBounds => Crop is { } crop
        ? LocalBounds.Intersection(crop.GetBounds(FlipMatrix * Matrix3x2.CreateTranslation(-DisplayOrigin)))
        : LocalBounds;

    private protected override Vector2? Pivot =>
        _frame.Layout.Pivot is { } pivot ? new(FlipX ? 1 - pivot.X : pivot.X, FlipY ? 1 - pivot.Y : pivot.Y) : null;

    /// <summary>Throws if it cannot show a frame.</summary>
    private protected virtual void CheckFrame(Frame frame)
    {
    }
}
