namespace Phasor.Physics;

/// <summary>How a body counts for what looks for obstacles.</summary>
internal enum ObstacleRole : byte
{
    /// <summary>It is dynamic, or not active.</summary>
    None,
    Kinematic,
    Static,
}

/// <summary>The colliders between two sides, oldest first. The array is replaced and never changed, as a step may be walking it.</summary>
internal sealed class SideLink(ColliderSide one, ColliderSide other)
{
    public ColliderSide One => one;

    public ColliderSide Other => other;

    public Collider[] Colliders { get; set; } = [];

    public bool IsEnabled => Array.Exists(Colliders, static collider => collider.Enabled);
}

/// <summary>
/// A body or a group as a side of colliders. All of its colliders share it, so one more costs the same however many bodies it has.
/// </summary>
internal abstract class ColliderSide
{
    private (ColliderSide[]? Before, ColliderSide[] After) _lastChange;
    private (ColliderSide? Partner, SideLink? Link) _lastLookup;

    public Dictionary<ColliderSide, SideLink> Links { get; } = [];

    /// <summary>Its colliders with tile layers. The array is replaced and never changed.</summary>
    public Collider[] TileColliders { get; set; } = [];

    /// <summary>Its dynamic bodies in the present step.</summary>
    public MovingSet Movers { get; } = new();

    public int Count { get; private set; }

    /// <summary>How many of its bodies are active and not dynamic.</summary>
    public int ObstacleCount { get; private set; }

    /// <summary>How many of those are not kinematic either.</summary>
    public int StaticCount { get; private set; }

    /// <summary>Whether, in the present step, a side that it is linked to has obstacles.</summary>
    public bool MeetsObstacles { get; set; }

    public bool HasHadBody { get; private set; }

    public bool IsUnused => Links.Count == 0 && TileColliders.Length == 0;

    public static void SetRole(Body body, ObstacleRole role)
    {
        foreach (var side in body.Sides)
        {
            side.CountRole(body.Role, -1);
            side.CountRole(role, 1);
        }

        body.Role = role;
    }

    public SideLink? LinkTo(ColliderSide partner)
    {
        if (_lastLookup.Partner != partner)
            _lastLookup = (partner, Links.GetValueOrDefault(partner));
        return _lastLookup.Link;
    }

    /// <summary>Links it to a side, or with null no longer.</summary>
    public void SetLink(ColliderSide partner, SideLink? link)
    {
        _lastLookup = default;
        if (link is null)
            Links.Remove(partner);
        else
            Links[partner] = link;
    }

    /// <summary>Appends its bodies.</summary>
    public abstract void Collect(List<Body> bodies);

    public abstract void Detach();

    protected void SetMember(Body? body, bool isMember)
    {
        if (body is null || body.Sides.Contains(this) == isMember)
            return;

        if (body.Sides != _lastChange.Before)
        {
            var before = body.Sides;
            _lastChange = (before, isMember ? [.. before, this] : Array.FindAll(before, other => other != this));
        }

        body.Sides = _lastChange.After;
        body.Wake();
        if (!isMember)
            body.Sleep.Disturb();
        Count += isMember ? 1 : -1;
        CountRole(body.Role, isMember ? 1 : -1);
        HasHadBody = true;
    }

    private void CountRole(ObstacleRole role, int change)
    {
        ObstacleCount += role == ObstacleRole.None ? 0 : change;
        StaticCount += role == ObstacleRole.Static ? change : 0;
    }
}

internal sealed class BodySide : ColliderSide
{
    private readonly Body _body;

    public BodySide(Body body)
    {
        _body = body;
        SetMember(body, isMember: true);
    }

    public static BodySide? Of(Body body) => (BodySide?)Array.Find(body.Sides, static side => side is BodySide);

    public override void Collect(List<Body> bodies) => bodies.Add(_body);

    public override void Detach() => SetMember(_body, isMember: false);
}
