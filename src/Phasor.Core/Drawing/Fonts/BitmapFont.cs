using System.Numerics;
using System.Text;

namespace Phasor;

/// <summary>
/// A character of a <see cref="BitmapFont"/>: its picture, where that lies from the pen and the top of the line, and its width.
/// </summary>
internal readonly record struct BitmapGlyph(Frame? Frame, Vector2 Offset, float Advance);

/// <summary>How a texture is cut into the characters of a <see cref="BitmapFont"/>, row by row.</summary>
public sealed record FontGridConfig
{
    /// <summary>The font's characters, in the order of their cells.</summary>
    public required string Characters { get; init => field = value ?? throw new ArgumentNullException(nameof(Characters)); }

    /// <summary>The width of a cell in pixels.</summary>
    public required int Width { get; init => field = Guard.Positive(value); }

    /// <summary>The height of a cell in pixels.</summary>
    public required int Height { get; init => field = Guard.Positive(value); }

    /// <summary>The number of character cells in a row. Defaults to all that fit.</summary>
    public int? Columns { get; init => field = value is { } count ? Guard.Positive(count) : null; }

    /// <summary>The pixels before the first row and column. Defaults to 0.</summary>
    public int Margin { get; init => field = Guard.NotNegative(value); }

    /// <summary>The pixels between cells. Defaults to 0.</summary>
    public int Spacing { get; init => field = Guard.NotNegative(value); }
}

/// <summary>A font whose characters are pictures. <c>Load.BitmapFont</c> reads one from a BMFont file.</summary>
public sealed class BitmapFont : FontFace
{
    /// <summary>The character that BMFont draws in place of missing ones.</summary>
    internal const int MissingCharacter = -1;

    internal BitmapFont(float size, float lineHeight, IReadOnlyList<Texture> pages)
    {
        Size = size;
        LineHeight = lineHeight;
        Pages = pages;
    }

    /// <summary>The font size at which a texel is a pixel.</summary>
    public float Size { get; }

    /// <summary>The height of a line in pixels, at the font's own <see cref="Size"/>.</summary>
    public float LineHeight { get; }

    /// <summary>The textures that hold the font's pictures.</summary>
    public IReadOnlyList<Texture> Pages { get; }

    internal Dictionary<int, BitmapGlyph> Glyphs { get; } = [];

    internal Dictionary<(int First, int Second), float> Kernings { get; } = [];

    /// <summary>
    /// Makes a font of equal cells from a frame, such as a texture's <see cref="Texture.BaseFrame"/>. Its size is a cell's height.
    /// </summary>
    public static BitmapFont FromGrid(Frame frame, FontGridConfig config)
    {
        var font = new BitmapFont(config.Height, config.Height, [frame.Texture]);
        int columns = config.Columns ?? Math.Max(1, (frame.Width - config.Margin + config.Spacing) / (config.Width + config.Spacing));
        foreach (var (index, character) in config.Characters.EnumerateRunes().Index())
        {
            var cell = new PixelRect(
                config.Margin + index % columns * (config.Width + config.Spacing),
                config.Margin + index / columns * (config.Height + config.Spacing), config.Width, config.Height);
            if (!cell.FitsIn(frame.Width, frame.Height))
                throw new ArgumentException(
                    $"The cell of \"{character}\", {cell}, is outside the {frame.Width}x{frame.Height} picture \"{frame}\".",
                    nameof(config));
            font.Glyphs.TryAdd(character.Value, new(frame.Part(cell), default, config.Width));
        }

        font.Glyphs.TryAdd(' ', new(null, default, config.Width));
        return font;
    }

    /// <summary>Whether the font can draw a character.</summary>
    public bool HasGlyph(Rune character) => Glyphs.ContainsKey(character.Value);

    /// <inheritdoc/>
    public override float GetLineHeight(float fontSize) => LineHeight * (fontSize / Size);
}
