namespace Phasor.Physics;

/// <summary>One side of a collider. It marks its bodies as members, so that a step need not search for their colliders.</summary>
internal abstract class ColliderTarget(Membership membership)
{
    private (Membership[]? Before, Membership[] After) _lastChange;

    public bool HasHadBody { get; private set; }

    /// <summary>Scratch for <see cref="OverlapFinder"/>: how many static bodies are on this side alone.</summary>
    public int StaticCount { get; set; }

    /// <summary>Warns if this side has active members, and returns whether it did. It is called until the side has had a body.</summary>
    public virtual bool WarnOfMissingBodies() => false;

    /// <summary>Adds a newly created body, if it belongs to this side.</summary>
    public virtual void OnBodyAdded(Body body)
    {
    }

    public abstract void Detach();

    protected void SetMember(Body? body, bool isMember)
    {
        if (body is null || body.Memberships.Contains(membership) == isMember)
            return;

        // The array is replaced, not changed, because a step may be iterating it. That also lets similar bodies share one.
        if (body.Memberships != _lastChange.Before)
        {
            var before = body.Memberships;
            _lastChange = (before, isMember ? [.. before, membership] : Array.FindAll(before, other => other != membership));
        }

        body.Memberships = _lastChange.After;
        HasHadBody = true;
        if (body.Kind == BodyKind.Static)
            body.World.InvalidateObstacles();
    }
}

internal sealed class BodyTarget : ColliderTarget
{
    public BodyTarget(Membership membership, Body body) : base(membership)
    {
        Body = body;
        SetMember(body, isMember: true);
    }

    public Body Body { get; }

    public override void Detach() => SetMember(Body, isMember: false);
}

/// <summary>The members of a group that have bodies, as they come and go.</summary>
internal sealed class GroupTarget<T> : ColliderTarget where T : GameObject
{
    private readonly ArcadePhysics _world;
    private readonly Group<T> _group;

    public GroupTarget(Membership membership, ArcadePhysics world, Group<T> group) : base(membership)
    {
        _world = world;
        _group = group;
        group.Added += Join;
        group.Removed += Leave;
        foreach (var member in group)
            Join(member);
    }

    public override bool WarnOfMissingBodies()
    {
        if (_group.ActiveCount == 0)
            return false;

        _world.Scene.Game.Warn(
            $"A collider or an overlap has a group whose members, such as {_group.First()}, have no bodies, so they hit nothing. "
            + "Make the group with this.Physics.AddGroup instead of Add.Group, or call this.Physics.AddBody for each member.");
        return true;
    }

    public override void OnBodyAdded(Body body) => SetMember(body, body.GameObject is { } member && _group.Contains(member));

    public override void Detach()
    {
        _group.Added -= Join;
        _group.Removed -= Leave;
        foreach (var member in _group)
            Leave(member);
    }

    private void Join(T member) => SetMember(_world.FindBody(member), isMember: true);

    private void Leave(T member) => SetMember(_world.FindBody(member), isMember: false);
}
