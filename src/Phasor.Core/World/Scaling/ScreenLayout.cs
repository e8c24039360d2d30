using System.Numerics;
using Phasor.Geometry;

namespace Phasor;

/// <summary>Where the game lies in its window.</summary>
/// <param name="GameSize">In game pixels.</param>
/// <param name="WindowSize">In points.</param>
/// <param name="DisplayScale">The device pixels of a point.</param>
/// <param name="PixelScale">The device pixels of a game pixel.</param>
/// <param name="Offset">The device pixel at which the game's top-left corner lies.</param>
internal readonly record struct ScreenLayout(Vector2 GameSize, Vector2 WindowSize, float DisplayScale, Vector2 PixelScale, Vector2 Offset)
{
    public PixelRect WindowPixels => PixelRect.Around(new(default, Vector2.Max(WindowSize * DisplayScale, Vector2.One)));

    public Matrix3x2 ToDevice => Matrix3x2.CreateScale(PixelScale) with { Translation = Offset };

    public PixelRect GamePixels => PixelRect.Around(new(Offset, GameSize * PixelScale)).Intersection(WindowPixels);

    public static ScreenLayout Of(Vector2 baseSize, Vector2 windowSize, float displayScale, ScaleMode mode, ScaleConfig config)
    {
        var room = Vector2.Max(Vector2.Min(windowSize, config.MaxSize ?? windowSize), config.MinSize) * displayScale;
        var stretch = room / baseSize;
        float fit = MathF.Min(stretch.X, stretch.Y);
        var scale = mode switch
        {
            ScaleMode.Fit or ScaleMode.Expand => new(fit),
            ScaleMode.WidthControlsHeight => new(stretch.X),
            ScaleMode.HeightControlsWidth => new(stretch.Y),
            ScaleMode.Stretch => stretch,
            ScaleMode.Envelop => new(MathF.Max(stretch.X, stretch.Y)),
            ScaleMode.WholeNumber => new(fit < 1 ? fit : MathF.Floor(fit + 1e-4f)),
            _ => new Vector2(config.Zoom * displayScale),
        };

        // A game that grows is rounded up, so that no line of the window is left over.
        var size = mode is ScaleMode.Resize or ScaleMode.Expand
            ? Vector2.Clamp(
                Vector2.Round(room / scale - new Vector2(0.01f), MidpointRounding.ToPositiveInfinity), Vector2.One, new(Texture.MaxSide))
            : baseSize;
        var centering = new Vector2(
            config.AutoCenter.HasFlag(CenterMode.Horizontally) ? 0.5f : 0, config.AutoCenter.HasFlag(CenterMode.Vertically) ? 0.5f : 0);
        return new(
            size, windowSize, displayScale, scale, Vector2.Truncate(Vector2.Round(windowSize * displayScale - size * scale) * centering));
    }

    public Vector2 FromWindow(Vector2 point) => (point * DisplayScale - Offset) / PixelScale;

    public Vector2 ToWindow(Vector2 point) => (point * PixelScale + Offset) / DisplayScale;

    public Rectangle ToWindow(Rectangle area) => Rectangle.FromPoints(ToWindow(area.TopLeft), ToWindow(area.BottomRight));
}
