using System.Numerics;
using Phasor.Geometry;
using Phasor.Rendering;

namespace Phasor;

/// <summary>One filled or stroked shape as a game object, with a size and an origin like an image's.</summary>
public abstract class Shape : GameObject
{
    private readonly VectorDrawing _drawing;
    private bool _isStale = true;

    private protected Shape(Scene scene, float x, float y, Color? fill) : base(scene, x, y)
    {
        _drawing = new(scene.Game.Device);
        FillColor = fill;
    }

    /// <summary>The shape's fill colour, or null for no fill.</summary>
    public Color? FillColor { get; set => field = Recolored(field, value, stroke: false); }

    /// <summary>
    /// A gradient that the shape is filled with, times any <see cref="FillColor"/>; or null. A grid or an isometric solid has none.
    /// </summary>
    public Gradient? FillGradient { get; set => field = Changed(field, value); }

    /// <summary>The shape's stroke colour, or null for no stroke.</summary>
    public Color? StrokeColor { get; set => field = Recolored(field, value, stroke: true); }

    /// <summary>
    /// The width of the shape's stroke in pixels, which is centred on the outline and does not count in its size. Defaults to 1.
    /// </summary>
    public float LineWidth { get; set => field = Changed(field, Guard.NotNegative(value)); } = 1;

    /// <summary>How the shape's stroke is joined at corners. Defaults to <see cref="LineJoin.Miter"/>.</summary>
    public LineJoin LineJoin { get; set => field = Changed(field, value); }

    /// <summary>How the ends of the shape's stroke are capped, where it is open. Defaults to <see cref="LineCap.Butt"/>.</summary>
    public LineCap LineCap { get; set => field = Changed(field, value); }

    /// <summary>Whether the shape's edges are smoothed. Defaults to <see cref="GameConfig.Antialias"/>.</summary>
    public bool Antialias { get => _drawing.Smooth; set => _drawing.Smooth = value; }

    internal override bool HasCustomUpdate => GetType().Assembly != typeof(Shape).Assembly;

    internal override bool HasExactInk => !HasCustomUpdate;

    /// <summary>The point of its outline's coordinates that is its top-left corner.</summary>
    private protected virtual Vector2 Corner => default;

    internal override Rectangle? InkBounds => Drawing.Bounds.Offset(-Corner - DisplayOrigin);

    private VectorDrawing Drawing
    {
        get
        {
            if (_isStale)
            {
                _drawing.Clear();
                Paint(_drawing);
                _isStale = false;
            }

            return _drawing;
        }
    }

    /// <inheritdoc/>
    protected internal override byte? AlphaAt(Vector2 point, bool isStencil) => Drawing.AlphaAt(point + Corner, isStencil);

    /// <inheritdoc/>
    protected internal override void Draw(DrawContext context)
    {
        if (context.IsDiscarded)
            return;

        var toDevice = Matrix3x2.CreateTranslation(-Corner - DisplayOrigin) * context.TransformOf(this);
        Drawing.Draw(context, toDevice, Alpha * context.Alpha, box: new(Corner, Size));
    }

    private protected abstract PathBuilder Trace(PathBuilder path);

    private protected virtual void Paint(VectorDrawing drawing)
    {
        var path = Trace(drawing.NewPath);
        if (FillColor is not null || FillGradient is not null)
            drawing.Fill(path, new(FillColor ?? Color.White), Matrix3x2.Identity, gradient: FillGradient);
        Stroke(drawing, path);
    }

    private protected void Stroke(VectorDrawing drawing, PathBuilder path)
    {
        if (StrokeColor is { } stroke)
            drawing.Stroke(path, new(stroke), new(LineWidth, LineJoin, LineCap), Matrix3x2.Identity);
    }

    /// <summary>Notes whether a setter changes anything, and passes its value on.</summary>
    private protected T Changed<T>(T old, T value)
    {
        if (EqualityComparer<T>.Default.Equals(old, value))
            return value;

        NoteChange();
        _isStale = true;
        return value;
    }

    private Color? Recolored(Color? old, Color? value, bool stroke) =>
        !_isStale && old != value && old is { } from && value is { } to && _drawing.TryRecolor(stroke, from, to) ? to : Changed(old, value);
}
