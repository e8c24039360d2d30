namespace Phasor.Physics;

/// <summary>The sides of a world's colliders, and the links that those make between them.</summary>
internal sealed class ColliderGraph
{
    private readonly Dictionary<Group, GroupSide> _groups = [];
    private readonly List<GroupSide> _groupsWithoutBodies = [];
    private readonly List<Body> _members = [];
    private bool _hasEmptyLinks;

    /// <summary>Oldest first. One that has lost its last collider stays until <see cref="RemoveEmptyLinks"/>.</summary>
    public List<SideLink> Links { get; } = [];

    public GroupSide SideOf<T>(ArcadePhysics world, Group<T> group) where T : GameObject
    {
        if (_groups.TryGetValue(group, out var side))
            return side;

        side = new GroupSide<T>(world, group);
        _groups[group] = side;
        if (!side.HasHadBody)
            _groupsWithoutBodies.Add(side);
        return side;
    }

    public void Add(Collider collider)
    {
        var first = collider.First;
        if (collider.Second is not { } second)
        {
            first.TileColliders = [.. first.TileColliders, collider];
            return;
        }

        if (first.LinkTo(second) is not { } link)
        {
            link = new(first, second);
            first.SetLink(second, link);
            second.SetLink(first, link);
            Links.Add(link);
        }

        link.Colliders = [.. link.Colliders, collider];
    }

    public void Remove(Collider collider)
    {
        Wake(collider, partsBodies: true);
        var first = collider.First;
        if (collider.Second is not { } second)
        {
            first.TileColliders = Array.FindAll(first.TileColliders, other => other != collider);
            DropIfUnused(first);
            return;
        }

        var link = first.LinkTo(second)!;
        link.Colliders = Array.FindAll(link.Colliders, other => other != collider);
        if (link.Colliders.Length > 0)
            return;

        _hasEmptyLinks = true;
        first.SetLink(second, null);
        second.SetLink(first, null);
        DropIfUnused(first);
        DropIfUnused(second);
    }

    /// <summary>Wakes the bodies of a collider's smaller side, which then wake whatever rests against them.</summary>
    /// <param name="collider">The collider that has changed.</param>
    /// <param name="partsBodies">Whether it no longer holds them up, so that sleepers must fall.</param>
    public void Wake(Collider collider, bool partsBodies)
    {
        (collider.Second?.Count < collider.First.Count ? collider.Second : collider.First).Collect(_members);
        foreach (var body in _members)
        {
            body.Wake();
            if (partsBodies)
                body.Sleep.Disturb();
        }

        _members.Clear();
    }

    public void OnBodyAdded(Body body)
    {
        foreach (var side in _groups.Values)
            side.OnBodyAdded(body);
    }

    public void WarnOfMissingBodies() => _groupsWithoutBodies.RemoveAll(static side => side.HasHadBody || side.WarnOfMissingBodies());

    public void RemoveEmptyLinks()
    {
        if (_hasEmptyLinks)
            Links.RemoveAll(static link => link.Colliders.Length == 0);
        _hasEmptyLinks = false;
    }

    /// <summary>Tells each side whether it is linked to one that has obstacles.</summary>
    public void FindWhoMeetsObstacles()
    {
        foreach (var link in Links)
        {
            link.One.MeetsObstacles = false;
            link.Other.MeetsObstacles = false;
        }

        foreach (var link in Links)
        {
            link.One.MeetsObstacles |= link.Other.ObstacleCount > 0;
            link.Other.MeetsObstacles |= link.One.ObstacleCount > 0;
        }
    }

    private void DropIfUnused(ColliderSide side)
    {
        if (!side.IsUnused)
            return;

        side.Detach();
        if (side is GroupSide ofGroup && _groups.Remove(ofGroup.Group))
            _groupsWithoutBodies.Remove(ofGroup);
    }
}
