using Phasor.Rendering;

namespace Phasor;

/// <summary>Finds what a reader takes for one character, so that an edit never splits an emoji or a letter's accents.</summary>
public static class TextBoundaries
{
    /// <summary>The index at which each grapheme cluster starts, and then the text's length.</summary>
    public static int[] OfGraphemes(ReadOnlySpan<char> text)
    {
        bool[] starts = new bool[text.Length];
        Graphemes.Find(text, starts);
        return [.. Enumerable.Range(0, starts.Length).Where(index => starts[index]), starts.Length];
    }
}
