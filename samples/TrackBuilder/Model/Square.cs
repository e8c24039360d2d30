namespace TrackBuilder.Model;

/// <summary>Some of a cell's sides.</summary>
[Flags]
public enum Sides
{
    None = 0,
    North = 1,
    East = 2,
    South = 4,
    West = 8,
}

public static class Compass
{
    public static IReadOnlyList<Sides> All { get; } = [Sides.North, Sides.East, Sides.South, Sides.West];

    public static Sides Opposite(this Sides side) => (Sides)(((int)side << 2 | (int)side >> 2) & 15);
}

/// <summary>The place of a cell, on the grid or off it.</summary>
public readonly record struct Square(int Column, int Row)
{
    public Square Beyond(Sides side) => side switch
    {
        Sides.North => this with { Row = Row - 1 },
        Sides.East => this with { Column = Column + 1 },
        Sides.South => this with { Row = Row + 1 },
        Sides.West => this with { Column = Column - 1 },
        _ => this,
    };

    /// <summary>The cells along a line from this one to another, both included. Each shares a side with the one before.</summary>
    public IEnumerable<Square> LineTo(Square end)
    {
        long columns = Math.Abs(end.Column - Column);
        long rows = Math.Abs(end.Row - Row);
        for (int across = 0, down = 0; across + down <= columns + rows;)
        {
            yield return new(Column + across * Math.Sign(end.Column - Column), Row + down * Math.Sign(end.Row - Row));

            // Whichever border the line crosses next.
            if (down == rows || (2 * across + 1) * rows < (2 * down + 1) * columns)
                across++;
            else
                down++;
        }
    }
}
