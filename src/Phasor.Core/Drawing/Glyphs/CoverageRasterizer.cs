namespace Phasor;

/// <summary>
/// Works out exactly how much of each pixel some outlines cover. Each edge adds its signed area to the pixels that it crosses, and a
/// running sum along each row carries that on to the right.
/// </summary>
internal sealed class CoverageRasterizer
{
    private readonly ScratchList<float> _steps = new();
    private int _width;
    private int _height;

    /// <summary>Fills rows of pixels. Outlines may reach beyond them.</summary>
    public void Fill(Contours outlines, Span<byte> coverage, int width)
    {
        _width = width;
        _height = coverage.Length / width;
        var steps = _steps.Resize((width + 2) * _height);
        steps.Clear();
        for (int run = 0; run < outlines.Count; run++)
        {
            var points = outlines[run];
            for (int i = 0; i < points.Length; i++)
                AddEdge(steps, points[i == 0 ? points.Length - 1 : i - 1], points[i]);
        }

        for (int y = 0; y < _height; y++)
        {
            var row = steps.Slice(y * (width + 2), width);
            var pixels = coverage.Slice(y * width, width);
            float sum = 0;
            for (int x = 0; x < row.Length; x++)
            {
                sum += row[x];
                int level = (int)(MathF.Abs(sum) * 255 + 0.5f);
                pixels[x] = (byte)(level < 255 ? level : 255);
            }
        }
    }

    private void AddEdge(Span<float> steps, Point2 from, Point2 to)
    {
        float sign = from.Y < to.Y ? 1 : -1;
        var upper = sign > 0 ? from : to;
        var lower = sign > 0 ? to : from;
        float top = MathF.Max(upper.Y, 0);
        float bottom = MathF.Min(lower.Y, _height);
        float slope = (lower.X - upper.X) / (lower.Y - upper.Y);
        if (!(top < bottom) || !float.IsFinite(slope))
            return;

        for (int y = (int)top; y < bottom; y++)
        {
            float enters = MathF.Max(top, y);
            float leaves = MathF.Min(bottom, y + 1);
            float a = upper.X + (enters - upper.Y) * slope;
            float b = upper.X + (leaves - upper.Y) * slope;
            AddWithinRow(steps.Slice(y * (_width + 2), _width + 2), MathF.Min(a, b), MathF.Max(a, b), sign * (leaves - enters));
        }
    }

    private void AddWithinRow(Span<float> row, float left, float right, float height)
    {
        if (!(left < _width))
            return;
        if (right <= 0)
        {
            row[0] += height;
            return;
        }

        if (left >= 0 && right <= (int)left + 1)
        {
            AddWithinPixel(row, (int)left, (left + right) / 2, height);
            return;
        }

        float heightPerPixel = height / (right - left);
        row[0] += MathF.Max(0, -left) * heightPerPixel;
        for (int x = (int)MathF.Max(left, 0); x < right && x < _width; x++)
        {
            float enters = MathF.Max(left, x);
            float leaves = MathF.Min(right, x + 1);
            AddWithinPixel(row, x, (enters + leaves) / 2, (leaves - enters) * heightPerPixel);
        }
    }

    private static void AddWithinPixel(Span<float> row, int x, float middle, float height)
    {
        float uncovered = (middle - x) * height;
        row[x] += height - uncovered;
        row[x + 1] += uncovered;
    }
}
