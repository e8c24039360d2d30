namespace Phasor;

/// <summary>
/// How many pixels of a frame, from each side, keep their size in a nine-slice panel. One number converts to all four.
/// </summary>
/// <param name="Left">The width of the left column.</param>
/// <param name="Right">The width of the right column.</param>
/// <param name="Top">The height of the top row. With no top and no bottom, there are three slices.</param>
/// <param name="Bottom">The height of the bottom row.</param>
public readonly record struct SliceBorders(int Left, int Right, int Top = 0, int Bottom = 0)
{
    /// <summary>Converts one size in pixels to the same border on every side.</summary>
    public static implicit operator SliceBorders(int all) => new(all, all, all, all);
}
