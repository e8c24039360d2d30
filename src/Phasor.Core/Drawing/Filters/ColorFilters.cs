using System.Numerics;
using Phasor.Rendering;

namespace Phasor;

/// <summary>Gives each pixel the colour that a ramp has at its brightness, as for sepia, heat vision or a handheld's palette.</summary>
/// <param name="ramp">The colours, from black to white.</param>
public sealed class GradientMapFilter(ColorRamp ramp) : Filter
{
    private const string Code = """
        uniform sampler2D uRamp;
        uniform float uAmount;

        vec4 shade(vec4 color)
        {
            float brightness = dot(color.rgb, vec3(0.299, 0.587, 0.114)) / max(color.a, 1e-6);
            return mix(color, textureLod(uRamp, vec2((brightness * 255.0 + 0.5) / 256.0, 0.5), 0.0) * color.a, uAmount);
        }
        """;

    /// <summary>The colours that the filter maps brightness to, from black to white.</summary>
    public ColorRamp Ramp { get; set => field = value ?? throw new ArgumentNullException(nameof(value)); } =
        ramp ?? throw new ArgumentNullException(nameof(ramp));

    /// <summary>How much of the filter's change shows, clamped to the range 0 to 1. Defaults to 1.</summary>
    public float Amount { get; set => field = Guard.Fraction(value, nameof(Amount)); } = 1;

    internal override bool UsesBounds => false;

    /// <inheritdoc/>
    protected internal override Texture Apply(FilterContext context, Texture picture) => context.Pass(
        picture,
        context.MaterialOf("gradient map", Code).SetUniform("uRamp", Ramp.Row).SetUniform("uAmount", Amount));
}

/// <summary>Makes one colour transparent, as with a green screen.</summary>
/// <param name="color">The colour to take out.</param>
public sealed class ColorKeyFilter(Color color) : Filter
{
    private const string Code = """
        uniform vec3 uKey;
        uniform vec2 uRange; // The threshold and the feather.
        uniform bool uIsolates;

        vec4 shade(vec4 color)
        {
            float kept = clamp((distance(color.rgb / max(color.a, 1e-6), uKey) - uRange.x) / max(uRange.y, 1e-6), 0.0, 1.0);
            return color * (uIsolates ? 1.0 - kept : kept);
        }
        """;

    /// <summary>The key colour, which the filter makes transparent.</summary>
    public Color Color { get; set; } = color;

    /// <summary>How far a colour may be from the key colour, in RGB from 0 to 1, and still count as it. Defaults to 1/16.</summary>
    public float Threshold { get; set => field = Guard.NotNegative(value); } = 1f / 16;

    /// <summary>The further distance in RGB, beyond <see cref="Threshold"/>, over which a colour fades back in. Defaults to 0.</summary>
    public float Feather { get; set => field = Guard.NotNegative(value); }

    /// <summary>Whether the filter keeps the key colour, and removes all others. Defaults to false.</summary>
    public bool Isolate { get; set; }

    internal override bool UsesBounds => false;

    /// <inheritdoc/>
    protected internal override Texture Apply(FilterContext context, Texture picture) => context.Pass(
        picture,
        context.MaterialOf("colour key", Code).SetUniform("uKey", Color.ToVector().AsVector3())
            .SetUniform("uRange", new Vector2(Threshold, Feather)).SetUniform("uIsolates", Isolate));
}

/// <summary>Posterises a picture: rounds its red, green and blue to a few levels.</summary>
public sealed class QuantizeFilter : Filter
{
    private const string Code = """
        uniform vec4 uFilterBounds;
        uniform float uFilterScale;
        uniform float uGaps;
        uniform bool uDithers;

        vec4 shade(vec4 color)
        {
            // Bayer's matrix of four by four.
            ivec2 at = ivec2(floor((gl_FragCoord.xy - uFilterBounds.xy) / max(uFilterScale, 1.0)));
            int mixed = at.x ^ at.y, rank = (mixed & 1) * 8 + (at.y & 1) * 4 + (mixed & 2) + (at.y & 2) / 2;
            float lift = uDithers ? (float(rank) + 0.5) / 16.0 : 0.5;
            return vec4(floor(color.rgb / max(color.a, 1e-6) * uGaps + lift) / uGaps, 1.0) * color.a;
        }
        """;

    /// <summary>How many levels each colour channel has, from 2 to 256. Defaults to 8.</summary>
    public int Steps { get; set => field = Guard.InRange(value, 2, 256); } = 8;

    /// <summary>Whether colours between two levels become an ordered pattern of both. Defaults to false.</summary>
    public bool Dither { get; set; }

    /// <inheritdoc/>
    protected internal override Texture Apply(FilterContext context, Texture picture) => context.Pass(
        picture,
        context.MaterialOf("quantize", Code).SetUniform("uGaps", Steps - 1f).SetUniform("uDithers", Dither));
}

/// <summary>Takes each of red, green and blue to nothing below one level, and to full above another.</summary>
public sealed class ThresholdFilter : Filter
{
    private const string Code = """
        uniform vec2 uEdges;
        uniform bool uInverts;

        vec4 shade(vec4 color)
        {
            vec3 over = clamp((color.rgb / max(color.a, 1e-6) - uEdges.x) / max(uEdges.y, 1e-6), 0.0, 1.0);
            return vec4(uInverts ? 1.0 - over : over, 1.0) * color.a;
        }
        """;

    /// <summary>The level at which a channel starts to show, clamped to the range 0 to 1. Defaults to 0.5.</summary>
    public float Level { get; set => field = Guard.Fraction(value, nameof(Level)); } = 0.5f;

    /// <summary>How far above <see cref="Level"/> a channel becomes full, clamped to the range 0 to 1. Defaults to 0.</summary>
    public float Softness { get; set => field = Guard.Fraction(value, nameof(Softness)); }

    /// <summary>Whether the threshold is inverted, so that a channel is full below it and zero above. Defaults to false.</summary>
    public bool Invert { get; set; }

    internal override bool UsesBounds => false;

    /// <inheritdoc/>
    protected internal override Texture Apply(FilterContext context, Texture picture) => context.Pass(
        picture,
        context.MaterialOf("threshold", Code).SetUniform("uEdges", new Vector2(Level, Softness)).SetUniform("uInverts", Invert));
}
