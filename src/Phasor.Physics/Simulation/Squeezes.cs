using System.Numerics;

namespace Phasor.Physics;

/// <summary>An obstacle that presses a body against something else, and overlaps it because the body cannot give way.</summary>
/// <param name="Owner">The obstacle's body or tile layer.</param>
/// <param name="Normal">The direction in which it pushes.</param>
internal readonly record struct Squeeze(object Owner, Vector2 Normal);

/// <summary>
/// Remembers from which side each obstacle came at the moving body. Otherwise, once a press is half way through a body, the shortest way
/// out would be behind the press.
/// </summary>
internal sealed class Squeezes
{
    // The cosine of the angle within which two normals belong to the same push.
    private const float SamePush = 0.5f;

    private readonly List<Squeeze> _active = [];

    public void Load(Body body)
    {
        _active.Clear();
        if (body.Squeezes is { } stored)
            _active.AddRange(stored);
    }

    public void Clear() => _active.Clear();

    public void Add(object? owner, Vector2 normal)
    {
        if (owner is null)
            return;

        foreach (var squeeze in _active)
        {
            if (squeeze.Owner == owner && Vector2.Dot(squeeze.Normal, normal) > SamePush)
                return;
        }

        _active.Add(new(owner, normal));
    }

    /// <summary>The direction in which a solid pushes the body out, given the shortest one.</summary>
    public Vector2 WayOut(in Solid solid, Vector2 shortest)
    {
        var way = shortest;
        foreach (var (owner, normal) in _active)
        {
            if (owner != solid.Owner)
                continue;
            if (Vector2.Dot(normal, shortest) > SamePush)
                return shortest;
            way = normal;
        }

        return way;
    }

    /// <summary>Keeps, for the body's next move, the obstacles that still overlap it.</summary>
    public void Store(Body body, SolidList solids)
    {
        int earlier = body.Squeezes?.Count ?? 0;
        body.Squeezes?.Clear();
        for (int i = 0; i < _active.Count; i++)
        {
            var squeeze = _active[i];
            bool overlaps = Overlaps(body, solids, squeeze.Owner);
            if (overlaps)
            {
                body.Squeezes ??= [];
                body.Squeezes.Add(squeeze);
            }

            // A body that bounces would gain speed from each hit, and be shot out when it is released.
            if (overlaps || (i < earlier && body.Bounce != default))
                body.RawVelocity -= squeeze.Normal * Vector2.Dot(body.RawVelocity, squeeze.Normal);
        }
    }

    private static bool Overlaps(Body body, SolidList solids, object owner)
    {
        foreach (ref var solid in solids.All)
        {
            if (solid.Owner == owner && !solid.IsOneWay && !solid.IsIgnored
                && NarrowPhase.Penetration(body.Hull, solids.HullOf(solid), out _) > body.Hull.Skin)
                return true;
        }

        return false;
    }
}
