using System.Numerics;
using Phasor.Geometry;

namespace Phasor.UI;

/// <summary>One line of a pop-up menu.</summary>
/// <param name="Text">What it says.</param>
/// <param name="Chosen">Runs when it is chosen, after the menu has closed.</param>
public sealed record MenuItem(Caption Text, Action? Chosen = null)
{
    /// <summary>A thin line between groups of items.</summary>
    public static MenuItem Separator { get; } = new(default(Caption));

    /// <summary>Whether the menu item can be chosen. Defaults to true.</summary>
    public bool Enabled { get; init; } = true;

    /// <summary>Whether the menu item has a tick. Defaults to false.</summary>
    public bool Checked { get; init; }
}

/// <summary>A list of things to choose from, next to a widget or at a point.</summary>
internal sealed class PopupMenu : Popup
{
    private const float Gap = 4;

    private readonly TaskCompletionSource<int?> _result = new();
    private readonly Vector2? _point;
    private int? _chosen;

    public PopupMenu(Widget opener, Vector2? point, MenuItem[] items) : this(opener.Scene, opener, point, items)
    {
    }

    public PopupMenu(Scene scene, Widget? opener, Vector2? point, MenuItem[] items) : base(scene, opener, new Panel(scene, "menu"))
    {
        _point = point;
        var list = Content.Children.Add(new ScrollView(scene));
        list.Content.SetGap(0).SetPadding(2);
        Widget? first = null;
        foreach (var (index, item) in items.Index())
        {
            if (ReferenceEquals(item, MenuItem.Separator))
            {
                list.Add(new Box(scene, "separator").SetMargin(new(4, 0)));
                continue;
            }

            var row = new Row(scene, item.Text) { Enabled = item.Enabled, Value = item.Checked };
            row.Click += _ => Choose(index, item);
            list.Add(row);
            first = item.Enabled && (first is null || (item.Checked && opener is DropDown)) ? row : first;
        }

        first?.Focus();
    }

    public Task<int?> Result => _result.Task;

    protected override void Refresh()
    {
        var screen = UI.SafeArea.Inflate(-Gap, -Gap);
        var area = UI.FromScreen(_point is { } point ? new Rectangle(point, default) : ThemeSource!.ScreenBounds);
        float room = _point is null ? MathF.Max(screen.Bottom - area.Bottom, area.Y - screen.Y) - Gap : screen.Height;
        Content.Layout.MaxHeight = MathF.Max(0, room);
        Content.UpdateLayout();
        Content.Position = Beside(area, Content.Size, screen, IsMirrored ? 1 : 0, Gap);
    }

    protected override void OnDestroy()
    {
        base.OnDestroy();
        _result.SetResult(_chosen);
    }

    private void Choose(int index, MenuItem item)
    {
        _chosen = index;
        Destroy();
        item.Chosen?.Invoke();
    }

    private sealed class Row(Scene scene, Caption text) : Button(scene, "menu-item", text, Justify.Start)
    {
        private protected override bool ShowsFocusRing => false;

        private float MarkSize => 1.25f * TextObject.FontSize;

        protected override void Paint(WidgetPainter painter)
        {
            base.Paint(painter);
            if (Value)
                painter.DrawMark(Mark.Check, Mirrored(new(Box.Width - MarkSize - Gap, 0, MarkSize, Box.Height)), TextColor);
        }

        private protected override Edges PaddingFrom(Edges themed) => themed with { Right = themed.Right + MarkSize };
    }
}
