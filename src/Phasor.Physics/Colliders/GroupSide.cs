namespace Phasor.Physics;

/// <summary>The members of a group that have bodies, as they come and go.</summary>
internal abstract class GroupSide(Group group) : ColliderSide
{
    public Group Group => group;

    /// <summary>Warns if the group has active members, and returns whether it did. It is called until the side has had a body.</summary>
    public abstract bool WarnOfMissingBodies();

    /// <summary>Adds a newly created body, if it belongs to this side.</summary>
    public abstract void OnBodyAdded(Body body);
}

internal sealed class GroupSide<T> : GroupSide where T : GameObject
{
    private readonly ArcadePhysics _world;
    private readonly Group<T> _group;

    public GroupSide(ArcadePhysics world, Group<T> group) : base(group)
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

    public override void Collect(List<Body> bodies)
    {
        foreach (var member in _group)
        {
            if (_world.FindBody(member) is { } body)
                bodies.Add(body);
        }
    }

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
