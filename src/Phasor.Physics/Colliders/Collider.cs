using Phasor.Tilemaps;

namespace Phasor.Physics;

/// <summary>A rule that two bodies, groups or tile layers collide, or are checked for overlap. It ends with its scene.</summary>
public abstract class Collider
{
    private readonly ArcadePhysics _world;

    private protected Collider(ArcadePhysics world, bool isOverlap)
    {
        _world = world;
        IsOverlap = isOverlap;
    }

    /// <summary>Whether the collider is an overlap (a trigger), which reports contacts without separating the bodies.</summary>
    public bool IsOverlap { get; }

    /// <summary>Whether the collider is active. Defaults to true.</summary>
    public bool Enabled { get => field && !IsDestroyed; set; } = true;

    /// <summary>
    /// Whether the collider has been destroyed. That also happens a step after its layer, or a single body on either side, is destroyed.
    /// </summary>
    public bool IsDestroyed { get; private set; }

    /// <summary>The second side, if that is a tile layer.</summary>
    internal TilemapLayer? Layer { get; init; }

    /// <summary>A unique number, in order of creation.</summary>
    internal long Id { get; set; }

    internal ColliderSide First { get; init; } = null!;

    /// <summary>Null for a tile layer.</summary>
    internal ColliderSide? Second { get; init; }

    /// <summary>What a step last saw of it. Bodies that rest must be stepped when that changes.</summary>
    internal (bool Enabled, bool HasFilter, bool HasListeners) Seen { get; set; }

    internal abstract bool HasFilter { get; }

    internal abstract bool HasListeners { get; }

    /// <summary>Whether any pair has entered and not yet exited.</summary>
    internal abstract bool HasContacts { get; }

    /// <summary>Removes the collider for good, with no more events. Calling this again does nothing.</summary>
    public void Destroy()
    {
        if (IsDestroyed)
            return;

        IsDestroyed = true;
        _world.Colliders.Forget(this);
    }

    internal abstract bool PassesFilter(in ContactPair pair);

    internal abstract void Report(in ContactPair pair, long step);

    /// <summary>Raises the exit events, and returns whether there were any.</summary>
    internal abstract bool ReportExits(long step);
}

/// <summary>A collider with typed sides. Its events are raised after each step, when every body has moved.</summary>
/// <typeparam name="TFirst">A body, or a kind of game object.</typeparam>
/// <typeparam name="TSecond">The same, or a tile.</typeparam>
public sealed class Collider<TFirst, TSecond> : Collider
{
    private readonly Dictionary<(long, long), (Contact<TFirst, TSecond> Contact, long Step)> _touching = [];
    private readonly List<(long, long)> _separated = [];
    private readonly Func<ContactPair, TFirst> _firstOf;
    private readonly Func<ContactPair, TSecond> _secondOf;

    internal Collider(ArcadePhysics world, bool isOverlap, Func<ContactPair, TFirst> firstOf, Func<ContactPair, TSecond> secondOf)
        : base(world, isOverlap)
    {
        _firstOf = firstOf;
        _secondOf = secondOf;
    }

    /// <summary>Raised once per step for each pair in contact, and each tile, until either is destroyed, disabled or teleported.</summary>
    public event Action<Contact<TFirst, TSecond>>? Collided;

    /// <summary>Raised in the first step of a pair's contact. A whole tile layer counts as one partner.</summary>
    public event Action<Contact<TFirst, TSecond>>? Entered;

    /// <summary>Raised in each later step in which a pair is still in contact.</summary>
    public event Action<Contact<TFirst, TSecond>>? Stayed;

    /// <summary>Raised in the first step after a pair has separated, with its last contact. Either may have been destroyed.</summary>
    public event Action<Contact<TFirst, TSecond>>? Exited;

    /// <summary>Called once per pair in each step, before they are separated. If it returns false, they pass through each other.</summary>
    public Func<Contact<TFirst, TSecond>, bool>? Filter { get; set; }

    internal override bool HasFilter => Filter is not null;

    internal override bool HasListeners => Collided is not null || TracksPairs;

    internal override bool HasContacts => _touching.Count > 0;

    private bool TracksPairs => Entered is not null || Stayed is not null || Exited is not null;

    internal override bool PassesFilter(in ContactPair pair) => Filter?.Invoke(ContactOf(pair)) ?? true;

    internal override void Report(in ContactPair pair, long step)
    {
        var contact = ContactOf(pair);
        if (TracksPairs)
        {
            var ids = pair.Ids;
            bool wasTouching = _touching.TryGetValue(ids, out var before);
            _touching[ids] = (contact, step);
            if (!wasTouching)
                Entered?.Invoke(contact);
            else if (before.Step != step)
                Stayed?.Invoke(contact);
        }

        if (Enabled && pair.IsAlive)
            Collided?.Invoke(contact);
    }

    internal override bool ReportExits(long step)
    {
        if (_touching.Count == 0)
            return false;

        _separated.Clear();
        foreach (var (ids, last) in _touching)
        {
            if (last.Step != step)
                _separated.Add(ids);
        }

        foreach (var ids in _separated)
        {
            if (_touching.Remove(ids, out var last) && !IsDestroyed)
                Exited?.Invoke(last.Contact);
        }

        return _separated.Count > 0;
    }

    private Contact<TFirst, TSecond> ContactOf(in ContactPair pair) => new()
    {
        First = _firstOf(pair),
        Second = _secondOf(pair),
        FirstBody = pair.Body,
        SecondBody = pair.Other,
        Normal = pair.Normal,
        Speed = pair.Speed,
    };
}
