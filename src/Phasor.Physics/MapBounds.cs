using Phasor.Tilemaps;

namespace Phasor.Physics;

/// <summary>Adds <c>SetWorldBounds</c> to maps.</summary>
public static class MapBounds
{
    extension(Tilemap map)
    {
        /// <summary>Makes the map's edges the bounds of its scene's arcade physics and main camera.</summary>
        /// <param name="sides">The edges that stop bodies with <see cref="Body.CollideWorldBounds"/>.</param>
        public Tilemap SetWorldBounds(BodySides sides = BodySides.All)
        {
            map.Scene.Physics.SetBounds(map.Bounds, sides);
            map.Scene.Cameras.Main.Bounds = map.Bounds;
            return map;
        }
    }
}
