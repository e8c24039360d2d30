using System.Numerics;
using Phasor.Geometry;
using Phasor.Rendering;

namespace Phasor.Tilemaps;

/// <summary>The colours of a debug drawing of tiles. What has a clear colour is left out.</summary>
public sealed record TileDebugStyle
{
    /// <summary>The fill of a tile that does not collide. Defaults to a faint blue.</summary>
    public Color TileColor { get; init; } = new(90, 190, 255, 60);

    /// <summary>The fill of a tile that collides. Defaults to a translucent orange.</summary>
    public Color CollidingTileColor { get; init; } = new(255, 140, 40, 140);

    /// <summary>The line along an interesting face. Defaults to white.</summary>
    public Color FaceColor { get; init; } = Color.White;

    internal static TileDebugStyle Default { get; } = new();
}

/// <summary>
/// Draws tiles and their faces from a scene's <c>Render</c>, through <see cref="DebugDraw.Camera"/>. Hidden layers show too.
/// </summary>
public static class TileDebugging
{
    private const float FaceWidth = 2;

    extension(Tilemap map)
    {
        /// <summary>Draws the tiles in view on all the map's layers, for debugging.</summary>
        public void RenderDebug(DrawContext context, TileDebugStyle? style = null)
        {
            for (int i = 0; i < map.Layers.Count; i++)
                (map.Layers[i] as TilemapLayer)?.RenderDebug(context, style);
        }
    }

    extension(TilemapLayer layer)
    {
        /// <summary>Draws the layer's tiles that are in view, for debugging.</summary>
        public void RenderDebug(DrawContext context, TileDebugStyle? style = null)
        {
            style ??= TileDebugStyle.Default;
            var camera = context.Debug.Camera ?? context.Camera;
            var white = layer.Scene.Textures.White.BaseFrame;
            var inView = layer.GetTilesWithinShape(camera.WorldView, TileFilter.NotEmpty, camera);
            var scissor = context.Batch.Scissor;
            var viewport = camera.Viewport.GetBounds(context.ParentTransform);
            context.Batch.Scissor = scissor.Intersection(new((int)viewport.X, (int)viewport.Y, (int)viewport.Width, (int)viewport.Height));

            Span<Vector2> buffer = stackalloc Vector2[TilePlaces.MaxCorners];
            foreach (var tile in inView)
            {
                var color = tile.Collides ? style.CollidingTileColor : style.TileColor;
                Fill(context.Batch, white, OnDevice(tile, buffer, camera, context), color);
            }

            foreach (var tile in inView)
                Outline(context.Batch, white, OnDevice(tile, buffer, camera, context), tile, style.FaceColor);
            context.Batch.Scissor = scissor;
        }
    }

    private static Span<Vector2> OnDevice(Tile tile, Span<Vector2> buffer, Camera camera, DrawContext context)
    {
        var corners = tile.Layer.GetTileCorners(tile.X, tile.Y, buffer, camera);
        foreach (ref var corner in corners)
            corner = PortableMath.Transform(camera.GetScreenPoint(corner), context.ParentTransform);
        return corners;
    }

    private static void Fill(Batch batch, Frame white, ReadOnlySpan<Vector2> corners, Color color)
    {
        Corner At(Vector2 point) => new(point, default, color);
        for (int i = 1; color.A > 0 && i + 2 < corners.Length; i += 2)
            batch.AddQuad(white, At(corners[i]), At(corners[i + 1]), At(corners[0]), At(corners[i + 2]));
    }

    private static void Outline(Batch batch, Frame white, ReadOnlySpan<Vector2> corners, Tile tile, Color color)
    {
        for (int edge = 0; color.A > 0 && edge < corners.Length; edge++)
        {
            if (!tile.IsOpenAt(edge))
                continue;
            var along = corners[(edge + 1) % corners.Length] - corners[edge];
            var inward = Vector2.Normalize(new(-along.Y, along.X)) * FaceWidth;
            batch.AddFrame(white, new(along.X, along.Y, inward.X, inward.Y, corners[edge].X, corners[edge].Y), Matrix3x2.Identity, color);
        }
    }
}
