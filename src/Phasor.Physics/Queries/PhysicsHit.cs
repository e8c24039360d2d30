using System.Numerics;
using Phasor.Tilemaps;

namespace Phasor.Physics;

/// <summary>What a query has found: a body or a tile.</summary>
public readonly record struct PhysicsHit
{
    /// <summary>The body, if it is one.</summary>
    public Body? Body { get; internal init; }

    /// <summary>The tile, if it is one.</summary>
    public Tile? Tile { get; internal init; }

    /// <summary>Where a ray meets it. For an overlap, its middle.</summary>
    public Vector2 Point { get; internal init; }

    /// <summary>The way that its surface faces there. For an overlap, the shortest way out of it.</summary>
    public Vector2 Normal { get; internal init; }

    /// <summary>How far the point is from the ray's start, or from the middle of the shape.</summary>
    public float Distance { get; internal init; }
}

/// <summary>What a query looks at. The default is every enabled body, and the colliding tiles of the physics' layers.</summary>
public readonly record struct QueryFilter
{
    /// <summary>The bits of the categories of the bodies to find. Defaults to all.</summary>
    public uint? Categories { get; init; }

    /// <summary>A body to leave out, such as the one that asks.</summary>
    public Body? Ignore { get; init; }

    /// <summary>Whether tiles are left out.</summary>
    public bool IgnoreTiles { get; init; }

    /// <summary>Any other test of a body.</summary>
    public Func<Body, bool>? Where { get; init; }

    internal bool Takes(Body body) =>
        body.IsAwake && body != Ignore && (body.Category & (Categories ?? uint.MaxValue)) != 0 && (Where?.Invoke(body) ?? true);
}
