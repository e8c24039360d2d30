using System.Numerics;
using Phasor.Geometry;

namespace Phasor.Physics;

/// <summary>
/// A tween runs once a frame, after the fixed steps, so what it moves is drawn ahead of them. This draws the bodies that follow it the
/// same distance ahead, so that their feet stay on the floor at any frame rate.
/// </summary>
internal sealed class RiderSmoothing(ChangeTracker tracker, ChangeFollower follower)
{
    private readonly List<Body> _riders = [];

    public void Clear() => _riders.Clear();

    public void Add(Body body) => _riders.Add(body);

    public void RemoveDestroyed() => _riders.RemoveAll(static body => body.IsDestroyed);

    public void Apply(GameTime time)
    {
        if (_riders.Count == 0)
            return;

        tracker.MeasureLayers(isStep: false);
        foreach (var body in new PrefetchedBodies(_riders))
        {
            if (!body.IsAwake)
                continue;

            var lead = new Vector2(0, body.Synced.Change?.FootCorrection ?? 0);
            body.Link!.ShowAhead(lead + PlatformLead(body, time.FixedStepFraction), time);
        }
    }

    private Vector2 PlatformLead(Body body, float stepFraction)
    {
        for (int depth = 0; depth < Stepper.MaxStackHeight && body.Ground.Body is { Kind: BodyKind.Dynamic } beneath; depth++)
            body = beneath;

        var platform = body.Ground.Body?.Synced;
        var floor = follower.FloorMoveOf(body, body.Ground, isInStep: false);
        var lead = floor.Move;
        float friction = floor.Friction;
        if (platform is { DirectControl: true, IsAwake: true, Link: { } link })
        {
            lead += link.TargetCenter - PortableMath.Lerp(platform.Start, platform.RawCenter, stepFraction);
            friction = platform.Friction;
        }

        if (lead != default)
            lead -= ChangeFollower.InheritedWithFloor(body.Synced, body.Ground);
        return lead with { X = lead.X * friction };
    }
}
