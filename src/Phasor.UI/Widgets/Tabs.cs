using Phasor.Geometry;

namespace Phasor.UI;

/// <summary>Pages under a bar of their titles. It is as large as its largest page, so that nothing jumps between them.</summary>
public class Tabs : Box
{
    private readonly List<(Tab Tab, GameObject Page)> _pages = [];
    private readonly Box _bar;
    private readonly Box _stack;
    private int _value;

    /// <summary>Makes tabs with no page. <c>Add.Tabs</c> also adds them to the scene.</summary>
    public Tabs(Scene scene) : base(scene)
    {
        _bar = Children.Add(new Box(scene, "tab-bar"));
        _bar.Layout.Direction = FlexDirection.Row;
        _stack = Children.Add(new Box(scene));
        _stack.Layout.Mode = LayoutMode.Stack;
        _stack.Layout.Grow = 1;
        _stack.Layout.Shrink = 1;
        Layout.Shrink = 1;
    }

    /// <summary>Raised when the player has gone to another page.</summary>
    public event Action<ValueEvent<int>>? Changed;

    /// <summary>The index of the tab page that shows, from 0.</summary>
    public int Value
    {
        get => _value;
        set
        {
            Choice.Checked(value, _pages.Count);
            bool hadFocus = UI.Focused is { } focused && focused.IsWithin(this);
            bool changes = value != _value;
            _value = value;
            for (int i = 0; i < _pages.Count; i++)
            {
                _pages[i].Tab.Value = i == value;
                _pages[i].Page.Visible = i == value;
            }

            if (hadFocus && changes)
                UI.FocusManager.FollowPress(_pages[value].Tab);
        }
    }

    /// <summary>Adds a page after the others.</summary>
    /// <returns>The button of its title, as for an icon or for disabling it.</returns>
    public Button AddPage(Caption title, GameObject page)
    {
        int index = _pages.Count;
        _stack.Add(page);
        page.Layout.KeepsRoom = true;
        var tab = _bar.Children.Add(new Tab(this, title));
        tab.Click += _ => Choose(index);
        _pages.Add((tab, page));
        Value = _value;
        return tab;
    }

    /// <inheritdoc/>
    protected override bool OnCommand(UICommand command) =>
        command is UICommand.NextPage or UICommand.PreviousPage && Turn(command == UICommand.NextPage ? 1 : -1);

    private bool Turn(int sign)
    {
        int next = Enumerable.Range(1, _pages.Count).Select(steps => GameMath.Wrap(Value + sign * steps, 0, _pages.Count))
            .FirstOrDefault(index => _pages[index].Tab is { Enabled: true, Visible: true }, Value);
        Choose(next);
        return true;
    }

    private void Choose(int index)
    {
        int before = Value;
        if (index == before)
            return;

        _pages[index].Tab.React(WidgetStates.Checked, true);
        Value = index;
        Changed?.Invoke(new() { Widget = this, Value = index, Previous = before });
    }

    /// <summary>A title. The bar is one stop for the focus, where left and right turn the pages.</summary>
    private sealed class Tab : Button
    {
        private readonly Tabs _owner;

        public Tab(Tabs owner, Caption title) : base(owner.Scene, "tab", title)
        {
            _owner = owner;
            Layout.Grow = 1;
            Layout.Shrink = 1;
        }

        internal override bool WantsFocus() => Value && Focusable;

        protected override bool OnCommand(UICommand command) => command is UICommand.Left or UICommand.Right
            ? _owner.Turn((command == UICommand.Right) != IsMirrored ? 1 : -1)
            : base.OnCommand(command);
    }
}
