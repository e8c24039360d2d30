using Phasor.Tweens;

namespace Phasor.UI;

/// <summary>
/// A push button, with text, an icon or both. The themes have the variants <c>primary</c>, <c>danger</c> and <c>flat</c>.
/// </summary>
public class Button : TextWidget
{
    private AwaitableSource? _nextClick;

    /// <summary>Makes a button. <c>Add.Button</c> also adds it to the scene.</summary>
    public Button(Scene scene, Caption text) : this(scene, "button", text)
    {
    }

    internal Button(Scene scene, string part, Caption text, Justify justify = Justify.Center) : base(scene, part, text)
    {
        MakeControl();
        KeepToOneLine(justify);
    }

    /// <summary>Raised when the button is clicked or tapped, or pressed with a key or a gamepad.</summary>
    public new event Action<WidgetEvent>? Click;

    /// <summary>Raised when the player has turned a toggle on or off, before <see cref="Click"/>.</summary>
    public event Action<ValueEvent<bool>>? Changed;

    /// <summary>Whether pressing the button turns <see cref="Value"/> on and off. Defaults to false.</summary>
    public bool IsToggle { get; set; }

    /// <summary>Whether the button shows as on. Defaults to false.</summary>
    public bool Value { get => Has(WidgetStates.Checked); set => SetState(WidgetStates.Checked, value); }

    /// <summary>An image or any other object before the button's text, or null. One that is replaced is destroyed.</summary>
    public GameObject? Icon
    {
        get;
        set
        {
            if (value is not null)
                Children.Insert(0, value);
            if (field != value)
                field?.Destroy();
            field = value;
            ApplyColors();
        }
    }

    /// <summary>Waits for the button's next <see cref="Click"/>. Awaiting it gives false if it is destroyed first.</summary>
    public Awaitable NextClick()
    {
        var source = _nextClick ??= new();
        if (IsDestroyed)
            source.Stop();
        return source;
    }

    /// <summary>Presses the button from code, unless it is disabled.</summary>
    public void Press()
    {
        if (!IsEnabled || IsDestroyed)
            return;

        var waiting = _nextClick;
        _nextClick = null;
        waiting?.Complete();
        OnActivated();
        if (!IsDestroyed)
            Click?.Invoke(new() { Widget = this });
        ListView.NoteActivated(this);
    }

    /// <summary>Runs for each press of the button, before <see cref="Click"/>.</summary>
    protected virtual void OnActivated()
    {
        if (!IsToggle)
            return;

        React(WidgetStates.Checked, !Value);
        Changed?.Invoke(new() { Widget = this, Value = Value, Previous = !Value });
    }

    /// <inheritdoc/>
    protected override bool OnCommand(UICommand command)
    {
        if (command != UICommand.Accept || !HasFocus)
            return false;

        Press();
        return true;
    }

    /// <inheritdoc/>
    protected internal override void OnPress(WidgetPointer pointer) => React(WidgetStates.Pressed, true);

    /// <inheritdoc/>
    protected internal override void OnDrag(WidgetPointer pointer) => SetState(WidgetStates.Pressed, pointer.IsInside);

    /// <inheritdoc/>
    protected internal override void OnRelease(WidgetPointer pointer, bool isCanceled)
    {
        SetState(WidgetStates.Pressed, false);
        if (pointer.IsInside && !isCanceled)
            Press();
    }

    /// <inheritdoc/>
    protected override void Refresh() => TextObject.Visible = Icon is null || TextObject.Width > 0;

    /// <inheritdoc/>
    protected override void OnDestroy() => _nextClick?.Stop();

    private protected override void ApplyColors()
    {
        base.ApplyColors();
        Icon?.Alpha = TextColor.A / 255f;
    }
}
