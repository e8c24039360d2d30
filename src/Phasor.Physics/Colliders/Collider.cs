using Phasor.Tilemaps;

namespace Phasor.Physics;

/// <summary>Says that two things, or groups of them, collide or are watched for overlaps. It ends with its scene.</summary>
public abstract class Collider
{
    private readonly ArcadePhysics _world;

    private protected Collider(ArcadePhysics world, bool isOverlap)
    {
        _world = world;
        IsOverlap = isOverlap;
    }

    /// <summary>Whether it only reports, and lets them pass through each other.</summary>
    public bool IsOverlap { get; }

    /// <summary>Whether it counts. Defaults to true.</summary>
    public bool Enabled { get => field && !IsDestroyed; set; } = true;

    /// <summary>Whether it has been destroyed, by itself or a step after the one body on a side of it.</summary>
    public bool IsDestroyed { get; private set; }

    /// <summary>Its second side, if that is tiles.</summary>
    internal TilemapLayer? Layer { get; init; }

    internal List<Party> Parties { get; } = [];

    internal abstract bool HasFilter { get; }

    internal abstract bool HasListeners { get; }

    /// <summary>Ends it for good, with no more events. Calling it again does nothing.</summary>
    public void Destroy()
    {
        if (IsDestroyed)
            return;

        IsDestroyed = true;
        Parties.ForEach(party => party.Leave());
        _world.Colliders.Forget(this);
    }

    internal abstract bool Admits(in Meeting meeting);

    internal abstract void Report(in Meeting meeting, long step);

    /// <summary>Returns whether there were any.</summary>
    internal abstract bool ReportExits(long step);
}

/// <summary>A collider that knows what its two sides are. Its events come after each step, when all has been moved.</summary>
/// <typeparam name="TFirst">A body, or a kind of game object.</typeparam>
/// <typeparam name="TSecond">The same, or a tile.</typeparam>
public sealed class Collider<TFirst, TSecond> : Collider
{
    private readonly Dictionary<(long, long), (Contact<TFirst, TSecond> Contact, long Step)> _together = [];
    private readonly List<(long, long)> _parted = [];
    private readonly Func<Meeting, TFirst> _firstOf;
    private readonly Func<Meeting, TSecond> _secondOf;

    internal Collider(ArcadePhysics world, bool isOverlap, Func<Meeting, TFirst> firstOf, Func<Meeting, TSecond> secondOf)
        : base(world, isOverlap)
    {
        _firstOf = firstOf;
        _secondOf = secondOf;
    }

    /// <summary>Raised in each step for each two that meet, and each tile, until either is destroyed, disabled or teleported.</summary>
    public event Action<Contact<TFirst, TSecond>>? Collided;

    /// <summary>Raised in the first step in which two meet. A whole layer of tiles counts as one.</summary>
    public event Action<Contact<TFirst, TSecond>>? Entered;

    /// <summary>Raised in each further step in which they do.</summary>
    public event Action<Contact<TFirst, TSecond>>? Stayed;

    /// <summary>Raised in the first step in which they no longer do, with their last contact. Either may have been destroyed.</summary>
    public event Action<Contact<TFirst, TSecond>>? Exited;

    /// <summary>Asked once in a step, before two that meet are parted. If it gives false, they pass as if they had not met.</summary>
    public Func<Contact<TFirst, TSecond>, bool>? Filter { get; set; }

    internal override bool HasFilter => Filter is not null;

    internal override bool HasListeners => Collided is not null || FollowsPairs;

    private bool FollowsPairs => Entered is not null || Stayed is not null || Exited is not null;

    internal override bool Admits(in Meeting meeting) => Filter?.Invoke(ContactOf(meeting)) ?? true;

    internal override void Report(in Meeting meeting, long step)
    {
        var contact = ContactOf(meeting);
        if (FollowsPairs)
        {
            var pair = meeting.Pair;
            bool wasTogether = _together.TryGetValue(pair, out var before);
            _together[pair] = (contact, step);
            if (!wasTogether)
                Entered?.Invoke(contact);
            else if (before.Step != step)
                Stayed?.Invoke(contact);
        }

        if (Enabled && meeting.IsAlive)
            Collided?.Invoke(contact);
    }

    internal override bool ReportExits(long step)
    {
        _parted.Clear();
        foreach (var (pair, last) in _together)
        {
            if (last.Step != step)
                _parted.Add(pair);
        }

        foreach (var pair in _parted)
        {
            if (_together.Remove(pair, out var last) && !IsDestroyed)
                Exited?.Invoke(last.Contact);
        }

        return _parted.Count > 0;
    }

    private Contact<TFirst, TSecond> ContactOf(in Meeting meeting) => new()
    {
        First = _firstOf(meeting),
        Second = _secondOf(meeting),
        FirstBody = meeting.Body,
        SecondBody = meeting.Other,
        Normal = meeting.Normal,
        Speed = meeting.Speed,
    };
}
