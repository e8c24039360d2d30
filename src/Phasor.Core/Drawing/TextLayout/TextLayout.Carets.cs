using System.Numerics;
using Phasor.Geometry;

namespace Phasor.Rendering;

// Where characters, carets and selections lie. All of it goes by graphemes, and points are pixels from the top-left corner.
public sealed partial class TextLayout
{
    /// <summary>The rectangle, in pixels, of the grapheme that holds a character. At the end of a line it has no width.</summary>
    public Rectangle GetCharacterBounds(int index)
    {
        ref readonly var line = ref Lines[RowOf(Guard.InRange(index, 0, Shaped.Text.Length, nameof(index)))];
        return FindCell(line, index) is { } cell
            ? Across(line, cell.Left, cell.Right)
            : GetCaretBounds(index);
    }

    /// <summary>The line that a caret is drawn as, with no width. One inside a grapheme stands before it.</summary>
    public Rectangle GetCaretBounds(TextCaret caret)
    {
        Guard.InRange(caret.Index, 0, Shaped.Text.Length, nameof(caret));
        ref readonly var line = ref Lines[RowOf(caret)];
        float x = Locate(line, caret) is { } found
            ? found.IsAtRight ? found.Cell.Right : found.Cell.Left
            : line.Bounds.X;
        return Across(line, x, x);
    }

    /// <summary>The caret nearest to a point.</summary>
    public TextCaret GetCaretAt(Vector2 point)
    {
        ref readonly var line = ref Lines[RowAt(point.Y)];
        TextCaret nearest = line.Characters.Start.Value;
        float least = float.PositiveInfinity;
        foreach (var cell in CellsOf(line))
        {
            float distance = MathF.Max(cell.Left - point.X, point.X - cell.Right);
            if (distance >= least)
                continue;

            least = distance;
            nearest = point.X < (cell.Left + cell.Right) / 2 ? cell.LeftCaret : cell.RightCaret;
        }

        return nearest;
    }

    /// <summary>Where the grapheme under a point begins, or null if none is there.</summary>
    public int? GetCharacterAt(Vector2 point)
    {
        ref readonly var line = ref Lines[RowAt(point.Y)];
        if (!(point.Y >= line.Bounds.Top && point.Y < line.Bounds.Bottom && point.X >= line.Bounds.Left && point.X < line.Bounds.Right))
            return null;

        // The spacing between two letters belongs to the one at its right.
        foreach (var cell in CellsOf(line))
        {
            if (point.X < cell.Right)
                return cell.Start;
        }

        return null;
    }

    /// <summary>Moves a caret as an arrow key does: by one grapheme on the screen, and on to the next line at the end of one.</summary>
    public TextCaret MoveCaret(TextCaret caret, bool toRight)
    {
        Guard.InRange(caret.Index, 0, Shaped.Text.Length, nameof(caret));
        int row = RowOf(caret);
        if (Locate(Lines[row], caret) is { } found
            && (found.IsAtRight != toRight ? found.Cell : Beside(row, found.Cell, toRight)) is { } cell)
            return toRight ? cell.RightCaret : cell.LeftCaret;

        int next = row + (toRight != Lines[row].IsRightToLeft ? 1 : -1);
        if (next < 0 || next >= Lines.Length)
            return caret;

        bool entersAtRight = Lines[next].IsRightToLeft == (next > row);
        TextCaret entry = Lines[next].Characters.Start.Value;
        foreach (var candidate in CellsOf(Lines[next]))
        {
            if (!entersAtRight)
                return candidate.LeftCaret;
            entry = candidate.RightCaret;
        }

        return entry;
    }

    /// <summary>
    /// The rectangles that cover the characters between two indexes, in either order. Mixed directions can give a line several.
    /// </summary>
    /// <param name="from">One end.</param>
    /// <param name="to">The other.</param>
    /// <param name="into">A list to empty and fill, or null for a new one.</param>
    public List<Rectangle> GetSelectionBounds(int from, int to, List<Rectangle>? into = null)
    {
        int start = Math.Min(Guard.InRange(from, 0, Shaped.Text.Length, nameof(from)), to);
        int end = Math.Max(from, Guard.InRange(to, 0, Shaped.Text.Length, nameof(to)));
        into ??= [];
        into.Clear();
        for (int row = RowOf(start); start < end && row < Lines.Length && Lines[row].Characters.Start.Value < end; row++)
        {
            bool continues = false;
            foreach (var cell in CellsOf(Lines[row]))
            {
                bool isSelected = cell.End > start && cell.Start < end;
                if (isSelected && continues)
                    into[^1] = Across(Lines[row], into[^1].Left, cell.Right);
                else if (isSelected)
                    into.Add(Across(Lines[row], cell.Left, cell.Right));
                continues = isSelected;
            }
        }

        return into;
    }

    /// <summary>The line at a height, or the nearest.</summary>
    internal int RowAt(float y)
    {
        var lines = Lines;
        int low = 0;
        int high = lines.Length - 1;
        while (low < high)
        {
            int middle = (low + high) / 2;
            if (y >= (lines[middle].Bounds.Bottom + lines[middle + 1].Bounds.Top) / 2)
                low = middle + 1;
            else
                high = middle;
        }

        return low;
    }

    private static Rectangle Across(in TextLine line, float left, float right) => line.Bounds with { X = left, Width = right - left };

    private LineCells CellsOf(in TextLine line) => new(Shaped, ClustersOf(line));

    internal int RowOf(TextCaret caret)
    {
        var lines = Lines;
        int low = 0;
        int high = lines.Length - 1;
        while (low < high)
        {
            int middle = (low + high + 1) / 2;
            if (lines[middle].Characters.Start.Value <= caret.Index)
                low = middle;
            else
                high = middle - 1;
        }

        bool staysAbove = caret.IsAfterPrevious && low > 0 && lines[low - 1].Characters.End.Value == caret.Index;
        return staysAbove ? low - 1 : low;
    }

    private Cell? FindCell(in TextLine line, int index)
    {
        foreach (var cell in CellsOf(line))
        {
            if (cell.Start <= index && index < cell.End)
                return cell;
        }

        return null;
    }

    /// <summary>The grapheme that a caret stands by, and on which side; or null on an empty line.</summary>
    private (Cell Cell, bool IsAtRight)? Locate(in TextLine line, TextCaret caret)
    {
        int index = Math.Clamp(caret.Index, line.Characters.Start.Value, line.Characters.End.Value);
        bool isAfter = caret.IsAfterPrevious || index == line.Characters.End.Value;
        if (isAfter && FindCell(line, index - 1) is { } before && before.End == index)
            return (before, !before.IsRightToLeft);
        return FindCell(line, index) is { } next ? (next, next.IsRightToLeft) : null;
    }

    private Cell? Beside(int row, Cell cell, bool toRight)
    {
        Cell? previous = null;
        foreach (var next in CellsOf(Lines[row]))
        {
            if (toRight ? previous == cell : next == cell)
                return toRight ? next : previous;
            previous = next;
        }

        return null;
    }
}
