using System.Text;

namespace Phasor.UI;

/// <summary>The text of a field, with its selection and its history. It edits by grapheme, and knows nothing of how it is shown.</summary>
internal sealed class TextEditor
{
    /// <summary>In UTF-16 units. Past this, no field takes more, however few graphemes that is.</summary>
    public const int MostUnits = 65_536;

    private const int MostUndos = 200;

    private readonly List<Snapshot> _undos = [];
    private readonly Stack<Snapshot> _redos = [];
    private bool _isTyping;

    private enum CharacterKind
    {
        Space,
        Word,
        Punctuation,
    }

    public string Text { get; private set; } = "";

    /// <summary>Where each grapheme starts, and then the length.</summary>
    public int[] Boundaries { get; private set; } = [0];

    /// <summary>The end of the selection that stays put.</summary>
    public int Anchor { get; private set; }

    public int Caret { get; private set; }

    public Range Selection => Math.Min(Anchor, Caret)..Math.Max(Anchor, Caret);

    public bool HasSelection => Anchor != Caret;

    public int Length => Boundaries.Length - 1;

    /// <summary>Makes line breaks all alike, or into spaces; and drops other control characters and halves of pairs.</summary>
    public static string Clean(string text, bool keepsLines)
    {
        var clean = new StringBuilder(text.Length);
        foreach (var rune in text.ReplaceLineEndings(keepsLines ? "\n" : " ").Replace('\t', ' ').EnumerateRunes())
        {
            if (rune.Value == '\n' || !Rune.IsControl(rune))
                clean.Append(rune.ToString());
        }

        return clean.ToString();
    }

    /// <summary>Replaces the text and forgets the history.</summary>
    public void Reset(string text)
    {
        _undos.Clear();
        _redos.Clear();
        Restore(new(text, text.Length, text.Length));
    }

    public void Select(int anchor, int caret)
    {
        Anchor = Boundaries[GraphemeAt(anchor)];
        Caret = Boundaries[GraphemeAt(caret)];
        _isTyping = false;
    }

    /// <summary>The number of the grapheme that starts at or holds an index.</summary>
    public int GraphemeAt(int index)
    {
        int found = Array.BinarySearch(Boundaries, index);
        return found >= 0 ? found : Math.Max(0, ~found - 1);
    }

    /// <summary>The next edge of a grapheme from an index, or of a word.</summary>
    public int Beside(int index, bool isForward, bool byWord)
    {
        int step = isForward ? 1 : -1;
        int at = GraphemeAt(index);
        if (!byWord)
            return Boundaries[Math.Clamp(at + step, 0, Length)];

        at = Skip(at, step, CharacterKind.Space);
        return Boundaries[Skip(at, step, KindOf(isForward ? at : at - 1))];
    }

    /// <summary>The word, or the run of spaces or punctuation, that holds an index.</summary>
    public (int Start, int End) WordAt(int index)
    {
        int at = Math.Max(0, Math.Min(GraphemeAt(index), Length - 1));
        return (Boundaries[Skip(at, -1, KindOf(at))], Boundaries[Skip(at, 1, KindOf(at))]);
    }

    /// <summary>As much of some text as fits in the place of a range.</summary>
    public string Fitting(string text, Range replaced, int maxLength)
    {
        string before = Text[..replaced.Start];
        string after = Text[replaced.End..];
        int[] edges = TextBoundaries.OfGraphemes(text);
        int room = maxLength - Length + GraphemeAt(replaced.End.Value) - GraphemeAt(replaced.Start.Value);
        int count = Math.Clamp(room, 0, edges.Length - 1);

        // An accent joins the letter before it, and so needs no room of its own.
        if (count < edges.Length - 1 && TextBoundaries.OfGraphemes(before + text[..edges[count + 1]] + after).Length - 1 <= maxLength)
            count++;
        while (count > 0 && before.Length + edges[count] + after.Length > MostUnits)
            count--;
        return text[..edges[count]];
    }

    /// <param name="range">What goes.</param>
    /// <param name="text">What comes in its place.</param>
    /// <param name="isTyped">Whether it is undone together with the rest of the word that is being typed.</param>
    public void Replace(Range range, string text, bool isTyped)
    {
        if (!(isTyped && _isTyping && text != " "))
            _undos.Add(new(Text, Anchor, Caret));
        if (_undos.Count > MostUndos)
            _undos.RemoveAt(0);
        _redos.Clear();

        int end = range.Start.Value + text.Length;
        Restore(new(Text[..range.Start] + text + Text[range.End..], end, end));

        // What was put in may have joined the next character, and the caret belongs after both.
        if (Caret < end)
            Anchor = Caret = Beside(Caret, isForward: true, byWord: false);
        _isTyping = isTyped;
    }

    public void Undo()
    {
        if (_undos is not [.., var last])
            return;

        _undos.RemoveAt(_undos.Count - 1);
        _redos.Push(new(Text, Anchor, Caret));
        Restore(last);
    }

    public void Redo()
    {
        if (!_redos.TryPop(out var next))
            return;

        _undos.Add(new(Text, Anchor, Caret));
        Restore(next);
    }

    private void Restore(Snapshot state)
    {
        Text = state.Text;
        Boundaries = TextBoundaries.OfGraphemes(Text);
        Select(state.Anchor, state.Caret);
    }

    private int Skip(int at, int step, CharacterKind? kind)
    {
        while (kind is not null && KindOf(step > 0 ? at : at - 1) == kind)
            at += step;
        return at;
    }

    private CharacterKind? KindOf(int grapheme)
    {
        if (grapheme < 0 || grapheme >= Length)
            return null;

        var rune = Rune.GetRuneAt(Text, Boundaries[grapheme]);
        return Rune.IsWhiteSpace(rune) ? CharacterKind.Space
            : Rune.IsLetterOrDigit(rune) || rune.Value is '_' or '\'' or '’' ? CharacterKind.Word
            : CharacterKind.Punctuation;
    }

    private readonly record struct Snapshot(string Text, int Anchor, int Caret);
}
