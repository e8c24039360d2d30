using System.Numerics;

namespace Phasor.UI;

/// <summary>A merged style, with its highlight and opacity worked into its colours.</summary>
internal sealed class Look
{
    public Look(Style style)
    {
        float opacity = style.Opacity ?? 1;
        float highlight = style.Highlight ?? 0;
        var text = style.TextColor ?? Color.White;
        var fill = style.Fill ?? default;
        var tint = style.Tint ?? Color.White;
        Style = style;
        Fill = Color.Lerp(fill, (highlight < 0 ? Color.Black : text) with { A = fill.A }, MathF.Abs(highlight)).Faded(opacity);
        Tint = Color.Lerp(tint, Color.Black with { A = tint.A }, MathF.Max(0, -highlight)).Faded(opacity);
        Border = (style.Border ?? default).Faded(opacity);
        Text = text.Faded(opacity);
        BorderWidth = style.BorderWidth ?? 0;
        Radius = style.CornerRadius ?? 0;
        Shadow = style.Shadow ?? 0;
        Size = new(style.MinWidth ?? 0, style.MinHeight ?? 0);
        IsBlank = Fill.A == 0 && (Border.A == 0 || BorderWidth == 0) && style.Skin is null;
    }

    public Style Style { get; }

    public Color Fill { get; }

    public Color Border { get; }

    public Color Text { get; }

    public Color Tint { get; }

    public float BorderWidth { get; }

    public float Radius { get; }

    public float Shadow { get; }

    public Vector2 Size { get; }

    public bool IsBlank { get; }
}

/// <summary>A part on its way from one look to another.</summary>
internal readonly record struct LookBlend(Look From, Look To, float Share)
{
    public LookBlend(Look look) : this(look, look, 1)
    {
    }

    public Color Fill => Mix(From.Fill, To.Fill);

    public Color Border => Mix(From.Border, To.Border);

    public Color Text => Mix(From.Text, To.Text);

    public Color Tint => Mix(From.Tint, To.Tint);

    public float BorderWidth => From.BorderWidth + (To.BorderWidth - From.BorderWidth) * Share;

    private Color Mix(Color from, Color to) => from == to ? to : Color.Lerp(from, to, Share);
}
