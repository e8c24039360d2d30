using System.Numerics;
using Phasor.Geometry;
using Phasor.Rendering;

namespace Phasor;

/// <summary>
/// A drawing of fills and strokes, in its own pixels. It keeps what it is given until <see cref="Clear"/>. Clearing it and drawing
/// anew in every frame makes no garbage. <see cref="GraphicsShapes"/> has the ready-made shapes.
/// </summary>
/// <example><code>
/// Add.Graphics().FillStyle(0x4db8ff).FillCircle(100, 100, 40).LineStyle(2, Color.White).StrokeRect(20, 20, 160, 160);
/// </code></example>
public class Graphics : GameObject
{
    private readonly VectorDrawing _drawing;
    private readonly TransformedPath _path = new();
    private readonly Stack<Brush> _saved = [];
    private Brush _brush = new(new(Color.White), new(Color.White), new(1), Matrix3x2.Identity);

    /// <summary>
    /// Makes an empty drawing, with a white fill and a white line of 1 pixel. <c>Add.Graphics</c> also adds it to the scene.
    /// </summary>
    public Graphics(Scene scene, float x = 0, float y = 0) : base(scene, x, y) => _drawing = new(scene.Game.Device);

    /// <summary>Whether the drawing's edges are smoothed. Defaults to <see cref="GameConfig.Antialias"/>.</summary>
    public bool Antialias { get => _drawing.Smooth; set => _drawing.Smooth = value; }

    /// <summary>The rectangle around all that has been drawn, in the drawing's own pixels.</summary>
    public override Rectangle LocalBounds => _drawing.Bounds;

    internal override bool HasCustomUpdate => GetType() != typeof(Graphics);

    internal override Rectangle? InkBounds => _drawing.Bounds;

    /// <summary>An empty path for one shape, which leaves that of <see cref="BeginPath"/> alone.</summary>
    internal PathBuilder NewPath => _drawing.NewPath;

    private PathBuilder Path => _path.Under(_brush.Transform);

    /// <summary>Erases the drawing, and resets the transform. The colours and the line style stay.</summary>
    public Graphics Clear()
    {
        _drawing.Clear();
        _saved.Clear();
        return BeginPath().With(_brush with { Transform = Matrix3x2.Identity });
    }

    /// <summary>Sets the colour of later fills.</summary>
    public Graphics FillStyle(Color color, float alpha = 1) => FillGradientStyle(color, color, color, color, alpha);

    /// <summary>Gives later fills a colour at each corner of their bounds.</summary>
    public Graphics FillGradientStyle(Color topLeft, Color topRight, Color bottomLeft, Color bottomRight, float alpha = 1) =>
        With(
            _brush with
            {
                Fill = new CornerColors(topLeft, topRight, bottomLeft, bottomRight).Faded(Guard.Fraction(alpha, nameof(alpha))),
                Gradient = null,
            });

    /// <summary>Gives later fills a linear or radial gradient across their bounds.</summary>
    public Graphics FillGradientStyle(Gradient gradient, float alpha = 1) =>
        FillStyle(Color.White, alpha).With(_brush with { Gradient = gradient ?? throw new ArgumentNullException(nameof(gradient)) });

    /// <summary>Sets the width in pixels, colour, joins and caps of later strokes, which are centred on their lines.</summary>
    public Graphics LineStyle(float width, Color color, float alpha = 1, LineJoin join = default, LineCap cap = default) =>
        LineGradientStyle(width, color, color, color, color, alpha, join, cap);

    /// <summary>
    /// Sets the style of later strokes as <see cref="LineStyle"/> does, with a colour at each corner of a stroke's bounds.
    /// </summary>
    public Graphics LineGradientStyle(
        float width, Color topLeft, Color topRight, Color bottomLeft, Color bottomRight, float alpha = 1, LineJoin join = default,
        LineCap cap = default) => With(_brush with
        {
            Line = new CornerColors(topLeft, topRight, bottomLeft, bottomRight).Faded(Guard.Fraction(alpha, nameof(alpha))),
            Pen = new(Guard.NotNegative(width, nameof(width)), join, cap),
        });

    /// <summary>Remembers the transform and the styles, for <see cref="Restore"/>.</summary>
    public Graphics Save()
    {
        _saved.Push(_brush);
        return this;
    }

    /// <summary>Goes back to the transform and the styles of the matching <see cref="Save"/>.</summary>
    public Graphics Restore() =>
        With(_saved.TryPop(out var brush) ? brush : throw new InvalidOperationException("Restore was called more often than Save."));

    /// <summary>Moves later fills and strokes by an offset in pixels.</summary>
    public Graphics TranslateCanvas(float x, float y) => TransformCanvas(Matrix3x2.CreateTranslation(x, y));

    /// <summary>Scales later fills and strokes, with the width of their lines. One number sets both axes.</summary>
    public Graphics ScaleCanvas(float x, float? y = null) => TransformCanvas(Matrix3x2.CreateScale(x, y ?? x));

    /// <summary>Rotates later fills and strokes by an angle in radians.</summary>
    public Graphics RotateCanvas(float radians) =>
        TransformCanvas(Rotations.Matrix(Vector2.One, Guard.Finite(radians, nameof(radians)), default));

    /// <summary>Applies a matrix to later fills and strokes, before the transform that there already is.</summary>
    public Graphics TransformCanvas(Matrix3x2 matrix)
    {
        Guard.Finite(matrix.Translation + new Vector2(matrix.GetDeterminant()), "A drawing's transform");
        return With(_brush with { Transform = matrix * _brush.Transform });
    }

    /// <summary>
    /// Starts a new path. Each point takes the transform that there is when it is added. The style, and the scale of a line's width, are
    /// those that there are when it is filled or stroked.
    /// </summary>
    public Graphics BeginPath()
    {
        _path.Clear();
        return this;
    }

    /// <summary>Starts a new outline of the path at a point.</summary>
    public Graphics MoveTo(float x, float y) => Did(Path.MoveTo(new(x, y)));

    /// <summary>Adds a straight line to the path, ending at a point.</summary>
    public Graphics LineTo(float x, float y) => Did(Path.LineTo(new(x, y)));

    /// <summary>Adds a quadratic Bézier curve to the path, from a control point and an end point.</summary>
    public Graphics QuadraticBezierTo(Vector2 control, Vector2 end) => Did(Path.QuadraticTo(control, end));

    /// <summary>Adds a cubic Bézier curve to the path, from two control points and an end point.</summary>
    public Graphics CubicBezierTo(Vector2 firstControl, Vector2 secondControl, Vector2 end) =>
        Did(Path.CubicTo(firstControl, secondControl, end));

    /// <summary>Adds an arc to the path, joined by a straight line to its start. Angles are radians clockwise from the right.</summary>
    public Graphics Arc(float x, float y, float radius, float startRadians, float endRadians, bool counterClockwise = false) =>
        Did(Path.Arc(new(x, y), new(radius), startRadians, PathBuilder.Sweep(startRadians, endRadians, counterClockwise)));

    /// <summary>Adds a shape to the path as an outline of its own, such as a hole.</summary>
    public Graphics AddToPath<T>(T shape) where T : IShape => Did(Path.Shape(shape));

    /// <summary>Joins the path's present outline to its start.</summary>
    public Graphics ClosePath() => Did(Path.Close());

    /// <summary>Fills the path. By default an outline within another is a hole.</summary>
    public Graphics FillPath(FillRule rule = default) => Fill(_path.SeenFrom(_brush.Transform, NewPath), rule);

    /// <summary>Strokes the path. Where a translucent stroke meets itself, it is no darker.</summary>
    public Graphics StrokePath() => Stroke(_path.SeenFrom(_brush.Transform, NewPath));

    /// <summary>Makes a texture of the drawing from (0, 0) to a size in pixels, and stores it under a key. It needs no renderer.</summary>
    public Texture GenerateTexture(string key, int width, int height)
    {
        var texture = Texture.AdoptPremultiplied(key, MeshRasterizer.ToPremultipliedPixels(_drawing.MeshAt(Vector2.One), width, height));
        texture.Filter = Scene.Textures.DefaultFilter;
        return Scene.Textures.Add(key, texture);
    }

    internal Graphics Fill(PathBuilder path, FillRule rule = default)
    {
        _drawing.Fill(path, _brush.Fill, _brush.Transform, rule, _brush.Gradient);
        return this;
    }

    internal Graphics Stroke(PathBuilder path)
    {
        _drawing.Stroke(path, _brush.Line, _brush.Pen, _brush.Transform);
        return this;
    }

    /// <inheritdoc/>
    protected internal override byte? AlphaAt(Vector2 point, bool isStencil) => _drawing.AlphaAt(point, isStencil);

    /// <inheritdoc/>
    protected internal override void Draw(DrawContext context) =>
        _drawing.Draw(context, context.GroupTransformOf(this), Alpha * context.Alpha);

    private Graphics With(Brush brush)
    {
        _brush = brush;
        return this;
    }

    private Graphics Did(PathBuilder _) => this;

    private readonly record struct Brush(CornerColors Fill, CornerColors Line, Pen Pen, Matrix3x2 Transform, Gradient? Gradient = null);
}
