using System.Numerics;
using Phasor.Geometry;

namespace Phasor;

/// <summary>
/// A scene's interactive objects, and which of them may be at a point. Where there are many, those whose hit area is known are filed in a
/// spatial hash by their place in the world, and watched. The others are loose, and are tested everywhere.
/// </summary>
internal sealed class HitIndex
{
    private const int LeastToFile = 64;

    // Each has its place in this as its slot. One that is destroyed stays until the list would grow.
    private readonly List<Interactive> _all = [];
    private readonly List<int> _loose = [], _changed = [], _found = [];
    private SpatialHash? _filed;
    private (int Reloads, int Fonts)? _filedFor;

    public Scene? Scene => _all.Count == 0 ? null : _all[0].Owner.Scene;

    public void Add(Interactive input)
    {
        if (_all.Count == _all.Capacity && _all.RemoveAll(static known => known.Owner.IsDestroyed) > 0)
        {
            _all.EnsureCapacity(2 * _all.Count);
            _filedFor = null;
        }

        input.Slot = _all.Count;
        _all.Add(input);
        NoteChange(input);
    }

    public void NoteChange(Interactive input)
    {
        if (_filedFor is null || input.HasChanged)
            return;

        input.HasChanged = true;
        _changed.Add(input.Slot);
    }

    /// <summary>Fills a list with the objects that may be within some distance of a world point.</summary>
    public void Find(Vector2 point, float distance, List<Interactive> near)
    {
        if (_all.Count < LeastToFile)
        {
            near.AddRange(_all);
            return;
        }

        Refresh();
        _found.Clear();
        _found.AddRange(_loose);
        _filed!.Query(point - new Vector2(distance), point + new Vector2(distance), _found);
        foreach (int slot in _found)
            near.Add(_all[slot]);
    }

    /// <summary>The rectangle around an object's hit area in the world, or null if that may change unseen.</summary>
    private static Rectangle? BoxOf(Interactive input)
    {
        var target = input.Owner;
        for (var link = target; link is not null; link = link.Parent)
        {
            if (link.Has(ObjectFlags.OwnScrollFactor))
                return null;
        }

        bool hasKnownSize = target.NotesResizing || target.GetType() == typeof(Container);
        var box = new Rectangle(-target.DisplayOrigin, target.Size);
        if (input.HitArea is Rectangle or Circle or Ellipse or Triangle or Polygon && hasKnownSize)
            return input.HitArea.Bounds.Offset(box.TopLeft).GetBounds(target.WorldTransform);
        return input is { HitArea: null, HitTest: null } && target.NotesResizing && target.LocalBounds == box
            ? box.GetBounds(target.WorldTransform)
            : null;
    }

    private void Refresh()
    {
        var game = Scene!.Game;
        var now = (game.Assets.Reloads, game.Device.Fonts.Version);
        if (_filedFor != now)
            StartAgain(now);

        bool hasTightened = false;
        for (int i = 0; i < _changed.Count; i++)
            hasTightened |= File(_all[_changed[i]]);
        _changed.Clear();
        if (!hasTightened)
            return;

        int kept = 0;
        for (int i = 0; i < _loose.Count; i++)
        {
            if (_all[_loose[i]].IsLoose)
                _loose[kept++] = _loose[i];
        }

        _loose.RemoveRange(kept, _loose.Count - kept);
    }

    private void StartAgain((int, int) now)
    {
        _filedFor = now;
        _filed ??= new();
        _filed.Clear();
        _filed.Reserve(_all.Capacity);
        _loose.Clear();
        _changed.Clear();
        for (int slot = 0; slot < _all.Count; slot++)
        {
            _all[slot].Slot = slot;
            _all[slot].IsLoose = false;
            _all[slot].HasChanged = true;
            _changed.Add(slot);
        }
    }

    /// <returns>Whether it was loose, and is no longer.</returns>
    private bool File(Interactive input)
    {
        bool wasLoose = input.IsLoose;
        var box = input.Owner.IsDestroyed ? null : BoxOf(input);
        input.HasChanged = false;
        input.IsLoose = box is null && !input.Owner.IsDestroyed;
        if (box is { } known)
            _filed!.Set(input.Slot, known.TopLeft, known.BottomRight);
        else
            _filed!.Remove(input.Slot);
        if (input.IsLoose && !wasLoose)
            _loose.Add(input.Slot);
        if (!input.Owner.IsDestroyed)
            input.Owner.Watch(ObjectFlags.WatchedByPointers);
        return wasLoose && !input.IsLoose;
    }
}
