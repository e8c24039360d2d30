using System.Runtime.CompilerServices;
using Phasor.Tilemaps;

namespace Phasor.Physics;

/// <summary>
/// Adds colliders, which keep things apart, and overlaps, which only report. A side is a <see cref="Body"/>, a game object that has
/// one, a group of those, or a layer of tiles. The callback is the collider's <see cref="Collider{TFirst, TSecond}.Collided"/>.
/// </summary>
public static class ColliderFactories
{
    extension(ArcadePhysics physics)
    {
        /// <summary>Makes two things collide.</summary>
        public Collider<TA, TB> AddCollider<TA, TB>(TA first, TB second, Action<Contact<TA, TB>>? callback = null)
            where TA : class where TB : class => Between(physics, false, One(physics, first), One(physics, second), callback);

        /// <summary>Makes a thing collide with the members of a group.</summary>
        [OverloadResolutionPriority(1)]
        public Collider<TA, TB> AddCollider<TA, TB>(TA first, Group<TB> second, Action<Contact<TA, TB>>? callback = null)
            where TA : class where TB : GameObject => Between(physics, false, One(physics, first), Many(physics, second), callback);

        /// <summary>Makes the members of a group collide with a thing.</summary>
        [OverloadResolutionPriority(1)]
        public Collider<TA, TB> AddCollider<TA, TB>(Group<TA> first, TB second, Action<Contact<TA, TB>>? callback = null)
            where TA : GameObject where TB : class => Between(physics, false, Many(physics, first), One(physics, second), callback);

        /// <summary>Makes the members of two groups collide. With the same group twice, they collide with each other.</summary>
        [OverloadResolutionPriority(2)]
        public Collider<TA, TB> AddCollider<TA, TB>(Group<TA> first, Group<TB> second, Action<Contact<TA, TB>>? callback = null)
            where TA : GameObject where TB : GameObject => Between(physics, false, Many(physics, first), Many(physics, second), callback);

        /// <summary>Makes a thing collide with a layer's colliding tiles: their collision shapes, or else their cells.</summary>
        [OverloadResolutionPriority(1)]
        public Collider<TA, Tile> AddCollider<TA>(TA first, TilemapLayer tiles, Action<Contact<TA, Tile>>? callback = null)
            where TA : class => WithTiles(physics, false, One(physics, first), tiles, callback);

        /// <summary>Makes the members of a group collide with a layer's colliding tiles.</summary>
        [OverloadResolutionPriority(2)]
        public Collider<TA, Tile> AddCollider<TA>(Group<TA> first, TilemapLayer tiles, Action<Contact<TA, Tile>>? callback = null)
            where TA : GameObject => WithTiles(physics, false, Many(physics, first), tiles, callback);

        /// <summary>Watches two things for overlaps.</summary>
        public Collider<TA, TB> AddOverlap<TA, TB>(TA first, TB second, Action<Contact<TA, TB>>? callback = null)
            where TA : class where TB : class => Between(physics, true, One(physics, first), One(physics, second), callback);

        /// <summary>Watches a thing for overlaps with the members of a group.</summary>
        [OverloadResolutionPriority(1)]
        public Collider<TA, TB> AddOverlap<TA, TB>(TA first, Group<TB> second, Action<Contact<TA, TB>>? callback = null)
            where TA : class where TB : GameObject => Between(physics, true, One(physics, first), Many(physics, second), callback);

        /// <summary>Watches the members of a group for overlaps with a thing.</summary>
        [OverloadResolutionPriority(1)]
        public Collider<TA, TB> AddOverlap<TA, TB>(Group<TA> first, TB second, Action<Contact<TA, TB>>? callback = null)
            where TA : GameObject where TB : class => Between(physics, true, Many(physics, first), One(physics, second), callback);

        /// <summary>Watches the members of two groups for overlaps, or those of one with each other.</summary>
        [OverloadResolutionPriority(2)]
        public Collider<TA, TB> AddOverlap<TA, TB>(Group<TA> first, Group<TB> second, Action<Contact<TA, TB>>? callback = null)
            where TA : GameObject where TB : GameObject => Between(physics, true, Many(physics, first), Many(physics, second), callback);

        /// <summary>Watches a thing for overlaps with a layer's tiles, whether those collide or not.</summary>
        [OverloadResolutionPriority(1)]
        public Collider<TA, Tile> AddOverlap<TA>(TA first, TilemapLayer tiles, Action<Contact<TA, Tile>>? callback = null)
            where TA : class => WithTiles(physics, true, One(physics, first), tiles, callback);

        /// <summary>Watches the members of a group for overlaps with a layer's tiles.</summary>
        [OverloadResolutionPriority(2)]
        public Collider<TA, Tile> AddOverlap<TA>(Group<TA> first, TilemapLayer tiles, Action<Contact<TA, Tile>>? callback = null)
            where TA : GameObject => WithTiles(physics, true, Many(physics, first), tiles, callback);
    }

    private static Side<T> One<T>(ArcadePhysics physics, T thing) where T : class
    {
        var body = thing switch
        {
            Body own => own,
            TilemapLayer => throw new ArgumentException("A layer of tiles goes second.", nameof(thing)),
            GameObject gameObject => gameObject.Body,
            _ => throw new ArgumentException(
                $"{thing?.GetType().Name ?? "Null"} cannot collide. Pass a Body, an object that has one, a Group or a TilemapLayer.",
                nameof(thing)),
        };
        return body.World == physics && !body.IsDestroyed
            ? new(() => BodySide.Of(body) ?? new BodySide(body), _ => thing)
            : throw new ArgumentException("That body has been destroyed, or is in another scene.", nameof(thing));
    }

    private static Side<T> Many<T>(ArcadePhysics physics, Group<T> group) where T : GameObject =>
        (group ?? throw new ArgumentNullException(nameof(group))).Scene == physics.Scene
            ? new(() => physics.Colliders.Graph.SideOf(physics, group), body => (T)body.GameObject!)
            : throw new ArgumentException("That group is in another scene.", nameof(group));

    private static Collider<TA, TB> Between<TA, TB>(
        ArcadePhysics physics, bool isOverlap, Side<TA> first, Side<TB> second, Action<Contact<TA, TB>>? callback)
    {
        var collider = new Collider<TA, TB>(physics, isOverlap, pair => first.Read(pair.Body), pair => second.Read(pair.Other!))
        {
            First = first.Find(),
            Second = second.Find(),
        };
        collider.Collided += callback;
        physics.Colliders.Add(collider);
        return collider;
    }

    private static Collider<TA, Tile> WithTiles<TA>(
        ArcadePhysics physics, bool isOverlap, Side<TA> first, TilemapLayer tiles, Action<Contact<TA, Tile>>? callback)
    {
        var collider = new Collider<TA, Tile>(physics, isOverlap, pair => first.Read(pair.Body), pair => pair.Tile)
        {
            Layer = tiles ?? throw new ArgumentNullException(nameof(tiles)),
            First = first.Find(),
        };
        collider.Collided += callback;
        physics.Colliders.Add(collider);
        physics.TrackLayer(tiles);
        if (!isOverlap)
            physics.IncludeInQueries(tiles);
        return collider;
    }

    private readonly record struct Side<T>(Func<ColliderSide> Find, Func<Body, T> Read);
}
