namespace Phasor.Physics;

/// <summary>One side of a collider. It marks its bodies as members, so that a step need not search for their colliders.</summary>
internal abstract class Party(Membership place)
{
    private (Membership[]? Before, Membership[] After) _lastChange;

    /// <summary>Takes in a body that has just been made, if it belongs.</summary>
    public virtual void Consider(Body body)
    {
    }

    public abstract void Leave();

    protected void Mark(Body? body, bool isMember)
    {
        if (body is null || body.Memberships.Contains(place) == isMember)
            return;

        // The array is replaced and not changed, because a step may be going through it. That also lets bodies that are alike share one.
        if (body.Memberships != _lastChange.Before)
        {
            var before = body.Memberships;
            _lastChange = (before, isMember ? [.. before, place] : Array.FindAll(before, other => other != place));
        }

        body.Memberships = _lastChange.After;
    }
}

internal sealed class OneBody : Party
{
    public OneBody(Membership place, Body body) : base(place) => Mark(Body = body, isMember: true);

    public Body Body { get; }

    public override void Leave() => Mark(Body, isMember: false);
}

/// <summary>The members of a group that have bodies, as they come and go.</summary>
internal sealed class Members<T> : Party where T : GameObject
{
    private readonly ArcadePhysics _world;
    private readonly Group<T> _group;

    public Members(Membership place, ArcadePhysics world, Group<T> group) : base(place)
    {
        _world = world;
        _group = group;
        group.Added += Join;
        group.Removed += Part;
        foreach (var member in group)
            Join(member);
    }

    public override void Consider(Body body) => Mark(body, body.GameObject is { } member && _group.Contains(member));

    public override void Leave()
    {
        _group.Added -= Join;
        _group.Removed -= Part;
        foreach (var member in _group)
            Part(member);
    }

    private void Join(T member) => Mark(_world.FindBody(member), isMember: true);

    private void Part(T member) => Mark(_world.FindBody(member), isMember: false);
}
