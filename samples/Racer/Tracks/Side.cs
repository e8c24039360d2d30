using System.Numerics;

namespace Racer;

/// <summary>A side of a cell, in clockwise order.</summary>
public enum Side
{
    Top,
    Right,
    Bottom,
    Left,
}

/// <summary>A square of the world's grid. Rows count downwards, so the track runs into negative ones.</summary>
public readonly record struct Cell(int Column, int Row)
{
    public Vector2 Center => new Vector2(Column, Row) * PieceKind.Size;

    public static Cell At(Vector2 point) =>
        new((int)MathF.Floor(point.X / PieceKind.Size + 0.5f), (int)MathF.Floor(point.Y / PieceKind.Size + 0.5f));

    public Cell Beyond(Side side) => side switch
    {
        Side.Top => this with { Row = Row - 1 },
        Side.Right => this with { Column = Column + 1 },
        Side.Bottom => this with { Row = Row + 1 },
        _ => this with { Column = Column - 1 },
    };
}

public static class Sides
{
    extension(Side side)
    {
        public Side Opposite => side.Turned(2);

        public Side Turned(int quarterTurns) => (Side)(((int)side + quarterTurns) & 3);
    }
}
