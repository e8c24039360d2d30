namespace MapViewer;

/// <summary>A check box for each layer. Only the rows in view exist, however many layers there are.</summary>
public static class LayerList
{
    private const float RowHeight = 26, Indent = 18;
    private const int MostIndents = 6;

    public static ListView AddTo(Scene scene, IReadOnlyList<LayerSwitch> switches)
    {
        var list = scene.Add.ListView(switches.Count, RowHeight, () => AddRow(scene), (row, index) => Show(row, switches[index]));
        list.Activated += e =>
        {
            switches[e.Value].IsOn ^= true;
            list.RefreshItems();
        };
        list.Layout.MaxHeight = 14 * RowHeight;
        return list.SetGap(0).SetHeight(switches.Count * RowHeight + 8);
    }

    private static Box AddRow(Scene scene)
    {
        var box = scene.Add.CheckBox().SetGrow();
        box.TextObject.MaxLines = 1;
        return scene.Add.Row(box, scene.Add.Label().SetVariant("muted"));
    }

    private static void Show(Box row, LayerSwitch entry)
    {
        var box = (CheckBox)row.Children[0];
        box.SetText(entry.Name).SetMargin(new(0, 0, 0, Math.Min(entry.Depth, MostIndents) * Indent)).Value = entry.IsOn;
        ((Label)row.Children[1]).Text = entry.Kind;
        row.Alpha = entry.IsShown ? 1 : 0.45f;
    }
}
