using System.Numerics;

namespace Phasor;

/// <summary>What an atlas says of a picture besides where it lies. The default value says nothing.</summary>
public readonly record struct FrameLayout
{
    /// <summary>Whether the frame's texels are stored rotated 90 degrees clockwise. Defaults to false.</summary>
    public bool Rotated { get; init; }

    /// <summary>
    /// Where clear edges were trimmed off: X and Y place the stored texels in the original picture, and Width and Height are
    /// that picture's size. Null if nothing was trimmed.
    /// </summary>
    public PixelRect? Untrimmed { get; init; }

    /// <summary>The origin that an object takes on with this frame, as a fraction of the untrimmed size. Null leaves it alone.</summary>
    public Vector2? Pivot { get; init; }

    /// <summary>The milliseconds that an animation shows the frame for, where its atlas says so.</summary>
    public double? Duration { get; init; }

    /// <summary>Where a nine-slice panel cuts the frame, where its atlas says so.</summary>
    public SliceBorders? Borders { get; init; }

    /// <summary>The rectangles that Aseprite's slices mark on the frame, such as hitboxes, by name. Null if there are none.</summary>
    public IReadOnlyDictionary<string, PixelRect>? Slices { get; init; }
}
