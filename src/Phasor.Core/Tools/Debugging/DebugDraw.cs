using System.Numerics;
using Phasor.Curves;
using Phasor.Geometry;

namespace Phasor.Rendering;

/// <summary>
/// Draws for one frame, from a scene's <c>Render</c>, with no objects to make or clean up and no garbage. Text is placed on the screen.
/// Shapes are in the world, as the scene's main camera shows it, and their lines keep their width at any zoom.
/// </summary>
public sealed class DebugDraw
{
    private readonly DrawContext _context;
    private readonly VectorDrawing _drawing;

    internal DebugDraw(DrawContext context)
    {
        _context = context;
        _drawing = new(context.Device);
    }

    /// <summary>
    /// The camera that shapes are seen through. Each <c>Render</c> begins with the scene's main one; null draws on the screen.
    /// </summary>
    public Camera? Camera { get => _context.DebugCamera; set => _context.DebugCamera = value; }

    private static Color Usual => 0x3dff8a;

    private DebugLabel Label =>
        field ??= new(_context.Device.Fonts, new() { FontSize = 13, LineSpacing = 2 }, new(6, 4), new(10, 14, 22, 200));

    private Matrix3x2 WorldToScreen =>
        Camera is null ? Matrix3x2.Identity : Matrix3x2.CreateTranslation(-Camera.Scroll) * Camera.ViewMatrix;

    /// <summary>Writes text on a dark plate whose top-left corner is at a point of the screen, and returns the plate's size.</summary>
    public Vector2 Text(float x, float y, ReadOnlySpan<char> text, Color? color = null)
    {
        Label.SetText(text);
        Label.Draw(_context, Matrix3x2.CreateTranslation(x, y) * _context.ParentTransform, color ?? Color.White);
        return Label.Size;
    }

    /// <inheritdoc cref="Text(float, float, ReadOnlySpan{char}, Color?)"/>
    public Vector2 Text(float x, float y, ref TextFormatter text, Color? color = null)
    {
        var size = Text(x, y, text.Text, color);
        text.Release();
        return size;
    }

    /// <summary>Strokes any shape, and fills it faintly if asked.</summary>
    public void Shape<T>(T shape, Color? color = null, bool filled = false)
        where T : IShape => Show(_drawing.NewPath.Shape(shape), WorldToScreen, color, filled);

    /// <summary>Strokes a curve or a path.</summary>
    public void Curve(Curve curve, Color? color = null) => Show(_drawing.NewPath.Curve(curve, null), WorldToScreen, color, filled: false);

    /// <summary>Marks a point with a small cross.</summary>
    public void Point(Vector2 point, Color? color = null) => Cross(PortableMath.Transform(point, WorldToScreen), color);

    /// <summary>Outlines an object as it is turned, and marks its origin.</summary>
    public void Bounds(GameObject target, Color? color = null)
    {
        var toScreen = Camera is null ? target.WorldTransform : Camera.ScreenTransformOf(target);
        var box = target.LocalBounds;
        Span<Vector2> corners = [box.TopLeft, box.TopRight, box.BottomRight, box.BottomLeft];
        foreach (ref var corner in corners)
            corner = PortableMath.Transform(corner, toScreen);
        Show(_drawing.NewPath.Lines(corners, close: true), Matrix3x2.Identity, color, filled: false);
        Cross(toScreen.Translation, color);
    }

    /// <summary>Writes the facts of an object at a point of the screen.</summary>
    public Vector2 Info(GameObject target, float x, float y) => Text(x, y, $"""
        {target.GetType().Name} {target.Name}  {(target as TexturedObject)?.Texture.Key} {(target as TexturedObject)?.Frame.Name}
        position {target.X:0.0}, {target.Y:0.0}   angle {target.Angle:0.0}
        size {target.Width:0.#} x {target.Height:0.#}   scale {target.ScaleX:0.00}, {target.ScaleY:0.00}
        origin {target.Origin.X:0.##}, {target.Origin.Y:0.##}   alpha {target.Alpha:0.00}   depth {target.Depth}
        {(target.Visible ? "visible" : "hidden")}, {(target.Active ? "active" : "inactive")}
        """);

    /// <summary>Writes the facts of a camera at a point of the screen.</summary>
    public Vector2 Info(Camera camera, float x, float y) => Text(x, y, $"""
        Camera {camera.Width} x {camera.Height} at {camera.Viewport.X}, {camera.Viewport.Y}
        scroll {camera.ScrollX:0.0}, {camera.ScrollY:0.0}   middle {camera.MidPoint.X:0.0}, {camera.MidPoint.Y:0.0}
        zoom {camera.ZoomX:0.00}, {camera.ZoomY:0.00}   angle {camera.Angle:0.0}
        """);

    /// <summary>Writes the facts of a pointer at a point of the screen, and marks where it is.</summary>
    public Vector2 Info(Pointer pointer, float x, float y)
    {
        Cross(pointer.Position, null);
        return Text(x, y, $"""
            Pointer {(pointer.IsDown ? "down" : "up")}
            screen {pointer.X:0.0}, {pointer.Y:0.0}   world {pointer.WorldPosition.X:0.0}, {pointer.WorldPosition.Y:0.0}
            """);
    }

    private void Cross(Vector2 at, Color? color) => Show(
        _drawing.NewPath.Shape(new Line(-5, 0, 5, 0).Offset(at)).Shape(new Line(0, -5, 0, 5).Offset(at)), Matrix3x2.Identity, color,
        filled: false);

    private void Show(PathBuilder path, Matrix3x2 toScreen, Color? color, bool filled)
    {
        _drawing.Clear();
        if (filled)
            _drawing.Fill(path, new((color ?? Usual).Faded(0.25f)), toScreen);
        _drawing.Stroke(path, new(color ?? Usual), new(1.5f / QuadTransform.ScaleOf(toScreen).X), toScreen);
        _drawing.Draw(_context, _context.ParentTransform, 1);
    }
}
