using System.Numerics;
using Phasor.Geometry;

namespace Phasor.Physics;

/// <summary>
/// A tween runs once a frame, after the fixed steps, so what it moves is drawn ahead of them. This draws the bodies that follow it the
/// same distance ahead, so that their feet stay on the floor at any frame rate.
/// </summary>
internal sealed class RiderSmoothing(ChangeTracker tracker, ChangeFollower follower, RestingBodies resting)
{
    // Those that stand on a dynamic body are kept apart, as they take the lead of the platform at the bottom of their stack.
    private readonly List<Body> _riders = [], _stacked = [], _stirring = new(16);

    public void Clear()
    {
        _riders.Clear();
        _stacked.Clear();
    }

    public void Add(Body body) => (body.Ground.Body is { Kind: BodyKind.Dynamic } ? _stacked : _riders).Add(body);

    public void RemoveDestroyed()
    {
        _riders.RemoveAll(static body => body.IsDestroyed);
        _stacked.RemoveAll(static body => body.IsDestroyed);
    }

    public void Apply(GameTime time)
    {
        tracker.MeasureLayers(isStep: false);
        bool hasAnyLead = false;
        foreach (var body in new PrefetchedBodies(_riders))
        {
            var lead = PlatformLead(body, time.FixedStepFraction);
            hasAnyLead |= lead != default;
            Show(body, lead, time);
        }

        resting.FindStirring(_stirring);
        foreach (var body in _stirring)
            Show(body, PlatformLead(BottomOf(body), time.FixedStepFraction), time);
        _stirring.Clear();

        foreach (var body in new PrefetchedBodies(_stacked))
            Show(body, hasAnyLead ? PlatformLead(BottomOf(body), time.FixedStepFraction) : default, time);
    }

    private static void Show(Body body, Vector2 lead, in GameTime time)
    {
        if (!body.IsActive || body.Link is not { } link)
            return;

        link.Pull();
        if (lead != default || body.Change is not null || body.Followed != default)
            link.ShowAhead(lead + new Vector2(0, body.Change?.FootCorrection ?? 0), time);
    }

    private static Body BottomOf(Body body)
    {
        for (int depth = 0; depth < Stepper.MaxStackHeight && body.Ground.Body is { Kind: BodyKind.Dynamic } beneath; depth++)
            body = beneath;
        return body;
    }

    private Vector2 PlatformLead(Body body, float stepFraction)
    {
        var platform = body.Ground.Body?.Synced;
        if (platform is null ? !tracker.HasMovedLayers : platform is { Change: null, DirectControl: false })
            return default;

        var floor = follower.FloorMoveOf(body, body.Ground, isInStep: false);
        var lead = floor.Move;
        float friction = floor.Friction;
        if (platform is { DirectControl: true, IsActive: true, Link: { } link })
        {
            lead += link.TargetCenter - PortableMath.Lerp(platform.Start, platform.RawCenter, stepFraction);
            friction = platform.Friction;
        }

        if (lead != default)
            lead -= ChangeFollower.InheritedWithFloor(body.Synced, body.Ground);
        return lead with { X = lead.X * friction };
    }
}
