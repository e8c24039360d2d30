using System.Collections;
using Phasor.Rendering;

namespace Phasor;

/// <summary>The objects that a scene or a container draws, bottom first. It can be changed at any time, even inside a foreach.</summary>
public sealed class DisplayList : IReadOnlyList<GameObject>
{
    // Removing an object leaves a hole. Holes are closed only as far as an index needs: there is none before _dense, and nothing else
    // from there up to _unscanned.
    private GameObject?[] _slots = [];
    private int _used, _dense, _unscanned;

    // While the list is being drawn from its own array, a change is made to a copy of that.
    private GameObject?[]? _beingDrawn;

    private DrawOrder? _sorted;
    private bool _orderIsStale, _isDrawnInListOrder;
    private ViewCulling? _culling;

    // They are listed apart, so that drawing them does not go through a whole world again.
    private List<GameObject>? _fixed;

    internal DisplayList(Scene scene, Container? owner)
    {
        Scene = scene;
        Owner = owner;
        SortByDepth = owner is null;
    }

    /// <summary>How many objects the list holds.</summary>
    public int Count { get; private set; }

    /// <summary>
    /// Whether the list is drawn by depth (z-order) first, and then in list order. Defaults to true in a scene and, as in Phaser, false in
    /// a container.
    /// </summary>
    public bool SortByDepth
    {
        get;
        set
        {
            field = value;
            InvalidateOrder();
        }
    }

    /// <summary>
    /// Whether the list is y-sorted, so that what is lower on the screen is drawn in front, as in a top-down game: by
    /// <see cref="GameObject.Y"/> plus <see cref="GameObject.SortOffset"/>, after any depth. Defaults to false.
    /// </summary>
    public bool SortByY
    {
        get;
        set
        {
            field = value;
            InvalidateOrder();
        }
    }

    internal Scene Scene { get; }

    internal Container? Owner { get; }

    internal bool IsForUnlisted { get; init; }

    /// <summary>Its objects by <see cref="GameObject.ListSlot"/>, with null for a hole.</summary>
    internal ReadOnlySpan<GameObject?> Slots => new(_slots, 0, _used);

    internal bool HasFixedObjects => _fixed is { Count: > 0 };

    private ReadOnlySpan<GameObject> Items
    {
        get
        {
            if (_used > Count)
                CloseHoles(Count);
            return new ReadOnlySpan<GameObject?>(_slots, 0, Count)!;
        }
    }

    /// <summary>The object at a place in the list. Depth does not change the list's order.</summary>
    public GameObject this[int index]
    {
        get
        {
            if ((uint)index < (uint)_dense)
                return _slots[index]!;

            // The last is found with no holes closed, so that a list can be emptied from both ends.
            if (Guard.InRange(index, 0, Count - 1, nameof(index)) == Count - 1)
            {
                while (_slots[_used - 1] is null)
                    _used--;
                return _slots[_used - 1]!;
            }

            CloseHoles(index + 1);
            return _slots[index]!;
        }
    }

    /// <summary>Adds an object on top of the list, and removes it from any list it was in.</summary>
    public T Add<T>(T child) where T : GameObject
    {
        CheckCanHold(child);
        child.DisplayList?.Remove(child);
        if (_used == _slots.Length)
            MakeRoom();

        child.NoteChange();
        child.Home = this;
        if (_dense == _used)
        {
            _dense++;
            _unscanned++;
        }

        Put(child, _used++);
        Count++;
        InvalidateOrder();
        if (child.FixedToScreen)
            NoteFixed(child, true);
        Scene.Runtime.UpdateList.Add(child);
        Owner?.OnChildrenChanged();
        return child;
    }

    /// <summary>Inserts an object at an index in the list, and removes it from any list it was in.</summary>
    public T Insert<T>(int index, T child) where T : GameObject
    {
        Guard.InRange(index, 0, Contains(child) ? Count - 1 : Count, nameof(index));
        MoveTo(Add(child), index);
        return child;
    }

    /// <summary>Removes an object from the list without destroying it. Returns false if it was not in this list.</summary>
    public bool Remove(GameObject child)
    {
        if (!Contains(child))
            return false;

        int slot = child.ListSlot;
        child.NoteChange();
        Vacate(slot);
        if (slot < _dense)
        {
            _unscanned = slot == _dense - 1 ? _unscanned : slot + 1;
            _dense = slot;
        }

        child.Home = Scene.Runtime.Unlisted;
        Count--;
        InvalidateOrder();
        if (child.FixedToScreen)
            NoteFixed(child, false);
        Owner?.OnChildrenChanged();
        return true;
    }

    /// <summary>Destroys every object in the list.</summary>
    public void DestroyAll()
    {
        using var all = GetEnumerator();
        CleanupStack.RunEach(all.Copy, static child => child.Destroy());
    }

    /// <summary>Whether an object is directly in this list.</summary>
    public bool Contains(GameObject child) => child.Home == this;

    /// <summary>An object's place in the list, or -1.</summary>
    public int IndexOf(GameObject child)
    {
        if (!Contains(child))
            return -1;
        while (child.ListSlot >= _dense)
            CloseHoles(_dense + 1);
        return child.ListSlot;
    }

    /// <summary>Compares two of the list's objects as they are drawn: negative if the first is behind the second.</summary>
    public int CompareOrder(GameObject a, GameObject b) =>
        !Contains(a) || !Contains(b) ? throw new ArgumentException($"{(Contains(a) ? b : a)} is not in this list.")
        : SortByDepth && a.Depth != b.Depth ? a.Depth.CompareTo(b.Depth)
        : SortByY && a.SortY != b.SortY ? a.SortY.CompareTo(b.SortY)
        : a.ListSlot - b.ListSlot;

    /// <summary>Moves an object to a place in the list.</summary>
    public void MoveTo(GameObject child, int index)
    {
        int from = IndexOf(child);
        if (from < 0)
            throw new ArgumentException($"{child} is not in this list. Add it first.", nameof(child));

        int direction = Math.Sign(Guard.InRange(index, 0, Count - 1, nameof(index)) - from);
        CloseHoles(index + 1);
        Vacate(from);
        for (int slot = from; slot != index; slot += direction)
            Shift(slot + direction, slot);
        Put(child, index);
        InvalidateOrder();
        Owner?.OnChildrenChanged();
    }

    /// <summary>Moves an object above the others of its depth.</summary>
    public void BringToTop(GameObject child) => MoveTo(child, Count - 1);

    /// <summary>Moves an object below the others of its depth.</summary>
    public void SendToBack(GameObject child) => MoveTo(child, 0);

    /// <summary>The first object with a name, here or in any container here; null if there is none.</summary>
    public GameObject? GetByName(string name)
    {
        foreach (var child in Items)
        {
            if ((child.Name == name ? child : (child as Container)?.Children.GetByName(name)) is { } found)
                return found;
        }

        return null;
    }

    /// <summary>Goes through the objects that are in the list now, and skips those removed meanwhile. It makes no garbage.</summary>
    public DisplayListEnumerator GetEnumerator() => new(this, Items);

    IEnumerator<GameObject> IEnumerable<GameObject>.GetEnumerator() => Items.ToArray().Where(Contains).GetEnumerator();

    IEnumerator IEnumerable.GetEnumerator() => ((IEnumerable<GameObject>)this).GetEnumerator();

    internal void InvalidateOrder() => _orderIsStale = true;

    internal void NoteMoving(GameObject child) => _culling?.Loosen(child.ListSlot);

    internal void Draw(DrawContext context)
    {
        if (_culling?.TryDraw(context) == true)
            return;

        int culled = context.Culled;
        DrawAll(context);
        if (Count >= ViewCulling.LeastObjects)
            (_culling ??= new(this)).Consider(context.Culled - culled);
    }

    internal void NoteFixed(GameObject child, bool isFixed)
    {
        if (Owner is not null)
            return;

        _fixed?.Remove(child);
        if (isFixed)
            (_fixed ??= []).Add(child);
    }

    internal void DrawFixedObjects(DrawContext context)
    {
        _fixed!.Sort(static (a, b) => HitTester.CompareFrontFirst(b, a));
        for (int i = 0; i < _fixed.Count; i++)
            EffectDrawing.DrawIfShown(_fixed[i], context);
    }

    private void CheckCanHold(GameObject child)
    {
        ArgumentNullException.ThrowIfNull(child);
        if (child.Scene != Scene)
            throw new ArgumentException($"{child} belongs to another scene. Make a new one for this scene.", nameof(child));
        if (child.IsDestroyed || Owner is { IsDestroyed: true })
            throw new InvalidOperationException($"{(child.IsDestroyed ? child : Owner)} has been destroyed, and cannot be used again.");
        if (Scene.Runtime.IsReleased)
            throw new InvalidOperationException($"Scene \"{Scene.Key}\" has shut down, so nothing can be added to it.");

        for (var ancestor = Owner; ancestor is not null; ancestor = ancestor.Parent)
        {
            if (ancestor == child)
                throw new ArgumentException($"{child} cannot be put inside itself.", nameof(child));
        }
    }

    private void DrawAll(DrawContext context)
    {
        var items = Items;
        if (_orderIsStale || SortByY)
        {
            _isDrawnInListOrder = !SortByY && (!SortByDepth || DrawOrder.IsInDepthOrder(items));
            if (_isDrawnInListOrder)
                _sorted?.Clear();
            else
                (_sorted ??= new(_slots.Length)).Rebuild(items, SortByDepth, SortByY);
            _orderIsStale = false;
        }

        var outer = _beingDrawn;
        _beingDrawn = _isDrawnInListOrder ? _slots : outer;
        DrawOrder.Draw(_isDrawnInListOrder ? items : _sorted!.Objects, context);
        _beingDrawn = outer;
    }

    private void MakeRoom()
    {
        CloseHoles(Count);
        if (_used < _slots.Length * 3L / 4)
            return;

        Array.Resize(ref _slots, Math.Max(4, _slots.Length * 2));
        _sorted?.Reserve(_slots.Length);
    }

    /// <summary>Leaves no hole among the first few objects.</summary>
    private void CloseHoles(int count)
    {
        for (; _dense < count; _unscanned++)
        {
            if (_slots[_unscanned] is null)
                continue;
            if (_unscanned != _dense)
                Shift(_unscanned, _dense);
            _dense++;
        }

        if (_dense < Count)
            return;
        _used = Count;
        _unscanned = Count;
    }

    private void Put(GameObject child, int slot)
    {
        Write(slot, child);
        child.ListSlot = slot;
        _culling?.Loosen(slot);
    }

    private void Shift(int from, int to)
    {
        var child = _slots[from]!;
        Write(from, null);
        _slots[to] = child;
        child.ListSlot = to;
        _culling?.Shift(from, to);
    }

    private void Vacate(int slot)
    {
        Write(slot, null);
        _culling?.Forget(slot);
    }

    private void Write(int slot, GameObject? child)
    {
        if (_slots == _beingDrawn)
            _slots = [.. _slots];
        _slots[slot] = child;
    }
}
