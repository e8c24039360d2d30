using System.Numerics;
using Phasor.Geometry;

namespace Phasor;

/// <summary>Something that a pointer did to a link of a <see cref="RichText"/>.</summary>
public readonly record struct LinkEvent
{
    /// <summary>What follows <c>url=</c> in the link's tag. It is any text, and nothing opens it.</summary>
    public string Url { get; internal init; }

    /// <summary>The pointer's latest event on the text.</summary>
    public PointerEvent Pointer { get; internal init; }
}

public partial class RichText
{
    private Action<LinkEvent>? _linkClicked, _linkOver, _linkOut;
    private PointerEvent? _pointer;
    private bool _listens;
    private int _hoveredLink = -1;
    private int _pressedLink = -1;
    private Cursor? _cursorOffLinks;

    /// <summary>Raised when a link is pressed and released.</summary>
    public event Action<LinkEvent>? LinkClicked { add => _linkClicked += Listen(value); remove => _linkClicked -= value; }

    /// <summary>Raised when the pointer comes onto a link.</summary>
    public event Action<LinkEvent>? LinkOver { add => _linkOver += Listen(value); remove => _linkOver -= value; }

    /// <summary>Raised when the pointer is no longer on a link.</summary>
    public event Action<LinkEvent>? LinkOut { add => _linkOut += Listen(value); remove => _linkOut -= value; }

    /// <summary>The colour of links that markup gives none, or null (the default) for that of the text.</summary>
    public Color? LinkColor { get; set => field = SetPaint(field, value); }

    /// <summary>The colour of the link under the pointer, or null (the default) for no change.</summary>
    public Color? LinkHoverColor { get; set => field = SetPaint(field, value is null ? value : Listen(value)); }

    /// <summary>Whether links are underlined. Defaults to true.</summary>
    public bool UnderlineLinks { get; set => field = SetPaint(field, value); } = true;

    /// <summary>The URL of the link under the pointer, or null.</summary>
    public string? HoveredLink { get; private set; }

    /// <summary>The URL of the link that shows at a point, or null.</summary>
    /// <param name="point">From the text's top-left corner, as a pointer event's <c>LocalPosition</c> is.</param>
    public string? GetLinkAt(Vector2 point) => UrlOf(LinkAt(point));

    private string? UrlOf(int link) => link < 0 ? null : _document.Links[link];

    private int LinkAt(Vector2 point)
    {
        bool isClipped = Overflow == TextOverflow.Clip && !new Rectangle(default, Size).Contains(point);
        return !isClipped && GetCharacterAt(PortableMath.Transform(point, FlipMatrix)) is { } index && !(index >= VisibleCharacters)
            ? _document.StyleAt(index).Link
            : -1;
    }

    private T Listen<T>(T value)
    {
        if (_listens)
            return value;

        _listens = true;
        bool wasInteractive = Input is not null;
        PointerOver += Track;
        PointerMove += Track;
        PointerOut += happened => Hover(-1, happened, isOver: false);
        PointerDown += happened => _pressedLink = LinkAt(happened.LocalPosition);
        Click += happened =>
        {
            if (_pressedLink >= 0 && _pressedLink == LinkAt(happened.LocalPosition))
                _linkClicked?.Invoke(new() { Url = _document.Links[_pressedLink], Pointer = happened });
        };

        // Clicks beside the links go on to what lies beneath, such as a dialogue's panel, unless the game wants them too.
        var input = Input!;
        input.IsOnlyForParts = !wasInteractive;
        input.HitTest ??= point => !input.IsOnlyForParts || LinkAt(point) >= 0;
        return value;
    }

    private void Track(PointerEvent happened) => Hover(LinkAt(happened.LocalPosition), happened, isOver: true);

    /// <summary>A link also comes under a pointer that rests, when the text scrolls, changes or is typed out.</summary>
    private void FollowPointer()
    {
        if (_pointer is { Camera: { } camera } last && new HitProbe(camera, last.Pointer.Position).LocalOf(this) is { } point)
            Hover(LinkAt(point), last, isOver: true);
    }

    private void Hover(int link, PointerEvent happened, bool isOver)
    {
        _pointer = isOver ? happened : null;
        string? left = HoveredLink;
        string? url = UrlOf(link);
        if (link == _hoveredLink && url == left)
            return;

        if (Input is { } input)
        {
            _cursorOffLinks = left is null ? input.Cursor : _cursorOffLinks;
            input.Cursor = url is null ? _cursorOffLinks : Cursor.Hand;
        }

        _hoveredLink = SetPaint(_hoveredLink, link);
        HoveredLink = url;
        if (left is not null)
            _linkOut?.Invoke(new() { Url = left, Pointer = happened });
        if (url is not null && !IsDestroyed)
            _linkOver?.Invoke(new() { Url = url, Pointer = happened });
    }
}
