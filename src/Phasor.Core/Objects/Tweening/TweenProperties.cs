using Phasor.Tweens;
using static Phasor.Tweens.TweenProperty;

namespace Phasor;

/// <summary>
/// The properties behind a tween config's <c>X</c>, <c>Alpha</c> and the rest, for <see cref="Tween.UpdateTo"/> and events.
/// </summary>
/// <remarks>
/// An ease may swing past its ends, so a size or a zoom is held to what the object accepts.
/// Those of lights, filters, sounds and a star's radii are not among them.
/// </remarks>
public static class TweenProperties
{
    /// <inheritdoc cref="GameObject.X"/>
    public static TweenProperty<GameObject> X { get; } = new(o => o.X, (o, v) => o.X = v, "X");

    /// <inheritdoc cref="GameObject.Y"/>
    public static TweenProperty<GameObject> Y { get; } = new(o => o.Y, (o, v) => o.Y = v, "Y");

    /// <inheritdoc cref="GameObject.Position"/>
    public static TweenProperty<GameObject> Position { get; } = Vector<GameObject>(o => o.Position, (o, v) => o.Position = v, "Position");

    /// <inheritdoc cref="GameObject.ScaleX"/>
    public static TweenProperty<GameObject> ScaleX { get; } = new(o => o.ScaleX, (o, v) => o.ScaleX = v, "ScaleX");

    /// <inheritdoc cref="GameObject.ScaleY"/>
    public static TweenProperty<GameObject> ScaleY { get; } = new(o => o.ScaleY, (o, v) => o.ScaleY = v, "ScaleY");

    /// <inheritdoc cref="GameObject.Scale"/>
    public static TweenProperty<GameObject> Scale { get; } = Vector<GameObject>(o => o.Scale, (o, v) => o.Scale = v, "Scale");

    /// <inheritdoc cref="GameObject.Rotation"/>
    public static TweenProperty<GameObject> Rotation { get; } = Radians<GameObject>(o => o.Rotation, (o, v) => o.Rotation = v, "Rotation");

    /// <inheritdoc cref="GameObject.Angle"/>
    public static TweenProperty<GameObject> Angle { get; } = Degrees<GameObject>(o => o.Angle, (o, v) => o.Angle = v, "Angle");

    /// <inheritdoc cref="GameObject.Alpha"/>
    public static TweenProperty<GameObject> Alpha { get; } = new(o => o.Alpha, (o, v) => o.Alpha = v, "Alpha");

    /// <inheritdoc cref="GameObject.Depth"/>
    public static TweenProperty<GameObject> Depth { get; } = new(o => o.Depth, (o, v) => o.Depth = v, "Depth");

    /// <inheritdoc cref="GameObject.Origin"/>
    public static TweenProperty<GameObject> Origin { get; } = Vector<GameObject>(o => o.Origin, (o, v) => o.Origin = v, "Origin");

    /// <inheritdoc cref="GameObject.DisplayWidth"/>
    public static TweenProperty<GameObject> DisplayWidth { get; } =
        new(o => o.DisplayWidth, (o, v) => o.DisplayWidth = MathF.Max(v, 0), "DisplayWidth");

    /// <inheritdoc cref="GameObject.DisplayHeight"/>
    public static TweenProperty<GameObject> DisplayHeight { get; } =
        new(o => o.DisplayHeight, (o, v) => o.DisplayHeight = MathF.Max(v, 0), "DisplayHeight");

    /// <inheritdoc cref="GameObject.ScrollFactor"/>
    public static TweenProperty<GameObject> ScrollFactor { get; } =
        Vector<GameObject>(o => o.ScrollFactor, (o, v) => o.ScrollFactor = v, "ScrollFactor");

    /// <inheritdoc cref="IResizable.Width"/>
    public static TweenProperty<IResizable> Width { get; } = new(o => o.Width, (o, v) => o.Width = MathF.Max(v, 0), "Width");

    /// <inheritdoc cref="IResizable.Height"/>
    public static TweenProperty<IResizable> Height { get; } = new(o => o.Height, (o, v) => o.Height = MathF.Max(v, 0), "Height");

    /// <inheritdoc cref="TintableObject.Tint"/>
    public static TweenProperty<TintableObject> Tint { get; } = OfColor<TintableObject>(o => o.Tint, (o, v) => o.Tint = v, "Tint");

    /// <inheritdoc cref="TintableObject.FlipX"/>
    public static TweenProperty<TintableObject> FlipX { get; } =
        Switching<TintableObject, bool>(o => o.FlipX, (o, v) => o.FlipX = v, "FlipX");

    /// <inheritdoc cref="TintableObject.FlipY"/>
    public static TweenProperty<TintableObject> FlipY { get; } =
        Switching<TintableObject, bool>(o => o.FlipY, (o, v) => o.FlipY = v, "FlipY");

    /// <inheritdoc cref="TexturedObject.Frame"/>
    public static TweenProperty<TexturedObject> Frame { get; } =
        Switching<TexturedObject, Frame>(o => o.Frame, (o, v) => o.Frame = v, "Frame", FindFrame);

    /// <inheritdoc cref="TileSprite.TilePositionX"/>
    public static TweenProperty<TileSprite> TilePositionX { get; } =
        new(o => o.TilePositionX, (o, v) => o.TilePositionX = v, "TilePositionX");

    /// <inheritdoc cref="TileSprite.TilePositionY"/>
    public static TweenProperty<TileSprite> TilePositionY { get; } =
        new(o => o.TilePositionY, (o, v) => o.TilePositionY = v, "TilePositionY");

    /// <inheritdoc cref="TileSprite.TilePosition"/>
    public static TweenProperty<TileSprite> TilePosition { get; } =
        Vector<TileSprite>(o => o.TilePosition, (o, v) => o.TilePosition = v, "TilePosition");

    /// <inheritdoc cref="Camera.ScrollX"/>
    public static TweenProperty<Camera> CameraScrollX { get; } = new(o => o.ScrollX, (o, v) => o.ScrollX = v, "ScrollX");

    /// <inheritdoc cref="Camera.ScrollY"/>
    public static TweenProperty<Camera> CameraScrollY { get; } = new(o => o.ScrollY, (o, v) => o.ScrollY = v, "ScrollY");

    /// <inheritdoc cref="Camera.Scroll"/>
    public static TweenProperty<Camera> CameraScroll { get; } = Vector<Camera>(o => o.Scroll, (o, v) => o.Scroll = v, "Scroll");

    /// <inheritdoc cref="Camera.Zoom"/>
    public static TweenProperty<Camera> CameraZoom { get; } =
        new(o => o.Zoom, (o, v) => o.Zoom = MathF.Max(v, Camera.LeastEasedZoom), "Zoom");

    /// <inheritdoc cref="Camera.ZoomX"/>
    public static TweenProperty<Camera> CameraZoomX { get; } =
        new(o => o.ZoomX, (o, v) => o.ZoomX = MathF.Max(v, Camera.LeastEasedZoom), "ZoomX");

    /// <inheritdoc cref="Camera.ZoomY"/>
    public static TweenProperty<Camera> CameraZoomY { get; } =
        new(o => o.ZoomY, (o, v) => o.ZoomY = MathF.Max(v, Camera.LeastEasedZoom), "ZoomY");

    /// <inheritdoc cref="Camera.Rotation"/>
    public static TweenProperty<Camera> CameraRotation { get; } = Radians<Camera>(o => o.Rotation, (o, v) => o.Rotation = v, "Rotation");

    /// <inheritdoc cref="Camera.Angle"/>
    public static TweenProperty<Camera> CameraAngle { get; } = Degrees<Camera>(o => o.Angle, (o, v) => o.Angle = v, "Angle");

    /// <inheritdoc cref="Camera.Alpha"/>
    public static TweenProperty<Camera> CameraAlpha { get; } = new(o => o.Alpha, (o, v) => o.Alpha = v, "Alpha");

    /// <inheritdoc cref="Camera.Background"/>
    public static TweenProperty<Camera> CameraBackground { get; } =
        OfColor<Camera>(o => o.Background, (o, v) => o.Background = v, "Background");

    /// <inheritdoc cref="Scene.TimeScale"/>
    public static TweenProperty<Scene> SceneTimeScale { get; } =
        new(o => (float)o.TimeScale, (o, v) => o.TimeScale = MathF.Max(v, 0), "TimeScale");

    /// <inheritdoc cref="Shape.FillColor"/>
    public static TweenProperty<Shape> FillColor { get; } =
        OfColor<Shape>(o => o.FillColor ?? default, (o, v) => o.FillColor = v, "FillColor");

    /// <inheritdoc cref="Shape.StrokeColor"/>
    public static TweenProperty<Shape> StrokeColor { get; } =
        OfColor<Shape>(o => o.StrokeColor ?? default, (o, v) => o.StrokeColor = v, "StrokeColor");

    /// <inheritdoc cref="Shape.LineWidth"/>
    public static TweenProperty<Shape> LineWidth { get; } = new(o => o.LineWidth, (o, v) => o.LineWidth = MathF.Max(v, 0), "LineWidth");

    /// <inheritdoc cref="CircleShape.Radius"/>
    public static TweenProperty<CircleShape> Radius { get; } = new(o => o.Radius, (o, v) => o.Radius = MathF.Max(v, 0), "Radius");

    /// <inheritdoc cref="ArcShape.StartAngle"/>
    public static TweenProperty<ArcShape> StartAngle { get; } =
        Degrees<ArcShape>(o => o.StartAngle, (o, v) => o.StartAngle = v, "StartAngle");

    /// <inheritdoc cref="ArcShape.EndAngle"/>
    public static TweenProperty<ArcShape> EndAngle { get; } = Degrees<ArcShape>(o => o.EndAngle, (o, v) => o.EndAngle = v, "EndAngle");

    /// <inheritdoc cref="TextObject.VisibleCharacters"/>
    public static TweenProperty<TextObject> VisibleCharacters { get; } =
        new(o => o.VisibleCharacters ?? o.Text.Length, (o, v) => o.VisibleCharacters = (int)MathF.Max(v, 0), "VisibleCharacters");

    /// <inheritdoc cref="TextObject.LetterSpacing"/>
    public static TweenProperty<TextObject> LetterSpacing { get; } =
        new(o => o.LetterSpacing, (o, v) => o.LetterSpacing = v, "LetterSpacing");

    /// <inheritdoc cref="Text.Color"/>
    public static TweenProperty<Text> TextColor { get; } = OfColor<Text>(o => o.Color, (o, v) => o.Color = v, "Color");

    /// <summary>Makes a property of your own that is a <see cref="Color"/>.</summary>
    public static TweenProperty<T> OfColor<T>(Func<T, Color> get, Action<T, Color> set, string name = "color") where T : class =>
        Rgba<T>(target => get(target).ToVector(), (target, value) => set(target, Color.FromVector(value)), name);

    private static Frame FindFrame(TexturedObject target, object frame) => frame switch
    {
        string name => target.Texture[name],
        float index when float.IsInteger(index) => target.Texture[(int)index],
        _ => throw new ArgumentException($"{frame} is no frame. Give a whole number, a name or a Frame.", nameof(frame)),
    };
}
