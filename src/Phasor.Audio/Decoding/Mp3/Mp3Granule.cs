namespace Phasor.Audio;

/// <summary>Lines that share a scale factor. A short block has each band three times, once for each window.</summary>
internal readonly record struct Mp3Band(int Start, int Width, int? Window);

/// <summary>One channel's half of an MPEG-1 frame, or all of an MPEG-2 one: its side information, scale factors and spectrum.</summary>
internal sealed class Mp3Granule(Mp3Frame frame)
{
    public const int Lines = 576, ShortBlock = 2;

    private readonly Mp3Band[][] _layouts = [BandsOf(frame, 22, 13), BandsOf(frame, 0, 0), BandsOf(frame, frame.IsVersion1 ? 8 : 6, 3)];
    private readonly int[] _windowGains = new int[3];
    private readonly int[] _whole = new int[Lines];
    private int _layout, _gain, _factorCode, _factorShift;
    private bool _hasPreemphasis;

    /// <summary>The length of its scale factors and lines.</summary>
    public int Bits { get; private set; }

    public int BlockType { get; private set; }

    public int PairedLines { get; private set; }

    public int QuadTable { get; private set; }

    public int[] Tables { get; } = new int[3];

    public int[] RegionEnds { get; } = [0, 0, Lines];

    public Mp3Band[] Bands => _layouts[_layout];

    /// <summary>How many lines belong to long windows.</summary>
    public int LongLines => _layout == 0 ? Lines : _layout == 1 ? 0 : Mp3Tables.ShortBands(frame.SampleRate)[3] * 3;

    public int[] Factors { get; } = new int[39];

    /// <summary>For each band, the scale factor that says that it has no intensity stereo.</summary>
    public int[] NoIntensity { get; } = new int[39];

    /// <summary>In quarters of a power of two, how far MPEG-2's intensity positions lie apart.</summary>
    public int IntensityStep => 1 + (_factorCode & 1);

    public float[] Spectrum { get; } = new float[Lines];

    public static float QuarterPower(int quarters)
    {
        ReadOnlySpan<float> roots = [1, 1.18920712f, 1.41421356f, 1.68179283f];
        return MathF.ScaleB(roots[quarters & 3], quarters >> 2);
    }

    public void ReadSideInfo(ref BitReader bits)
    {
        Bits = bits.Read(12);
        PairedLines = 2 * bits.Read(9);
        _gain = bits.Read(8) - 210;
        _factorCode = bits.Read(frame.IsVersion1 ? 4 : 9);
        bool switchesWindows = bits.ReadFlag();
        BlockType = switchesWindows ? bits.Read(2) : 0;
        bool isMixed = switchesWindows && bits.ReadFlag();
        if (PairedLines > Lines || (switchesWindows && BlockType == 0))
            throw new InvalidDataException($"The frame at byte {frame.Start} describes no possible sound.");

        _layout = BlockType != ShortBlock ? 0 : isMixed ? 2 : 1;
        for (int region = 0; region < 3; region++)
            Tables[region] = switchesWindows && region == 2 ? 0 : bits.Read(5);
        for (int window = 0; window < 3; window++)
            _windowGains[window] = switchesWindows ? 8 * bits.Read(3) : 0;

        var longBands = Mp3Tables.LongBands(frame.SampleRate);
        int first = switchesWindows ? 8 : bits.Read(4) + 1;
        int second = switchesWindows ? 22 : Math.Min(22, first + bits.Read(3) + 1);
        RegionEnds[0] = BlockType == ShortBlock ? 3 * Mp3Tables.ShortBands(frame.SampleRate)[3] : longBands[first];
        RegionEnds[1] = longBands[second];
        _hasPreemphasis = frame.IsVersion1 && bits.ReadFlag();
        _factorShift = 1 + bits.Read(1);
        QuadTable = 32 + bits.Read(1);
    }

    /// <param name="bits">At the granule's start, and afterwards at its end.</param>
    /// <param name="earlier">The channel's first granule of this frame.</param>
    /// <param name="shared">Which four groups of scale factors are that one's, as bits.</param>
    /// <param name="holdsPositions">Whether it is the right channel of intensity stereo.</param>
    public void Read(ref BitReader bits, Mp3Granule earlier, int shared, bool holdsPositions)
    {
        int end = bits.Position + Bits;
        ReadFactors(ref bits, earlier, _layout == 0 ? shared : 0, holdsPositions);
        Dequantize(Mp3Huffman.ReadLines(ref bits, this, end, _whole));
        bits.Position = end;
    }

    private static Mp3Band[] BandsOf(Mp3Frame frame, int longCount, int firstShort)
    {
        var longs = Mp3Tables.LongBands(frame.SampleRate);
        var shorts = Mp3Tables.ShortBands(frame.SampleRate);
        List<Mp3Band> bands = [];
        for (int i = 0; i < longCount; i++)
            bands.Add(new(longs[i], longs[i + 1] - longs[i], null));
        for (int i = firstShort; i < 13; i++)
        {
            int width = shorts[i + 1] - shorts[i];
            for (int window = 0; window < 3; window++)
                bands.Add(new(3 * shorts[i] + window * width, width, window));
        }

        return [.. bands];
    }

    /// <summary>Which row of the groups applies, and how many bits each group's factors have.</summary>
    private int SplitFactorCode(bool holdsPositions, Span<int> widths)
    {
        if (frame.IsVersion1)
        {
            widths[..2].Fill(Mp3Tables.FactorBits[_factorCode] >> 4);
            widths[2..].Fill(Mp3Tables.FactorBits[_factorCode] & 15);
            return 6;
        }

        // Each range of codes counts through the widths as the digits of a number, with a base of its own for each.
        ReadOnlySpan<int> starts = [0, 400, 500, 0, 180, 244];
        ReadOnlySpan<byte> bases = [5, 4, 4, 5, 4, 1, 3, 1, 1, 6, 6, 1, 4, 4, 1, 3, 1, 1];
        int code = holdsPositions ? _factorCode >> 1 : _factorCode;
        int row = holdsPositions ? 5 : 2;
        while (code < starts[row])
            row--;
        code -= starts[row];
        for (int group = 3; group > 0; group--)
            code = Math.DivRem(code, bases[3 * row + group - 1], out widths[group]);
        widths[0] = code;
        _hasPreemphasis = row == 2;
        return row;
    }

    private void ReadFactors(ref BitReader bits, Mp3Granule earlier, int shared, bool holdsPositions)
    {
        Span<int> widths = stackalloc int[4];
        var counts = Mp3Tables.FactorGroups.Slice(12 * SplitFactorCode(holdsPositions, widths) + 4 * _layout, 4);
        int band = 0;
        for (int group = 0; group < 4; group++)
        {
            for (int end = band + counts[group]; band < end; band++)
            {
                Factors[band] = (shared & 8 >> group) != 0 ? earlier.Factors[band] : bits.Read(widths[group]);
                NoIntensity[band] = frame.IsVersion1 ? 7 : widths[group] == 0 ? 1 : (1 << widths[group]) - 1;
            }
        }

        Factors.AsSpan(band).Clear();
    }

    private void Dequantize(int count)
    {
        Array.Clear(Spectrum);
        var bands = Bands;
        for (int i = 0; i < bands.Length && bands[i].Start < count; i++)
        {
            int factor = Factors[i] + (_hasPreemphasis && bands[i].Window is null ? Mp3Tables.Preemphasis[i] : 0);
            float gain = QuarterPower(_gain - (factor << _factorShift) - (bands[i].Window is { } window ? _windowGains[window] : 0));
            for (int line = bands[i].Start, end = Math.Min(count, line + bands[i].Width); line < end; line++)
                Spectrum[line] = gain * Mp3Powers.Of(_whole[line]);
        }
    }
}
