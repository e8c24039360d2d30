namespace Phasor.UI;

/// <summary>
/// A text input field, of one line or many. While it has the focus, keys fire no action of the game. A gamepad types on a keyboard that
/// opens on the screen.
/// </summary>
public partial class TextField : Widget
{
    private readonly TextEditor _editor = new();
    private readonly Action<TextEvent> _onTyped;
    private readonly Action<TextEvent> _onComposing;

    /// <summary>Makes an empty field. <c>Add.TextField</c> also adds it to the scene.</summary>
    /// <param name="scene">Its scene.</param>
    /// <param name="lines">How many lines high it is. With more than one, text wraps and Enter breaks a line.</param>
    public TextField(Scene scene, int lines = 1) : base(scene, "field")
    {
        Lines = Guard.InRange(lines, 1, 1000, nameof(lines));
        _onTyped = typed => Insert(typed.Text, isTyped: true);
        _onComposing = Compose;
        _view = AddUnmanaged(new Container(scene));
        _text = _view.Children.Add(new Text(scene, 0, 0, "", new() { WrapWidth = null, Align = TextAlign.Start }));
        _placeholder = _view.Children.Add(new Text(scene, 0, 0, "", new() { MaxLines = lines, Overflow = TextOverflow.Ellipsis }));
        Layout.ShrinksInRows = true;
        Layout.Measure = _ => new(0, Lines * _text.LineHeight);
        MakeControl(Cursor.Text);
    }

    /// <summary>Raised after each change that the player makes to the field's text.</summary>
    public event Action<ValueEvent<string>>? Changed;

    /// <summary>
    /// Raised when the field is submitted by Enter, or with many lines by Ctrl+Enter, unless the text fails <see cref="Validate"/>.
    /// </summary>
    public event Action<ValueEvent<string>>? Submitted;

    /// <summary>Raised with what was typed or pasted when some of it was refused, by <see cref="MaxLength"/> or the filter.</summary>
    public event Action<ValueEvent<string>>? Rejected;

    /// <summary>The field's text. Setting it forgets what could be undone, and is not held to the filter or the maximum length.</summary>
    /// <exception cref="ArgumentOutOfRangeException">It is longer than 65,536 UTF-16 units.</exception>
    public string Value
    {
        get => _editor.Text;
        set
        {
            ArgumentNullException.ThrowIfNull(value);
            Guard.InRange(value.Length, 0, TextEditor.MostUnits, "The length of a field's text");
            string clean = TextEditor.Clean(value, IsMultiline);
            if (clean == Value)
                return;

            _editor.Reset(clean);
            NoteEdit();
        }
    }

    /// <summary>The field's height in lines, unless its layout sets a height.</summary>
    public int Lines { get; }

    /// <summary>The placeholder text that the field shows while it is empty.</summary>
    public Caption Placeholder
    {
        get;
        set
        {
            field = value;
            value.ShowIn(_placeholder);
        }
    }

    /// <summary>Whether the field shows a dot for each character, and refuses to copy. Defaults to false.</summary>
    public bool IsPassword
    {
        get;
        set
        {
            field = value;
            ShowText();
        }
    }

    /// <summary>Whether the field's text can only be selected and copied. Defaults to false.</summary>
    public bool ReadOnly { get; set; }

    /// <summary>The most graphemes that the player can put in the field, up to 32,768. Defaults to 10,000.</summary>
    public int MaxLength { get; set => field = Guard.InRange(value, 1, TextEditor.MostUnits / 2); } = 10_000;

    /// <summary>
    /// A function that is given the field's text as an edit would leave it, and returns false to refuse the edit. Defaults to null.
    /// Deleting is always allowed.
    /// </summary>
    public Func<string, bool>? Filter { get; set; }

    /// <summary>
    /// A validator that returns what is wrong with a text, or null if it is valid. A field whose text is wrong is marked. Defaults to null.
    /// </summary>
    public Func<string, string?>? Validate { get; set; }

    /// <summary>What <see cref="Validate"/> says of the field's text now, or null.</summary>
    public string? Error => Validate?.Invoke(Value);

    /// <summary>The index of the caret in <see cref="Value"/>.</summary>
    public int Caret => _editor.Caret;

    /// <summary>The part of <see cref="Value"/> that is selected.</summary>
    public string SelectedText => Value[_editor.Selection];

    internal override bool TakesText => true;

    private bool IsMultiline => Lines > 1;

    /// <summary>
    /// Selects the field's text from one index to another, where the caret then is. An index within a grapheme goes to its start.
    /// </summary>
    public void Select(int from, int to)
    {
        _editor.Select(Guard.InRange(from, 0, Value.Length, nameof(from)), Guard.InRange(to, 0, Value.Length, nameof(to)));
        NoteCaret(isAfterPrevious: false);
    }

    /// <summary>Selects all of the field's text.</summary>
    public void SelectAll() => Select(0, Value.Length);

    /// <summary>Replaces the field's selection with text, as pasting does.</summary>
    public void Insert(string text) => Insert(text ?? throw new ArgumentNullException(nameof(text)), isTyped: false);

    /// <summary>Undoes the field's last edit.</summary>
    public void Undo() => Edit(_editor.Undo);

    /// <summary>Redoes the field's last undone edit.</summary>
    public void Redo() => Edit(_editor.Redo);

    internal void Insert(string text, bool isTyped)
    {
        if (ReadOnly || IsDestroyed || text.Length == 0)
            return;

        // What could never fit is cut before anything looks at it, so that a huge paste costs no more than a full field.
        int most = (int)Math.Min(TextEditor.MostUnits, 32L * MaxLength);
        string clean = TextEditor.Clean(text.Length > 2 * most ? text[..(2 * most)] : text, IsMultiline);
        var range = _editor.Selection;
        string taken = _editor.Fitting(clean, range, MaxLength);
        if (Filter?.Invoke(Value[..range.Start] + taken + Value[range.End..]) == false)
            taken = "";

        if (taken.Length > 0)
            Edit(() => _editor.Replace(range, taken, isTyped));
        if (taken.Length < clean.Length || text.Length > 2 * most)
            Rejected?.Invoke(new() { Widget = this, Value = text, Previous = Value });
    }

    /// <summary>Deletes the selection, or else what lies next to the caret.</summary>
    internal void Delete(bool isForward, bool byWord = false)
    {
        int to = byWord && IsPassword ? isForward ? Value.Length : 0 : _editor.Beside(Caret, isForward, byWord);
        var range = _editor.HasSelection ? _editor.Selection : Math.Min(Caret, to)..Math.Max(Caret, to);
        if (range.Start.Value < range.End.Value)
            Edit(() => _editor.Replace(range, "", isTyped: false));
    }

    internal void Submit()
    {
        bool isValid = Error is null;
        React(WidgetStates.Invalid, !isValid);
        if (isValid)
            Submitted?.Invoke(new() { Widget = this, Value = Value, Previous = Value });
    }

    /// <inheritdoc/>
    protected override void OnFocusChanged(bool hasFocus)
    {
        var keyboard = UI.Input.Keyboard;
        keyboard.TextTyped -= _onTyped;
        keyboard.TextComposing -= _onComposing;
        if (hasFocus)
        {
            keyboard.TextTyped += _onTyped;
            keyboard.TextComposing += _onComposing;
            NoteCaret(isAfterPrevious: false);
        }
        else if (_composition.Length > 0)
        {
            // What the player sees in the field stays in it.
            string unfinished = _composition;
            Compose(default);
            Insert(unfinished, isTyped: false);
        }
    }

    private void Edit(Action change)
    {
        if (ReadOnly)
            return;

        string before = Value;
        change();
        NoteEdit();
        if (Value != before)
            Changed?.Invoke(new() { Widget = this, Value = Value, Previous = before });
    }

    private void NoteEdit()
    {
        _composition = "";
        ShowText();
        NoteCaret(isAfterPrevious: true);
        SetState(WidgetStates.Invalid, Error is not null);
    }

    private void Compose(TextEvent composing)
    {
        string text = ReadOnly ? "" : composing.Text ?? "";
        if (text.Length > 0 && _editor.HasSelection)
            Delete(isForward: true);
        _composition = text;
        _compositionCaret = Math.Clamp(composing.Caret, 0, text.Length);
        ShowText();
        NoteCaret(isAfterPrevious: true);
    }
}
