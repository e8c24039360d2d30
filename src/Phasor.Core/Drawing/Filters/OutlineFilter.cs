using Phasor.Rendering;

namespace Phasor;

/// <summary>Draws a sharp line round all that is opaque in a picture, as for a selected unit.</summary>
public sealed class OutlineFilter : Filter
{
    // The distance to the nearest ink is found along rows and then down columns, which is exact and takes few taps.
    private const string Rows = """
        uniform float uWidth, uOpacity;

        vec4 shade(vec4 color)
        {
            vec2 nearest = vec2(255.0, 0.0);
            for (float aside = -ceil(uWidth); aside <= ceil(uWidth); aside++)
            {
                float ink = min(sampleFrame(outTexCoord + vec2(aside * outTexel.x, 0.0)).a / uOpacity, 1.0);
                if (ink > 0.1 && abs(aside) - ink < nearest.x - nearest.y) nearest = vec2(abs(aside), ink);
            }
            return vec4(nearest.x / 255.0, nearest.y, 0.0, 1.0);
        }
        """;

    private const string Columns = """
        uniform sampler2D uPicture;
        uniform float uWidth, uOpacity;
        uniform vec4 uColor;
        uniform bool uKnockout;

        vec4 shade(vec4 color)
        {
            float covered = 0.0;
            for (float aside = -ceil(uWidth); aside <= ceil(uWidth); aside++)
            {
                vec4 row = sampleFrame(outTexCoord + vec2(0.0, aside * outTexel.y));
                if (row.g > 0.0) covered = max(covered, uWidth + row.g - length(vec2(row.r * 255.0, aside)));
            }
            vec4 own = texelFetch(uPicture, ivec2(gl_FragCoord.xy), 0);
            return (uKnockout ? vec4(0.0) : own) + vec4(uColor.rgb, 1.0) * uColor.a * min(covered, 1.0) * max(uOpacity - own.a, 0.0);
        }
        """;

    /// <summary>The line's colour and opacity. Defaults to white.</summary>
    public Color Color { get; set; } = Color.White;

    /// <summary>The outline's width, in pixels from 0 to 64. Defaults to 2.</summary>
    public float Width { get; set => field = Guard.InRange(value, 0, 64); } = 2;

    /// <summary>Whether only the outline is drawn, without the picture. Defaults to false.</summary>
    public bool Knockout { get; set; }

    /// <inheritdoc/>
    protected internal override float Reach => Width + 1;

    internal override bool UsesBounds => false;

    /// <inheritdoc/>
    protected internal override Texture Apply(FilterContext context, Texture picture)
    {
        float width = Math.Min(Width * context.Scale, 250);

        // The picture has been drawn faded, in steps of 1/255. The line fades with it, and does not show through it.
        float opacity = Math.Max(MathF.Round(255 * context.Opacity), 1) / 255;
        return context.Pass(
            context.Pass(picture, context.MaterialOf("outline rows", Rows).SetUniform("uWidth", width).SetUniform("uOpacity", opacity)),
            context.MaterialOf("outline", Columns).SetUniform("uPicture", picture).SetUniform("uWidth", width)
                .SetUniform("uColor", width > 0 ? Color : default).SetUniform("uKnockout", Knockout).SetUniform("uOpacity", opacity));
    }
}
