using System.Numerics;
using Phasor.Rendering;

namespace Phasor.Tilemaps;

/// <summary>Lets tiles cast shadows.</summary>
public static class TileShadows
{
    extension(LightManager lights)
    {
        /// <summary>
        /// Makes a layer's colliding tiles block light, as they are in each frame: each with its collision shapes if it has any, and
        /// otherwise with its cell.
        /// </summary>
        public ShadowCaster AddTileShadows(ITileSource tiles) =>
            lights.AddShadow(new Caster(tiles.CurrentLayer) { Follow = tiles.CurrentLayer });
    }

    private sealed class Caster(TilemapLayer layer) : ShadowCaster
    {
        protected override void Cast(ShadowMap map)
        {
            var toWorld = layer.WorldTransform;
            if (toWorld.GetDeterminant() == 0)
                return;

            Span<Vector2> room = stackalloc Vector2[TilePlaces.MaxCorners];
            foreach (var tile in layer.GetTilesWithinShape(map.Reach.Bounds, TileFilter.Colliding))
            {
                if (tile.Definition is { Outlines.Count: > 0 } definition)
                {
                    for (int i = 0; i < definition.Outlines.Count; i++)
                        map.AddPolygon(definition.Outlines[i].Points, tile.PictureTransform * toWorld);
                    continue;
                }

                var corners = layer.Grid.CornersOf(tile.X, tile.Y, toWorld, room);
                for (int edge = 0; edge < corners.Length; edge++)
                {
                    var (from, to) = (corners[edge], corners[(edge + 1) % corners.Length]);
                    if (tile.IsOpenAt(edge))
                        map.AddEdge(toWorld.GetDeterminant() > 0 ? from : to, toWorld.GetDeterminant() > 0 ? to : from);
                }
            }
        }
    }
}
