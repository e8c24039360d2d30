using System.Numerics;

namespace Phasor;

/// <summary>How the game meets a window of another size. It is always drawn at the window's own resolution.</summary>
public enum ScaleMode
{
    /// <summary>It keeps its size.</summary>
    None,

    /// <summary>It is as large as fits with its shape kept, and bars fill the rest.</summary>
    Fit,

    /// <summary>It fills the window, and loses its shape.</summary>
    Stretch,

    /// <summary>It covers the window with its shape kept, and what sticks out is cut off.</summary>
    Envelop,

    /// <summary>It is not scaled. Its width and height become those of the window.</summary>
    Resize,

    /// <summary>It is scaled as by <see cref="Fit"/>, and its width or height grows to take the place of the bars.</summary>
    Expand,

    /// <summary>As <see cref="Fit"/>, but by a whole number of the display's pixels, so that those of pixel art are all alike.</summary>
    WholeNumber,

    /// <summary>It is as wide as the window with its shape kept, and bars fill the rest of the height or it is cut off.</summary>
    WidthControlsHeight,

    /// <summary>It is as high as the window with its shape kept, and bars fill the rest of the width or it is cut off.</summary>
    HeightControlsWidth,
}

/// <summary>The axes on which the game is put in the middle of its window, and not at the left or the top.</summary>
[Flags]
public enum CenterMode
{
    /// <summary>Neither.</summary>
    None = 0,

    /// <summary>From side to side.</summary>
    Horizontally = 1,

    /// <summary>From top to bottom.</summary>
    Vertically = 2,

    /// <summary>Both.</summary>
    Both = 3,
}

/// <summary>How a game fills its window. Sizes are the window's points, which on a dense display cover several pixels.</summary>
public sealed record ScaleConfig
{
    /// <summary>How it is scaled. Defaults to <see cref="ScaleMode.Fit"/>.</summary>
    public ScaleMode Mode { get; init; } = ScaleMode.Fit;

    /// <summary>How it is scaled in full screen, if otherwise.</summary>
    public ScaleMode? FullScreenMode { get; init; }

    /// <summary>Where it stands when it does not fill the window. Defaults to the middle.</summary>
    public CenterMode AutoCenter { get; init; } = CenterMode.Both;

    /// <summary>The points that a game pixel covers in the first window, and in modes that do not scale. Defaults to 1.</summary>
    public float Zoom { get; init => field = Guard.InRange(value, 1f / 64, 64); } = 1;

    /// <summary>The least size that it is laid out for, and that the window can be dragged to. Defaults to none.</summary>
    public Vector2 MinSize { get; init => field = new(Guard.NotNegative(value.X), Guard.NotNegative(value.Y)); }

    /// <summary>The greatest size that it is laid out for, however large the window is. Defaults to none.</summary>
    public Vector2? MaxSize { get; init => field = value is { } size ? new(Guard.Positive(size.X), Guard.Positive(size.Y)) : null; }

    /// <summary>Whether the user can resize the window. Defaults to true.</summary>
    public bool Resizable { get; init; } = true;

    /// <summary>Whether it starts in full screen. Defaults to false.</summary>
    public bool FullScreen { get; init; }

    /// <summary>The colour of the window around it. Defaults to black.</summary>
    public Color BarColor { get; init; } = Color.Black;
}
