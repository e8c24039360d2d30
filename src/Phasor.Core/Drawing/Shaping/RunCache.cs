using System.Runtime.InteropServices;

namespace Phasor.Rendering;

/// <summary>
/// Remembers the glyphs of the latest few thousand short runs, as games show the same labels and numbers again and again. Its memory is
/// one ring, in which the newest overwrite the oldest. Once that is full it takes in only some of the new runs. If it took all, a game
/// with more runs than fit would lose each just before it came round again.
/// </summary>
internal sealed class RunCache
{
    private const int LongestContext = 40, LongestLanguage = 16, MostFeatures = 8, MostGlyphs = 128;

    // In UTF-16 units, which keys and glyphs are both stored as. Each size is a power of two.
    private const int RingSize = 1 << 19, Slots = 1 << 13, Ways = 4;
    private const int HeaderLength = 8, GlyphLength = 10;
    private const int MissesPerWrite = 4;

    // Starting two turns in makes every empty slot look overwritten.
    private const long Start = 2 * RingSize;

    private readonly char[] _ring = GC.AllocateUninitializedArray<char>(RingSize);
    private readonly Slot[] _slots = new Slot[Slots];

    // It counts on past the ring's end.
    private long _written = Start;
    private uint _misses;

    /// <param name="font">What shapes a run that is not remembered.</param>
    /// <param name="fontNumber">A number that no other font of the game has ever had.</param>
    /// <param name="context">The run and the text around it.</param>
    /// <param name="run">Its part of that.</param>
    /// <param name="options">How to shape it.</param>
    public ReadOnlySpan<ShapedGlyph> Shape(
        ShaperFont font, int fontNumber, scoped ReadOnlySpan<char> context, (int Start, int Length) run, scoped ShapingOptions options)
    {
        var language = options.Language.AsSpan();
        if (context.Length > LongestContext || language.Length > LongestLanguage || options.Features.Length > MostFeatures)
            return font.Shape(context, run.Start, run.Length, options);

        // Its length is made even, so that the glyphs after it are aligned.
        var features = MemoryMarshal.Cast<FontSetting, char>(options.Features);
        Span<char> key = stackalloc char[(HeaderLength + features.Length + language.Length + context.Length + 1) & ~1];
        var header = MemoryMarshal.Cast<char, int>(key);
        header[0] = fontNumber;
        header[1] = (int)options.Script;
        header[2] = run.Start | run.Length << 8 | context.Length << 16;
        header[3] = features.Length | language.Length << 8 | (options.IsRightToLeft ? 1 << 16 : 0);
        features.CopyTo(key[HeaderLength..]);
        language.CopyTo(key[(HeaderLength + features.Length)..]);
        context.CopyTo(key[(HeaderLength + features.Length + language.Length)..]);

        int hash = string.GetHashCode(key);
        var candidates = _slots.AsSpan(hash & (Slots - Ways), Ways);
        ref var oldest = ref candidates[0];
        foreach (ref var slot in candidates)
        {
            var entry = _ring.AsSpan((int)(slot.Position & (RingSize - 1)));
            if (slot.Hash == hash && _written - slot.Position <= RingSize && entry.StartsWith(key))
                return MemoryMarshal.Cast<char, ShapedGlyph>(entry.Slice(key.Length, GlyphLength * slot.Glyphs));
            oldest = ref slot.Position < oldest.Position ? ref slot : ref oldest;
        }

        var glyphs = font.Shape(context, run.Start, run.Length, options);
        bool isFull = _written - Start >= RingSize;
        if (glyphs.Length <= MostGlyphs && (!isFull || ++_misses % MissesPerWrite == 0))
            oldest = new(Write(key, MemoryMarshal.Cast<ShapedGlyph, char>(glyphs)), hash, glyphs.Length);
        return glyphs;
    }

    private long Write(scoped ReadOnlySpan<char> key, ReadOnlySpan<char> glyphs)
    {
        int room = RingSize - (int)(_written & (RingSize - 1));
        if (key.Length + glyphs.Length > room)
            _written += room;

        long position = _written;
        var entry = _ring.AsSpan((int)(position & (RingSize - 1)));
        key.CopyTo(entry);
        glyphs.CopyTo(entry[key.Length..]);
        _written += key.Length + glyphs.Length;
        return position;
    }

    private readonly record struct Slot(long Position, int Hash, int Glyphs);
}
