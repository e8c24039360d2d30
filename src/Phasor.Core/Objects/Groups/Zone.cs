using System.Numerics;

namespace Phasor;

/// <summary>A rectangle that draws nothing: a place to click, to drop things on, or to lay things out in.</summary>
public class Zone : GameObject, IResizable
{
    /// <summary>Makes a zone, centred on a point. <c>Add.Zone</c> also adds it to the scene.</summary>
    public Zone(Scene scene, float x, float y, float width, float height) : base(scene, x, y)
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

    internal override bool HasCustomUpdate => GetType() != typeof(Zone);
}
