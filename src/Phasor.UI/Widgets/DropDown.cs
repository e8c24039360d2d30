using System.Numerics;
using Phasor.Geometry;

namespace Phasor.UI;

/// <summary>A drop-down list, which shows one of some options, and opens a list of them all.</summary>
public class DropDown : TextWidget
{
    private Caption[] _options = [];
    private string? _measuredIn;

    /// <summary>Makes a drop-down with the first option chosen. <c>Add.DropDown</c> also adds it to the scene.</summary>
    public DropDown(Scene scene, IEnumerable<Caption> options) : base(scene, "dropdown", default)
    {
        MakeControl();
        KeepToOneLine(Justify.Start);
        TextObject.Layout.Shrink = 1;
        Options = [.. options];
    }

    /// <summary>Raised when the player has chosen another of the widget's options.</summary>
    public event Action<ValueEvent<int>>? Changed;

    /// <summary>The drop-down's options. Setting them keeps the chosen index, as far as the new ones reach.</summary>
    public IReadOnlyList<Caption> Options
    {
        get => _options;
        set
        {
            Choice.Checked(0, value.Count, nameof(Options));
            _options = [.. value];
            _measuredIn = null;
            Value = Math.Min(Value, _options.Length - 1);
        }
    }

    /// <summary>The index of the drop-down's chosen option, from 0.</summary>
    public int Value
    {
        get;
        set
        {
            field = Choice.Checked(value, _options.Length);
            Show(_options[value]);
        }
    }

    private float ArrowSize => 1.25f * TextObject.FontSize;

    /// <inheritdoc/>
    protected override bool OnCommand(UICommand command)
    {
        if (command == UICommand.Accept)
            Open();
        return command == UICommand.Accept;
    }

    /// <inheritdoc/>
    protected internal override void OnPress(WidgetPointer pointer) => React(WidgetStates.Pressed, true);

    /// <inheritdoc/>
    protected internal override void OnRelease(WidgetPointer pointer, bool isCanceled)
    {
        SetState(WidgetStates.Pressed, false);
        if (pointer.IsInside && !isCanceled)
            Open();
    }

    /// <inheritdoc/>
    protected override void Paint(WidgetPainter painter)
    {
        base.Paint(painter);
        var middle = new Vector2(Box.Width - Layout.Padding.Right / 2 - 2, Box.Height / 2);
        painter.DrawMark(Mark.Down, Mirrored(Rectangle.FromCenter(middle, new(ArrowSize))), TextColor);
    }

    /// <inheritdoc/>
    protected override void Refresh()
    {
        // It is as wide as its widest option, so that choosing one moves nothing.
        string language = Scene.Game.Translations.Language;
        if (_measuredIn != language)
            Measure();
        _measuredIn = language;
    }

    private protected override void ApplyStyle()
    {
        base.ApplyStyle();
        _measuredIn = null;
    }

    private protected override Edges PaddingFrom(Edges themed) => themed with { Right = themed.Right + ArrowSize };

    private void Measure()
    {
        TextObject.WrapWidth = null;
        TextObject.Layout.Basis = _options.Max(option => TextObject.Measure(option.ToString()).X);
        Layout.Invalidate();
    }

    private void Open()
    {
        var items = _options.Select((option, index) => new MenuItem(option, () => Choose(index)) { Checked = index == Value });
        var menu = new PopupMenu(this, null, [.. items]);
        menu.Content.Layout.MinWidth = UI.FromScreen(ScreenBounds).Width;
        SetState(WidgetStates.Checked, true);
        menu.Destroyed += _ => SetState(WidgetStates.Checked, false);
    }

    private void Choose(int index)
    {
        int before = Value;
        if (index == before || index >= _options.Length)
            return;

        Value = index;
        Changed?.Invoke(new() { Widget = this, Value = index, Previous = before });
    }
}
