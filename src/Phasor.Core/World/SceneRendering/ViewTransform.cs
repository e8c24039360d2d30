using System.Numerics;
using Phasor.Geometry;

namespace Phasor.Rendering;

/// <summary>Where the children of a scene, a layer or a container are on the device. Drawing and hit tests both go through it.</summary>
/// <remarks>
/// With rounding, the camera's scroll and a container's position are each rounded by themselves, and then the corners of what is drawn.
/// So a picture only ever moves by whole pixels as one, and edges that meet in the world meet on the screen.
/// </remarks>
internal readonly record struct ViewTransform(Matrix3x2 Matrix)
{
    // Scrolls are taken off in steps of this before they are scaled, which keeps a far-off world precise.
    private const float CoarseStep = 65536;

    /// <summary>What is subtracted from a child's position, times its scroll factor, before <see cref="Matrix"/>.</summary>
    public Vector2 Scroll { get; init; }

    /// <summary>
    /// The same for the factor of the other axis. Scroll factors go by the world's axes, so this is 0 outside a rotated layer.
    /// </summary>
    public Vector2 CrossScroll { get; init; }

    /// <summary>Whether the scroll and containers are moved to whole pixels. A camera that is askew would gain nothing by that.</summary>
    public bool Rounds { get; init; }

    /// <summary>The matrix from the parent's pixels, once the scroll is subtracted, to device pixels.</summary>
    public Matrix3x2 ToDevice => Matrix with { Translation = Matrix.Translation + Origin };

    /// <summary>The camera's own translation, which is kept out of <see cref="Matrix"/> to be rounded with the scroll.</summary>
    private Vector2 Origin { get; init; }

    /// <summary>The device point that the rounding of the scroll holds still: a corner of what the camera follows.</summary>
    private Vector2 Anchor { get; init; }

    public static ViewTransform Of(Camera camera, Matrix3x2 screenToDevice)
    {
        var matrix = camera.ViewMatrix * screenToDevice;
        if (!camera.RoundPixels || !PixelSnap.IsUpright(matrix))
            return new(matrix) { Scroll = camera.DrawnScroll };

        return new(matrix with { Translation = default })
        {
            Scroll = camera.Scroll,
            Rounds = true,
            Origin = matrix.Translation,
            Anchor = camera.RoundingAnchor(matrix),
        };
    }

    /// <summary>The matrix from a child's own pixels, measured from its position, to device pixels.</summary>
    /// <param name="child">The object.</param>
    /// <param name="parallax">How far the camera has moved it besides its scroll factor, in its own pixels.</param>
    public Matrix3x2 TransformOf(GameObject child, Vector2 parallax = default)
    {
        var local = child.LocalTransform;
        var scroll = ScrollFor(child.ScrollFactor) - PortableMath.TransformNormal(parallax, local);
        var (before, after) = Split(scroll, parallax == default ? child.ScrollFactor : default);
        local.Translation -= before;
        var toDevice = local * Matrix;
        toDevice.Translation += after;
        return toDevice;
    }

    /// <summary>What is subtracted from the position of a child with a scroll factor.</summary>
    public Vector2 ScrollFor(Vector2 factor) => Scroll * factor + CrossScroll * new Vector2(factor.Y, factor.X);

    /// <summary>Like <see cref="TransformOf"/>, for an object whose parts must not shake against each other as it moves.</summary>
    public Matrix3x2 GroupTransformOf(GameObject group) => RoundedIfBetweenPixels(TransformOf(group), group);

    /// <summary>
    /// Parts a scroll into what is subtracted from a position before <see cref="Matrix"/>, and the device pixels added after it.
    /// </summary>
    public (Vector2 Before, Vector2 After) Split(Vector2 scroll, Vector2 scrollFactor)
    {
        if (!Rounds)
            return (scroll, default);

        var coarse = Vector2.Round(scroll * (1 / CoarseStep)) * CoarseStep;
        var exact = Origin - PortableMath.TransformNormal(scroll - coarse, Matrix);
        var anchor = AnchorFor(scrollFactor);
        return (coarse, PixelSnap.Round(anchor) - PixelSnap.Round(anchor - exact));
    }

    /// <summary>The transform of a container's children.</summary>
    public ViewTransform Enter(Container parent)
    {
        if (!parent.PassesScrollOn || !Matrix3x2.Invert(parent.LocalTransform, out var inverse))
            return new(GroupTransformOf(parent)) { Rounds = Rounds };

        var alongX = PortableMath.TransformNormal(ScrollFor(parent.ScrollFactor * Vector2.UnitX), inverse);
        var alongY = PortableMath.TransformNormal(ScrollFor(parent.ScrollFactor * Vector2.UnitY), inverse);
        return this with
        {
            Matrix = RoundedIfBetweenPixels(parent.LocalTransform * Matrix, parent),
            Scroll = new(alongX.X, alongY.Y),
            CrossScroll = new(alongY.X, alongX.Y),
            Anchor = AnchorFor(parent.ScrollFactor),
        };
    }

    /// <summary>From a scene's transform, that of the children of a container at any depth; or of the scene, for null.</summary>
    public ViewTransform EnterAll(Container? parent) => parent is null ? this : EnterAll(parent.Parent).Enter(parent);

    public ViewTransform MovedBy(Vector2 devicePixels) =>
        this with { Matrix = Matrix with { Translation = Matrix.Translation + devicePixels } };

    // A group on a whole world pixel is left exact, so that it meets its neighbours at any zoom.
    private Matrix3x2 RoundedIfBetweenPixels(Matrix3x2 toDevice, GameObject group) =>
        Rounds && group.Position != Vector2.Round(group.Position)
            ? toDevice with { Translation = PixelSnap.Round(toDevice.Translation) }
            : toDevice;

    private Vector2 AnchorFor(Vector2 scrollFactor) => scrollFactor == Vector2.One ? Anchor : default;
}
