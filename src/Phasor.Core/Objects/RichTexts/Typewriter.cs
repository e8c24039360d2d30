using System.Globalization;
using System.Text;
using Phasor.Rendering;
using Phasor.Tweens;

namespace Phasor;

/// <summary>A character that a <see cref="Typewriter"/> has just shown, with its accents.</summary>
public readonly record struct TypedCharacter
{
    /// <summary>The character's index in the text.</summary>
    public int Index { get; internal init; }

    /// <summary>How many UTF-16 units the character has.</summary>
    public int Length { get; internal init; }

    /// <summary>The character, without its accents.</summary>
    public Rune Character { get; internal init; }

    /// <summary>Whether the character is a space or a line break, for which a game usually plays no sound.</summary>
    public bool IsWhiteSpace => Rune.IsWhiteSpace(Character);
}

/// <summary>
/// Reveals a <see cref="RichText"/> letter by letter, and waits at the end of each page. The text is laid out whole, so nothing moves.
/// Awaiting it gives true once the last page is all shown, and false if it is stopped or the text is replaced or destroyed.
/// </summary>
public sealed class Typewriter : Awaitable
{
    private readonly RichText _text;
    private readonly ScratchList<double> _shownAt = new(capacity: 0);
    private readonly ScratchList<bool> _graphemeStarts = new(capacity: 0);
    private int _shown;
    private double _waited;

    // Counts the times that it was started, turned or stopped, which a handler may do in the middle of a frame.
    private int _turn;

    internal Typewriter(RichText text)
    {
        _text = text;
        End(completed: false);
    }

    /// <summary>Raised for each character as it appears, but not for those that are skipped.</summary>
    public event Action<TypedCharacter>? CharacterShown;

    /// <summary>Raised when a page is all shown, also the last.</summary>
    public event Action<Typewriter>? PageShown;

    /// <summary>How many characters the typewriter shows in a second. Defaults to 40.</summary>
    public double Speed { get; set => field = Guard.Positive(value); } = 40;

    /// <summary>The milliseconds that the typewriter waits after a sentence, and half as many after a comma. Defaults to 0.</summary>
    public double PunctuationPause { get; set => field = Guard.NotNegative(value); }

    /// <summary>Whether the typewriter is paused. Defaults to false.</summary>
    public bool IsPaused { get; set; }

    /// <summary>Whether the typewriter is in the middle of a page.</summary>
    public bool IsTyping { get; private set; }

    /// <summary>Whether a page is all shown, and another follows at <see cref="NextPage"/>.</summary>
    public bool IsWaiting => !HasEnded && !IsTyping;

    /// <summary>Hides the text, and begins to reveal it from its first page.</summary>
    public Typewriter Start()
    {
        End(completed: false);
        if (_text.IsDestroyed)
            return this;

        Rearm();
        IsPaused = false;
        Measure();
        Begin(page: 0);
        return this;
    }

    /// <summary>Shows the rest of the page at once.</summary>
    public void Skip()
    {
        if (!IsTyping)
            return;

        Show(_text.PageRange.End, _text.Clock);
        EndPage();
    }

    /// <summary>Turns to the next page, if there is one, and begins to reveal that.</summary>
    public void NextPage()
    {
        if (!HasEnded && _text.CurrentLayout.Rest is not null)
            Begin(_text.Page + 1);
    }

    /// <summary>
    /// What a dialogue's button does: skips to the end of the page, or else turns it. Returns false if all was shown already.
    /// </summary>
    public bool Advance()
    {
        FollowLayout();
        bool wasRunning = !HasEnded;
        if (IsTyping)
            Skip();
        else
            NextPage();
        return wasRunning;
    }

    /// <summary>Stops the typewriter where it is.</summary>
    public void Stop()
    {
        _turn++;
        IsTyping = false;
        End(completed: false);
    }

    internal double? ShownAt(int index) => index < _shownAt.Count && index < _shown ? _shownAt[index] : null;

    /// <summary>Stops it for a new line, in which what it had hidden would otherwise stay hidden.</summary>
    internal void Reset()
    {
        if (_shownAt.Count > 0)
            _text.VisibleCharacters = null;
        _shownAt.Count = 0;
        Stop();
    }

    /// <summary>The same line in another language, or with another number, goes on from as many characters into the page.</summary>
    internal void OnReworded()
    {
        if (HasEnded)
        {
            Reset();
            return;
        }

        var (start, end) = _text.PageRange;
        int shown = IsTyping ? Math.Clamp(_shown, start, end) : end;
        _turn++;
        _shown = Math.Min(_shownAt.Count, shown);
        Measure();
        while (shown < end && !_graphemeStarts[shown])
            shown++;
        Show(shown, _text.Clock);
    }

    internal void Update(double delta)
    {
        FollowLayout();
        if (!IsTyping || IsPaused)
            return;

        _waited += delta;
        for (int turn = _turn; turn == _turn && !IsPaused;)
        {
            // A new width may have moved the page.
            var (start, end) = _text.PageRange;
            if (_shown < start)
                Show(start, _text.Clock);

            double wait = WaitBefore(_shown, start, end);
            if (_waited < wait - Deadlines.Tolerance)
                return;

            _waited -= wait;
            if (_shown >= end)
                EndPage();
            else
                ShowNext();
        }
    }

    /// <summary>A new size or language may have put more on the page that it waits at, or made that the last.</summary>
    private void FollowLayout()
    {
        if (IsWaiting && (_shown < _text.PageRange.End || _text.CurrentLayout.Rest is null))
        {
            IsTyping = true;
            _waited = 0;
        }
    }

    private void Measure()
    {
        var characters = _text.Document.Text.Span;
        Graphemes.Find(characters, _graphemeStarts.Resize(characters.Length));
        _shownAt.Resize(characters.Length);
    }

    private void Begin(int page)
    {
        _turn++;
        _text.Page = page;
        _shown = _text.PageRange.Start;
        _text.VisibleCharacters = _shown;
        _waited = 0;
        IsTyping = true;
    }

    private double WaitBefore(int index, int pageStart, int pageEnd)
    {
        var document = _text.Document;
        double wait = 0;

        // A pause between two pages belongs to the second, and one at the very end to the last.
        foreach (var pause in document.Pauses.Span)
            wait += pause.Index == index && (index < pageEnd || index == document.Text.Count) ? pause.Duration : 0;
        if (index >= pageEnd || IsUnseen(document.Text[index]))
            return wait;

        // The pause comes after the quotes and brackets that a sentence ends in.
        int mark = index - 1;
        while (mark > pageStart && (IsClosing(document.Text[mark]) || IsUnseen(document.Text[mark])))
            mark--;
        double punctuation = mark >= pageStart ? PunctuationPause * PauseShare(document.Text[mark], document.Text[index]) : 0;
        return wait + punctuation + 1000 / (Speed * document.StyleAt(index).Speed);
    }

    private static bool IsUnseen(char character) => character == '\f' || UnicodeProperties.IsDefaultIgnorable(character);

    private static bool IsClosing(char character) => character is '"' or '\''
        || char.GetUnicodeCategory(character) is UnicodeCategory.ClosePunctuation or UnicodeCategory.FinalQuotePunctuation
            or UnicodeCategory.InitialQuotePunctuation;

    // The point in "3.5" ends no sentence. Chinese and Japanese marks have no space after them.
    private static double PauseShare(char mark, char next) => mark switch
    {
        '。' or '！' or '？' => IsClosing(next) || next is '。' or '！' or '？' ? 0 : 1,
        '、' or '，' => 0.5,
        '.' or '!' or '?' or '…' or '؟' or '।' => char.IsWhiteSpace(next) ? 1 : 0,
        ',' or ';' or ':' or '،' => char.IsWhiteSpace(next) ? 0.5 : 0,
        _ => 0,
    };

    private void ShowNext()
    {
        int start = _shown;
        int end = start + 1;
        while (end < _graphemeStarts.Count && !_graphemeStarts[end])
            end++;

        Show(end, _text.Clock - _waited);
        Rune.DecodeFromUtf16(_text.Document.Text.Span[start..], out var character, out _);
        if (!IsUnseen(_text.Document.Text[start]))
            CharacterShown?.Invoke(new() { Index = start, Length = end - start, Character = character });
    }

    private void Show(int end, double time)
    {
        _shownAt.Span[Math.Min(_shown, end)..end].Fill(time);
        _shown = end;
        _text.VisibleCharacters = end;
    }

    private void EndPage()
    {
        int turn = ++_turn;
        IsTyping = false;
        bool isLast = _text.CurrentLayout.Rest is null;
        if (isLast)
        {
            _text.VisibleCharacters = null;
            End(completed: true);
        }

        if (turn == _turn)
            PageShown?.Invoke(this);
    }
}
