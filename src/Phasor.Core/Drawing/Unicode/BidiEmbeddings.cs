using static Phasor.Rendering.BidiClass;

namespace Phasor.Rendering;

/// <summary>The paragraph's level and the explicit levels: rules P2 to X8 of UAX #9.</summary>
internal sealed class BidiEmbeddings
{
    /// <summary>In <see cref="IsolateEnds"/>, an isolate that is never closed.</summary>
    public const int Unclosed = -1;

    private const int MaxDepth = 125;

    private readonly Status[] _stack = new Status[MaxDepth + 2];
    private int[] _openIsolates = [];

    /// <summary>The embedding level of each unit that X9 keeps.</summary>
    public byte[] Levels { get; private set; } = [];

    /// <summary>For the start of an isolate, the index of its PDI or <see cref="Unclosed"/>. For all else, 0.</summary>
    public int[] IsolateEnds { get; private set; } = [];

    /// <summary>Fills both arrays, applies overrides to the classes, and returns the paragraph's level.</summary>
    public byte Resolve(Span<BidiClass> classes, byte? paragraphLevel)
    {
        if (Levels.Length < classes.Length)
        {
            int size = Math.Max(classes.Length, 2 * Levels.Length);
            Levels = new byte[size];
            IsolateEnds = new int[size];
            _openIsolates = new int[size];
        }

        byte detected = MatchIsolates(classes) is R or AL ? (byte)1 : (byte)0;
        byte level = paragraphLevel ?? detected;
        Embed(classes, level);
        return level;
    }

    /// <summary>BD9, and P2 for each FSI and for the paragraph, whose first strong class it returns. One pass does all three.</summary>
    private BidiClass MatchIsolates(Span<BidiClass> classes)
    {
        Array.Clear(IsolateEnds, 0, classes.Length);
        var firstStrong = ON;
        int depth = 0;
        for (int i = 0; i < classes.Length; i++)
        {
            switch (classes[i])
            {
                case L or R or AL when depth > 0 && classes[_openIsolates[depth - 1]] == FSI:
                    classes[_openIsolates[depth - 1]] = classes[i] == L ? LRI : RLI;
                    break;
                case L or R or AL when depth == 0 && firstStrong == ON:
                    firstStrong = classes[i];
                    break;
                case LRI or RLI or FSI:
                    IsolateEnds[i] = Unclosed;
                    _openIsolates[depth++] = i;
                    break;
                case PDI when depth > 0:
                    IsolateEnds[_openIsolates[--depth]] = i;
                    break;
                case B:
                    depth = 0;
                    break;
            }
        }
        return firstStrong;
    }

    private void Embed(Span<BidiClass> classes, byte paragraphLevel)
    {
        var levels = Levels;
        var depth = default(Depth);
        _stack[0] = new(paragraphLevel, ON, IsIsolate: false);
        for (int i = 0; i < classes.Length; i++)
        {
            var type = classes[i];
            if (type == PDI)
                CloseIsolate(ref depth);
            else if (type == PDF)
                CloseEmbedding(ref depth);
            else if (type == B)
                depth = default;

            ref var status = ref _stack[depth.Top];
            levels[i] = status.Level;
            if (status.Override != ON && type < BN)
                classes[i] = status.Override;
            if (type is (>= LRI and <= FSI) or (>= LRE and <= RLO))
                Open(type, ref depth);
        }
    }

    /// <summary>X2 to X5c. An FSI that is left has no strong character, and so runs from left to right.</summary>
    private void Open(BidiClass type, ref Depth depth)
    {
        bool isIsolate = type <= FSI;
        int outer = _stack[depth.Top].Level;
        int level = type is RLI or RLE or RLO ? (outer + 1) | 1 : (outer + 2) & ~1;
        if (level <= MaxDepth && depth.OverflowIsolates == 0 && depth.OverflowEmbeddings == 0)
        {
            _stack[++depth.Top] = new((byte)level, type switch { LRO => L, RLO => R, _ => ON }, isIsolate);
            if (isIsolate)
                depth.ValidIsolates++;
        }
        else if (isIsolate)
        {
            depth.OverflowIsolates++;
        }
        else if (depth.OverflowIsolates == 0)
        {
            depth.OverflowEmbeddings++;
        }
    }

    /// <summary>X6a.</summary>
    private void CloseIsolate(ref Depth depth)
    {
        if (depth.OverflowIsolates > 0)
        {
            depth.OverflowIsolates--;
        }
        else if (depth.ValidIsolates > 0)
        {
            while (!_stack[depth.Top].IsIsolate)
                depth.Top--;
            depth.Top--;
            depth.ValidIsolates--;
            depth.OverflowEmbeddings = 0;
        }
    }

    /// <summary>X7.</summary>
    private void CloseEmbedding(ref Depth depth)
    {
        if (depth.OverflowIsolates > 0)
            return;
        if (depth.OverflowEmbeddings > 0)
            depth.OverflowEmbeddings--;
        else if (depth.Top > 0 && !_stack[depth.Top].IsIsolate)
            depth.Top--;
    }

    /// <summary>An entry of the directional status stack. An override of ON is none.</summary>
    private readonly record struct Status(byte Level, BidiClass Override, bool IsIsolate);

    private struct Depth
    {
        public int Top;
        public int ValidIsolates;
        public int OverflowIsolates;
        public int OverflowEmbeddings;
    }
}
