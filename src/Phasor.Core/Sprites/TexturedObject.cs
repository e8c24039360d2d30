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

    /// <summary>The frame it shows. One with a pivot also sets the origin.</summary>
    public Frame Frame
    {
        get => _frame;
        set
        {
            _frame = value ?? throw new ArgumentNullException(nameof(value));
            if (value.Layout.Pivot is { } pivot)
                Origin = pivot;
        }
    }

    /// <summary>The texture that its frame is part of.</summary>
    public Texture Texture => _frame.Texture;
}
