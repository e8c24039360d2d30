using System.Numerics;

namespace Phasor.UI;

/// <summary>
/// A virtual list or grid of any length. It makes only the widgets that are in view, and fills them anew as they come round again.
/// </summary>
public class ListView : Scrollable
{
    // With no height of its own, it is as high as this many rows.
    private const int UsualRows = 6;

    private readonly Func<Widget> _create;
    private readonly Action<Widget, int> _bind;
    private readonly Container _cells;
    private readonly List<(int Index, Widget Cell)> _shown = [];
    private readonly Stack<Widget> _spare = [];
    private int? _wanted;

    /// <summary>Makes a list. <c>Add.ListView</c> also adds it to the scene.</summary>
    /// <param name="scene">Its scene.</param>
    /// <param name="count">How many items there are.</param>
    /// <param name="itemHeight">The height of each.</param>
    /// <param name="create">Makes a widget that can show any item.</param>
    /// <param name="bind">Has such a widget show the item at an index.</param>
    public ListView(Scene scene, int count, float itemHeight, Func<Widget> create, Action<Widget, int> bind) : base(scene)
    {
        _create = create ?? throw new ArgumentNullException(nameof(create));
        _bind = bind ?? throw new ArgumentNullException(nameof(bind));
        Count = count;
        ItemHeight = itemHeight;
        _cells = AddUnmanaged(new Container(scene));
        Layout.Measure = width => new(width == 0 ? 0 : NaturalWidth, (float)HeightOf(Math.Min(Rows, UsualRows)));
    }

    /// <summary>Raised when a button or a slot in the list is pressed, with the index of its item.</summary>
    public event Action<ValueEvent<int>>? Activated;

    /// <summary>The number of items in the list. After other changes to them, call <see cref="RefreshItems"/>.</summary>
    public int Count { get; set => field = Resize(Guard.NotNegative(value)); }

    /// <summary>The height of each item in the list, in pixels.</summary>
    public float ItemHeight { get; set => field = Resize(Guard.InRange(value, 1, 1e6f)); }

    /// <summary>How many items stand side by side in the list, from 1 to 1,000. Defaults to 1.</summary>
    public int Columns { get; set => field = Resize(Guard.InRange(value, 1, 1000)); } = 1;

    private int Rows => (int)((Count + (Columns - 1L)) / Columns);

    private double Pitch => (double)ItemHeight + Layout.Gap.Y;

    private float NaturalWidth => Columns == 1 ? 6 * ItemHeight : Columns * (ItemHeight + Layout.Gap.X) - Layout.Gap.X;

    /// <summary>The index of the item that an object is, or is a part of; or -1.</summary>
    public int IndexOf(GameObject part)
    {
        while (part.Parent is { } parent && parent != _cells)
            part = parent;
        foreach (var (index, cell) in _shown)
        {
            if (cell == part)
                return index;
        }

        return -1;
    }

    /// <summary>Fills the widgets that are in view again, because their items have changed.</summary>
    public void RefreshItems()
    {
        foreach (var (index, cell) in _shown.ToArray())
        {
            if (index < Count && !cell.IsDestroyed)
                _bind(cell, index);
        }
    }

    /// <summary>Scrolls the list just far enough to show an item.</summary>
    public void ScrollToItem(int index)
    {
        Guard.InRange(index, 0, Count - 1, nameof(index));
        UpdateLayout();
        double top = TopOf(index / Columns);
        RevealRows(top, top + ItemHeight);
    }

    /// <summary>Gives an item the focus, and scrolls to it. Returns false if nothing in it can have the focus.</summary>
    public bool FocusItem(int index)
    {
        ScrollToItem(index);
        _wanted = index;
        ShowContent();
        _wanted = null;
        return _shown.Find(shown => shown.Index == index).Cell?.Focus() ?? false;
    }

    internal static void NoteActivated(Widget widget)
    {
        var list = Around(widget) as ListView;
        int index = list?.IndexOf(widget) ?? -1;
        if (index >= 0)
            list!.Activated?.Invoke(new() { Widget = widget, Value = index, Previous = index });
    }

    /// <inheritdoc/>
    protected override bool OnCommand(UICommand command)
    {
        int index = FocusedIndex();
        if (command is not (UICommand.NextPage or UICommand.PreviousPage) || index < 0)
            return base.OnCommand(command);

        long page = Math.Max(1, (long)(InnerBox.Height / Pitch)) * Columns;
        return FocusItem((int)Math.Clamp(index + (command == UICommand.NextPage ? page : -page), 0, Count - 1));
    }

    private protected override (double Width, double Height) ContentSize() => (0, HeightOf(Rows));

    private protected override void ShowContent()
    {
        int first = Math.Max(0, (int)((ScrollY - RingRoom) / Pitch));
        int last = (int)((ScrollY + InnerBox.Height) / Pitch);

        // The rows next to the focus are kept too, so that it has somewhere to go.
        int focused = _wanted ?? FocusedIndex();
        var (before, after) = focused < 0 ? (0, -1) : (focused / Columns - 1, focused / Columns + 1);
        for (int i = _shown.Count - 1; i >= 0; i--)
        {
            var (index, cell) = _shown[i];
            int row = index / Columns;
            bool isNeeded = (row >= first && row <= last) || (row >= before && row <= after) || IsInUse(cell);
            if (cell.IsDestroyed || index >= Count || !isNeeded)
                Recycle(i);
        }

        if (Fill(first, last) | Fill(Math.Max(0, before), after))
            SortCells();
        PlaceCells();
    }

    private T Resize<T>(T value)
    {
        Layout.Invalidate();
        return value;
    }

    private double HeightOf(int rows) => Math.Max(0, rows * Pitch - Layout.Gap.Y) + 2 * RingRoom;

    private double TopOf(int row) => RingRoom + row * Pitch - ScrollY;

    private int FocusedIndex() => UI.Focused is { } focused ? IndexOf(focused) : -1;

    private bool IsInUse(Widget cell) => UI.Pointers.Holds(cell) || (UI.Carrying?.IsWithin(cell) ?? false)
        || (UI.FocusManager.Scope?.ThemeSource?.IsWithin(cell) ?? false) || (UI.Focused?.IsWithin(cell) ?? false);

    private void Recycle(int at)
    {
        var cell = _shown[at].Cell;
        _shown.RemoveAt(at);
        cell.Visible = false;
        _spare.Push(cell);
    }

    /// <returns>Whether any was missing.</returns>
    private bool Fill(int firstRow, int lastRow)
    {
        bool hasAdded = false;
        int at = 0;
        for (long index = (long)firstRow * Columns; index < Math.Min(Count, (lastRow + 1L) * Columns) && !IsDestroyed; index++)
        {
            while (at < _shown.Count && _shown[at].Index < index)
                at++;
            if (at < _shown.Count && _shown[at].Index == index)
                continue;

            var cell = _spare.TryPop(out var spare) && !spare.IsDestroyed ? spare : _cells.Children.Add(_create());
            cell.Visible = true;
            _shown.Insert(at, ((int)index, cell));
            _bind(cell, (int)index);
            hasAdded = true;
        }

        return hasAdded;
    }

    // The order of the children is that in which the focus enters the list.
    private void SortCells()
    {
        foreach (var (_, cell) in _shown)
        {
            if (cell.Parent == _cells)
                _cells.Children.BringToTop(cell);
        }
    }

    private void PlaceCells()
    {
        float gap = Layout.Gap.X;
        float pixel = UI.Pixel;
        float width = MathF.Max(0, (InnerBox.Width + gap) / Columns - gap);
        _cells.Position = -Origin * Box.Size;
        for (int i = 0; i < _shown.Count; i++)
        {
            var (index, cell) = _shown[i];
            var corner = new Vector2(Layout.Padding.Left + index % Columns * (width + gap), InnerBox.Y + (float)TopOf(index / Columns));
            var box = Mirrored(new(corner, new(width, ItemHeight)));
            cell.Layout.Width = width;
            cell.Layout.Height = ItemHeight;
            cell.Position = Vector2.Round(box.TopLeft / pixel) * pixel + cell.DisplayOrigin;
        }
    }
}
