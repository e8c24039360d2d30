using System.Collections;
using System.Diagnostics.CodeAnalysis;
using System.Numerics;

namespace Phasor;

/// <summary>
/// A set of game objects that also serves as an object pool: an inactive member is handed out again by <c>Get</c>. It draws nothing itself,
/// an object can be in several, and a destroyed one leaves by itself. It can be changed inside a <c>foreach</c>, which makes no garbage.
/// </summary>
/// <typeparam name="T">The type of its members.</typeparam>
/// <param name="scene">The scene that its members belong to.</param>
/// <param name="factory">
/// Makes a member when <c>Get</c> finds no spare one. It is added to the scene, unless it is somewhere already.
/// </param>
/// <param name="maxSize">The most members that it holds.</param>
[SuppressMessage("Naming", "CA1710", Justification = "It is Phaser's name.")]
public sealed class Group<T>(Scene scene, Func<T>? factory = null, int maxSize = int.MaxValue) : Group(scene), IReadOnlyCollection<T>
    where T : GameObject
{
    // Removing a member leaves a hole, and the holes are closed together while nobody is walking the list.
    private readonly List<T?> _slots = [];
    private readonly HashSet<T> _spare = [];
    private readonly Stack<T> _latestSpare = [];
    private int _walkers;

    /// <summary>Raised when an object joins the group.</summary>
    public event Action<T>? Added;

    /// <summary>Raised when an object leaves the group, also by being destroyed.</summary>
    public event Action<T>? Removed;

    /// <summary>Raised when <c>Get</c> hands a member out, new or used: the place to undo what its last life did to it.</summary>
    public event Action<T>? HandedOut;

    /// <summary>How many members the group has.</summary>
    public int Count { get; private set; }

    /// <summary>How many of the group's members are active.</summary>
    public int ActiveCount => Count - _spare.Count;

    /// <summary>The most members that the group holds.</summary>
    public int MaxSize { get; } = Guard.NotNegative(maxSize, nameof(maxSize));

    /// <summary>Whether an object is a member.</summary>
    public bool Contains(GameObject member) => SlotOf(member) >= 0;

    /// <summary>Makes an object a member, and adds it to the scene unless it is somewhere already.</summary>
    /// <exception cref="InvalidOperationException">The group is full.</exception>
    public T Add(T member)
    {
        if (Contains(member ?? throw new ArgumentNullException(nameof(member))))
            return member;
        if (Count >= MaxSize)
            throw new InvalidOperationException($"The group is full, with {Count} members.");
        if (member.DisplayList is null || member.Scene != Scene)
            Scene.Children.Add(member);

        CloseHolesIfMany();
        member.Links.SetSlotIn(this, _slots.Count);
        _slots.Add(member);
        Count++;
        NoteActive(member);
        Added?.Invoke(member);
        return member;
    }

    /// <summary>Makes members that wait hidden and inactive, so that <c>Get</c> need not make any in the middle of a game.</summary>
    public Group<T> Reserve(int count)
    {
        while (Count < Math.Min(count, MaxSize))
            KillAndHide(Add(Make()));
        return this;
    }

    /// <summary>Hands out an inactive member, or else a new one, active and visible at a point; or null if the group is full.</summary>
    public T? Get(float x = 0, float y = 0)
    {
        T? member;
        while (_latestSpare.TryPop(out member) && !_spare.Contains(member))
            continue;

        member ??= Count < MaxSize ? Add(Make()) : null;
        if (member is null)
            return null;

        // A member that was only made inactive has not been through KillAndHide.
        BoundActions.End(member);
        member.SetActive(true).SetVisible(true).SetPosition(x, y).ResetInterpolation();
        member.TellListeners(static listener => listener.OnObjectSpawned());
        member.ExtrasIfAny?.Spawned?.Invoke(member);
        HandedOut?.Invoke(member);
        return member;
    }

    /// <inheritdoc cref="Get(float, float)"/>
    public T? Get(Vector2 position) => Get(position.X, position.Y);

    /// <summary>
    /// Gives a member back to the pool: it is hidden and made inactive, and its tweens, animations and bound timers
    /// end, without events. An emitter loses its particles and stops following, and will flow anew if its config says so.
    /// </summary>
    public void KillAndHide(T member)
    {
        if (!Contains(member))
            throw new ArgumentException($"{member} is not in this group.", nameof(member));
        Scene.Tweens.KillTweensOf(member.SetActive(false).SetVisible(false));
        BoundActions.End(member);
        member.OnRecycled();
    }

    /// <inheritdoc/>
    public override bool Remove(GameObject member)
    {
        int slot = SlotOf(member);
        if (slot < 0)
            return false;
        _slots[slot] = null;
        Count--;
        _spare.Remove((T)member);
        member.Links.Leave(this);
        Removed?.Invoke((T)member);
        return true;
    }

    /// <summary>Removes every member from the group, and destroys them if asked.</summary>
    public void Clear(bool destroy = false)
    {
        foreach (var member in this)
        {
            Remove(member);
            if (destroy)
                member.Destroy();
        }
    }

    /// <summary>Goes through the members that the group has now, oldest first, and skips those removed meanwhile.</summary>
    public Group<T>.Enumerator GetEnumerator() => new(this);

    IEnumerator<T> IEnumerable<T>.GetEnumerator() => GetEnumerator();

    IEnumerator IEnumerable.GetEnumerator() => GetEnumerator();

    internal override void NoteActive(GameObject member)
    {
        if (member.Active)
        {
            _spare.Remove((T)member);
            return;
        }

        // The stack may hold members that have since been woken by hand. They are dropped before it can grow for ever.
        if (_latestSpare.Count > 2 * Count)
        {
            _latestSpare.Clear();
            foreach (var spare in _spare)
                _latestSpare.Push(spare);
        }

        if (_spare.Add((T)member))
            _latestSpare.Push((T)member);
    }

    private T Make() => factory is not null
        ? factory()
        : throw new InvalidOperationException("This group has no spare member, and no factory to make one. Give Add.Group one.");

    private int SlotOf(GameObject member) => (member ?? throw new ArgumentNullException(nameof(member))).LinksIfAny?.SlotIn(this) ?? -1;

    private void CloseHolesIfMany()
    {
        if (_walkers > 0 || _slots.Count <= 2 * Count)
            return;
        _slots.RemoveAll(static member => member is null);
        for (int place = 0; place < _slots.Count; place++)
            _slots[place]!.Links.SetSlotIn(this, place);
    }

    /// <summary>What <c>foreach</c> uses.</summary>
    public struct Enumerator : IEnumerator<T>
    {
        private Group<T>? _group;
        private readonly int _end;
        private int _next;

        internal Enumerator(Group<T> group)
        {
            group.CloseHolesIfMany();
            _group = group;
            _end = group._slots.Count;
            Current = null!;
            group._walkers++;
        }

        /// <inheritdoc/>
        public T Current { get; private set; }

        readonly object IEnumerator.Current => Current;

        /// <inheritdoc/>
        public bool MoveNext()
        {
            while (_next < _end && _group is not null)
            {
                if ((Current = _group._slots[_next++]!) is not null)
                    return true;
            }

            return false;
        }

        /// <inheritdoc/>
        public void Dispose()
        {
            if (_group is not null)
                _group._walkers--;
            _group = null;
        }

        void IEnumerator.Reset() => _next = 0;
    }
}
