using System.Numerics;
using Phasor.Geometry;
using Phasor.Rendering;

namespace Phasor;

/// <summary>An object whose texels can be coloured and mirrored.</summary>
public abstract class TintableObject : GameObject
{
    private Color _tint = Color.White;

    /// <inheritdoc/>
    protected TintableObject(Scene scene, float x, float y) : base(scene, x, y)
    {
    }

    /// <summary>The tint that multiplies the object's colours. Defaults to white. With four tints it reads as the top-left one.</summary>
    public Color Tint
    {
        get => _tint;
        set
        {
            _tint = value;
            SetFlag(ObjectFlags.CornerTinted, false);
        }
    }

    /// <summary>A tint for each corner, blended across the object. The corners stay where they are when it is flipped.</summary>
    public CornerColors CornerTints
    {
        get => Has(ObjectFlags.CornerTinted) ? Extras.CornerTints : new(_tint);
        set
        {
            Tint = value.TopLeft;
            if (value.IsUniform)
                return;

            Extras.CornerTints = value;
            SetFlag(ObjectFlags.CornerTinted, true);
        }
    }

    /// <summary>
    /// Whether the tint replaces the object's colour and keeps only its silhouette, as for a hit flash. Defaults to false.
    /// </summary>
    public bool TintFill { get => Has(ObjectFlags.TintFill); set => SetFlag(ObjectFlags.TintFill, value); }

    /// <summary>
    /// Whether the object is mirrored left to right. Unlike with a negative scale, its rectangle stays where it is, unless its origin is
    /// the pivot that an atlas gives its frame: then it mirrors about that. Defaults to false.
    /// </summary>
    public bool FlipX { get => Has(ObjectFlags.FlipX); set => ChangeFlip(ObjectFlags.FlipX, value); }

    /// <summary>Whether the object is mirrored top to bottom. Defaults to false.</summary>
    public bool FlipY { get => Has(ObjectFlags.FlipY); set => ChangeFlip(ObjectFlags.FlipY, value); }

    /// <summary>Mirrors points within its rectangle as its flips ask.</summary>
    internal Matrix3x2 FlipMatrix => Matrix3x2.CreateScale(FlipX ? -1 : 1, FlipY ? -1 : 1, Size / 2);

    /// <summary>The pivot of its frame, mirrored by its flips; or null if it has none.</summary>
    private protected virtual Vector2? Pivot => null;

    /// <summary>The matrix from its unflipped rectangle, measured from the top-left corner, to device pixels.</summary>
    private protected Matrix3x2 MeshTransform(DrawContext context) =>
        FlipMatrix * Matrix3x2.CreateTranslation(-DisplayOrigin) * context.TransformOf(this);

    /// <summary>Draws a part of its rectangle with all of its flips and tints.</summary>
    private protected void DrawPart(DrawContext context, Frame frame, Rectangle part, Quad texCoords, VertexModes modes = default)
    {
        // Mirroring the positions, not the texels, takes a trimmed or cropped part along to the other side.
        var size = Size;
        if (FlipX)
            part = part with { X = size.X - part.X, Width = -part.Width };
        if (FlipY)
            part = part with { Y = size.Y - part.Y, Height = -part.Height };

        var quad = Quad.Of(part) - VectorLanes.Twice(Origin * size);
        if (!context.Place(this, frame, ref quad))
            return;

        var tints = CornerTints.Within(part, size).Faded(Alpha * context.Alpha);
        context.Batch.AddQuad(frame, quad, texCoords, tints, TintFill ? modes | VertexModes.TintFill : modes);
    }

    /// <summary>Draws quads that fill its rectangle, with some tints.</summary>
    private protected void DrawMesh(
        DrawContext context, ReadOnlySpan<MeshQuad> quads, Matrix3x2 toDevice, CornerColors tints, float alpha, bool snapsQuads)
    {
        if (tints == new CornerColors(Color.White) && !TintFill)
        {
            context.DrawMesh(quads, toDevice, alpha, snapsQuads);
            return;
        }

        var placement = new QuadTransform(toDevice);
        var toShare = new QuadTransform(FlipMatrix * Matrix3x2.CreateScale(Vector2.One / Size));
        var modes = TintFill ? VertexModes.TintFill : VertexModes.None;
        foreach (ref readonly var quad in quads)
        {
            var placed = placement.Apply(quad.Position);
            if (snapsQuads)
                placed = context.Snap(placed, quad.Frame);
            if (!context.Shows(placed))
                continue;

            var own = TintFill ? new(Color.White with { A = quad.Colors.TopLeft.A }) : quad.Colors;
            var colors = tints.At(toShare.Apply(quad.Position)).Times(own);
            context.Batch.AddQuad(quad.Frame, placed, quad.TexCoords, colors.Faded(alpha), quad.Modes | modes);
        }
    }

    private void ChangeFlip(ObjectFlags flip, bool on)
    {
        // An origin that the game has set itself stays.
        bool isOnPivot = Origin == Pivot;
        SetFlag(flip, on);
        if (isOnPivot)
            Origin = Pivot!.Value;
    }
}
