using System.Numerics;
using Phasor.Geometry;

namespace Phasor.UI;

// What a widget does with the focus, with commands and with pointers.
public abstract partial class Widget
{
    private Dictionary<UICommand, Widget>? _neighbors;
    private Action<WidgetEvent>? _menuRequested;

    /// <summary>Raised when the widget gets the focus.</summary>
    public event Action<WidgetEvent>? FocusGained;

    /// <summary>Raised when the widget loses the focus.</summary>
    public event Action<WidgetEvent>? FocusLost;

    /// <summary>
    /// Raised by the cancel action while the focus is on the widget or within it. The innermost with a handler takes the press.
    /// </summary>
    public event Action<WidgetEvent>? Canceled;

    /// <summary>
    /// Raised by a right click, a long touch or the menu action, on the widget or within it. Answer with <c>UI.ShowMenu</c>.
    /// </summary>
    public event Action<WidgetEvent>? MenuRequested
    {
        add
        {
            _menuRequested += value;
            BlockPointers();
        }
        remove => _menuRequested -= value;
    }

    /// <summary>Whether the focus can come to the widget. Defaults to true for controls.</summary>
    public bool Focusable { get; set; }

    /// <summary>Whether the widget has the keyboard and gamepad focus.</summary>
    public bool HasFocus => UI.Focused == this;

    /// <summary>A hint that shows when the mouse or the focus rests on the widget, or a finger is held on it. Defaults to none.</summary>
    public Caption Tooltip
    {
        get;
        set
        {
            field = value;
            if (!value.IsEmpty)
                BlockPointers();
        }
    }

    /// <summary>Whether presses on it are its own, and not those of a control around it.</summary>
    internal bool IsControl { get; private set; }

    /// <summary>Whether left and right change its value, and so cannot move the focus off it.</summary>
    internal virtual bool TakesSideways => false;

    /// <summary>Whether it takes typing, so that it needs the focus whatever the device.</summary>
    internal virtual bool TakesText => false;

    /// <summary>
    /// Gives the widget the focus, after which keys and gamepads operate this scene's widgets. A widget that holds others gives it to the
    /// first of those.
    /// </summary>
    /// <returns>False if nothing there can have it: it is hidden, disabled, or under a pop-up.</returns>
    public bool Focus() => UI.FocusManager.Grab(this);

    /// <summary>Says where the focus goes from the widget, in place of the nearest widget. Null undoes that.</summary>
    /// <param name="move">One of the four directions, <see cref="UICommand.Next"/> or <see cref="UICommand.Previous"/>.</param>
    /// <param name="neighbor">The widget itself stops the focus there.</param>
    public void SetFocusNeighbor(UICommand move, Widget? neighbor)
    {
        if (move > UICommand.Previous)
            throw new ArgumentException($"{move} does not move the focus. Use a direction, Next or Previous.", nameof(move));
        if (neighbor is null)
            _neighbors?.Remove(move);
        else
            (_neighbors ??= [])[move] = neighbor;
    }

    internal Widget? NeighborFor(UICommand move) => _neighbors?.GetValueOrDefault(move);

    internal void RaiseFocusChange(bool hasFocus)
    {
        OnFocusChanged(hasFocus);
        (hasFocus ? FocusGained : FocusLost)?.Invoke(new() { Widget = this });
    }

    /// <summary>Offers a command to it and then to each widget around it. Returns whether one took it.</summary>
    internal bool Offer(UICommand command, Widget source)
    {
        if (OnCommand(command))
            return true;

        var handlers = command == UICommand.Cancel ? Canceled : command == UICommand.Menu ? _menuRequested : null;
        handlers?.Invoke(new() { Widget = source });
        return handlers is not null || (ParentWidget?.Offer(command, source) ?? false);
    }

    /// <summary>Whether it takes a key as it is, before that is looked up as a command.</summary>
    internal virtual bool OnKey(KeyEvent key) => false;

    /// <summary>Whether it scrolled by some notches of the wheel.</summary>
    internal virtual bool OnWheel(Vector2 notches) => false;

    /// <summary>Whether the focus can come to it as things are.</summary>
    internal virtual bool WantsFocus() => Focusable;

    /// <summary>Runs for a command while the focus is on the widget or within it. Returns whether it has taken it.</summary>
    protected virtual bool OnCommand(UICommand command) => false;

    /// <summary>Runs when a pointer presses the widget. It then gets that pointer's moves wherever they go.</summary>
    protected internal virtual void OnPress(WidgetPointer pointer)
    {
    }

    /// <summary>Runs when the pointer that holds the widget has moved.</summary>
    protected internal virtual void OnDrag(WidgetPointer pointer)
    {
    }

    /// <summary>Runs when the pointer that pressed the widget lets go.</summary>
    /// <param name="pointer">Where.</param>
    /// <param name="isCanceled">Whether the press was taken away, as by a scroll view, so that it must do nothing.</param>
    protected internal virtual void OnRelease(WidgetPointer pointer, bool isCanceled)
    {
    }

    /// <summary>Whether a drag that has just begun is the widget's own. If not, a scroll view around it may take it.</summary>
    protected internal virtual bool KeepsDrag(WidgetPointer pointer) => false;

    /// <summary>Runs when the widget gets or loses the focus.</summary>
    protected virtual void OnFocusChanged(bool hasFocus)
    {
    }

    /// <summary>Lets the widget be pressed and focused. Call it from the constructor of a control of your own.</summary>
    protected void MakeControl(Cursor? cursor = Cursor.Hand, bool focusable = true)
    {
        BlockPointers();
        Input!.Cursor = cursor;
        IsControl = true;
        Focusable = focusable;
    }

    /// <summary>Keeps pointers from what lies behind it.</summary>
    private protected void BlockPointers()
    {
        if (Input is null)
            this.SetInteractive(point => new Rectangle(default, _size).Contains(point));
    }
}
