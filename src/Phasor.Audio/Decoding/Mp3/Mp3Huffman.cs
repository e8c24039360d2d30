using System.Collections.Immutable;

namespace Phasor.Audio;

/// <summary>One of Layer III's Huffman tables, ready for decoding.</summary>
internal sealed class Mp3Huffman
{
    private static readonly ImmutableArray<Mp3Huffman> Tables = [.. Enumerable.Range(0, 34).Select(table => new Mp3Huffman(table))];

    private readonly ushort[] _entries;

    // Each code, filled up with zeros to 32 bits; and for each first byte, the first code that could be meant.
    private readonly long[] _codes;
    private readonly byte[] _firstByByte = new byte[256];
    private readonly int _escapeBits;

    private Mp3Huffman(int table)
    {
        bool escapes = table is >= 16 and < 32;
        _escapeBits = escapes ? Mp3Tables.EscapeBits[table - 16] : 0;
        _entries = Mp3Tables.Codes(escapes ? table & ~7 : table).ToArray();
        _codes = new long[_entries.Length + 1];
        for (int i = 0; i < _entries.Length; i++)
        {
            _codes[i + 1] = _codes[i] + (1L << (32 - (_entries[i] >> 8)));
            for (long first = (_codes[i] + 0xFFFFFF) >> 24; first << 24 < _codes[i + 1]; first++)
                _firstByByte[first] = (byte)i;
        }
    }

    /// <summary>Reads a granule's whole numbers, and returns how many there are before the zeros at the end.</summary>
    public static int ReadLines(ref BitReader bits, Mp3Granule granule, int endBit, Span<int> lines)
    {
        int line = 0;
        for (int region = 0; region < 3; region++)
        {
            var table = Tables[granule.Tables[region]];
            for (int end = Math.Min(granule.RegionEnds[region], granule.PairedLines); line < end; line += 2)
            {
                int pair = table.Read(ref bits);
                lines[line] = table.ReadRest(ref bits, pair >> 4);
                lines[line + 1] = table.ReadRest(ref bits, pair & 15);
            }
        }

        for (var table = Tables[granule.QuadTable]; line + 4 <= lines.Length && bits.Position < endBit; line += 4)
        {
            int quad = table.Read(ref bits);
            for (int i = 0; i < 4; i++)
                lines[line + i] = table.ReadRest(ref bits, quad >> (3 - i) & 1);

            // What runs over the end was only the bits that fill the granule up.
            if (bits.Position > endBit)
                break;
        }

        return line;
    }

    private int Read(ref BitReader bits)
    {
        uint next = bits.Peek();
        int index = _firstByByte[next >> 24];
        while (_codes[index + 1] <= next)
            index++;
        bits.Position += _entries[index] >> 8;
        return _entries[index] & 255;
    }

    private int ReadRest(ref BitReader bits, int value)
    {
        if (value == 0)
            return 0;

        int rest = bits.Read(value == 15 ? _escapeBits + 1 : 1);
        value += rest >> 1;
        return (rest & 1) == 0 ? value : -value;
    }
}
