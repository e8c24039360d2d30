using System.Numerics;
using System.Runtime.InteropServices;
using Phasor.Rendering;

namespace Phasor;

/// <summary>
/// Lets a large display list cost what is in view. Images that hold still are filed in a spatial hash, by their slots. The other objects
/// are loose, and are looked at in every frame. It is only used while most of the list is out of view.
/// </summary>
internal sealed class ViewCulling(DisplayList list)
{
    public const int LeastObjects = 1024;

    // All in draws. What has been loose for a whole period without changing is filed.
    private const int DrawsToStart = 4, Period = 32, Retreat = 600;

    // Rounding to pixels moves an object by less than this, in device pixels.
    private const float Margin = 4;

    private readonly List<int> _found = [];
    private readonly List<GameObject> _shown = [];
    private readonly DrawOrder _order = new(0);
    private SpatialHash? _filed;

    // A bit for each slot.
    private ulong[] _loose = [], _wanted = [];
    private int _draws, _reloads;
    private bool _isInUse, _isDrawing;

    /// <summary>Hears how many objects a draw of the whole list has culled, and starts once that has been most of them.</summary>
    public void Consider(int culled)
    {
        if (_isInUse)
            return;

        _draws = culled > list.Count * 3L / 4 || _draws < 0 ? _draws + 1 : 0;
        if (_draws < DrawsToStart)
            return;

        _isInUse = true;
        _filed ??= new();
        _filed.Reserve(list.Slots.Length);
        _found.EnsureCapacity(list.Count / 2);
        _shown.EnsureCapacity(list.Count / 2);
        _order.Reserve(_shown.Capacity);
        FileAll();
    }

    /// <summary>Has a slot looked at in every draw, because its object is new there or has changed.</summary>
    public void Loosen(int slot)
    {
        if (!_isInUse)
            return;

        if (slot >> 6 >= _loose.Length)
            Array.Resize(ref _loose, 2 * (slot >> 6) + 1);
        _filed!.Remove(slot);
        _loose[slot >> 6] |= 1ul << slot;
    }

    public void Forget(int slot)
    {
        if (!_isInUse)
            return;

        _filed!.Remove(slot);
        _loose[slot >> 6] &= ~(1ul << slot);
    }

    /// <summary>Follows an object to a slot that was empty.</summary>
    public void Shift(int from, int to)
    {
        if (_isInUse && _filed!.Contains(from))
        {
            _filed.Renumber(from, to);
            return;
        }

        Forget(from);
        Loosen(to);
    }

    /// <summary>Draws the list, unless every object of it has to be asked.</summary>
    public bool TryDraw(DrawContext context)
    {
        if (!_isInUse || _isDrawing || context.MeasuresCulled || context.PipelineUse.Pipeline is not null)
            return false;
        if (context.VisibleArea(Margin) is not { } view)
            return false;

        if (_reloads != list.Scene.Game.Assets.Reloads)
            FileAll();
        else if (++_draws % Period == 0)
            FileTheStill(waits: true);

        _found.Clear();
        if (!context.IsDiscarded)
            _filed!.Query(view.TopLeft, view.BottomRight, _found);
        context.Culled += _filed!.Count - _found.Count;
        Gather();
        _isDrawing = true;
        try
        {
            DrawOrder.Draw(_order.Objects, context);
        }
        finally
        {
            _isDrawing = false;
            Finish();
        }

        return true;
    }

    private void Gather()
    {
        if (_wanted.Length != _loose.Length)
            _wanted = new ulong[_loose.Length];
        _loose.CopyTo(_wanted, 0);
        foreach (int slot in _found)
            _wanted[slot >> 6] |= 1ul << slot;

        var slots = list.Slots;
        for (int word = 0; word < _wanted.Length; word++)
        {
            for (ulong bits = _wanted[word]; bits != 0; bits &= bits - 1)
                _shown.Add(slots[word << 6 | BitOperations.TrailingZeroCount(bits)]!);
        }

        _order.Reserve(_shown.Capacity);
        _order.Rebuild(CollectionsMarshal.AsSpan(_shown), list.SortByDepth, list.SortByY);
    }

    private void Finish()
    {
        // With this many moving or in view, a plain walk is quicker.
        if (_shown.Count > list.Count / 2)
        {
            _isInUse = false;
            _draws = -Retreat;
        }

        _shown.Clear();
        _order.Clear();
    }

    private void FileAll()
    {
        _reloads = list.Scene.Game.Assets.Reloads;
        _filed!.Clear();
        Array.Clear(_loose);
        var slots = list.Slots;
        for (int slot = 0; slot < slots.Length; slot++)
        {
            if (slots[slot] is not null)
                Loosen(slot);
        }

        FileTheStill(waits: false);
    }

    /// <param name="waits">Whether an object must first have been watched for a period.</param>
    private void FileTheStill(bool waits)
    {
        var slots = list.Slots;
        for (int word = 0; word < _loose.Length; word++)
        {
            for (ulong bits = _loose[word]; bits != 0; bits &= bits - 1)
            {
                var item = slots[word << 6 | BitOperations.TrailingZeroCount(bits)]!;
                if (!item.DrawsWithinBounds || item.Has(ObjectFlags.HasEffects | ObjectFlags.OwnScrollFactor))
                    continue;
                if (!waits || item.Has(ObjectFlags.WatchedByList))
                    File(item);
                item.SetFlag(ObjectFlags.WatchedByList, true);
            }
        }
    }

    // What is hidden is in neither place until it changes.
    private void File(GameObject item)
    {
        Forget(item.ListSlot);
        if (item.Has(ObjectFlags.NotDrawn))
            return;

        var box = item.LocalBounds.GetBounds(item.LocalTransform);
        _filed!.Set(item.ListSlot, box.TopLeft, box.BottomRight);
    }
}
