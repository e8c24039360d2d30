using System.Numerics;

namespace Phasor.Physics;

/// <summary>
/// Puts the bodies of a settled pile to sleep. A few solver passes cannot balance a deep pile of circles exactly, so it would tremble for
/// ever. A sleeping body holds its place and still reports its contacts, until something that it touches moves or goes away.
/// </summary>
internal sealed class PileSleeping(SweptMover mover, PairSolver pairs)
{
    // A body falls asleep when it has stayed within its tolerance for this many seconds.
    private const float TimeToSleep = 0.5f;

    private bool _hasSleepers;

    /// <summary>How far a body may tremble and still count as resting.</summary>
    public static float ToleranceOf(Body body) => MathF.Min(1.5f, 0.4f * MathF.Min(body.HalfSize.X, body.HalfSize.Y));

    /// <summary>Hears of a body that steps take in again.</summary>
    public void NoteJoined(Body body) => _hasSleepers |= body.Sleep.IsAsleep;

    /// <summary>Wakes the sleepers that the solver has paired with a body that has since moved, or gone.</summary>
    public void WakeNeighbors()
    {
        if (!_hasSleepers)
            return;

        foreach (var (first, second) in pairs.All)
        {
            if (first.Sleep.IsAsleep && Disturbs(second, first))
                first.Sleep.Wake();
            if (second.Sleep.IsAsleep && Disturbs(first, second))
                second.Sleep.Wake();
        }
    }

    /// <summary>Makes a sleeper's move, so that it feels its obstacles, and takes the move back unless they have changed.</summary>
    public void Advance(Body body)
    {
        bool hasChanged = ForceOn(body) != body.Footing.Force || MathF.Abs(DigestOf(body) - body.Footing.Obstacles) > 0.05f
            || (body.LastFloor is { IsKinematic: true } floor && floor.Delta != default);
        if (hasChanged)
            body.Sleep.Disturb();

        var from = body.RawCenter;
        mover.Advance(body);
        if (Vector2.Distance(from, body.RawCenter) > body.Move.Length() + ToleranceOf(body))
            body.Sleep.Disturb();
        if (body.Sleep.IsAsleep)
        {
            body.RawCenter = from;
            body.RawVelocity = default;
        }
    }

    /// <summary>After the solver, times how long each body has been calm.</summary>
    public void Update(List<Body> bodies, float seconds)
    {
        if (!_hasSleepers && !pairs.HasPile)
            return;

        _hasSleepers = false;
        foreach (var body in new PrefetchedBodies(bodies))
        {
            if (!body.Sleep.IsAsleep)
                Update(body, seconds);
            else if (!body.IsGrounded && body.WasGrounded)
                KeepGround(body);
            body.Sleep.IsInPile = false;
            _hasSleepers |= body.Sleep.IsAsleep;
        }
    }

    private static Vector2 ForceOn(Body body) => body.TotalGravity + body.Acceleration;

    private static bool Disturbs(Body body, Body sleeper) =>
        body.Sleep.IsActive || !body.IsActive || !Pairing.ArePaired(body, sleeper, overlap: false);

    private static void KeepGround(Body body)
    {
        body.Ground = body.LastGround;
        body.Touched |= body.Ground.Down > 0 ? BodySides.Down : BodySides.Up;
    }

    private float DigestOf(Body body) => mover.DigestOfObstacles(body, ToleranceOf(body));

    private void Update(Body body, float seconds)
    {
        ref var sleep = ref body.Sleep;
        var force = ForceOn(body);
        float tolerance = ToleranceOf(body);
        if (force == default)
        {
            sleep.CalmTime = 0;
            return;
        }

        // A body in too small a gap between sleepers is thrown from side to side, and only its average is still.
        var footing = body.Footing;
        footing.Smoothed += (body.RawCenter - footing.Smoothed) / 4;
        if (body.DirectControl || Vector2.DistanceSquared(footing.Smoothed, footing.Anchor) > tolerance * tolerance)
        {
            footing.Anchor = footing.Smoothed;
            sleep.CalmTime = 0;
            return;
        }

        // Under weak gravity it takes longer to tell resting from falling.
        sleep.CalmTime += seconds;
        if (!sleep.IsInPile || sleep.CalmTime < TimeToSleep || force.Length() * sleep.CalmTime * sleep.CalmTime < 64 * tolerance)
            return;

        sleep.IsAsleep = true;
        footing.Force = force;
        footing.Obstacles = DigestOf(body);
        body.RawVelocity = default;
    }
}
