namespace Phasor;

/// <summary>Undoes WOFF2's transform of the "glyf" table, which sorts the fields of all glyphs into streams by their kind.</summary>
internal sealed class Woff2Glyphs
{
    // The flags of a TrueType point. Those for y are the ones for x, one bit higher.
    private const int OnCurve = 1, ShortX = 2, SameOrPositiveX = 16, Overlaps = 64;

    // The flags of a component.
    private const int WordArguments = 1, OneScale = 8, MoreComponents = 32, TwoScales = 64, Matrix = 128, HasInstructions = 256;

    private readonly int _count;
    private readonly FontCursor _contourCounts;
    private readonly FontCursor _pointCounts;
    private readonly FontCursor _pointKinds;
    private readonly FontCursor _numbers;
    private readonly FontCursor _components;
    private readonly FontCursor _boxes;
    private readonly FontCursor _instructions;
    private readonly ArraySegment<byte> _hasBox;
    private readonly ArraySegment<byte> _overlaps;

    // These hold one glyph at a time. The body is what follows its bounding box.
    private readonly TableBuffer _body = new();
    private readonly TableBuffer _flags = new();
    private readonly Axis _x = new();
    private readonly Axis _y = new();

    public Woff2Glyphs(FontCursor table)
    {
        bool hasOverlaps = (table.Skip(2).U16() & 1) != 0;
        _count = table.U16();
        var sizes = new FontCursor(table.Skip(2).Take(7 * 4), "\"glyf\" table");
        FontCursor Next(string name) => new(table.Take(sizes.U32()), $"\"glyf\" table's stream of {name}");
        _contourCounts = Next("contour counts");
        _pointCounts = Next("point counts");
        _pointKinds = Next("flags");
        _numbers = Next("coordinates");
        _components = Next("components");
        _boxes = Next("bounding boxes");
        _instructions = Next("instructions");
        _hasBox = _boxes.Take((_count + 31) / 32 * 4);
        _overlaps = table.Take(hasOverlaps ? (_count + 7) / 8 : 0);
    }

    /// <summary>Gives the table as TrueType has it.</summary>
    /// <param name="grow">Is told each glyph's length before it is added.</param>
    /// <param name="offsets">Where each glyph begins, and where the last one ends.</param>
    public ArraySegment<byte> Rebuild(Action<int> grow, out int[] offsets)
    {
        var table = new TableBuffer();
        offsets = new int[_count + 1];
        for (int glyph = 0; glyph < _count; glyph++)
        {
            int contours = (short)_contourCounts.U16();
            bool hasBox = IsSet(_hasBox, glyph);
            if (contours < -1)
                throw _contourCounts.Damaged($"gives glyph {glyph} {contours} contours");
            if (contours == 0 && hasBox)
                throw _boxes.Damaged($"has one for glyph {glyph}, which is empty");
            if (contours == -1 && !hasBox)
                throw _boxes.Damaged($"has none for glyph {glyph}, which is composite");
            if (contours != 0)
                AddGlyph(table, glyph, contours, grow);
            offsets[glyph + 1] = table.Count;
        }

        return table.Bytes;
    }

    private static bool IsSet(ArraySegment<byte> bitmap, int glyph) => bitmap.Count > 0 && (bitmap[glyph / 8] & (128 >> (glyph % 8))) != 0;

    private void AddGlyph(TableBuffer table, int glyph, int contours, Action<int> grow)
    {
        _body.Clear();
        if (contours > 0)
            ReadSimple(glyph, contours);
        else
            ReadComposite(glyph);
        if (_body.Count % 2 != 0)
            _body.Add8(0);

        grow(10 + _body.Count);
        table.Add16(contours);
        if (IsSet(_hasBox, glyph))
        {
            table.Add(_boxes.Take(8));
        }
        else
        {
            table.Add16(_x.Min);
            table.Add16(_y.Min);
            table.Add16(_x.Max);
            table.Add16(_y.Max);
        }

        table.Add(_body.Bytes);
    }

    private void ReadSimple(int glyph, int contours)
    {
        int points = 0;
        for (int contour = 0; contour < contours; contour++)
        {
            points += _pointCounts.ShortNumber();
            if (points > 65536)
                throw _pointCounts.Damaged($"gives glyph {glyph} more than 65536 points");

            _body.Add16(points - 1);
        }

        _flags.Clear();
        _x.Clear();
        _y.Clear();
        for (int point = 0; point < points; point++)
            _flags.Add8(ReadPoint() | (point == 0 && IsSet(_overlaps, glyph) ? Overlaps : 0));
        ReadInstructions();
        _body.Add(_flags.Bytes);
        _body.Add(_x.Steps.Bytes);
        _body.Add(_y.Steps.Bytes);
    }

    // The specification's table of 128 triplet encodings falls into six regular ranges. This returns the point's TrueType flags.
    private int ReadPoint()
    {
        int flag = _pointKinds.U8();
        int kind = flag & 127;
        int first = _numbers.U8();
        int x = 0;
        int y = 0;
        switch (kind)
        {
            case < 10:
                y = kind / 2 * 256 + first;
                break;
            case < 20:
                x = (kind - 10) / 2 * 256 + first;
                break;
            case < 84:
                x = 1 + (kind - 20) / 16 * 16 + first / 16;
                y = 1 + (kind - 20) / 4 % 4 * 16 + first % 16;
                break;
            case < 120:
                x = 1 + (kind - 84) / 12 * 256 + first;
                y = 1 + (kind - 84) / 4 % 3 * 256 + _numbers.U8();
                break;
            case < 124:
                int rest = _numbers.U16();
                x = first * 16 + rest / 4096;
                y = rest % 4096;
                break;
            default:
                x = first * 256 + _numbers.U8();
                y = _numbers.U16();
                break;
        }

        bool isRight = (kind & 1) != 0;
        bool isUp = (kind & (kind < 10 ? 1 : 2)) != 0;
        return (flag < 128 ? OnCurve : 0) | _x.Move(isRight ? x : -x) | (_y.Move(isUp ? y : -y) << 1);
    }

    private void ReadComposite(int glyph)
    {
        bool hasInstructions = false;
        int parts = 0;
        int flags;
        do
        {
            if (++parts > ushort.MaxValue)
                throw _components.Damaged($"gives glyph {glyph} more than {ushort.MaxValue} of them");

            flags = _components.U16();
            hasInstructions |= (flags & HasInstructions) != 0;
            int place = (flags & WordArguments) != 0 ? 4 : 2;
            int scale = (flags & OneScale) != 0 ? 2 : (flags & TwoScales) != 0 ? 4 : (flags & Matrix) != 0 ? 8 : 0;
            _body.Add16(flags);
            _body.Add(_components.Take(2 + place + scale));
        }
        while ((flags & MoreComponents) != 0);

        if (hasInstructions)
            ReadInstructions();
    }

    private void ReadInstructions()
    {
        int length = _numbers.ShortNumber();
        _body.Add16(length);
        _body.Add(_instructions.Take(length));
    }

    /// <summary>The x or the y coordinates of one glyph.</summary>
    private sealed class Axis
    {
        private int _position;

        public TableBuffer Steps { get; } = new();

        public int Min { get; private set; }

        public int Max { get; private set; }

        public void Clear()
        {
            Steps.Clear();
            _position = 0;
            Min = short.MaxValue;
            Max = short.MinValue;
        }

        /// <summary>Writes a step in its shortest form, and returns the flags that say which that is.</summary>
        public int Move(int step)
        {
            _position += step;
            Min = Math.Min(Min, _position);
            Max = Math.Max(Max, _position);
            if (step == 0)
                return SameOrPositiveX;
            if (Math.Abs(step) > byte.MaxValue)
            {
                Steps.Add16(step);
                return 0;
            }

            Steps.Add8(Math.Abs(step));
            return step > 0 ? ShortX | SameOrPositiveX : ShortX;
        }
    }
}
