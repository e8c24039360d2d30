using System.Numerics;
using Phasor.Geometry;

namespace Phasor;

/// <summary>
/// How an object takes pointer input. Its points are unscaled pixels from its top-left corner, or from its position if it has no
/// size.
/// </summary>
public sealed class Interactive
{
    internal Interactive(GameObject owner) => Owner = owner;

    /// <summary>
    /// Whether pointers find the object. They also pass through it while it, or a parent, is hidden or has an alpha of 0. Defaults to true.
    /// </summary>
    public bool Enabled { get; set; } = true;

    /// <summary>The object's hit area: the shape that can be hit, or null (the default) for its bounds.</summary>
    public IShape? HitArea { get; set => field = Reshaped(value); }

    /// <summary>
    /// A function that decides whether a point hits the object, in place of its bounds. With a <see cref="HitArea"/>, both must agree.
    /// Defaults to null.
    /// </summary>
    public Func<Vector2, bool>? HitTest { get; set => field = Reshaped(value); }

    /// <summary>For an image, the least opacity, from 1 to 255, that a texel needs to be hit; or null for any. Defaults to null.</summary>
    public int? AlphaThreshold
    {
        get;
        set => field = value is not { } least ? null
            : Owner.HasTexels ? Guard.InRange(least, 1, 255)
            : throw new InvalidOperationException(
                $"{Owner} has no texels to test: only an image or a sprite has, unless it shows a render texture. Give it a HitArea.");
    }

    /// <summary>The mouse cursor over the object, or null for the usual one. Defaults to null.</summary>
    public Cursor? Cursor { get; set; }

    /// <summary>Whether a press on the object begins a drag. Defaults to false.</summary>
    public bool Draggable { get; set; }

    /// <summary>Whether dragged objects can be dropped on the object. Defaults to false.</summary>
    public bool IsDropZone { get; set; }

    /// <summary>
    /// Whether the object's pointer events go on to the nearest interactive container around it, unless a handler stops them. They go
    /// further if that bubbles too. Defaults to false.
    /// </summary>
    public bool Bubbles { get; set; }

    /// <summary>Whether a pointer is dragging the object. No other can meanwhile.</summary>
    public bool IsDragged { get; internal set; }

    internal bool FollowsPointer { get; set; }

    /// <summary>Whether only its owner has asked for input, for parts of itself such as links, and the game has not.</summary>
    internal bool IsOnlyForParts { get; set; }

    internal PointerHandlers Handlers { get; } = new();

    internal GameObject Owner { get; }

    // These three are the HitIndex's.
    internal int Slot { get; set; }

    internal bool HasChanged { get; set; }

    internal bool IsLoose { get; set; }

    private T Reshaped<T>(T value)
    {
        Owner.NoteChange();
        return value;
    }
}
