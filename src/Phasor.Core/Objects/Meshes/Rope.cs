using System.Numerics;
using Phasor.Geometry;
using Phasor.Rendering;

namespace Phasor;

/// <summary>A frame stretched along a line of points, which can be moved in every frame.</summary>
public class Rope : GameObject
{
    private Vector2[] _points = [];
    private Color[] _colors = [];

    /// <summary>Makes a rope with points that are spread evenly over its frame's length, about its position.</summary>
    /// <param name="scene">What it belongs to.</param>
    /// <param name="x">Where it is.</param>
    /// <param name="y">Where it is.</param>
    /// <param name="frame">What it shows.</param>
    /// <param name="points">How many, at least 2.</param>
    /// <param name="horizontal">Whether it is the frame's width that runs along it.</param>
    public Rope(Scene scene, float x, float y, Frame frame, int points, bool horizontal = true) : base(scene, x, y)
    {
        Frame = frame;
        Horizontal = horizontal;
        var length = frame.Size * (horizontal ? Vector2.UnitX : Vector2.UnitY);
        int count = Guard.InRange(points, 2, 1 << 20, nameof(points));
        SetPoints([.. Enumerable.Range(0, count).Select(i => length * (i / (points - 1f) - 0.5f))]);
    }

    /// <summary>The frame that the rope shows.</summary>
    public Frame Frame { get; set => field = value ?? throw new ArgumentNullException(nameof(value)); }

    /// <summary>Whether the frame's width runs along the rope, and not its height.</summary>
    public bool Horizontal { get; set; }

    /// <summary>The rope's thickness, in pixels. Defaults to that of its frame.</summary>
    public float? Thickness { get; set => field = value is { } width ? Guard.NotNegative(width) : null; }

    /// <summary>The rope's points, in pixels from its position. Each has an equal share of the frame.</summary>
    public Span<Vector2> Points => _points;

    /// <summary>The tint and opacity at each of the rope's points. They default to white.</summary>
    public Span<Color> Colors => _colors;

    /// <inheritdoc/>
    public override Rectangle LocalBounds => Rectangle.FromPoints(_points).Inflate(HalfWidth, HalfWidth);

    internal override bool HasCustomUpdate => GetType() != typeof(Rope);

    private float HalfWidth => (Thickness ?? (Horizontal ? Frame.Size.Y : Frame.Size.X)) / 2;

    /// <summary>Gives the rope a copy of at least two points. If their number changes, its colours are white again.</summary>
    public Rope SetPoints(ReadOnlySpan<Vector2> points)
    {
        if (Guard.InRange(points.Length, 2, int.MaxValue, "The number of points") != _points.Length)
        {
            _points = new Vector2[points.Length];
            _colors = [.. Enumerable.Repeat(Color.White, points.Length)];
        }
        points.CopyTo(_points);
        return this;
    }

    /// <inheritdoc/>
    protected internal override void Draw(DrawContext context)
    {
        if (context.IsDiscarded)
            return;

        var toDevice = context.BreakTexelTies(context.GroupTransformOf(this), Frame.Texture.Filter);
        var frame = Frame.ForTiling();
        if (context.Cull(LocalBounds, toDevice))
            return;

        (Corner Left, Corner Right) last = default;
        Vector2 aside = default;
        for (int i = 0; i < _points.Length; i++)
        {
            var along = _points[Math.Min(i + 1, _points.Length - 1)] - _points[Math.Max(i - 1, 0)];
            aside = along.Length() > 1e-6f ? Vector2.Normalize(new(along.Y, -along.X)) * (Horizontal ? HalfWidth : -HalfWidth) : aside;
            float share = i / (_points.Length - 1f);
            var tint = _colors[i].Faded(Alpha * context.Alpha);
            var left = new Corner(PortableMath.Transform(_points[i] + aside, toDevice), frame.Size * Texel(share, 0), tint);
            var right = new Corner(PortableMath.Transform(_points[i] - aside, toDevice), frame.Size * Texel(share, 1), tint);
            if (i > 0)
                context.Batch.AddQuad(frame, last.Left, left, last.Right, right);
            last = (left, right);
        }
    }

    private Vector2 Texel(float along, float across) => Horizontal ? new(along, across) : new(across, along);
}
