namespace Phasor.Tilemaps;

/// <summary>How a picture is cut into tiles, which are numbered row by row.</summary>
internal readonly record struct SheetLayout(int Width, int Height, int Margin, int Spacing)
{
    public (int Columns, int Rows) CountIn(Frame sheet) => (Fit(sheet.Width, Width), Fit(sheet.Height, Height));

    public Frame[] Cut(Frame sheet)
    {
        var (columns, rows) = CountIn(sheet);
        var frames = new Frame[columns * rows];
        for (int id = 0; id < frames.Length; id++)
            frames[id] = Cut(sheet, id % columns, id / columns);
        return frames;
    }

    public Frame Cut(Frame sheet, int column, int row) => sheet.GetPart(new(Start(column, Width), Start(row, Height), Width, Height));

    private int Fit(int side, int tileSide) => Math.Max(0, (side - Margin + Spacing) / (tileSide + Spacing));

    private int Start(int place, int tileSide) => Margin + place * (tileSide + Spacing);
}
