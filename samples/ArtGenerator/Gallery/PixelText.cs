using Phasor;

namespace ArtGenerator;

/// <summary>Pixel art that is written as rows of letters, one for each colour.</summary>
internal static class PixelText
{
    private const string Letters = "#sSwbBrRyYoOcCmMgGpP";

    private static readonly Color[] Inks =
    [
        0x1a1c33, 0xf7c9a0, 0xd99a78, 0xf4f6ff, 0x4f7df0, 0x3450b0, 0xe8505b, 0xa83048, 0xffd95a, 0xd9962e,
        0x9a6238, 0x633c28, 0x8ff5ee, 0x35b6c9, 0xb9c4de, 0x76829f, 0x8fd65c, 0x479a4e, 0xb07cf0, 0x7448b8,
    ];

    public static PixelBuffer Draw(string picture)
    {
        string[] rows = picture.ReplaceLineEndings("\n").Split('\n');
        int width = rows.Max(row => row.Length);
        return PixelBuffer.Generate(
            width, rows.Length, (x, y) => Inks.ElementAtOrDefault(Letters.IndexOf(rows[y].ElementAtOrDefault(x))));
    }
}
