using System.Numerics;

namespace Phasor.Physics;

/// <summary>Moves one body against its obstacles. Every move is swept, pushes too, so no body tunnels through a wall.</summary>
internal sealed class SweptMover(ArcadePhysics world, ObstacleFinder obstacles, CollisionResponse response)
{
    // A move that is still blocked after this many surfaces is wedged, and stops.
    private const int MaxSlides = 6;

    private readonly SolidList _solids = new();
    private readonly Squeezes _squeezes = new();
    private Body _body = null!;
    private Aabb? _searched;

    /// <summary>Makes a body's planned move for this step.</summary>
    public void Advance(Body body)
    {
        if (!Begin(body))
        {
            response.MoveWithinBounds(body, body.Move);
            return;
        }

        // One in a crowd will be pushed several times, and one wider search can spare all of those their own.
        if (body.WasJostled && FindsClearance() && !body.WasGrounded)
        {
            body.RawCenter += body.Move;
            return;
        }

        Depenetrate(elapsed: 0);
        Slide(body.Move, elapsed: 0);
        Depenetrate(elapsed: 1);
        if (body.IsGrounded && body.Move.X != 0)
            SnapToFloor(body.Ground);
        else if (!body.IsGrounded && body.WasGrounded)
            SnapToFloor(body.LastGround);
        _squeezes.Store(body, _solids);
    }

    /// <summary>
    /// Moves a body against obstacles that the game has moved. If it has any obstacles, this returns true, and holds the body for
    /// <see cref="Probe"/> until <see cref="EndFollowing"/>.
    /// </summary>
    /// <param name="body">The body.</param>
    /// <param name="move">How far it goes while the obstacles move.</param>
    /// <param name="laterMove">How far it goes after that.</param>
    public bool BeginFollowing(Body body, Vector2 move, Vector2 laterMove)
    {
        if (!Begin(body))
        {
            body.RawCenter += move + laterMove;
            return false;
        }

        Slide(move, elapsed: 0);
        Depenetrate(elapsed: 1);
        if (laterMove != default)
            Slide(laterMove, elapsed: 1);
        return true;
    }

    /// <summary>The first obstacle that the held body would hit within a distance, or null.</summary>
    public ProbeHit? Probe(Vector2 direction, float distance)
    {
        if (distance <= 0)
            return null;

        int index = FindFirst(direction * distance, elapsed: 1, isTrial: true, out var impact);
        return index < 0 ? null : new(impact.Time * distance - impact.Depth, impact.Normal, _solids.All[index].Owner);
    }

    public void AddSqueeze(object? owner, Vector2 normal) => _squeezes.Add(owner, normal);

    public void EndFollowing()
    {
        Depenetrate(elapsed: 1);
        _squeezes.Store(_body, _solids);
    }

    /// <summary>A number that changes when an obstacle within some margin of a body comes, goes or moves.</summary>
    public float DigestOfObstacles(Body body, float margin)
    {
        var hull = new Hull(body.RawCenter, body.HalfSize + new Vector2(margin), body.IsCircle);
        obstacles.FindAll(body, body.Box.Inflated(margin), _solids);
        float digest = 0;
        foreach (ref var solid in _solids.All)
        {
            float depth = NarrowPhase.Penetration(hull, _solids.HullOf(solid), out var normal);
            if (depth > 0 && response.TryContact(body, solid, normal, 1, isTrial: true))
                digest += 1 + depth;
        }

        return digest;
    }

    /// <summary>Lets go of the bodies that the last move saw.</summary>
    public void Clear()
    {
        _body = null!;
        _solids.Clear();
        _squeezes.Clear();
    }

    /// <summary>Pushes a body as far as it will go, and returns how far that was.</summary>
    public Vector2 Push(Body body, Vector2 move)
    {
        var from = body.RawCenter;
        if (Vector2.LessThanAll(Vector2.Abs(body.Delta) + Vector2.Abs(move), new(body.Clearance)))
            body.RawCenter += move;
        else if (Begin(body))
            Slide(move, elapsed: 1);
        else
            response.MoveWithinBounds(body, move);
        return body.RawCenter - from;
    }

    /// <summary>The fraction of its planned move that a body can make before it hits an obstacle.</summary>
    public float FirstHitTimeOf(Body body) => Begin(body) && FindFirst(body.Move, 0, isTrial: true, out var impact) >= 0 ? impact.Time : 1;

    private bool Begin(Body body)
    {
        _body = body;
        _searched = null;
        if (!obstacles.HasObstacles(body))
            return false;

        _squeezes.Load(body);
        return true;
    }

    private bool FindsClearance()
    {
        float reach = MathF.Abs(_body.Move.X) + MathF.Abs(_body.Move.Y) + _body.HalfSize.X;
        obstacles.FindAll(_body, _body.Box.Inflated(reach + 4 * _body.Hull.Skin), _solids);
        _body.Clearance = _solids.All.IsEmpty && _body.Squeezes is not { Count: > 0 } ? reach : 0;
        return _body.Clearance > 0;
    }

    private void Search(Aabb area)
    {
        area = area.Inflated(4 * _body.Hull.Skin);
        if (_searched?.Contains(area) == true)
            return;

        _searched = area.Swept(_body.Move).Inflated(1);
        obstacles.FindAll(_body, _searched.Value, _solids);
    }

    /// <param name="move">The displacement.</param>
    /// <param name="elapsed">The fraction of the step that moving obstacles have already covered.</param>
    private void Slide(Vector2 move, float elapsed)
    {
        bool climbs = false;
        for (int slides = 0; slides < MaxSlides; slides++)
        {
            var from = _body.RawCenter;
            int index = FindFirst(move, elapsed, isTrial: false, out var impact);

            // A filter may have teleported or disabled the body.
            if (_body.RawCenter != from || !_body.IsActive)
                return;
            if (index < 0)
            {
                _body.RawCenter += move;
                return;
            }

            ref var solid = ref _solids.All[index];
            elapsed += impact.Time * (1 - elapsed);
            if (impact.Time > 0)
                _body.FirstHitTime = MathF.Min(_body.FirstHitTime, elapsed);
            if (solid.Motion != default)
                _squeezes.Add(solid.Owner, impact.Normal);
            var carried = solid.Motion * (1 - elapsed);
            var (normal, stands) = response.Hit(_body, solid, impact.Normal);
            _body.RawCenter += move * impact.Time + (stands ? new(0, 1 / normal.Y) : impact.Normal) * impact.Depth;
            if (_solids.HullOf(solid).IsBox && !_body.IsCircle && solid.Motion == default)
                SnapToFace(solid, impact.Normal);

            // A walker keeps its sideways pace on a slope, and is stopped dead by a wall or a ceiling at the top of one.
            var own = move * (1 - impact.Time) - carried;
            if (stands)
                own.Y = -own.X * normal.X / normal.Y;
            else
                own = climbs ? default : own - normal * Vector2.Dot(own, normal);
            move = own + carried;
            climbs = stands && normal.X != 0;
        }
    }

    // Snaps to the face, so that a whole-number position does not pick up rounding error.
    private void SnapToFace(in Solid solid, Vector2 normal)
    {
        var face = solid.IsBounds ? response.EdgeOfBounds(normal) : solid.Center + normal * solid.HalfSize;
        var flush = face + normal * _body.HalfSize;
        flush = normal.X != 0 ? _body.RawCenter with { X = flush.X } : _body.RawCenter with { Y = flush.Y };

        // This move is not swept, so it must not be what takes a squeezed body out of the solid.
        if (Vector2.Distance(flush, _body.RawCenter) <= _body.Hull.Skin)
            _body.RawCenter = flush;
    }

    /// <summary>The index of the first solid that stops a move, or -1.</summary>
    private int FindFirst(Vector2 move, float elapsed, bool isTrial, out SweepHit first)
    {
        Search(_body.Box.Swept(move));
        while (true)
        {
            int best = -1;
            float least = float.MaxValue;
            first = default;
            for (int i = 0; i < _solids.All.Length; i++)
            {
                float rank = Stops(_solids.All[i], move, elapsed, out var impact) ? RankOf(impact, move) : float.MaxValue;
                if (rank < least)
                {
                    best = i;
                    least = rank;
                    first = impact;
                }
            }

            if (best < 0 || response.TryContact(_body, _solids.All[best], first.Normal, elapsed + first.Time * (1 - elapsed), isTrial))
                return best;
            _solids.All[best].IsIgnored = true;
        }
    }

    // A corner counts only once it would be cut by some of the skin.
    private float RankOf(in SweepHit impact, Vector2 move)
    {
        if (!impact.IsGraze)
            return impact.Time;

        float toCut = MathF.Max(1e-6f, _body.Hull.Skin * 0.75f - impact.Depth);
        return impact.Time + toCut / MathF.Max(-Vector2.Dot(move, impact.Normal), 1e-3f);
    }

    private bool Stops(in Solid solid, Vector2 move, float elapsed, out SweepHit impact)
    {
        var toCome = solid.Motion * (1 - elapsed);
        impact = default;

        // Slow circles overlap first and are then separated along the line of their centres, as in Phaser.
        if (solid.IsIgnored || (solid.IsRound && _body.IsCircle && elapsed < 1 && (move - toCome).Length() < _body.HalfSize.X))
            return false;
        if (solid.IsOneWay && _body.Drop?.Passes(solid.Box) == true)
            return false;

        var hull = _solids.HullOf(solid);
        bool isSwept = NarrowPhase.Sweep(_body.Hull.Moved(toCome), move - toCome, hull, out impact);
        if (!isSwept && !GoesDeeper(solid, move, toCome, out impact))
            return false;

        if (isSwept && obstacles.IsFollowing && toCome != default && IsWithinSlack(solid, move, toCome, impact))
            return false;
        if (hull.IsBox && !_body.IsCircle && SlipsRoundCorner(solid, move, toCome, impact))
            return false;

        var side = response.SideFacing(impact.Normal);
        return (solid.Sides & side) != 0 && (_body.CheckCollision & Sides.Opposite(side)) != 0;
    }

    // A rider's move differs from its floor's by a hair, and a floor that turns cuts into it by a hair. Neither is a hit: the first
    // would repeat until it stalled the move, and the second would catch the rider on the seams between tiles.
    private bool IsWithinSlack(in Solid solid, Vector2 move, Vector2 toCome, in SweepHit impact)
    {
        if (Vector2.Dot(toCome - move, impact.Normal) * (1 - impact.Time) < solid.Slack / 8 + _body.Hull.Skin / 16)
            return true;
        if (solid.Slack == 0 || solid.IsOneWay)
            return false;

        var pressedIn = _body.Hull.Moved(toCome + (move - toCome) * impact.Time - impact.Normal * solid.Slack);
        float depth = NarrowPhase.Penetration(pressedIn, _solids.HullOf(solid), out var wayOut);
        return depth > 0 && depth < solid.Slack / 2 && MathF.Abs(Vector2.Dot(wayOut, impact.Normal)) < 0.5f;
    }

    // Two moves that end clear of a box are no hit, as in Phaser: walking off its edge, and a slow pass by the corner of a still tile.
    private bool SlipsRoundCorner(in Solid solid, Vector2 move, Vector2 toCome, in SweepHit impact)
    {
        var overlap = _body.HalfSize + solid.HalfSize - Vector2.Abs(_body.RawCenter + move - solid.Center);
        if ((impact.Normal.X == 0 ? overlap.X : overlap.Y) > _body.Hull.Skin)
            return false;
        if (solid.Tile is not null && solid.Motion == default)
            return Vector2.LessThanAll(Vector2.Abs(move), 2 * _body.HalfSize);
        return Vector2.Dot(toCome - move, impact.Normal) <= world.SagOf(_body) + _body.Hull.Skin;
    }

    // A body that has been squeezed into a wall must not go on through it.
    private bool GoesDeeper(in Solid solid, Vector2 move, Vector2 toCome, out SweepHit impact)
    {
        impact = default;
        if (solid.Exits == default)
            return false;

        float depth = NarrowPhase.Penetration(_body.Hull.Moved(toCome), _solids.HullOf(solid), out var normal, solid.Exits);
        if (depth <= _body.Hull.Skin)
            return false;

        impact = new(0, _squeezes.WayOut(solid, normal), 0, IsGraze: false);
        return Vector2.Dot(move, impact.Normal) < -1e-5f * move.Length();
    }

    /// <summary>Pushes the body out of the obstacles that it overlaps, deepest first, without passing through any other.</summary>
    private void Depenetrate(float elapsed)
    {
        for (int round = 0; round < MaxSlides; round++)
        {
            Search(_body.Box);
            int best = -1;
            float most = 0f;
            var way = Vector2.Zero;
            for (int i = 0; i < _solids.All.Length; i++)
            {
                float depth = DepthIn(_solids.All[i], elapsed, out var normal);
                if (depth > most)
                {
                    best = i;
                    most = depth;
                    way = normal;
                }
            }

            if (best < 0)
                return;

            var solid = _solids.All[best];

            // A press that is more than half way through the body passes on without pushing it.
            var pushed = most > solid.Slack ? _squeezes.WayOut(solid, way) : way;
            most = pushed == way ? most : 0;
            way = pushed;
            _solids.All[best].IsIgnored = !response.TryContact(_body, solid, way, elapsed, isTrial: false);
            if (_solids.All[best].IsIgnored)
                continue;

            if (solid.Motion != default)
                _squeezes.Add(solid.Owner, way);
            response.Hit(_body, solid, way);
            var from = _body.RawCenter;
            Slide(way * most, elapsed: 1);
            if (_body.RawCenter == from)
                return;
        }
    }

    private float DepthIn(in Solid solid, float elapsed, out Vector2 normal)
    {
        var hull = _body.Hull.Moved(solid.Motion * (1 - elapsed));

        // A one-way solid pushes out only what its own turn has just cut into.
        bool usesSlack = solid.Exits == default && solid.Slack > 0 && _body.Drop is null;
        var exits = (usesSlack ? solid.Sides : solid.Exits) & Sides.Opposite(_body.CheckCollision);
        normal = default;
        if (solid.IsIgnored || exits == default)
            return 0;

        var shape = _solids.HullOf(solid);
        float depth = NarrowPhase.Penetration(hull, shape, out normal, exits);
        if (usesSlack && depth > solid.Slack + hull.Skin)
            return 0;

        // Two circles have no seam to catch on, so any overlap counts while they are closing.
        if (depth <= hull.Skin)
            return hull.IsRound && shape.IsRound && Vector2.Dot(_body.RawVelocity - solid.Velocity, normal) < 0 ? depth : 0;

        // Within a wall of tiles, the way out is not into the next one.
        var open = solid.Tile is { } tile && shape.IsBox ? exits & (BodySides)tile.InterestingFaces : default;
        return open == default ? depth : NarrowPhase.Penetration(hull, shape, out normal, open);
    }

    /// <summary>Snaps a body down to a floor that has sloped away or sunk beneath it.</summary>
    private void SnapToFloor(GroundContact before)
    {
        float down = before.Down;
        float skin = _body.Hull.Skin;
        if (_body.SlidesOnSlopes || _body.Drop is not null || _body.RawVelocity.Y * down < MathF.Min(0, before.VelocityY * down))
            return;

        // Over a peak it has gone up while the floor went down.
        float overPeak = 2 * MathF.Abs(_body.Move.X) * world.MaxSlopeTangent;
        float reach = overPeak + MathF.Abs(before.Body?.Delta.Y ?? 0) + MathF.Abs(_body.Move.Y) + 4 * skin;
        var drop = new Vector2(0, down * reach);
        int index = FindFirst(drop, 1, isTrial: true, out var impact);
        if (index < 0 || !response.IsFloor(_body, impact.Normal))
            return;

        // From one level floor to a lower one is a fall. A box also stands level on each peak of a chain, but that is one floor.
        bool isSameChain = before.Body is { Outline.IsChain: true } && before.Body == _solids.All[index].Body;
        bool follows = impact.Normal.X != 0 || before.Normal.X != 0 || isSameChain
            || before.Body is { Kind: BodyKind.Dynamic } or { IsKinematic: true };
        if (!follows || (_body.IsGrounded && impact.Time * reach < skin))
            return;
        Slide(drop, elapsed: 1);
        if (_body.IsGrounded)
            _body.RawVelocity.Y = _body.Ground.VelocityY;
    }
}

/// <summary>What <see cref="SweptMover.Probe"/> found.</summary>
internal readonly record struct ProbeHit(float Distance, Vector2 Normal, object? Owner);
