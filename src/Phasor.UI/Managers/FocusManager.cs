using Phasor.Geometry;

namespace Phasor.UI;

/// <summary>Keeps a scene's one focus, through pop-ups and through widgets that go away.</summary>
internal sealed class FocusManager(UIManager ui)
{
    private readonly List<(Popup Popup, Widget? Before, bool WasMenu)> _popups = [];

    // Where the focus last was, to find its heir.
    private Widget? _root;
    private Rectangle _place;
    private bool _needsReveal;

    public Widget? Focused { get; private set; }

    /// <summary>Whether the game has asked for keys to work its widgets. If not, a click on a HUD must not take them from it.</summary>
    public bool IsMenu { get; set; }

    /// <summary>The pop-up that the focus is trapped in, if any.</summary>
    public Popup? Scope => _popups is [.., var top] ? top.Popup : null;

    public IEnumerable<Widget> Candidates => ui.Widgets.ToArray().Where(CanFocus);

    public bool CanFocus(Widget widget) =>
        widget.IsShown && widget.IsEnabled && (Scope is null || widget.IsWithin(Scope)) && widget.WantsFocus();

    /// <summary>Gives a widget the focus at the game's wish.</summary>
    public bool Grab(Widget widget)
    {
        widget.UpdateLayout();
        var target = CanFocus(widget) ? widget : Candidates.Where(inner => inner.IsWithin(widget)).Min(FocusSearch.TreeOrder);
        if (target is null)
            return false;

        // A field by itself, such as a chat box, is only for typing.
        IsMenu |= !widget.TakesText;
        if (target.TakesText && !ui.Scene.Input.HoldsInput)
            EndTypingElsewhere();
        Set(target, isByPlayer: false);
        return true;
    }

    public void Clear()
    {
        IsMenu = false;
        Set(null, isByPlayer: false);
    }

    /// <summary>Follows a pointer's press on a widget, or on nothing.</summary>
    public void FollowPress(Widget? widget)
    {
        if (widget is not null)
            EndTypingElsewhere();
        if (widget is not null && (widget.TakesText || (IsMenu && IsInMenu(widget))) && CanFocus(widget))
        {
            Set(widget, isByPlayer: false);
            _needsReveal = false;
        }
        else if (Focused is { TakesText: true } && widget is not Scrollable)
        {
            Set(null, isByPlayer: false);
        }
    }

    /// <summary>Moves the focus as a key asks. Returns false if keys are the game's.</summary>
    public bool Move(UICommand move, bool isRepeat)
    {
        if (Focused is null && !IsMenu)
            return false;

        var from = Focused;
        var next = from is null ? Heir()
            : from.NeighborFor(move) is { } chosen && CanFocus(chosen) ? chosen
            : new FocusSearch(from, [.. Candidates.Where(IsInMenu)]).Find(move, mayWrap: !isRepeat);
        if (next is not null)
            Set(next, isByPlayer: true);
        return (from ?? next) is not null;
    }

    /// <summary>Leaves the scrolling to the player, who has begun it.</summary>
    public void SkipReveal() => _needsReveal = false;

    public void Enter(Popup popup)
    {
        _popups.Add((popup, Focused, IsMenu));
        IsMenu = true;
        Set(null, isByPlayer: false);
    }

    public void Leave(Popup popup)
    {
        int index = _popups.FindIndex(open => open.Popup == popup);
        if (index < 0)
            return;

        while (_popups.Count > index + 1)
            _popups[^1].Popup.Destroy();
        var (_, before, wasMenu) = _popups[index];
        _popups.RemoveAt(index);
        IsMenu = wasMenu;
        Set(before, isByPlayer: false);
        Check();
    }

    /// <summary>Passes the focus on if what has it has been hidden, disabled or destroyed.</summary>
    public void Check()
    {
        if (Focused is not null && !CanFocus(Focused))
            Set(IsMenu ? Heir() : null, isByPlayer: false);

        // A menu that is only empty for now, as a filtered list may be, gets the keys again later.
        if (Focused is null && Scope is null && _root is not { IsShown: true, IsEnabled: true })
            IsMenu = false;
    }

    /// <summary>Scrolls a new focus into view. It runs after the layout, which may have moved it.</summary>
    public void Reveal()
    {
        if (Focused is not { IsDestroyed: false } focused)
            return;

        _place = focused.ScreenBounds;
        _root = RootOf(focused);
        if (_needsReveal)
            Scrollable.Around(focused)?.ScrollTo(focused);
        _needsReveal = false;
    }

    public void UpdateLook() => Focused?.SetState(WidgetStates.Focus, IsLookShown(Focused));

    private static Widget RootOf(Widget widget) => widget.ParentWidget is { } parent ? RootOf(parent) : widget;

    private static bool IsLone(Widget root) => root is { IsControl: true } and not (Scrollable or Popup);

    /// <summary>A menu is an outermost widget with all in it. Controls that are in none make one together.</summary>
    private bool IsInMenu(Widget widget)
    {
        var root = RootOf(widget);
        var current = Focused is null ? _root : RootOf(Focused);
        return root == (Scope ?? current) || (current is not null && IsLone(current) && IsLone(root) && root.Camera == current.Camera);
    }

    // There is one keyboard, however many scenes run.
    private void EndTypingElsewhere()
    {
        if (ui.Shared.Typist is { Focused.TakesText: true, Input.IsReceiving: true } other && other != ui)
            other.FocusManager.Set(null, isByPlayer: false);
    }

    private bool IsLookShown(Widget widget) => ui.Input.IsReceiving && (ui.IsFocusVisible || widget.TakesText);

    // Only within the same menu: when that closes, the keys must go back to the game and not to a button of its HUD.
    private Widget? Heir()
    {
        var around = Scope ?? _root;
        return around is null ? null : Candidates.Where(widget => widget.IsWithin(around))
            .MinBy(widget => (widget.ScreenBounds.TopLeft - _place.TopLeft).LengthSquared());
    }

    private void Set(Widget? widget, bool isByPlayer)
    {
        var before = Focused;
        if (widget == before)
            return;

        Focused = widget;
        _root = widget is null ? _root : RootOf(widget);
        _needsReveal = true;
        if (widget is { TakesText: true })
            ui.Shared.Typist = ui;
        else if (ui.Shared.Typist == ui)
            ui.Shared.Typist = null;
        before?.SetState(WidgetStates.Focus, false);
        if (isByPlayer)
            widget?.React(WidgetStates.Focus, true);
        UpdateLook();

        // A handler may move the focus on, and then that move has raised its own events.
        before?.RaiseFocusChange(false);
        if (widget is { IsDestroyed: false } && Focused == widget)
            widget.RaiseFocusChange(true);
        Focused?.UpdateLayout();
    }
}
