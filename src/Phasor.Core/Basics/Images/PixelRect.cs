using Phasor.Geometry;

namespace Phasor;

/// <summary>A block of whole pixels.</summary>
/// <param name="X">The first column.</param>
/// <param name="Y">The first row, counted from the top.</param>
/// <param name="Width">The number of columns.</param>
/// <param name="Height">The number of rows.</param>
public readonly record struct PixelRect(int X, int Y, int Width, int Height)
{
    /// <summary>The column after the block's last.</summary>
    public int Right => X + Width;

    /// <summary>The row after the block's last.</summary>
    public int Bottom => Y + Height;

    /// <summary>Whether the block has no pixels.</summary>
    public bool IsEmpty => Width <= 0 || Height <= 0;

    /// <summary>The pixels that are in both blocks.</summary>
    public PixelRect Intersection(PixelRect other)
    {
        int left = Math.Max(X, other.X);
        int top = Math.Max(Y, other.Y);
        var shared = new PixelRect(left, top, Math.Min(Right, other.Right) - left, Math.Min(Bottom, other.Bottom) - top);
        return shared.IsEmpty ? default : shared;
    }

    /// <summary>The block's area as a <see cref="Rectangle"/>.</summary>
    public Rectangle ToRectangle() => new(X, Y, Width, Height);

    /// <inheritdoc/>
    public override string ToString() => FormattableString.Invariant($"{Width}x{Height} at ({X}, {Y})");

    /// <summary>The pixels whose middles are in a rectangle.</summary>
    internal static PixelRect Around(Rectangle area)
    {
        static int Edge(float at) => (int)Math.Clamp(MathF.Floor(at + 0.5f), -(1 << 24), 1 << 24);
        int left = Edge(area.Left);
        int top = Edge(area.Top);
        return new(left, top, Edge(area.Right) - left, Edge(area.Bottom) - top);
    }

    /// <summary>All the pixels that a rectangle touches.</summary>
    internal static PixelRect Enclosing(Rectangle area) => Around(area.Inflate(0.499f, 0.499f));

    internal bool FitsIn(int width, int height) =>
        X >= 0 && Y >= 0 && Width >= 0 && Height >= 0 && Width <= width - X && Height <= height - Y;
}
