using System.Numerics;

namespace Phasor.UI;

// A field's keys and pointers. The habits of Windows, Linux and macOS all work everywhere, so that a recording plays on any.
public partial class TextField
{
    // In milliseconds. A finger that has rested this long selects, in place of scrolling.
    private const double RestTime = 250;

    // The column that up and down keep to, across lines that are shorter.
    private float? _goalX;
    private (int Start, int End)? _pressedWord;

    internal override bool OnKey(KeyEvent key)
    {
        if (_composition.Length > 0)
            return true;

        // Control with Alt is AltGr, which types.
        var held = key.Modifiers & ~KeyModifiers.Shift;
        bool extends = key.Modifiers.HasFlag(KeyModifiers.Shift);
        bool isShortcut = held is KeyModifiers.Control or KeyModifiers.Meta;
        bool byWord = held is KeyModifiers.Control or KeyModifiers.Alt;
        switch (key.Code)
        {
            case KeyCode.Tab or KeyCode.Escape or (>= KeyCode.F1 and <= KeyCode.F12):
                return false;
            case KeyCode.Up or KeyCode.Down or KeyCode.PageUp or KeyCode.PageDown:
                return IsMultiline && MoveByLines(key.Code, extends);
            case KeyCode.Left or KeyCode.Right when held != KeyModifiers.Meta:
                MoveSideways(key.Code == KeyCode.Right, byWord, extends);
                break;
            case KeyCode.Home or KeyCode.End or KeyCode.Left or KeyCode.Right:
                MoveToEdge(key.Code is KeyCode.End or KeyCode.Right, ofAll: held == KeyModifiers.Control, extends);
                break;
            case KeyCode.Delete when extends && _editor.HasSelection:
                Copy(cuts: true);
                break;
            case KeyCode.Backspace or KeyCode.Delete:
                Delete(key.Code == KeyCode.Delete, byWord);
                break;
            case KeyCode.Enter or KeyCode.NumpadEnter when IsMultiline && !isShortcut:
                Insert("\n", isTyped: false);
                break;
            case KeyCode.Enter or KeyCode.NumpadEnter:
                Submit();
                break;
            case KeyCode.Insert when extends || isShortcut:
                RunShortcut(extends ? 'V' : 'C', extends);
                break;
            case >= KeyCode.A and <= KeyCode.Slash when isShortcut:
                RunShortcut(LetterOf(key.Code), extends);
                break;
        }

        return true;
    }

    /// <inheritdoc/>
    protected override bool OnCommand(UICommand command)
    {
        if (command != UICommand.Accept || ReadOnly)
            return false;

        _ = new ScreenKeyboard(this);
        return true;
    }

    /// <inheritdoc/>
    protected internal override void OnPress(WidgetPointer pointer)
    {
        _pressedWord = null;
        if (_composition.Length > 0)
            return;

        MoveTo(CaretAt(pointer.Position), pointer.Modifiers.HasFlag(KeyModifiers.Shift));
        if (pointer.Clicks > 2 || (pointer.Clicks == 2 && IsPassword))
        {
            SelectAll();
            _pressedWord = (0, Value.Length);
        }
        else if (pointer.Clicks == 2)
        {
            _pressedWord = _editor.WordAt(_text.GetCharacterAt(pointer.Position - TextCorner) ?? Caret);
            Select(_pressedWord.Value.Start, _pressedWord.Value.End);
        }
    }

    /// <inheritdoc/>
    protected internal override void OnDrag(WidgetPointer pointer)
    {
        if (_composition.Length > 0)
            return;

        var caret = CaretAt(pointer.Position);
        if (_pressedWord is not { } word)
        {
            MoveTo(caret, extends: true);
            return;
        }

        // After a double click, a drag takes whole words.
        var (start, end) = _editor.WordAt(FromShown(caret.Index));
        if (start < word.Start)
            Select(word.End, start);
        else
            Select(word.Start, Math.Max(word.End, end));
    }

    /// <inheritdoc/>
    protected internal override bool KeepsDrag(WidgetPointer pointer)
    {
        var way = Vector2.Abs(pointer.Position - pointer.Start);
        return !pointer.Pointer.WasTouch || way.X > way.Y || pointer.Pointer.Duration > RestTime;
    }

    // Ctrl+Z is where the player's layout has its Z. A layout with no Latin letters keeps the places of the US one.
    private char LetterOf(KeyCode key) => UI.Input.Keyboard.GetLabel(key) is [< '\u0250' and var letter] ? letter
        : key <= KeyCode.Z ? (char)('A' + (key - KeyCode.A))
        : '\0';

    private void RunShortcut(char letter, bool hasShift)
    {
        if (letter == 'A')
            SelectAll();
        else if (letter is 'C' or 'X')
            Copy(cuts: letter == 'X');
        else if (letter == 'V')
            Paste();
        else if (letter == 'Y' || (letter == 'Z' && hasShift))
            Redo();
        else if (letter == 'Z')
            Undo();
    }

    private void Copy(bool cuts)
    {
        if (!_editor.HasSelection || IsPassword)
            return;

        UI.Input.Clipboard.SetText(SelectedText);
        if (cuts)
            Delete(isForward: true);
    }

    private void Paste()
    {
        if (ReadOnly)
            return;

        var answer = UI.Input.Clipboard.ReadText();
        Scene.Run(async () =>
        {
            if (await answer)
                Insert(answer.Event.Text, isTyped: false);
        });
    }

    private TextCaret CaretAt(Vector2 point) => _text.GetCaretAt(point - TextCorner);

    private void MoveTo(TextCaret shown, bool extends)
    {
        int index = FromShown(shown.Index);
        _editor.Select(extends ? _editor.Anchor : index, index);
        NoteCaret(shown.IsAfterPrevious);
    }

    private void MoveSideways(bool toRight, bool byWord, bool extends)
    {
        // Whether that way leads on in the text depends on the script at the caret.
        var next = _text.MoveCaret(ShownCaret, toRight);
        bool isForward = next.Index != ShownCaret.Index ? next.Index > ShownCaret.Index : Caret > 0;
        if (_editor.HasSelection && !extends && !byWord)
            next = ToShown(isForward ? _editor.Selection.End.Value : _editor.Selection.Start.Value);
        else if (byWord)
            next = IsPassword ? isForward ? _editor.Length : 0 : new TextCaret(_editor.Beside(Caret, isForward, byWord: true), isForward);
        MoveTo(next, extends);
    }

    private void MoveToEdge(bool toEnd, bool ofAll, bool extends)
    {
        if (ofAll || !IsMultiline)
        {
            MoveTo(toEnd ? ShownText.Length : 0, extends);
            return;
        }

        // A line of mixed directions need not have its first or last character at an edge, so its carets are searched.
        float row = CaretBounds().Y;
        int index = ShownCaret.Index;
        while (index != (toEnd ? ShownText.Length : 0))
        {
            int next = ToShown(_editor.Beside(FromShown(index), toEnd, byWord: false));
            if (_text.GetCaretBounds(toEnd ? index : next).Y != row || (toEnd && ShownText[index] == '\n'))
                break;
            index = next;
        }

        MoveTo(new(index, toEnd), extends);
    }

    /// <returns>False on the first or last line, from where the key moves the focus.</returns>
    private bool MoveByLines(KeyCode key, bool extends)
    {
        var caret = CaretBounds();
        float goal = _goalX ?? caret.X;
        float way = (key is KeyCode.Up or KeyCode.Down ? caret.Height : InnerBox.Height) * (key is KeyCode.Up or KeyCode.PageUp ? -1 : 1);
        var next = _text.GetCaretAt(new(goal, caret.Center.Y + way));
        if (_text.GetCaretBounds(next).Y == caret.Y)
        {
            if (!extends)
                return false;
            next = way < 0 ? 0 : ShownText.Length;
        }

        MoveTo(next, extends);
        _goalX = goal;
        return true;
    }
}
