namespace Phasor.UI;

/// <summary>Shows the hint of the widget that the mouse or the focus rests on.</summary>
internal sealed class Tooltips(UIManager ui)
{
    private const float Gap = 8, MostWidth = 280;

    private Label? _label;
    private Widget? _resting;
    private double _showsAt;
    private bool _isHeldByTouch;

    public void Hide() => _label?.Visible = false;

    /// <summary>Keeps it away until the pointer or the focus has been elsewhere.</summary>
    public void Dismiss()
    {
        _showsAt = double.PositiveInfinity;
        _isHeldByTouch = false;
    }

    /// <returns>False if the widget has none.</returns>
    public bool ShowNow(Widget widget)
    {
        _resting = OwnerOf(widget);
        _showsAt = ui.Now;
        _isHeldByTouch = _resting is not null;
        return _isHeldByTouch;
    }

    public void Update()
    {
        _isHeldByTouch &= ui.Input.Touches.Count > 0;
        var owner = _isHeldByTouch ? _resting
            : ui.Input.LastDevice == InputDevice.Touch ? null
            : OwnerOf((ui.IsFocusVisible ? ui.Focused : null) ?? ui.Pointers.Hovered);
        if (owner != _resting)
        {
            // From one hint to the next there is no second wait.
            _showsAt = ui.Now + (_label is { Visible: true } ? 0 : ui.Shared.TooltipDelay);
            _resting = owner;
        }

        if (owner is { IsShown: true } && ui.Now >= _showsAt && ui.Carrying is null)
            Show(owner);
        else
            Hide();
    }

    private static Widget? OwnerOf(Widget? widget) => widget is null or { Tooltip.IsEmpty: false } ? widget : OwnerOf(widget.ParentWidget);

    private void Show(Widget owner)
    {
        if (_label is null or { IsDestroyed: true })
        {
            _label = ui.Scene.Children.Add(new Label(ui.Scene, "tooltip", "") { Depth = UIManager.TooltipDepth });
            _label.Layout.MaxWidth = MostWidth;
        }

        _label.Visible = true;
        _label.ThemeSource = owner;
        _label.Show(owner.Tooltip);
        _label.UpdateLayout();
        _label.Position = Popup.Beside(ui.FromScreen(owner.ScreenBounds), _label.Size, ui.SafeArea.Inflate(-4, -4), share: 0.5f, Gap);
    }
}
