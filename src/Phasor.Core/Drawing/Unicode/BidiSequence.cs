using static Phasor.Rendering.BidiClass;

namespace Phasor.Rendering;

/// <summary>Gathers each isolating run sequence of a paragraph in turn, and finds its levels: rules X10, I1 and I2 of UAX #9.</summary>
internal sealed class BidiSequence
{
    private readonly BidiBrackets _brackets = new();
    private int[] _positions = [];
    private BidiClass[] _types = [];
    private bool[] _isGathered = [];

    /// <summary>Writes the level of every unit that X9 keeps.</summary>
    public void ResolveAll(
        ReadOnlySpan<char> text, ReadOnlySpan<BidiClass> classes, BidiEmbeddings embeddings, byte paragraphLevel, Span<byte> levels)
    {
        Reset(text.Length);
        byte[] embedding = embeddings.Levels;
        byte levelBefore = paragraphLevel;
        for (int start = 0; start < classes.Length; start++)
        {
            if (classes[start] >= BN)
                continue;
            byte level = embedding[start];
            if (!_isGathered[start])
            {
                int count = Gather(classes, embeddings, start, out int next);
                bool isOpen = next == classes.Length || embeddings.IsolateEnds[_positions[count - 1]] == BidiEmbeddings.Unclosed;
                var sos = DirectionOf(Math.Max(level, levelBefore));
                var eos = DirectionOf(Math.Max(level, isOpen ? paragraphLevel : embedding[next]));
                var types = _types.AsSpan(0, count);

                BidiRules.ResolveWeak(types, sos);
                _brackets.Resolve(text, classes, _positions.AsSpan(0, count), types, sos, DirectionOf(level));
                BidiRules.ResolveNeutral(types, sos, eos, DirectionOf(level));
                WriteLevels(count, level, levels);
            }
            levelBefore = level;
        }
    }

    private static BidiClass DirectionOf(int level) => (level & 1) == 0 ? L : R;

    private void Reset(int length)
    {
        if (_positions.Length < length)
        {
            int size = Math.Max(length, 2 * _positions.Length);
            _positions = new int[size];
            _types = new BidiClass[size];
            _isGathered = new bool[size];
        }
        Array.Clear(_isGathered, 0, length);
    }

    /// <summary>BD13: copies a level run and those that continue it after its isolates. It also gives the next unit that is kept.</summary>
    private int Gather(ReadOnlySpan<BidiClass> classes, BidiEmbeddings embeddings, int start, out int next)
    {
        byte[] embedding = embeddings.Levels;
        int count = 0;
        for (next = start; next < classes.Length; next++)
        {
            if (classes[next] >= BN)
                continue;
            if (embedding[next] != embedding[start])
            {
                int isolateEnd = embeddings.IsolateEnds[_positions[count - 1]];
                if (isolateEnd <= 0)
                    break;
                next = isolateEnd;
            }
            _isGathered[next] = true;
            _positions[count] = next;
            _types[count++] = classes[next];
        }
        return count;
    }

    private void WriteLevels(int count, byte level, Span<byte> levels)
    {
        int leftToRight = (level + 1) & ~1;
        int rightToLeft = level | 1;
        int number = rightToLeft + 1;
        for (int i = 0; i < count; i++)
            levels[_positions[i]] = (byte)(_types[i] switch { L => leftToRight, R => rightToLeft, _ => number });
    }
}
