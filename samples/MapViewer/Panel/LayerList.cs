namespace MapViewer;

/// <summary>A row for each layer, which a click turns on or off. Only the rows in view exist, however many layers there are.</summary>
public sealed class LayerList : Container
{
    private const float RowHeight = 26, Indent = 18, DragDistance = 6;
    private const int MostIndents = 6;

    private readonly IReadOnlyList<LayerSwitch> _switches;
    private readonly Container _rows;
    private readonly RectangleShape _area, _highlight, _thumb;
    private int _first, _rowCount, _firstAtPress;

    public LayerList(Scene scene, IReadOnlyList<LayerSwitch> switches) : base(scene)
    {
        _switches = switches;
        _area = scene.Add.Rectangle(0, 0, Look.InnerWidth, 1, Look.Panel).SetOrigin(0).SetInteractive(handCursor: true);
        _highlight = scene.Add.Rectangle(-8, 0, Look.InnerWidth + 16, RowHeight, Look.Raised).SetOrigin(0).SetRounded(6).SetVisible(false);
        _thumb = scene.Add.Rectangle(Look.InnerWidth + 11, 0, 4, 1, Look.Pale).SetOrigin(0).SetRounded(2);
        Add(_area, _highlight, _thumb, _rows = scene.Add.Container(0, 0));

        _area.Wheel += e => ScrollTo(_first + Math.Sign(e.WheelDelta.Y) * (int)MathF.Ceiling(2 * MathF.Abs(e.WheelDelta.Y)));
        _area.PointerDown += _ => _firstAtPress = _first;
        _area.PointerOut += _ => _highlight.Visible = false;
        _area.PointerMove += e =>
        {
            _highlight.Visible = true;
            _highlight.Y = RowAt(e) * RowHeight;
            if (e.Pointer.IsDown && _area.GetBounds().Contains(e.Pointer.DownPosition))
                ScrollTo(_firstAtPress + (int)((e.Pointer.DownPosition.Y - e.Position.Y) / RowHeight));
        };
        _area.Click += e =>
        {
            if (_rowCount == 0 || Vector2.Distance(e.Pointer.DownPosition, e.Position) > DragDistance)
                return;
            _switches[_first + RowAt(e)].IsOn ^= true;
            Rebuild();
        };
    }

    /// <summary>The middle of a layer's row on the screen, or null while it is scrolled away.</summary>
    public Vector2? FindRow(string name) => _switches.Skip(_first).Take(_rowCount).ToList().FindIndex(entry => entry.Name == name) switch
    {
        < 0 => null,
        var row => WorldPosition + new Vector2(Look.InnerWidth / 2, (row + 0.5f) * RowHeight),
    };

    /// <summary>Shows as many rows as there is room for, and returns their height.</summary>
    public float FitInto(float height)
    {
        _rowCount = Math.Min(_switches.Count, (int)(height / RowHeight));
        _first = Math.Min(_first, _switches.Count - _rowCount);
        _area.Height = _rowCount * RowHeight;
        Rebuild();
        return _area.Height;
    }

    private int RowAt(PointerEvent e) => Math.Max(0, Math.Min((int)(e.LocalPosition.Y / RowHeight), _rowCount - 1));

    private void ScrollTo(int first)
    {
        int before = _first;
        _first = Math.Clamp(first, 0, _switches.Count - _rowCount);
        if (_first != before)
            Rebuild();
    }

    private void Rebuild()
    {
        _rows.Children.ToList().ForEach(row => row.Destroy());
        for (int row = 0; row < _rowCount; row++)
            _rows.Add(MakeRow(_switches[_first + row], (row + 0.5f) * RowHeight));

        float perLayer = _area.Height / Math.Max(1, _switches.Count);
        _thumb.Visible = _rowCount < _switches.Count;
        _thumb.Y = _first * perLayer;
        _thumb.Height = MathF.Max(4, _rowCount * perLayer);
    }

    private Container MakeRow(LayerSwitch entry, float y)
    {
        var add = Scene.Add;
        float left = Math.Min(entry.Depth, MostIndents) * Indent;
        var box = add.Graphics();
        if (entry.IsOn)
        {
            box.FillStyle(Look.Accent).FillRoundedRect(left, -8, 16, 16, 4);
            box.LineStyle(2, Look.Panel).StrokePoints([new(left + 4, 0), new(left + 7, 3), new(left + 12, -3.5f)]);
        }
        else
        {
            box.LineStyle(1.5f, Look.Pale).StrokeRoundedRect(left + 1, -7, 14, 14, 3);
        }

        var name = add.Text(left + 26, 0, entry.Name, new() { Size = 15, WrapWidth = Look.InnerWidth - left - 74, MaxLines = 1 });
        var kind = add.Text(Look.InnerWidth, 0, entry.Kind, new() { Size = 12, Color = Look.Pale });
        return add.Container(0, y, box, name.SetOrigin(0, 0.5f), kind.SetOrigin(1, 0.5f)).SetAlpha(entry.IsShown ? 1 : 0.45f);
    }
}
