using System.Numerics;
using Phasor.Geometry;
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
            lights.AddShadow(new Caster(tiles.CurrentLayer) { FollowTarget = tiles.CurrentLayer });
    }

    private sealed class Caster(TilemapLayer layer) : ShadowCaster
    {
        protected override void Cast(ShadowMap map)
        {
            var toWorld = layer.WorldTransform;
            if (toWorld.GetDeterminant() == 0)
                return;

            Span<Vector2> buffer = stackalloc Vector2[TilePlaces.MaxCorners];
            foreach (var tile in layer.GetTilesWithinShape(map.Reach.Bounds, TileFilter.Colliding))
            {
                var corners = layer.Grid.CornersOf(tile.X, tile.Y, toWorld, buffer);
                if (tile.Definition is { Outlines.Count: > 0 } definition)
                {
                    for (int i = 0; i < definition.Outlines.Count; i++)
                        CastOutline(map, tile, corners, definition.Outlines[i].Points, tile.PictureTransform * toWorld);
                    continue;
                }

                for (int edge = 0; edge < corners.Length; edge++)
                {
                    var from = corners[edge];
                    var to = corners[(edge + 1) % corners.Length];
                    if (tile.IsOpenAt(edge))
                        map.AddEdge(toWorld.GetDeterminant() > 0 ? from : to, toWorld.GetDeterminant() > 0 ? to : from);
                }
            }
        }

        private static void CastOutline(
            ShadowMap map, Tile tile, ReadOnlySpan<Vector2> cell, ReadOnlySpan<Vector2> points, Matrix3x2 toWorld)
        {
            bool isMirrored = toWorld.GetDeterminant() < 0;
            for (int i = 0; i < points.Length; i++)
            {
                Vector2 from = PortableMath.Transform(points[i], toWorld);
                Vector2 to = PortableMath.Transform(points[(i + 1) % points.Length], toWorld);
                if (!IsInsideTheSolid(tile, cell, from, to))
                    map.AddEdge(isMirrored ? to : from, isMirrored ? from : to);
            }
        }

        // Where a slope rests on a whole tile they are one solid, and a shadow from the join would lie across it.
        private static bool IsInsideTheSolid(Tile tile, ReadOnlySpan<Vector2> cell, Vector2 from, Vector2 to)
        {
            for (int edge = 0; edge < cell.Length; edge++)
            {
                var side = new Line(cell[edge], cell[(edge + 1) % cell.Length]);
                if (IsOn(side, from) && IsOn(side, to))
                    return tile.IsAgainstWholeTileAt(edge);
            }

            return false;
        }

        private static bool IsOn(Line side, Vector2 point) => Vector2.DistanceSquared(side.GetNearestPoint(point), point) < 0.01f;
    }
}
