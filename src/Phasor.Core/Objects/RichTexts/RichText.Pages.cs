using Phasor.Rendering;

namespace Phasor;

// A page ends at a [page] tag, after MaxLines lines, or where FixedHeight is full.
public partial class RichText
{
    private readonly ScratchList<int> _pageStarts = new(capacity: 1);
    private int _page;
    private bool _hasFoundAllPages;

    // The first character of the page that was turned to. When the pages change size, the one that has it is shown.
    private int? _pageAnchor;

    /// <summary>The page that the rich text shows, from 0. New markup begins at the first.</summary>
    public int Page
    {
        get
        {
            _ = Layout;
            return _page;
        }

        set => TurnTo(Guard.InRange(value, 0, PageCount - 1, nameof(Page)), _pageStarts[value]);
    }

    /// <summary>How many pages the rich text has.</summary>
    public int PageCount
    {
        get
        {
            _ = Layout;
            if (!_hasFoundAllPages)
            {
                FindPages(Layout, int.MaxValue);
                LayOut(Layout, _pageStarts[_page]);
            }

            return _pageStarts.Count;
        }
    }

    /// <summary>The characters of the page that it shows.</summary>
    internal (int Start, int End) PageRange => (Layout.Lines[0].Characters.Start.Value, Layout.Rest ?? Characters.Length);

    private protected override void LayOut(TextLayout layout)
    {
        _pageStarts.Count = 0;
        _pageStarts.Add(0);
        _hasFoundAllPages = false;
        if (_pageAnchor is { } anchor)
        {
            while (_pageStarts[_pageStarts.Count - 1] < anchor && !_hasFoundAllPages)
                FindPages(layout, _pageStarts.Count);
            _page = _pageStarts.Count - (_pageStarts[_pageStarts.Count - 1] > anchor ? 2 : 1);
        }

        FindPages(layout, _page);
        _page = Math.Min(_page, _pageStarts.Count - 1);
        _pageAnchor ??= _pageStarts[_page];
        LayOut(layout, _pageStarts[_page]);
    }

    private void TurnTo(int page, int anchor)
    {
        if (page != _page)
            InvalidateLayout();
        _page = page;
        _pageAnchor = anchor;
    }

    /// <summary>Lays out one page after another until it knows where a page begins, or that there is no such page.</summary>
    private void FindPages(TextLayout layout, int page)
    {
        while (_pageStarts.Count <= page && !_hasFoundAllPages)
        {
            LayOut(layout, _pageStarts[_pageStarts.Count - 1]);
            _hasFoundAllPages = layout.Rest is null;
            if (layout.Rest is { } next)
                _pageStarts.Add(next);
        }
    }
}
