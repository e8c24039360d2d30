namespace Phasor.UI;

/// <summary>Makes widgets and adds them to the scene. One that is then given to another widget becomes its child.</summary>
public static class WidgetFactories
{
    extension(GameObjectFactory add)
    {
        /// <summary>Adds a box whose children stand one under another.</summary>
        public Box Column(params ReadOnlySpan<GameObject> children) => Fill(add, new Box(add.Scene), children);

        /// <summary>Adds a box whose children stand side by side, centred in its height.</summary>
        public Box Row(params ReadOnlySpan<GameObject> children) =>
            add.Column(children).SetLayout(static layout => layout.Direction = FlexDirection.Row).SetAlignItems(Align.Center);

        /// <summary>Adds a box whose children lie over each other.</summary>
        public Box Stack(params ReadOnlySpan<GameObject> children) =>
            add.Column(children).SetLayout(static layout => layout.Mode = LayoutMode.Stack);

        /// <summary>Adds a grid of some equal columns.</summary>
        public Box Grid(int columns, params ReadOnlySpan<GameObject> children) =>
            add.Grid([.. Enumerable.Repeat(Length.Fraction(), Guard.InRange(columns, 1, 1000, nameof(columns)))], children);

        /// <summary>Adds a grid whose columns have some widths. Its children are centred in the height of their rows.</summary>
        public Box Grid(IReadOnlyList<Length> columns, params ReadOnlySpan<GameObject> children)
        {
            var grid = new Box(add.Scene) { Layout = { Mode = LayoutMode.Grid, Columns = columns, AlignItems = Align.Center } };
            return Fill(add, grid, children);
        }

        /// <summary>Adds a grid of labels and their controls, as on an options screen.</summary>
        public Box Form(params ReadOnlySpan<(Caption Label, GameObject Control)> rows)
        {
            var grid = add.Grid([Length.Auto, Length.Fraction()]);
            foreach (var (label, control) in rows)
                grid.Add(add.Label(label).SetMargin(new(0, 16, 0, 0)), control);
            return grid;
        }

        /// <summary>Adds a column with a background and padding.</summary>
        public Panel Panel(params ReadOnlySpan<GameObject> children) => Fill(add, new Panel(add.Scene), children);

        /// <summary>Adds an empty box that takes the spare room of its row or column.</summary>
        public Box Spacer() => add.Column().SetGrow();

        /// <summary>Adds a thin line across its column or row.</summary>
        public Box Separator() => add.Existing(new Box(add.Scene, "separator")).SetAlignSelf(Align.Stretch);

        /// <summary>Adds a column that scrolls.</summary>
        public ScrollView ScrollView(params ReadOnlySpan<GameObject> children) => add.ScrollView(ScrollDirection.Vertical, children);

        /// <summary>Adds a box that scrolls some way.</summary>
        public ScrollView ScrollView(ScrollDirection direction, params ReadOnlySpan<GameObject> children) =>
            add.Existing(new ScrollView(add.Scene, direction)).Add(children);

        /// <summary>Adds a virtual list, or with several columns a grid.</summary>
        /// <param name="count">How many items there are.</param>
        /// <param name="itemHeight">The height of each.</param>
        /// <param name="create">Makes a widget that can show any item.</param>
        /// <param name="bind">Has such a widget show the item at an index.</param>
        /// <param name="columns">How many stand side by side.</param>
        public ListView ListView<T>(int count, float itemHeight, Func<T> create, Action<T, int> bind, int columns = 1) where T : Widget
        {
            ArgumentNullException.ThrowIfNull(bind);
            return add.Existing(new ListView(add.Scene, count, itemHeight, create, (cell, i) => bind((T)cell, i)) { Columns = columns });
        }

        /// <summary>Adds pages under a bar of their titles.</summary>
        public Tabs Tabs(params ReadOnlySpan<(Caption Title, GameObject Page)> pages)
        {
            var tabs = add.Existing(new Tabs(add.Scene));
            foreach (var (title, page) in pages)
                tabs.AddPage(title, page);
            return tabs;
        }

        /// <summary>Adds a label: text that wraps.</summary>
        public Label Label(Caption text = default) => add.Existing(new Label(add.Scene, text));

        /// <summary>Adds a label with BBCode markup.</summary>
        public RichLabel RichLabel(string markup = "") => add.Existing(new RichLabel(add.RichText(0, 0, markup)));

        /// <summary>Adds a label from <c>$"[b]{name}[/b]"</c>, whose values are escaped.</summary>
        public RichLabel RichLabel(ref MarkupFormatter markup) => add.Existing(new RichLabel(add.RichText(0, 0, ref markup)));

        /// <summary>Adds a label that follows a translation. That is markup, and its arguments are escaped.</summary>
        public RichLabel RichLabel(LocalizedText markup) => add.Existing(new RichLabel(add.RichText(0, 0, markup)));

        /// <summary>Adds a button.</summary>
        /// <param name="text">What it says. It may be empty.</param>
        /// <param name="click">Runs when it is pressed.</param>
        /// <param name="icon">An image or any other object to show before the text.</param>
        public Button Button(Caption text = default, Action? click = null, GameObject? icon = null)
        {
            var button = add.Existing(new Button(add.Scene, text) { Icon = icon });
            if (click is not null)
                button.Click += _ => click();
            return button;
        }

        /// <summary>Adds a button that stays on until it is pressed again.</summary>
        public Button ToggleButton(Caption text, bool value = false) =>
            add.Existing(new Button(add.Scene, text) { IsToggle = true, Value = value });

        /// <summary>Adds a check box.</summary>
        public CheckBox CheckBox(Caption text = default, bool value = false) =>
            add.Existing(new CheckBox(add.Scene, text) { Value = value });

        /// <summary>Adds a radio group: options of which one is chosen.</summary>
        public RadioGroup RadioGroup(IEnumerable<Caption> options, int value = 0) =>
            add.Existing(new RadioGroup(add.Scene, options) { Value = value });

        /// <summary>Adds a radio group of plain texts, of which one is chosen.</summary>
        public RadioGroup RadioGroup(IEnumerable<string> options, int value = 0) => add.RadioGroup(Captions(options), value);

        /// <summary>Adds a drop-down list of plain texts.</summary>
        public DropDown DropDown(IEnumerable<string> options, int value = 0) => add.DropDown(Captions(options), value);

        /// <summary>Adds a drop-down list.</summary>
        public DropDown DropDown(IEnumerable<Caption> options, int value = 0) =>
            add.Existing(new DropDown(add.Scene, options) { Value = value });

        /// <summary>Adds a slider. With a step of 0 it takes any value.</summary>
        public Slider Slider(float min = 0, float max = 1, float value = 0, float step = 0) =>
            add.Existing(new Slider(add.Scene, min, max, value, step));

        /// <summary>Adds a stepper: a number between two arrows.</summary>
        public Stepper Stepper(float min, float max, float value = 0, float step = 1) =>
            add.Existing(new Stepper(add.Scene, min, max, value, step));

        /// <summary>Adds a stepper: two arrows that go round some options. Its value is the index.</summary>
        public Stepper Stepper(IEnumerable<Caption> options, int value = 0)
        {
            Caption[] all = [.. options];
            Choice.Checked(value, all.Length, nameof(value));
            return add.Existing(new Stepper(add.Scene, 0, all.Length - 1, value) { Format = index => all[(int)index], Wraps = true });
        }

        /// <summary>Adds a stepper: two arrows that go round some plain texts. Its value is the index.</summary>
        public Stepper Stepper(IEnumerable<string> options, int value = 0) => add.Stepper(Captions(options), value);

        /// <summary>Adds a progress bar from 0 to a maximum.</summary>
        public ProgressBar ProgressBar(float value = 0, float max = 1) => add.Existing(new ProgressBar(add.Scene, value, max));

        /// <summary>Adds a text input field.</summary>
        /// <param name="value">Its text.</param>
        /// <param name="placeholder">What it shows while it is empty.</param>
        /// <param name="lines">How many lines high it is. With more than one, text wraps and Enter breaks a line.</param>
        public TextField TextField(string value = "", Caption placeholder = default, int lines = 1) =>
            add.Existing(new TextField(add.Scene, lines) { Value = value, Placeholder = placeholder });

        /// <summary>Adds an inventory slot.</summary>
        /// <param name="content">An image or any other object to show in it.</param>
        /// <param name="item">What that stands for in your game.</param>
        public Slot Slot(GameObject? content = null, object? item = null) =>
            add.Existing(new Slot(add.Scene) { Content = content, Item = item });

        /// <summary>Adds a button that rebinds an action's key, or its gamepad button.</summary>
        public KeyBindingButton KeyBinding(string action, InputDevice device = InputDevice.Keyboard) =>
            add.Existing(new KeyBindingButton(add.Scene, action, device));

        /// <summary>Adds a virtual joystick that pushes up to four actions.</summary>
        public TouchStick TouchStick(string? left, string? right, string? up = null, string? down = null) =>
            add.Existing(new TouchStick(add.Scene, left, right, up, down));

        /// <summary>Adds a button on the screen that holds an action down.</summary>
        public TouchButton TouchButton(Caption text, string action) => add.Existing(new TouchButton(add.Scene, text, action));
    }

    private static IEnumerable<Caption> Captions(IEnumerable<string> texts) => texts.Select(text => (Caption)text);

    private static T Fill<T>(GameObjectFactory add, T box, ReadOnlySpan<GameObject> children) where T : Box
    {
        add.Existing(box).Add(children);
        return box;
    }
}
