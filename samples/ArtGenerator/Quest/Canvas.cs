using Phasor;
using static ArtGenerator.Quest.Palette;

namespace ArtGenerator.Quest;

/// <summary>Pixel art being drawn, with hard edges. The light comes from the top left.</summary>
internal sealed class Canvas(int width, int height)
{
    public PixelBuffer Pixels { get; } = new(width, height);

    public int Width => Pixels.Width;

    public int Height => Pixels.Height;

    public Color this[int x, int y] => Contains(x, y) ? Pixels[x, y] : default;

    /// <summary>Reads a drawing in the palette's letters. Spaces or line breaks end its rows.</summary>
    public static Canvas Parse(string drawing)
    {
        string[] rows = drawing.Split([' ', '\r', '\n'], StringSplitOptions.RemoveEmptyEntries);
        return new Canvas(rows.Max(row => row.Length), rows.Length).Fill((x, y) => x < rows[y].Length ? Of(rows[y][x]) : default);
    }

    public Canvas Dot(int x, int y, Color color)
    {
        if (color.A == 0 || !Contains(x, y))
            return this;

        var under = Pixels[x, y];
        Pixels[x, y] = color.A == 255 || under.A == 0 ? color : Color.Lerp(under, color with { A = 255 }, color.A / 255f);
        return this;
    }

    public Canvas Fill(Func<int, int, Color> colorAt) => Box(0, 0, Width, Height, colorAt);

    /// <summary>Asks for the colour of each pixel in a box, counting from its corner.</summary>
    public Canvas Box(int left, int top, int columns, int rows, Func<int, int, Color> colorAt)
    {
        for (int y = 0; y < rows; y++)
        {
            for (int x = 0; x < columns; x++)
                Dot(left + x, top + y, colorAt(x, y));
        }

        return this;
    }

    public Canvas Box(int left, int top, int columns, int rows, Color color) => Box(left, top, columns, rows, (_, _) => color);

    /// <summary>A box with a bevel.</summary>
    public Canvas Block(int left, int top, int columns, int rows, Color[] ramp, int tone = 2) => Box(
        left, top, columns, rows, (x, y) => ramp.Tone(tone + (y == rows - 1 || x == columns - 1 ? -1 : x == 0 || y == 0 ? 1 : 0)));

    /// <summary>An upright cylinder.</summary>
    public Canvas Column(int left, int top, int columns, int rows, Color[] ramp, float tone = 2) =>
        Box(left, top, columns, rows, (x, _) => ramp.Tone(tone + 1 - 3.2f * MathF.Abs((x + 0.5f) / columns - 0.3f)));

    /// <summary>Asks for the colour of each pixel in an ellipse, across which the coordinates go from -1 to 1.</summary>
    public Canvas Oval(float centerX, float centerY, float radiusX, float radiusY, Func<float, float, Color> colorAt)
    {
        for (int y = (int)(centerY - radiusY) - 1; y <= centerY + radiusY; y++)
        {
            for (int x = (int)(centerX - radiusX) - 1; x <= centerX + radiusX; x++)
            {
                float u = (x + 0.5f - centerX) / radiusX;
                float v = (y + 0.5f - centerY) / radiusY;
                if (u * u + v * v <= 1)
                    Dot(x, y, colorAt(u, v));
            }
        }

        return this;
    }

    public Canvas Oval(float x, float y, float radiusX, float radiusY, Color color) => Oval(x, y, radiusX, radiusY, (_, _) => color);

    public Canvas Ball(float x, float y, float radiusX, float radiusY, Color[] ramp, float tone = 2) =>
        Oval(x, y, radiusX, radiusY, (u, v) => ramp.Tone(tone + 1.4f - 1.7f * float.Hypot(u + 0.3f, v + 0.45f)));

    public Canvas Line(float fromX, float fromY, float toX, float toY, Color color, int thickness = 1)
    {
        int steps = (int)MathF.Ceiling(Math.Max(1, Math.Max(Math.Abs(toX - fromX), Math.Abs(toY - fromY))));
        for (float step = 0; step <= steps; step++)
        {
            int x = (int)MathF.Round(float.Lerp(fromX, toX, step / steps));
            int y = (int)MathF.Round(float.Lerp(fromY, toY, step / steps));
            Box(x, y, thickness, thickness, color);
        }

        return this;
    }

    public Canvas Paste(int left, int top, Canvas other) => Box(left, top, other.Width, other.Height, (x, y) => other[x, y]);

    public Canvas Paste(int left, int top, string drawing) => Paste(left, top, Parse(drawing));

    /// <summary>Pastes a picture by the middle of its bottom edge.</summary>
    public Canvas Stand(int x, int y, Canvas other) => Paste(x - other.Width / 2, y - other.Height, other);

    public Canvas Flipped() => new Canvas(Width, Height).Fill((x, y) => this[Width - 1 - x, y]);

    /// <summary>A copy with a line round it, which keeps a little of the colour that it touches.</summary>
    public Canvas Outlined(float darkness = 0.8f) => new Canvas(Width, Height).Fill((x, y) =>
    {
        Color[] beside = [this[x, y - 1], this[x - 1, y], this[x + 1, y], this[x, y + 1]];
        var touched = beside.FirstOrDefault(color => color.A == 255);
        return this[x, y].A == 255 || touched.A == 0 ? this[x, y] : Color.Lerp(touched, Ink, darkness);
    });

    /// <summary>An outlined copy that stands on a shadow.</summary>
    public Canvas Grounded(float radiusX, float radiusY = 3) =>
        new Canvas(Width, Height).Oval(Width / 2f, Height - radiusY, radiusX, radiusY, Shadow).Paste(0, 0, Outlined(0.7f));

    private bool Contains(int x, int y) => x >= 0 && y >= 0 && x < Width && y < Height;
}
