using System.Numerics;
using Phasor.Geometry;
using Phasor.Rendering;

namespace Phasor;

// What a text tells of its layout. Indexes count UTF-16 units, and points are unscaled pixels from its top-left corner.
public abstract partial class TextObject
{
    /// <summary>How many lines the text has, once it is wrapped.</summary>
    public int LineCount => Layout.Lines.Length;

    /// <summary>Whether some of the text is left out, or does not fit its fixed size.</summary>
    public bool Overflows => Layout.Overflows;

    /// <summary>The size, in pixels, that the text's font is drawn at, which <see cref="TextOverflow.Shrink"/> may have lowered.</summary>
    public float ShownFontSize => Layout.FontSize;

    /// <summary>Measures the size, in pixels, that the text object would have with other content and no markup.</summary>
    public Vector2 Measure(ReadOnlySpan<char> text) => Scene.Game.Device.ScratchLayout.Run(text, LayoutStyle).Size + 2 * Inset;

    /// <summary>
    /// Whether the text's fonts have a glyph for all of some characters, such as those of a name that a player has typed.
    /// </summary>
    public bool CanDraw(ReadOnlySpan<char> text) => Scene.Game.Device.ScratchLayout.Run(text, LayoutStyle).Shaped.Missing.Count == 0;

    /// <summary>The text's lines in reading order, without their line breaks, and with any hyphen or ellipsis that was added.</summary>
    public string[] GetLines() => [.. Layout.Lines.ToArray().Select(line => line switch
    {
        { Ending: { } ending } => Text[line.Characters].TrimEnd(WritingSystems.SoftHyphen) + ending,
        { IsWrapped: true } => Text[line.Characters].TrimEnd(),
        _ => Text[line.Characters],
    })];

    /// <summary>
    /// The rectangle, in pixels, that a character takes with its accents, from the text's top-left corner. At the end of a line it has no
    /// width.
    /// </summary>
    public Rectangle GetCharacterBounds(int index) => Layout.GetCharacterBounds(index).Offset(Inset);

    /// <inheritdoc cref="TextLayout.GetCharacterAt"/>
    /// <param name="point">From the text's top-left corner, as a pointer event's <c>LocalPosition</c> is.</param>
    public int? GetCharacterAt(Vector2 point) => Layout.GetCharacterAt(point - Inset);

    /// <inheritdoc cref="TextLayout.GetCaretAt"/>
    /// <param name="point">From the text's top-left corner, as a pointer event's <c>LocalPosition</c> is.</param>
    public TextCaret GetCaretAt(Vector2 point) => Layout.GetCaretAt(point - Inset);

    /// <inheritdoc cref="TextLayout.GetCaretBounds"/>
    public Rectangle GetCaretBounds(TextCaret caret) => Layout.GetCaretBounds(caret).Offset(Inset);

    /// <inheritdoc cref="TextLayout.MoveCaret"/>
    public TextCaret MoveCaret(TextCaret caret, bool toRight) => Layout.MoveCaret(caret, toRight);

    /// <inheritdoc cref="TextLayout.GetSelectionBounds"/>
    public List<Rectangle> GetSelectionBounds(int from, int to, List<Rectangle>? into = null)
    {
        var parts = Layout.GetSelectionBounds(from, to, into);
        for (int i = 0; i < parts.Count; i++)
            parts[i] = parts[i].Offset(Inset);
        return parts;
    }
}
