using System.Numerics;
using Phasor.Geometry;

namespace Phasor.Physics;

/// <summary>
/// Keeps bodies out of steps while those would not change them: static ones, inactive ones, and any that have stayed exactly as they are
/// and that nobody listens to. They keep their contacts, and are woken by whatever could make a step differ.
/// </summary>
internal sealed class RestingBodies(ArcadePhysics world)
{
    /// <summary>How many idle steps make a body ready to rest, and how often such bodies are looked for.</summary>
    public const int Patience = 16;

    // Those that something can run into or move: all that are active and not static.
    private readonly BodyIndex _index = new(world.Slots);
    private readonly List<Body> _disturbed = new(64), _touched = new(16), _near = new(16), _leaning = [];
    private readonly SolidList _pieces = new();
    private int[] _roots = [];
    private (Vector2, Rectangle, BodySides, float, bool) _seenWorld;

    /// <summary>The bodies that have been woken, and have yet to join the step.</summary>
    public List<Body> Woken { get; } = new(64);

    /// <summary>The bodies that the game has changed since the last step, if they rest or are obstacles.</summary>
    public List<Body> Disturbed => _disturbed;

    public bool HasMovable => _index.Count > 0;

    public void Prepare() => _index.Prepare();

    public void Disturb(Body body)
    {
        if (body.IsDisturbed)
            return;

        body.IsDisturbed = true;
        _disturbed.Add(body);
    }

    /// <summary>Notes that a body has touched an obstacle, which the next step must undo even if that rests.</summary>
    public void Touch(Body obstacle, BodySides side)
    {
        if (obstacle.IsResting && obstacle.Touched == default)
            _touched.Add(obstacle);
        obstacle.Touched |= side;
    }

    /// <summary>The sides of an obstacle on which resting bodies lean.</summary>
    public BodySides SidesLeanedOn(Body obstacle)
    {
        BodySides sides = default;
        if (!HasMovable || !obstacle.WasActive || obstacle.IsDestroyed)
            return sides;

        _index.Query(obstacle.Change?.Box ?? obstacle.Box, _leaning);
        foreach (var body in _leaning)
        {
            if (body.Kind == BodyKind.Dynamic && body.Touched != default)
                sides |= SideLeanedOn(obstacle, body);
        }

        _leaning.Clear();
        _pieces.Clear();
        return sides;
    }

    /// <summary>Wakes the bodies that the game has changed, and those around where they were.</summary>
    public void BeginStep(BodyIndex obstacles)
    {
        foreach (var body in _touched)
            body.Touched = default;
        _touched.Clear();

        var now = (world.Gravity, world.Bounds, world.BoundsSides, world.MaxSlope, world.HasBoundsListeners);
        foreach (var body in _seenWorld == now ? [] : world.Slots.All)
            body?.Wake();
        _seenWorld = now;

        foreach (var body in _disturbed)
        {
            // A body that has been destroyed has no slot any more.
            bool hasSlot = world.Slots.All[body.Slot] == body;
            if (hasSlot && (obstacles.BoxOf(body) ?? _index.BoxOf(body)) is { } before)
                WakeAround(before, onlyPairedWith: null, wakesSleepers: body.Role == ObstacleRole.None && MayBeGone(body));
            body.IsDisturbed = false;
            if (hasSlot)
                Take(body);
        }

        _disturbed.Clear();
    }

    /// <summary>Wakes the resting bodies in an area.</summary>
    /// <param name="area">Where a body may get to.</param>
    /// <param name="onlyPairedWith">That body if it is idle, so that waking goes on through a pile and no further.</param>
    /// <param name="wakesSleepers">Whether they may have lost a support.</param>
    public void WakeAround(in Aabb area, Body? onlyPairedWith, bool wakesSleepers = false)
    {
        _index.Query(area, _near);
        foreach (var body in _near)
        {
            if (onlyPairedWith is not null && !Pairing.ArePaired(body, onlyPairedWith, overlap: false))
                continue;
            if (wakesSleepers)
                body.Sleep.Wake();
            Take(body);
        }

        _near.Clear();
    }

    /// <summary>Lists the resting riders that the next step will move, because the game has changed them or their floors.</summary>
    public void FindStirring(List<Body> riders)
    {
        if (!HasMovable)
            return;

        for (int i = 0; i < _disturbed.Count; i++)
        {
            var body = _disturbed[i];
            if (body is { IsResting: true, IsGrounded: true, IsActive: true })
                riders.Add(body);
            if (body is { Kind: not BodyKind.Dynamic, IsActive: true })
                FindRiders(body.Synced.Change?.Box ?? body.Box, body, riders);
        }

        foreach (var motion in world.Changes.Layers)
        {
            if (motion.HasMoved && motion.Layer.GetBounds() is { IsEmpty: false } bounds)
                FindRiders(new Aabb(bounds.TopLeft, bounds.BottomRight).Inflated(64), motion.Layer, riders);
        }

        for (int i = 0; i < riders.Count; i++)
            FindRiders(riders[i].Box, riders[i], riders);
    }

    /// <summary>Puts a body to rest. The caller takes it out of the step.</summary>
    public void Add(Body body)
    {
        body.IsResting = true;
        world.Queries.NoteMoved(body);

        // A filter may have changed it in this very step.
        if (body.IsActive != body.WasActive || body.IsDestroyed || body.Change is not null)
            Disturb(body);
        body.GameObject?.ListenForChange();
        if (body.WasActive && (body.Kind == BodyKind.Dynamic || body.IsKinematic))
            _index.Set(body, body.SearchBox);
        if (body.Kind != BodyKind.Dynamic && body.Touched != default)
            _touched.Add(body);
    }

    /// <summary>Puts the dynamic bodies to rest that have been idle for long enough, with all that they may be pressed on.</summary>
    public void AddIdle(List<Body> bodies, ReadOnlySpan<(Body First, Body Second)> pairs)
    {
        if (_roots.Length < world.Slots.Capacity)
            _roots = new int[world.Slots.Capacity];
        if (!bodies.Exists(static body => body.IdleSteps >= Patience))
            return;

        // Union-find, in which a pile that has a busy body ends in -1.
        foreach (var body in bodies)
            _roots[body.Slot] = body.IdleSteps >= Patience ? body.Slot : -1;
        foreach (var (first, second) in pairs)
        {
            int one = RootOf(first.Slot);
            int other = RootOf(second.Slot);
            if (one != other)
                _roots[Math.Max(one, other)] = Math.Min(one, other);
        }

        foreach (var body in bodies)
        {
            if (RootOf(body.Slot) >= 0)
                Add(body);
        }
    }

    /// <summary>Lets go of destroyed bodies without a step. What rested on them is disturbed.</summary>
    public void RemoveDestroyed(BodyIndex obstacles, Action<Body> release)
    {
        for (int i = 0; i < _disturbed.Count; i++)
        {
            var body = _disturbed[i];
            if (!body.IsDestroyed || world.Slots.All[body.Slot] != body)
                continue;

            if ((obstacles.BoxOf(body) ?? _index.BoxOf(body)) is { } before)
                _index.Query(before, _near);
            foreach (var neighbor in _near)
            {
                neighbor.Sleep.Wake();
                neighbor.Wake();
            }

            _near.Clear();
            _index.Remove(body);
            if (body.IsResting)
                release(body);
        }

        _disturbed.RemoveAll(static body => body.IsDestroyed);
        _touched.RemoveAll(static body => body.IsDestroyed);
    }

    private static bool MayBeGone(Body support) => !support.IsActive || support.Sleep.IsActive;

    private int RootOf(int slot)
    {
        int root = slot;
        while (root >= 0 && _roots[root] != root)
            root = _roots[root];
        while (slot != root)
        {
            int next = _roots[slot];
            _roots[slot] = root;
            slot = next;
        }

        return root;
    }

    private void Take(Body body)
    {
        if (!body.IsResting)
            return;

        body.IsResting = false;
        _index.Remove(body);
        Woken.Add(body);
    }

    private void FindRiders(in Aabb area, object floor, List<Body> riders)
    {
        _index.Query(area, _near);
        foreach (var body in _near)
        {
            if (!body.IsDisturbed && (body.Ground.Body ?? (object?)body.Ground.Tile?.Layer) == floor)
                riders.Add(body);
        }

        _near.Clear();
    }

    private BodySides SideLeanedOn(Body obstacle, Body body)
    {
        var feet = !body.IsGrounded ? default : body.Ground.Down > 0 ? BodySides.Down : BodySides.Up;
        BodySides sides = body.Ground.Body == obstacle ? Sides.Opposite(feet) : default;
        var others = Sides.Opposite(body.Blocked & body.Touched & ~feet);
        if (others == default || !Pairing.ArePaired(body, obstacle, overlap: false))
            return sides;

        var hull = new Hull(body.RawCenter, body.HalfSize + new Vector2(4 * body.Hull.Skin), body.IsCircle);
        _pieces.Clear();
        _pieces.Add(obstacle, body.SearchBox);
        foreach (ref var piece in _pieces.All)
        {
            if (NarrowPhase.Penetration(hull, _pieces.HullOf(piece), out var normal) > 0)
                sides |= Sides.Facing(normal, world.MinFloorNormalY) & others;
        }

        return sides;
    }
}
