namespace Phasor;

/// <summary>Finds room for rectangles on a page, in rows of about their own height.</summary>
internal sealed class ShelfPacker(int pageWidth, int pageHeight)
{
    private readonly List<PixelRect> _shelves = new(capacity: 128);

    /// <summary>The size of the part that has been used.</summary>
    public (int Width, int Height) Used { get; private set; }

    public void Clear()
    {
        _shelves.Clear();
        Used = default;
    }

    /// <summary>Takes room for a rectangle, or gives null if there is none.</summary>
    public PixelRect? Place(int width, int height)
    {
        int best = -1;
        for (int i = 0; i < _shelves.Count; i++)
        {
            if (_shelves[i].Height >= height && _shelves[i].Width + width <= pageWidth
                && (best < 0 || _shelves[i].Height < _shelves[best].Height))
                best = i;
        }

        // A shelf that is far too high is only for when there is no room for a new one.
        if ((best < 0 || _shelves[best].Height > height * 3 / 2 + 2) && width <= pageWidth && Used.Height + height <= pageHeight)
        {
            best = _shelves.Count;
            _shelves.Add(new(0, Used.Height, 0, height));
        }

        if (best < 0)
            return null;

        var shelf = _shelves[best] = _shelves[best] with { Width = _shelves[best].Width + width };
        Used = (Math.Max(Used.Width, shelf.Right), Math.Max(Used.Height, shelf.Bottom));
        return new(shelf.Right - width, shelf.Y, width, height);
    }
}
