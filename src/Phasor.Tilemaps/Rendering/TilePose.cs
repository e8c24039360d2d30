using System.Numerics;
using Phasor.Geometry;

namespace Phasor.Tilemaps;

/// <summary>Where a tile's picture lies on its layer: scaled, mirrored and turned about its middle, in that order.</summary>
internal readonly record struct TilePose(Vector2 Center, Vector2 Scale, bool FlipX, bool FlipY, float Rotation)
{
    /// <summary>The pose of a cell's tile.</summary>
    public static TilePose Of(MapGrid grid, int x, int y, TileFlips flips, Tileset tileset, Frame frame)
    {
        var box = tileset.FillsCells ? grid.CellSize : frame.Size;
        var scale = ScaleInto(box, frame, tileset);
        bool flipX = (flips & TileFlips.Horizontal) != 0;
        bool flipY = (flips & TileFlips.Vertical) != 0;
        int degrees = 0;
        if (grid.Orientation == MapOrientation.Hexagonal)
        {
            degrees = ((flips & TileFlips.Diagonal) != 0 ? 60 : 0) + ((flips & TileFlips.Hexagonal) != 0 ? 120 : 0);
        }
        else if ((flips & TileFlips.Diagonal) != 0)
        {
            (flipX, flipY) = (flipY, flipX);
            flipY = !flipY;
            degrees = 90;
            box = new(box.Y, box.X);
        }

        var middle = grid.AnchorOf(x, y) + tileset.Offset * scale + box * new Vector2(0.5f, -0.5f);
        return new(middle, scale, flipX, flipY, Angles.ToRadians(degrees));
    }

    /// <summary>The pose of a tile object.</summary>
    public static TilePose Of(MapGrid grid, MapObject item, Tileset tileset, Frame frame)
    {
        var origin = tileset.ObjectOrigin ?? new(grid.Orientation == MapOrientation.Isometric ? 0.5f : 0, 1);
        var box = item.PictureBox ?? new(-origin * item.Size, item.Size);
        var scale = ScaleInto(box.Size, frame, tileset);
        float rotation = Angles.ToRadians(item.Angle);
        var middle = box.Center + tileset.Offset * scale;
        return new(
            grid.Project(item.Position) + PortableMath.Transform(middle, PortableMath.CreateRotation(rotation)),
            scale,
            (item.Flips & TileFlips.Horizontal) != 0,
            (item.Flips & TileFlips.Vertical) != 0,
            rotation);
    }

    public TilePose Rotated(float radians) => this with { Rotation = Rotation + radians };

    /// <summary>The matrix from the frame's pixels to the layer's.</summary>
    public Matrix3x2 ToMatrix(Frame frame)
    {
        var place = Matrix3x2.CreateScale(FlipX ? -Scale.X : Scale.X, FlipY ? -Scale.Y : Scale.Y);
        if (Rotation != 0)
            place *= PortableMath.CreateRotation(Rotation);
        return place with { Translation = Center - PortableMath.TransformNormal(frame.Size / 2, place) };
    }

    private static Vector2 ScaleInto(Vector2 box, Frame frame, Tileset tileset)
    {
        var scale = box / frame.Size;
        return tileset.PreservesAspect ? new(MathF.Min(scale.X, scale.Y)) : scale;
    }
}
