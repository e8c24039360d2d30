namespace Phasor.Tilemaps;

/// <summary>The game objects that have been made from a layer, which are drawn just after it and follow its groups.</summary>
internal sealed class MadeObjects(MapLayer layer)
{
    private readonly List<Made> _inOrder = [];

    /// <param name="target">What was made.</param>
    /// <param name="place">Its place in the layer's own order of drawing.</param>
    public void Add(GameObject target, (float Y, int Index) place)
    {
        if (_inOrder.Count == _inOrder.Capacity)
            _inOrder.RemoveAll(made => made.Target.IsDestroyed);

        int at = _inOrder.FindLastIndex(made => made.Place.CompareTo(place) <= 0) + 1;
        _inOrder.Insert(at, new(target, place) { Look = (target.Visible, target.Alpha) });
        if (layer.Source.Group is { Visible: true } && !LayerGroup.Combined(layer).Visible)
            target.Visible = false;
        if (layer.DisplayList is not { } list || target.DisplayList != list || target.Depth != 0)
            return;

        target.Depth = layer.Depth;
        int earlier = at == 0 ? -1 : _inOrder.FindLastIndex(
            at - 1, made => made.Target.DisplayList == list && made.Target.Depth == layer.Depth);
        int after = list.IndexOf(earlier < 0 ? layer : _inOrder[earlier].Target);
        list.MoveTo(target, after + (list.IndexOf(target) > after ? 1 : 0));
    }

    public void Follow(GroupState old, GroupState now)
    {
        foreach (var made in _inOrder)
        {
            if (!made.Target.IsDestroyed)
                made.Look = old.Change(made.Target, made.Look, now);
        }
    }

    private sealed class Made(GameObject target, (float Y, int Index) place)
    {
        public GameObject Target => target;

        public (float Y, int Index) Place => place;

        public (bool Visible, float Alpha) Look { get; set; }
    }
}
