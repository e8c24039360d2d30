using System.Numerics;

namespace Phasor.Physics;

/// <summary>
/// Moves one body through what it cannot move. Every move of a body goes through here and is swept, pushes too, which is why none ever
/// ends up beyond a wall.
/// </summary>
internal sealed class Mover(ArcadePhysics world, Surroundings surroundings, Responses responses)
{
    // A move that has not got clear after this many surfaces is in a wedge, and stops.
    private const int MostSlides = 6;

    private readonly SolidList _solids = new();
    private Body _body = null!;
    private Box? _searched;

    /// <summary>Makes a body's own move of this step.</summary>
    public void Advance(Body body)
    {
        if (!Begin(body))
        {
            responses.MoveWithinBounds(body, body.Move);
            return;
        }

        GetOut(elapsed: 0);
        Slide(body.Move, elapsed: 0);
        GetOut(elapsed: 1);
        if (body.Footing.Exists && body.Move.X != 0)
            KeepToTheFloor(body.Footing);
        else if (!body.Footing.Exists && body.LastFooting.Exists)
            KeepToTheFloor(body.LastFooting);
    }

    /// <summary>Pushes a body as far as it will go, and returns how far that was.</summary>
    public Vector2 Push(Body body, Vector2 move)
    {
        var from = body.Middle;
        if (Begin(body))
            Slide(move, elapsed: 1);
        else
            responses.MoveWithinBounds(body, move);
        return body.Middle - from;
    }

    /// <summary>The share of its own move that a body could make before anything is in its way.</summary>
    public float FreeShareOf(Body body) => Begin(body) && FindFirst(body.Move, 0, isTrial: true, out var impact) >= 0 ? impact.Time : 1;

    private bool Begin(Body body)
    {
        _body = body;
        _searched = null;
        return surroundings.MayHinder(body);
    }

    private void Search(Box area)
    {
        area = area.Grown(4 * _body.Hull.Skin);
        if (_searched?.Holds(area) == true)
            return;

        _searched = area.Swept(_body.Move).Grown(1);
        surroundings.FindAll(_body, _searched.Value, _solids);
    }

    /// <param name="move">How far it is to go.</param>
    /// <param name="elapsed">The share of the step that the moving solids have behind them.</param>
    private void Slide(Vector2 move, float elapsed)
    {
        bool climbs = false;
        for (int slides = 0; slides < MostSlides; slides++)
        {
            var from = _body.Middle;
            int index = FindFirst(move, elapsed, isTrial: false, out var impact);

            // A filter may have put it somewhere else, or disabled it.
            if (_body.Middle != from || !_body.IsAwake)
                return;
            if (index < 0)
            {
                _body.Middle += move;
                return;
            }

            ref var solid = ref _solids.All[index];
            elapsed += impact.Time * (1 - elapsed);
            if (impact.Time > 0)
                _body.FreeShare = MathF.Min(_body.FreeShare, elapsed);
            var carried = solid.Motion * (1 - elapsed);
            var (normal, stands) = responses.Hit(_body, solid, impact.Normal);
            _body.Middle += move * impact.Time + (stands ? new(0, 1 / normal.Y) : impact.Normal) * impact.Depth;
            if (_solids.HullOf(solid).IsBox && !_body.IsCircle && solid.Motion == default)
                MakeFlush(solid, impact.Normal);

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

    // A position that is a whole number should not come out as nearly one.
    private void MakeFlush(in Solid solid, Vector2 normal)
    {
        var face = solid.IsBounds ? responses.EdgeOfBounds(normal) : solid.Center + normal * solid.Half;
        var flush = face + normal * _body.Half;
        flush = normal.X != 0 ? _body.Middle with { X = flush.X } : _body.Middle with { Y = flush.Y };

        // This move is not swept, so it must not be what takes a squeezed body out of the solid.
        if (Vector2.Distance(flush, _body.Middle) <= _body.Hull.Skin)
            _body.Middle = flush;
    }

    /// <summary>The index of the first solid that stops a move, or -1.</summary>
    private int FindFirst(Vector2 move, float elapsed, bool isTrial, out Impact first)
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

            if (best < 0 || responses.Meet(_body, _solids.All[best], first.Normal, elapsed + first.Time * (1 - elapsed), isTrial))
                return best;
            _solids.All[best].IsIgnored = true;
        }
    }

    // A corner counts only once it would be cut by some of the skin.
    private float RankOf(in Impact impact, Vector2 move)
    {
        if (!impact.IsGraze)
            return impact.Time;

        float toCut = MathF.Max(1e-6f, _body.Hull.Skin * 0.75f - impact.Depth);
        return impact.Time + toCut / MathF.Max(-Vector2.Dot(move, impact.Normal), 1e-3f);
    }

    private bool Stops(in Solid solid, Vector2 move, float elapsed, out Impact impact)
    {
        var toCome = solid.Motion * (1 - elapsed);
        impact = default;

        // Slow circles overlap first and are then parted, along the line of their centres as in Phaser.
        if (solid.IsIgnored || (solid.IsRound && _body.IsCircle && elapsed < 1 && (move - toCome).Length() < _body.Half.X))
            return false;
        if (solid.IsOneWay && _body.Drop?.Passes(solid.Box) == true)
            return false;

        var hull = _solids.HullOf(solid);
        if (!(Sweeps.Cast(_body.Hull.Moved(toCome), move - toCome, hull, out impact) || GoesDeeper(solid, move, out impact)))
            return false;

        // A slow box may also cut the corner of another, as it does there.
        var overlap = _body.Half + solid.Half - Vector2.Abs(_body.Middle + move - solid.Center);
        if (hull.IsBox && !_body.IsCircle && Vector2.LessThanAll(Vector2.Abs(move - toCome), 2 * _body.Half)
            && (impact.Normal.X == 0 ? overlap.X : overlap.Y) <= _body.Hull.Skin)
            return false;

        var side = responses.SideFacing(impact.Normal);
        return (solid.Sides & side) != 0 && (_body.CheckCollision & Sides.Opposite(side)) != 0;
    }

    // What has been squeezed into a wall must not go on through it.
    private bool GoesDeeper(in Solid solid, Vector2 move, out Impact impact)
    {
        impact = default;
        if (solid.Exits == default || solid.Motion != default)
            return false;

        float depth = Sweeps.Depth(_body.Hull, _solids.HullOf(solid), out var normal, solid.Exits);
        impact = new(0, normal, 0, IsGraze: false);
        return depth > _body.Hull.Skin && Vector2.Dot(move, normal) < -1e-5f * move.Length();
    }

    /// <summary>Takes it out of whatever it is in, the deepest first, and through nothing else.</summary>
    private void GetOut(float elapsed)
    {
        for (int round = 0; round < MostSlides; round++)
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
            _solids.All[best].IsIgnored = !responses.Meet(_body, solid, way, elapsed, isTrial: false);
            if (_solids.All[best].IsIgnored)
                continue;

            responses.Hit(_body, solid, way);
            var from = _body.Middle;
            Slide(way * most, elapsed: 1);
            if (_body.Middle == from)
                return;
        }
    }

    private float DepthIn(in Solid solid, float elapsed, out Vector2 normal)
    {
        var hull = _body.Hull.Moved(solid.Motion * (1 - elapsed));
        var exits = solid.Exits & Sides.Opposite(_body.CheckCollision);
        normal = default;
        if (solid.IsIgnored || exits == default)
            return 0;

        var shape = _solids.HullOf(solid);
        float depth = Sweeps.Depth(hull, shape, out normal, exits);

        // Two circles have no join to be caught on, so any overlap counts that they are still adding to.
        if (depth <= hull.Skin)
            return hull.IsRound && shape.IsRound && Vector2.Dot(_body.Speeds - solid.Velocity, normal) < 0 ? depth : 0;

        // Within a wall of tiles, the way out is not into the next one.
        var open = solid.Tile is { } tile && shape.IsBox ? exits & (BodySides)tile.InterestingFaces : default;
        return open == default ? depth : Sweeps.Depth(hull, shape, out normal, open);
    }

    /// <summary>Brings a body that has walked off its floor down to it again, where that only slopes away or sinks.</summary>
    private void KeepToTheFloor(Footing before)
    {
        float down = -MathF.Sign(before.Normal.Y);
        float skin = _body.Hull.Skin;
        if (_body.SlidesOnSlopes || _body.Drop is not null || _body.Speeds.Y * down < MathF.Min(0, before.VelocityY * down))
            return;

        // Over a peak it has gone up while the floor went down.
        float overPeak = 2 * MathF.Abs(_body.Move.X) * world.SteepestSlope;
        float reach = overPeak + MathF.Abs(before.Body?.Delta.Y ?? 0) + MathF.Abs(_body.Move.Y) + 4 * skin;
        var drop = new Vector2(0, down * reach);
        int index = FindFirst(drop, 1, isTrial: true, out var impact);
        if (index < 0 || !responses.IsFloor(_body, impact.Normal))
            return;

        // From one level floor to a lower one is a fall. A box also stands level on each peak of a chain, but that is one floor.
        bool isSameChain = before.Body is { Outline.IsChain: true } && before.Body == _solids.All[index].Body;
        bool follows = impact.Normal.X != 0 || before.Normal.X != 0 || isSameChain || before.Body is { Kind: not BodyKind.Static };
        if (!follows || (_body.Footing.Exists && impact.Time * reach < skin))
            return;
        Slide(drop, elapsed: 1);
        if (_body.Footing.Exists)
            _body.Speeds.Y = _body.Footing.VelocityY;
    }
}
