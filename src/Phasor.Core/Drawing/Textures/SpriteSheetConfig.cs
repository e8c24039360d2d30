using System.Collections;
using System.Globalization;

namespace Phasor;

/// <summary>How an image is cut into equal frames, which are numbered from 0, row by row.</summary>
public sealed record SpriteSheetConfig
{
    /// <summary>The width of a frame in pixels.</summary>
    public required int FrameWidth { get; init => field = Guard.Positive(value); }

    /// <summary>The height of a frame in pixels. Defaults to its width.</summary>
    public int FrameHeight { get => field == 0 ? FrameWidth : field; init => field = Guard.Positive(value); }

    /// <summary>The pixels before the first row and column. Defaults to 0.</summary>
    public int Margin { get; init => field = Guard.NotNegative(value); }

    /// <summary>The pixels between frames. Defaults to 0.</summary>
    public int Spacing { get; init => field = Guard.NotNegative(value); }

    /// <summary>How many frames to cut, where the last row is not full. Defaults to all that fit.</summary>
    public int? FrameCount { get; init => field = value is { } count ? Guard.Positive(count) : null; }

    /// <summary>Why an image of this size cannot be cut so, or null if it can.</summary>
    internal string? FindProblem(int width, int height)
    {
        int available = Fit(width, FrameWidth) * Fit(height, FrameHeight);
        return available < (FrameCount ?? 1)
            ? $"The image is {width}x{height}, which holds {available} frames of {FrameWidth}x{FrameHeight} with margin {Margin} " +
                $"and spacing {Spacing}, not {FrameCount ?? 1}."
            : null;
    }

    internal void Cut(Texture texture) => Steps.Finish(CutInSteps(texture));

    internal IEnumerable CutInSteps(Texture texture)
    {
        int columns = Fit(texture.Width, FrameWidth);
        int count = FrameCount ?? columns * Fit(texture.Height, FrameHeight);
        for (int i = 0; i < count; i++)
        {
            int x = Margin + i % columns * (FrameWidth + Spacing);
            int y = Margin + i / columns * (FrameHeight + Spacing);
            texture.AddFrame(i.ToString(CultureInfo.InvariantCulture), new(x, y, FrameWidth, FrameHeight));
            yield return null;
        }
    }

    private int Fit(int side, int frameSide) => (int)Math.Max(0, ((long)side - Margin + Spacing) / ((long)frameSide + Spacing));
}
