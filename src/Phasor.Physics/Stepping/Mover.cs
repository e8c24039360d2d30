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
        if (body.LastFooting.Normal != default && body.Footing.Normal == default)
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
        (_body, _searched) = (body, null);
        return surroundings.MayHinder(body);
    }

    private void Search(Box area)
    {
        area = area.Grown(4 * _body.Hull.Skin);
        if (_searched?.Holds(area) != true)
            surroundings.FindAll(_body, (_searched = area.Swept(_body.Move).Grown(1)).Value, _solids);
    }

    /// <param name="move">How far it is to go.</param>
    /// <param name="elapsed">The share of the step that the moving solids have behind them.</param>
    private void Slide(Vector2 move, float elapsed)
    {
        var (slides, climbs) = (0, false);
        for (; slides < MostSlides && FindFirst(move, elapsed, isTrial: false, out var impact) is >= 0 and var index; slides++)
        {
            ref var solid = ref _solids.All[index];
            elapsed += impact.Time * (1 - elapsed);
            if (impact.Time > 0)
                _body.FreeShare = MathF.Min(_body.FreeShare, elapsed);
            var carried = solid.Motion * (1 - elapsed);
            _body.Middle += move * impact.Time + impact.Normal * impact.Depth;
            if (_solids.HullOf(solid).IsBox && !_body.IsCircle && solid.Motion == default)
                MakeFlush(solid, impact.Normal);

            var (normal, stands) = responses.Hit(_body, solid, impact.Normal);
            var own = move * (1 - impact.Time) - carried;
            own = stands ? own with { Y = -own.X * normal.X / normal.Y } : climbs ? default : own - normal * Vector2.Dot(own, normal);
            (move, climbs) = (own + carried, stands && normal.X != 0);
        }

        if (slides < MostSlides)
            _body.Middle += move;
    }

    // A position that is a whole number should not come out as nearly one.
    private void MakeFlush(in Solid solid, Vector2 normal)
    {
        var flush = (solid is { Body: null, Tile: null } ? responses.EdgeOfBounds(normal) : solid.Center + normal * solid.Half) + normal * _body.Half;
        _body.Middle = normal.X != 0 ? _body.Middle with { X = flush.X } : _body.Middle with { Y = flush.Y };
    }

    /// <summary>The index of the first solid that stops a move, or -1.</summary>
    private int FindFirst(Vector2 move, float elapsed, bool isTrial, out Impact first)
    {
        Search(_body.Box.Swept(move));
        float handicap = 2 * _body.Hull.Skin / MathF.Max(move.Length(), 1e-6f);
        while (true)
        {
            var (best, least) = (-1, float.MaxValue);
            first = default;
            for (int i = 0; i < _solids.All.Length; i++)
            {
                if (Stops(_solids.All[i], move, elapsed, out var impact) && impact.Time + (impact.IsGraze ? handicap : 0) is var time && time < least)
                    (best, least, first) = (i, time, impact);
            }

            if (best < 0 || responses.Meet(_body, _solids.All[best], first.Normal, elapsed + first.Time * (1 - elapsed), isTrial))
                return best;
            _solids.All[best].IsIgnored = true;
        }
    }

    private bool Stops(in Solid solid, Vector2 move, float elapsed, out Impact impact)
    {
        var toCome = solid.Motion * (1 - elapsed);
        impact = default;

        // Slow circles overlap first and are then parted, along the line of their centres as in Phaser.
        if (solid.IsIgnored || (solid.IsRound && _body.IsCircle && elapsed < 1 && (move - toCome).Length() < MathF.Min(_body.Half.X, solid.Half.X)))
            return false;
        if (solid.Sides != BodySides.All && solid.Box.Min.Y < _body.DropsTo && solid is not { Body: null, Tile: null })
            return false;

        return Sweeps.Cast(_body.Hull.Moved(toCome), move - toCome, _solids.HullOf(solid), out impact)
            && responses.SideFacing(impact.Normal) is var side && (solid.Sides & side) != 0 && (_body.CheckCollision & Sides.Opposite(side)) != 0;
    }

    /// <summary>Takes it out of whatever it is in, the deepest first, and through nothing else.</summary>
    private void GetOut(float elapsed)
    {
        for (int round = 0; round < MostSlides; round++)
        {
            Search(_body.Box);
            var (best, most, way) = (-1, _body.Hull.Skin, Vector2.Zero);
            for (int i = 0; i < _solids.All.Length; i++)
            {
                if (DepthIn(_solids.All[i], elapsed, out var normal) is var depth && depth > most)
                    (best, most, way) = (i, depth, normal);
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
        if (solid.IsIgnored || exits == default || Sweeps.Depth(hull, _solids.HullOf(solid), out normal, exits) is var depth && depth <= hull.Skin)
            return 0;

        // Within a wall of tiles, the way out is not into the next one.
        return solid.Tile is { } tile && solid.Corners.Equals(default(Range)) && (exits & (BodySides)tile.InterestingFaces) is var open and not 0
            ? Sweeps.Depth(hull, _solids.HullOf(solid), out normal, open)
            : depth;
    }

    /// <summary>Brings a body that has walked off its floor down to it again, where that only slopes away or sinks.</summary>
    private void KeepToTheFloor(Footing before)
    {
        float down = -MathF.Sign(before.Normal.Y), sinking = (before.Body?.Delta.Y ?? 0) * down;
        if (_body.SlidesOnSlopes || _body.DropsTo is not null || (_body.Speeds.Y - before.VelocityY) * down < 0)
            return;

        float reach = MathF.Abs(_body.Move.X) * world.SteepestSlope + MathF.Max(0, sinking) + MathF.Abs(_body.Move.Y) + 4 * _body.Hull.Skin;
        var drop = new Vector2(0, down * reach);
        if (FindFirst(drop, 1, isTrial: true, out var impact) >= 0 && responses.IsFloor(_body, impact.Normal))
            Slide(drop, elapsed: 1);
    }
}
