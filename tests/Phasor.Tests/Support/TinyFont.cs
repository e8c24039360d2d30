using System.Buffers.Binary;
using System.Text;

namespace Phasor.Tests;

/// <summary>Writes a TrueType font in which each character is a solid square of 800 units, in an em and an advance of 1000.</summary>
internal static class TinyFont
{
    /// <param name="characters">In rising order.</param>
    /// <param name="kerning">How much closer the first stands to itself.</param>
    /// <param name="asSymbols">Maps only the first, as a dingbat font does.</param>
    /// <param name="partsOf">Given a glyph's number, which starts at 1, the glyphs that it is made of instead, if any.</param>
    public static byte[] Of(string characters, short kerning = 0, bool asSymbols = false, Func<int, int[]>? partsOf = null)
    {
        int[] codes = [.. characters.EnumerateRunes().Select(rune => rune.Value)];
        byte[] square = [.. Shorts(1, 100, 0, 900, 800, 3, 0), 1, 1, 1, 1, .. Shorts(100, 0, 800, 0, 0, 800, 0, -800)];
        byte[][] glyphs = [.. codes.Select((_, i) => partsOf?.Invoke(i + 1) is [_, ..] parts ? Composite(parts) : square)];
        (string Tag, byte[] Data)[] tables =
        [
            (
                "cmap",
                asSymbols ? Shorts(0, 1, 3, 0, 0, 12, 4, 24, 0, 2, 0, 0, 0, 0xF000 + codes[0], 0, 0xF000 + codes[0], 0x1001 - codes[0], 0) :
                [
                    .. Shorts(0, 1, 3, 10), .. Ints(12, 12 << 16, 16 + 12 * codes.Length, 0, codes.Length),
                    .. codes.SelectMany((code, i) => Ints(code, code, i + 1)),
                ]),
            ("glyf", [.. glyphs.SelectMany(glyph => glyph)]),
            ("head", [.. Shorts(1, 0), .. new byte[8], .. Ints(0x5F0F3CF5), .. Shorts(0, 1000), .. new byte[30], .. Shorts(1, 0)]),
            ("hhea", [.. Shorts(1, 0, 800, -200, 0), .. new byte[24], .. Shorts(1)]),
            ("hmtx", Shorts([1000, .. Enumerable.Repeat(100, codes.Length + 1)])),
            ("kern", Shorts(0, 1, 0, 20, 1, 1, 0, 0, 0, 1, 1, -kerning)),
            ("loca", Ints([0, .. Enumerable.Range(0, codes.Length + 1).Select(count => glyphs[..count].Sum(glyph => glyph.Length))])),
            ("maxp", [.. Shorts(1, 0, codes.Length + 1), .. new byte[26]]),
        ];

        int at = 12 + 16 * tables.Length;
        return
        [
            .. Shorts(1, 0, tables.Length, 0, 0, 0),
            .. tables.SelectMany(
                table =>
                    Encoding.ASCII.GetBytes(table.Tag).Concat(Ints(0, (at += table.Data.Length) - table.Data.Length, table.Data.Length))),
            .. tables.SelectMany(table => table.Data),
        ];
    }

    private static byte[] Composite(int[] parts)
    {
        const int Offsets = 2;
        const int MoreParts = 32;
        return
        [
            .. Shorts(-1, 100, 0, 900, 800),
            .. parts.SelectMany((part, i) => Shorts(i < parts.Length - 1 ? Offsets | MoreParts : Offsets, part, 0)),
        ];
    }

    private static byte[] Shorts(params int[] values) =>
        [.. values.SelectMany(value => BitConverter.GetBytes(BinaryPrimitives.ReverseEndianness((short)value)))];

    private static byte[] Ints(params int[] values) =>
        [.. values.SelectMany(value => BitConverter.GetBytes(BinaryPrimitives.ReverseEndianness(value)))];
}
