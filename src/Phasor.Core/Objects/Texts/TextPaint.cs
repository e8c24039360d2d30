using System.Numerics;
using Phasor.Rendering;

namespace Phasor;

/// <summary>How one span of a text is coloured. Its opacities are multiplied by the text's.</summary>
internal readonly record struct Ink(Color Color, Color StrokeColor = default, float StrokeThickness = 0)
{
    public bool Underline { get; init; }

    public bool Strikethrough { get; init; }

    /// <summary>The colour behind it.</summary>
    public Color Highlight { get; init; }

    /// <summary>The picture that it shows in place of a glyph.</summary>
    public Frame? Image { get; init; }
}

/// <summary>How a laid-out text in outline fonts is coloured.</summary>
internal sealed class TextPaint
{
    /// <summary>One for each span of the layout.</summary>
    public ScratchList<Ink> Inks { get; } = new(capacity: 1);

    /// <summary>
    /// That of the letters. With a stroke the mesh is opaque, and each of its layers is faded as a whole when it is drawn.
    /// </summary>
    public float Opacity { get; set; } = 1;

    /// <summary>The room between the text's edge and its lines.</summary>
    public Vector2 Inset { get; set; }

    public TextShadow? Shadow { get; set; }

    public Color Background { get; set; }

    public int? VisibleCharacters { get; set; }

    /// <summary>Whether what reaches beyond the text's edge is cut off.</summary>
    public bool Clips { get; set; }

    /// <summary>How far effects may move its letters. With any, the mesh says which letter each quad belongs to.</summary>
    public float? EffectReach { get; set; }

    public bool HasStroke { get; private set; }

    public bool HasHighlight { get; private set; }

    /// <summary>The size of its largest font, with the outer half of its stroke.</summary>
    public float Widest { get; private set; }

    /// <summary>How far its glyphs and its shadow may reach beyond their lines.</summary>
    public float Overhang { get; private set; }

    /// <summary>Works out the rest, once the settings and the inks are in.</summary>
    public void Complete(TextLayout layout)
    {
        HasStroke = false;
        HasHighlight = false;
        Widest = 0;
        var inks = Inks.Span;
        for (int span = 0; span < inks.Length; span++)
        {
            HasStroke |= inks[span].StrokeThickness > 0;
            HasHighlight |= inks[span].Highlight.A > 0;
            Widest = MathF.Max(Widest, layout.Shaped.Spans[span].Size * layout.Scale + inks[span].StrokeThickness / 2);
        }

        Overhang = Widest + (EffectReach ?? 0)
            + (Shadow is { } shadow ? MathF.Abs(shadow.OffsetX) + MathF.Abs(shadow.OffsetY) + 2 * shadow.Blur : 0);
    }
}
