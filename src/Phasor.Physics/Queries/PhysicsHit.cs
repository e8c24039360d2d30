using System.Numerics;
using Phasor.Tilemaps;

namespace Phasor.Physics;

/// <summary>A result of a raycast or an overlap query: a body or a tile.</summary>
public readonly record struct PhysicsHit
{
    /// <summary>The body that was hit, or null for a tile.</summary>
    public Body? Body { get; internal init; }

    /// <summary>The tile that was hit, or null for a body.</summary>
    public Tile? Tile { get; internal init; }

    /// <summary>The point where the ray hits. For an overlap, the centre of what was found.</summary>
    public Vector2 Point { get; internal init; }

    /// <summary>The surface normal at the hit. For an overlap, the shortest direction out.</summary>
    public Vector2 Normal { get; internal init; }

    /// <summary>The distance in pixels of <see cref="Point"/> from the ray's start, or from the centre of the query's shape.</summary>
    public float Distance { get; internal init; }
}

/// <summary>Narrows a query. By default it sees every enabled body and every colliding tile.</summary>
public readonly record struct QueryFilter
{
    /// <summary>The collision mask: the categories of the bodies to find. Defaults to all.</summary>
    public uint? Categories { get; init; }

    /// <summary>A body to ignore, such as the one that casts the ray.</summary>
    public Body? Ignore { get; init; }

    /// <summary>Whether tiles are ignored. Defaults to false.</summary>
    public bool IgnoreTiles { get; init; }

    /// <summary>A custom test: only bodies for which it returns true are found.</summary>
    public Func<Body, bool>? Where { get; init; }

    internal bool Accepts(Body body) =>
        body.IsActive && body != Ignore && (body.Category & (Categories ?? uint.MaxValue)) != 0 && (Where?.Invoke(body) ?? true);
}
