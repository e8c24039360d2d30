using System.Numerics;

namespace Phasor;

/// <summary>How the game is scaled to a window of another size. It is always drawn at the window's own resolution.</summary>
public enum ScaleMode
{
    /// <summary>The game keeps its size.</summary>
    None,

    /// <summary>The game is as large as fits with its aspect ratio kept, and letterbox bars fill the rest.</summary>
    Fit,

    /// <summary>The game fills the window, and loses its aspect ratio.</summary>
    Stretch,

    /// <summary>The game covers the window with its aspect ratio kept, and what sticks out is cut off.</summary>
    Envelop,

    /// <summary>The game is not scaled. Its width and height become those of the window.</summary>
    Resize,

    /// <summary>The game is scaled as by <see cref="Fit"/>, and its width or height grows to take the place of the bars.</summary>
    Expand,

    /// <summary>
    /// Integer scaling: as <see cref="Fit"/>, but by a whole number of the display's pixels, so that pixel art stays even.
    /// </summary>
    WholeNumber,

    /// <summary>
    /// The game is as wide as the window with its aspect ratio kept, and bars fill the rest of the height or it is cut off.
    /// </summary>
    WidthControlsHeight,

    /// <summary>
    /// The game is as high as the window with its aspect ratio kept, and bars fill the rest of the width or it is cut off.
    /// </summary>
    HeightControlsWidth,
}

/// <summary>The axes on which the game is put in the middle of its window, and not at the left or the top.</summary>
[Flags]
public enum CenterMode
{
    /// <summary>The game is not centred.</summary>
    None = 0,

    /// <summary>The game is centred horizontally.</summary>
    Horizontally = 1,

    /// <summary>The game is centred vertically.</summary>
    Vertically = 2,

    /// <summary>The game is centred on both axes.</summary>
    Both = 3,
}

/// <summary>How a game fills its window. Sizes are the window's points, which on a HiDPI display cover several pixels.</summary>
public sealed record ScaleConfig
{
    /// <summary>How the game is scaled. Defaults to <see cref="ScaleMode.Fit"/>.</summary>
    public ScaleMode Mode { get; init; } = ScaleMode.Fit;

    /// <summary>How the game is scaled in full screen, or null (the default) for the same as <see cref="Mode"/>.</summary>
    public ScaleMode? FullScreenMode { get; init; }

    /// <summary>Where the game stands when it does not fill the window. Defaults to the middle.</summary>
    public CenterMode AutoCenter { get; init; } = CenterMode.Both;

    /// <summary>The window points that a game pixel covers in the first window, and in modes that do not scale. Defaults to 1.</summary>
    public float Zoom { get; init => field = Guard.InRange(value, 1f / 64, 64); } = 1;

    /// <summary>
    /// The minimum size, in points, that the game is laid out for, and that the window can be dragged to. Defaults to none.
    /// </summary>
    public Vector2 MinSize { get; init => field = new(Guard.NotNegative(value.X), Guard.NotNegative(value.Y)); }

    /// <summary>The maximum size, in points, that the game is laid out for, however large the window is. Defaults to none.</summary>
    public Vector2? MaxSize { get; init => field = value is { } size ? new(Guard.Positive(size.X), Guard.Positive(size.Y)) : null; }

    /// <summary>Whether the user can resize the window. Defaults to true.</summary>
    public bool Resizable { get; init; } = true;

    /// <summary>Whether the game starts in full screen. Defaults to false.</summary>
    public bool FullScreen { get; init; }

    /// <summary>The colour of the letterbox bars around the game. Defaults to black.</summary>
    public Color BarColor { get; init; } = Color.Black;
}
