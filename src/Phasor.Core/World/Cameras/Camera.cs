using System.Numerics;
using Phasor.Geometry;
using Phasor.Rendering;

namespace Phasor;

/// <summary>Shows part of a scene's world in a rectangle of the screen.</summary>
/// <example><code>
/// Cameras.Main.SetBounds(0, 0, 4000, 600).SetZoom(2).StartFollow(hero, lerp: 0.1f);
/// Cameras.Main.FadeIn(500);
/// </code></example>
public sealed class Camera
{
    /// <summary>An ease may swing past its end, so a zoom that it moves is held at this.</summary>
    internal const float LeastEasedZoom = 1e-4f;

    private readonly Game _game;
    private CameraFollow? _follow;

    internal Camera(Rectangle viewport, Game game)
    {
        _game = game;
        Viewport = viewport;
        RoundPixels = game.Config.RoundPixels;
        Effects = new(this, game.Streams.Shake);
    }

    /// <summary>A name for the camera, for your own use. Defaults to empty.</summary>
    public string Name { get; set => field = value ?? throw new ArgumentNullException(nameof(value)); } = "";

    /// <summary>The camera's fade, flash, pan, rotation, shake and zoom.</summary>
    public CameraEffects Effects { get; }

    /// <summary>The post-processing filters applied to the camera's picture, before any flash or fade.</summary>
    public FilterList Filters => FiltersIfAny ??= new(_game.Device);

    /// <summary>The mask that limits where the camera's picture shows, applied after any filters. Defaults to null.</summary>
    public Mask? Mask { get; set; }

    /// <summary>
    /// Whether lights affect what the camera draws. If not, lit objects have their own colours, as on a minimap. Defaults to true.
    /// </summary>
    public bool LightsEnabled { get; set; } = true;

    /// <summary>Whether pointers find objects through the camera. Defaults to true.</summary>
    public bool InputEnabled { get; set; } = true;

    /// <summary>The part of the screen that the camera draws to, in game pixels.</summary>
    public Rectangle Viewport
    {
        get;
        set => field = new(Guard.Finite(value.TopLeft), new(Guard.NotNegative(value.Width), Guard.NotNegative(value.Height)));
    }

    /// <summary>The width of the camera's viewport, in game pixels.</summary>
    public float Width => Viewport.Width;

    /// <summary>The height of the camera's viewport, in game pixels.</summary>
    public float Height => Viewport.Height;

    /// <summary>
    /// The camera's scroll position: the world point, in pixels, at the viewport's top-left corner when there is no zoom or rotation.
    /// Defaults to zero.
    /// </summary>
    public Vector2 Scroll { get; set => field = Guard.Finite(value); }

    /// <summary>The camera's horizontal scroll position, in world pixels. See <see cref="Scroll"/>. Defaults to 0.</summary>
    public float ScrollX { get => Scroll.X; set => Scroll = Scroll with { X = value }; }

    /// <summary>The camera's vertical scroll position, in world pixels. See <see cref="Scroll"/>. Defaults to 0.</summary>
    public float ScrollY { get => Scroll.Y; set => Scroll = Scroll with { Y = value }; }

    /// <summary>
    /// The camera's zoom: how many screen pixels a world pixel covers; above 0. It sets both axes, and reads as their mean. Defaults to 1.
    /// </summary>
    public float Zoom { get => (ZoomX + ZoomY) / 2; set => ZoomX = ZoomY = Guard.Positive(value); }

    /// <summary>The camera's horizontal zoom, above 0. Defaults to 1.</summary>
    public float ZoomX { get; set => field = Guard.Positive(value); } = 1;

    /// <summary>The camera's vertical zoom, above 0. Defaults to 1.</summary>
    public float ZoomY { get; set => field = Guard.Positive(value); } = 1;

    /// <summary>The camera's rotation: how far the world appears turned, in radians clockwise. Defaults to 0.</summary>
    public float Rotation { get; set => field = Guard.Finite(value); }

    /// <summary>The camera's <see cref="Rotation"/> in degrees. Defaults to 0.</summary>
    public float Angle { get => Angles.ToDegrees(Rotation); set => Rotation = Angles.ToRadians(Guard.Finite(value)); }

    /// <summary>The point that the camera zooms and rotates about, as a fraction of the viewport. Defaults to the middle.</summary>
    public Vector2 Origin { get; set => field = Guard.Finite(value); } = new(0.5f);

    /// <summary>
    /// The part of the world, in pixels, that the camera's unrotated view stays inside; null, the default, for no limit. It is applied when
    /// set, and before each frame is drawn. Where the view is the larger, their left or top edges meet.
    /// </summary>
    public Rectangle? Bounds
    {
        get;
        set
        {
            field = value is { } bounds ? new(Guard.Finite(bounds.TopLeft), Guard.Finite(bounds.Size)) : null;
            Scroll = Clamp(Scroll);
        }
    }

    /// <summary>The colour blended over the camera's viewport before the objects. Defaults to transparent.</summary>
    public Color Background { get; set; }

    /// <summary>Multiplies the opacity of all the camera draws; clamped to the range 0 to 1. Defaults to 1.</summary>
    public float Alpha { get; set => field = Math.Clamp(Guard.Finite(value), 0, 1); } = 1;

    /// <summary>Whether the camera draws. Defaults to true.</summary>
    public bool Visible { get; set; } = true;

    /// <summary>Whether upright objects are moved to whole screen pixels. Defaults to <see cref="GameConfig.RoundPixels"/>.</summary>
    public bool RoundPixels { get; set; }

    /// <summary>The object the camera follows, if any.</summary>
    public GameObject? FollowTarget => _follow?.Target;

    /// <summary>
    /// The offset, in world pixels, that is subtracted from the followed object's position to give the camera's aim. Defaults to zero.
    /// </summary>
    public Vector2 FollowOffset { get; set => field = Guard.Finite(value); }

    /// <summary>
    /// The follow smoothing: the fraction of the way to its aim that the camera moves in 1/60 s, per axis, from 0 to 1. Defaults to 1.
    /// </summary>
    public Vector2 Lerp { get; set => field = new(Guard.InRange(value.X, 0, 1), Guard.InRange(value.Y, 0, 1)); } = Vector2.One;

    /// <summary>
    /// The size of a box in the middle of the camera's view, in world pixels, inside which its aim moves freely. Defaults to zero.
    /// </summary>
    public Vector2 Deadzone { get; set => field = new(Guard.NotNegative(value.X), Guard.NotNegative(value.Y)); }

    /// <summary>
    /// How far the camera aims ahead of its target, per axis, in milliseconds of the target's motion. The lead builds up gently, and is at
    /// most a third of the view. Defaults to none.
    /// </summary>
    public Vector2 LookAhead { get; set => field = new(Guard.NotNegative(value.X), Guard.NotNegative(value.Y)); }

    /// <summary>How much of the world the camera's viewport spans, in world pixels, leaving rotation aside.</summary>
    public Vector2 DisplaySize => Viewport.Size / Zooms;

    /// <summary>The world point in the middle of the camera's viewport.</summary>
    public Vector2 MidPoint => GetWorldPoint(Viewport.Center);

    /// <summary>The axis-aligned rectangle around the part of the world that the camera shows, in world pixels.</summary>
    public Rectangle WorldView => Rectangle.FromPoints(
        GetWorldPoint(
            Viewport.TopLeft), GetWorldPoint(Viewport.TopRight), GetWorldPoint(Viewport.BottomLeft), GetWorldPoint(Viewport.BottomRight));

    internal FilterList? FiltersIfAny { get; private set; }

    internal bool IsScreen { get; init; }

    internal bool IsRemoved { get; set; }

    /// <summary>How far a transition had moved its picture in the last frame, which pointers must allow for.</summary>
    internal Vector2 Slide { get; set; }

    internal Matrix3x2 ScreenToDevice => _game.Screen.Layout.ToDevice;

    /// <summary>The matrix from world points, once the scroll is subtracted, to the screen.</summary>
    internal Matrix3x2 ViewMatrix => Matrix3x2.CreateTranslation(-Pivot) * Rotations.Matrix(Zooms, Rotation, Viewport.TopLeft + Pivot);

    /// <summary>
    /// The scroll without the bits that lie below a thousandth of a screen pixel. Subtracting it from a position in view is
    /// then exact, so tiles that meet in the world meet on screen.
    /// </summary>
    internal Vector2 DrawnScroll
    {
        get
        {
            float steps = MathF.ScaleB(2048, Math.Clamp(MathF.ILogB(MathF.Max(ZoomX, ZoomY)), -32, 32));
            return Vector2.Round(Scroll * steps) / steps;
        }
    }

    private Vector2 Zooms => new(ZoomX, ZoomY);

    private Vector2 Pivot => Origin * Viewport.Size;

    /// <summary>Converts a screen point, in game pixels, to the world point that the camera shows there.</summary>
    public Vector2 GetWorldPoint(Vector2 screenPoint) => Scroll + FromScroll(screenPoint);

    /// <summary>Converts a world point to the screen point, in game pixels, at which the camera shows it.</summary>
    public Vector2 GetScreenPoint(Vector2 worldPoint) => PortableMath.Transform(worldPoint - Scroll, ViewMatrix);

    /// <summary>Scrolls the camera to bring a world point to the middle of the viewport, as far as the bounds allow.</summary>
    public Camera CenterOn(Vector2 worldPoint)
    {
        Scroll = ScrollToCenterOn(worldPoint);
        return this;
    }

    /// <inheritdoc cref="CenterOn(Vector2)"/>
    public Camera CenterOn(float x, float y) => CenterOn(new Vector2(x, y));

    /// <summary>Scrolls the camera to the middle of its bounds, if it has any.</summary>
    public Camera CenterToBounds() => Bounds is { } bounds ? CenterOn(bounds.Center) : this;

    /// <summary>Centres the camera on an object at once, and follows it after each update until it is destroyed.</summary>
    /// <param name="target">What to follow.</param>
    /// <param name="lerp">Sets <see cref="Lerp"/> on both axes. Lower is lazier.</param>
    /// <param name="offset">Sets <see cref="FollowOffset"/>.</param>
    /// <param name="roundPixels">Sets <see cref="RoundPixels"/>.</param>
    public Camera StartFollow(GameObject target, float lerp = 1, Vector2 offset = default, bool? roundPixels = null)
    {
        ArgumentNullException.ThrowIfNull(target);
        return Follow(new(this, () => target.WorldPosition, target), lerp, offset, roundPixels);
    }

    /// <summary>
    /// Makes the camera follow a world point, which a function gives after each update. The other arguments are as for following an object.
    /// </summary>
    public Camera StartFollow(Func<Vector2> point, float lerp = 1, Vector2 offset = default, bool? roundPixels = null) =>
        Follow(new(this, point ?? throw new ArgumentNullException(nameof(point)), null), lerp, offset, roundPixels);

    /// <summary>
    /// Makes the camera follow the middle of several objects, and can zoom to keep them all in view. Destroyed and inactive ones do not
    /// count.
    /// </summary>
    /// <param name="targets">What to follow. It sees later changes to the list.</param>
    /// <param name="lerp">Sets <see cref="Lerp"/> on both axes, and is the pace of the zoom too.</param>
    /// <param name="zoom">The least and the greatest zoom to use. By default the zoom is left alone.</param>
    /// <param name="padding">The world pixels to show around their positions.</param>
    public Camera StartFollowAll(IReadOnlyList<GameObject> targets, float lerp = 1, (float Min, float Max)? zoom = null, float padding = 64)
    {
        ArgumentNullException.ThrowIfNull(targets);
        if (zoom is { } range)
            Guard.InRange(Guard.Positive(range.Min, nameof(zoom)), 0, Guard.Finite(range.Max, nameof(zoom)), nameof(zoom));

        var group = new FollowedGroup(this, targets, zoom, Guard.NotNegative(padding, nameof(padding)));
        group.Zoom(share: 1);
        return Follow(new(this, group.FindMiddle, null) { Group = group }, lerp, default, null);
    }

    /// <summary>Stops the camera following its target, and leaves it where it is.</summary>
    public Camera StopFollow()
    {
        _follow = null;
        return this;
    }

    /// <summary>Hides objects from the camera's drawing and hit tests, with all their children if they are containers or layers.</summary>
    public Camera Ignore(params ReadOnlySpan<GameObject> objects) => SetIgnored(objects, isIgnored: true);

    /// <summary>Lets the camera draw and hit objects again after <see cref="Ignore"/>.</summary>
    public Camera StopIgnoring(params ReadOnlySpan<GameObject> objects) => SetIgnored(objects, isIgnored: false);

    /// <summary>Whether the camera leaves an object out: it has been told to, or the object is fixed to the screen.</summary>
    public bool Ignores(GameObject target) => target.Has(ObjectFlags.IgnoredByCameras)
        && ((!IsScreen && target.FixedToScreen && target.DisplayList is { Owner: null }) || target.Extras.IgnoredBy.Contains(this));

    /// <summary>The matrix from an object's own pixels, measured from its position, to the screen, with its scroll factor.</summary>
    public Matrix3x2 ScreenTransformOf(GameObject target) =>
        target.WorldTransform * Matrix3x2.CreateTranslation(-Scroll * target.WorldScrollFactor) * ViewMatrix;

    internal void Update(GameTime time)
    {
        if (FollowTarget is { IsDestroyed: true })
            StopFollow();
        bool isPanning = Effects.Pan.IsRunning;
        Effects.Update(time);
        if (!isPanning)
            _follow?.Update(time.Delta);
        ApplyBounds();
    }

    /// <summary>How far the world point at a point of the screen lies from the scroll.</summary>
    internal Vector2 FromScroll(Vector2 screenPoint) =>
        Pivot + PortableMath.Transform(screenPoint - Viewport.TopLeft - Pivot, Rotations.Matrix(Vector2.One, -Rotation, default)) / Zooms;

    internal Vector2 ScrollToCenterOn(Vector2 worldPoint) => Clamp(worldPoint - FromScroll(Viewport.Center));

    internal bool TakesInputAt(Vector2 pointer) => Visible && Alpha > 0 && InputEnabled && Viewport.Contains(pointer - Slide);

    /// <summary>The world point that shows under a pointer.</summary>
    internal Vector2 WorldUnder(Vector2 pointer) => GetWorldPoint(pointer - Slide);

    internal void ApplyBounds() => Scroll = Clamp(Scroll);

    /// <summary>Takes on another viewport without losing what it follows, also while its scene is paused.</summary>
    internal void Resize(Rectangle viewport)
    {
        Viewport = viewport;
        if (!Effects.Pan.IsRunning && FollowTarget is not { IsDestroyed: true })
            _follow?.CatchUp();
        ApplyBounds();
    }

    /// <summary>
    /// How far the picture can move each way on the screen before what lies beyond the bounds shows. On an axis where that shows already,
    /// there is no limit.
    /// </summary>
    internal (Vector2 Least, Vector2 Most) RoomInBounds()
    {
        var unlimited = new Vector2(float.PositiveInfinity);
        if (Bounds is not { } bounds)
            return (-unlimited, unlimited);

        var min = LeastScroll(bounds);
        var slack = bounds.Size - DisplaySize;
        var fits = Vector2.GreaterThan(slack, new(-1e-3f));
        var most = Vector2.Max((Scroll - min) * Zooms, default);
        var least = Vector2.Min((Scroll - min - slack) * Zooms, default);
        return (Vector2.ConditionalSelect(fits, least, -unlimited), Vector2.ConditionalSelect(fits, most, unlimited));
    }

    /// <summary>
    /// The device point at which the corner of what it follows shows while it keeps up. Rounding the scroll about that point keeps the
    /// followed object from trembling. It is 0 at the bounds, where the edge must hold still.
    /// </summary>
    internal Vector2 RoundingAnchor(Matrix3x2 toDevice)
    {
        if (_follow is null)
            return default;

        var corner = PortableMath.Transform(FromScroll(Viewport.Center) + FollowOffset + _follow.Corner, toDevice);
        var (least, most) = RoomInBounds();
        var room = Vector2.Min(-least, most) / Zooms * QuadTransform.ScaleOf(toDevice);
        return Vector2.ConditionalSelect(Vector2.GreaterThan(room, Vector2.One), corner, default);
    }

    private Camera Follow(CameraFollow follow, float lerp, Vector2 offset, bool? roundPixels)
    {
        Lerp = new(Guard.InRange(lerp, 0, 1, nameof(lerp)));
        FollowOffset = offset;
        _follow = follow;
        RoundPixels = roundPixels ?? RoundPixels;
        return CenterOn(follow.Aim);
    }

    private Camera SetIgnored(ReadOnlySpan<GameObject> objects, bool isIgnored)
    {
        foreach (var target in objects)
        {
            if (target.Extras.IgnoredBy.Contains(this) == isIgnored)
                continue;
            target.Extras.IgnoredBy = isIgnored ? [.. target.Extras.IgnoredBy, this] : [.. target.Extras.IgnoredBy.Except([this])];
            target.SetFlag(ObjectFlags.IgnoredByCameras, target.FixedToScreen || target.Extras.IgnoredBy.Length > 0);
        }

        return this;
    }

    private Vector2 Clamp(Vector2 scroll)
    {
        if (Bounds is not { } bounds)
            return scroll;

        var min = LeastScroll(bounds);
        return Vector2.Clamp(scroll, min, Vector2.Max(min, min + bounds.Size - DisplaySize));
    }

    private Vector2 LeastScroll(Rectangle bounds) => bounds.TopLeft - (Pivot - Pivot / Zooms);
}
