using System.Runtime.InteropServices;

namespace Phasor.Physics;

/// <summary>The bodies that do not rest, oldest first, which is the order that a step takes them in.</summary>
internal sealed class SteppedBodies
{
    private readonly List<Body> _joining = new(16);

    public List<Body> Dynamic { get; } = [];

    /// <summary>The static and immovable ones.</summary>
    public List<Body> Obstacles { get; } = [];

    /// <summary>Puts the bodies that have been added to a list, from an index on, in their places.</summary>
    public void Merge(List<Body> list, int firstNew)
    {
        var all = CollectionsMarshal.AsSpan(list);
        int sorted = Math.Max(1, firstNew);
        while (sorted < all.Length && all[sorted - 1].Id < all[sorted].Id)
            sorted++;
        if (sorted >= all.Length)
            return;

        _joining.AddRange(all[sorted..]);
        _joining.Sort(BodySlots.CompareIds);
        for (int old = sorted - 1, fresh = _joining.Count - 1; fresh >= 0;)
        {
            int place = old + fresh + 1;
            all[place] = old >= 0 && all[old].Id > _joining[fresh].Id ? all[old--] : _joining[fresh--];
        }

        _joining.Clear();
    }

    public void RemoveResting(bool dynamicToo)
    {
        if (dynamicToo)
            Dynamic.RemoveAll(static body => body.IsResting);
        Obstacles.RemoveAll(static body => body.IsResting);
    }
}
