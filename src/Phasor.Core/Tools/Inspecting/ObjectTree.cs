using Phasor.Geometry;

namespace Phasor;

/// <summary>The inspector's list of scenes, with the objects in each.</summary>
internal sealed class ObjectTree(Inspector inspector)
{
    private const float RowHeight = 18, Indent = 12, DeepestIndent = 120;

    private readonly List<Row> _rows = [];
    private readonly Dictionary<string, bool> _showsObjects = [];
    private readonly HashSet<Container> _unfolded = [];
    private GameObject? _toReveal;

    public RowScroller Scroller { get; } = new(RowHeight);

    /// <summary>The object whose row the pointer was on when the tree was last drawn.</summary>
    public GameObject? Hovered { get; set; }

    private SceneDirector Director => inspector.Game.Scenes.Director;

    public void Reveal(GameObject target)
    {
        _toReveal = target;
        _showsObjects[target.Scene.Key] = true;
        for (var parent = target.Parent; parent is not null; parent = parent.Parent)
            _unfolded.Add(parent);
    }

    public void Draw(InspectorPainter painter, Rectangle area)
    {
        ListRows();
        Scroller.LayOut(painter, area, _rows.Count);
        int found = _toReveal is null ? -1 : _rows.FindIndex(row => row.Object == _toReveal);
        if (found >= 0)
            Scroller.Reveal(found);

        for (int i = Scroller.First; i < Scroller.End; i++)
        {
            if (_rows[i].Object is { } target)
                DrawObject(painter, Scroller.AreaOf(i), target, _rows[i].Level);
            else
                DrawScene(painter, Scroller.AreaOf(i), _rows[i].SceneKey!);
        }

        Scroller.DrawBar(painter);
        _toReveal = null;
        _rows.Clear();
    }

    private static Rectangle TextArea(Rectangle row, float indent) =>
        row with { X = row.X + indent + 24, Width = row.Width - indent - 24 - InspectorPainter.Margin };

    private void ListRows()
    {
        _unfolded.RemoveWhere(static container => container.IsDestroyed);
        foreach (string key in Director.Keys)
        {
            _rows.Add(new(key, null, 0));

            // Several scenes start folded, or the objects of the first would push the others out of view.
            _showsObjects.TryAdd(key, !Director.Keys.Skip(1).Any());
            if (Director[key].Runtime is { } scene && _showsObjects[key])
                ListRows(scene.Children, 1);
        }
    }

    private void ListRows(DisplayList list, int level)
    {
        foreach (var child in list)
        {
            _rows.Add(new(null, child, level));
            if (child is Container container && _unfolded.Contains(container))
                ListRows(container.Children, level + 1);
        }
    }

    private void DrawScene(InspectorPainter painter, Rectangle row, string key)
    {
        var scene = Director[key].Runtime;
        var (status, color) = scene?.Status switch
        {
            SceneStatus.Running => ("running", InspectorColors.Good),
            SceneStatus.Loading => ("loading", InspectorColors.Accent),
            SceneStatus.Paused => ("paused", InspectorColors.Warning),
            SceneStatus.Sleeping => ("sleeping", InspectorColors.Warning),
            _ => ("stopped", InspectorColors.Faint),
        };

        painter.Fill(row with { Height = row.Height - 1 }, painter.IsHovered(row) ? InspectorColors.Hovered : InspectorColors.Control);
        painter.Label(
            TextArea(row, 0), key, scene is null ? InspectorColors.Faint : InspectorColors.Text,
            scene is { IsVisible: false } ? $"{status}, hidden" : status, color);
        if (scene?.Children.Count > 0)
            painter.Arrow(new(row.X + 14, row.Center.Y), _showsObjects[key], InspectorColors.Faint);
        painter.OnPress(row, () => _showsObjects[key] ^= true);
    }

    private void DrawObject(InspectorPainter painter, Rectangle row, GameObject target, int level)
    {
        bool isSelected = target == inspector.Selected;
        bool isHovered = painter.IsHovered(row);
        float indent = MathF.Min(level * Indent, DeepestIndent);
        Hovered = isHovered ? target : Hovered;
        if (isSelected || isHovered)
            painter.Fill(row, isSelected ? InspectorColors.Chosen : InspectorColors.HoveredRow);
        painter.Label(
            TextArea(row, indent), target.ToString(),
            target.Has(ObjectFlags.NotDrawn) ? InspectorColors.Faint : InspectorColors.Text,
            ObjectProperties.ContentOf(target), isSelected ? InspectorColors.Text : InspectorColors.Faint);
        painter.OnPress(row, () => inspector.Selected = target == inspector.Selected ? null : target);

        if (target is Container { Children.Count: > 0 } container)
        {
            painter.Arrow(new(row.X + indent + 14, row.Center.Y), _unfolded.Contains(container), InspectorColors.Faint);
            painter.OnPress(row with { Width = indent + 24 }, () => _ = _unfolded.Add(container) || _unfolded.Remove(container));
        }
    }

    private readonly record struct Row(string? SceneKey, GameObject? Object, int Level);
}
