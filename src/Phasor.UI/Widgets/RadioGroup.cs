namespace Phasor.UI;

/// <summary>A few options, of which one is chosen. It is a column; set its layout's direction for a row.</summary>
public class RadioGroup : Box
{
    private readonly List<CheckBox> _buttons = [];

    /// <summary>Makes a group with the first option chosen. <c>Add.RadioGroup</c> also adds it to the scene.</summary>
    public RadioGroup(Scene scene, IEnumerable<Caption> options) : base(scene)
    {
        foreach (var (index, option) in options.Index())
        {
            _buttons.Add(Children.Add(new CheckBox(scene, option, "radio")));
            _buttons[index].Click += _ => Choose(index);
        }

        Value = 0;
    }

    /// <summary>Raised when the player has chosen another of the widget's options.</summary>
    public event Action<ValueEvent<int>>? Changed;

    /// <summary>The button of each option, as for disabling one.</summary>
    public IReadOnlyList<Button> Buttons => _buttons;

    /// <summary>The index of the radio group's chosen option, from 0.</summary>
    public int Value
    {
        get;
        set
        {
            field = Choice.Checked(value, _buttons.Count);
            for (int i = 0; i < _buttons.Count; i++)
                _buttons[i].Value = i == value;
        }
    }

    private void Choose(int index)
    {
        int before = Value;
        _buttons[index].React(WidgetStates.Checked, true);
        Value = index;
        if (index != before)
            Changed?.Invoke(new() { Widget = this, Value = index, Previous = before });
    }
}
