using System.Numerics;
using Phasor.Rendering;

namespace Phasor;

/// <summary>Bulges a picture like an old screen or a fish-eye lens, or pinches it.</summary>
public sealed class BarrelFilter : Filter
{
    private const string Code = """
        uniform vec4 uFilterBounds;
        uniform float uAmount;

        vec4 shade(vec4 color)
        {
            vec2 radii = uFilterBounds.zw / 2.0, at = (gl_FragCoord.xy - uFilterBounds.xy) / radii - 1.0;
            vec2 from = at * (1.0 + uAmount * (dot(at, at) - 1.0));
            vec2 inside = clamp((1.0 - abs(from)) * radii + 0.5, 0.0, 1.0);
            return sampleFrame(outTexCoord + (from - at) * radii * outTexel.xy) * inside.x * inside.y;
        }
        """;

    /// <summary>How much the picture bulges, from -0.2 for a pinch to 1. The middle of each edge stays in place. Defaults to 0.2.</summary>
    public float Amount { get; set => field = Guard.InRange(value, -0.2f, 1); } = 0.2f;

    internal override float SampleReach => 256 * Math.Abs(Amount);

    /// <inheritdoc/>
    protected internal override Texture Apply(FilterContext context, Texture picture) => context.Pass(
        picture,
        context.MaterialOf("barrel", Code).SetUniform("uAmount", Amount),
        repeatsEdges: true);
}

/// <summary>Cuts a picture into rectangles of any shape, each in the colour at its middle.</summary>
public sealed class BlockyFilter : Filter
{
    private const string Code = """
        uniform vec4 uFilterBounds;
        uniform vec4 uBlock; // The size and the offset.

        vec4 shade(vec4 color)
        {
            vec2 corner = uFilterBounds.xy + uBlock.zw, middle = corner + (floor((gl_FragCoord.xy - corner) / uBlock.xy) + 0.5) * uBlock.xy;
            return sampleFrame(clamp((floor(middle) + 0.5) * outTexel.xy, outFrame.xy, outFrame.zw));
        }
        """;

    /// <summary>The width and height of a block, in pixels. Defaults to 4 and 4.</summary>
    public Vector2 Size { get; set => field = new(Guard.NotNegative(value.X), Guard.NotNegative(value.Y)); } = new(4);

    /// <summary>How far the blocks are slid from the top-left corner, in pixels. Defaults to none.</summary>
    public Vector2 Offset { get; set => field = Guard.Finite(value); }

    internal override float SampleReach => Math.Max(Size.X, Size.Y);

    /// <inheritdoc/>
    protected internal override Texture Apply(FilterContext context, Texture picture) => context.Pass(
        picture,
        context.MaterialOf("blocky", Code).SetUniform(
            "uBlock", new Vector4(Vector2.Max(Size * context.Scale, Vector2.One), Offset.X * context.Scale, Offset.Y * context.Scale)));
}

/// <summary>Blurs a picture as a lens does that is out of focus, so that bright points become discs.</summary>
public class BokehFilter : Filter
{
    // The taps lie on a sunflower's spiral, which covers a disc evenly.
    private const string Code = """
        uniform vec4 uFilterBounds;
        uniform vec3 uSharpBand; // Its middle, half its height, and the distance over which the blur comes on.
        uniform float uRadius;
        uniform float uContrast;

        vec4 shade(vec4 color)
        {
            float beyond = abs((gl_FragCoord.y - uFilterBounds.y) / uFilterBounds.w - uSharpBand.x) - uSharpBand.y;
            float radius = uRadius * (uSharpBand.y < 0.0 ? 1.0 : clamp(beyond / max(uSharpBand.z, 1e-6), 0.0, 1.0)), total = 0.0;
            int taps = int(clamp(2.0 * radius * radius, 1.0, 96.0));
            vec2 way = vec2(1.0, 0.0);
            vec4 sum = vec4(0.0);
            for (int tap = 0; tap < taps; tap++)
            {
                vec4 found = sampleFrame(outTexCoord + way * radius * sqrt((float(tap) + 0.5) / float(taps)) * outTexel.xy);
                float bright = max(found.r, max(found.g, found.b)), weight = 1.0 + uContrast * bright * bright * bright * bright;
                sum += found * weight;
                total += weight;
                way = mat2(-0.7373689, 0.6754903, -0.6754903, -0.7373689) * way;
            }
            return sum / total;
        }
        """;

    /// <summary>The radius of a bokeh disc, in pixels from 0 to 100. Above about 16 device pixels it grows grainy. Defaults to 6.</summary>
    public float Radius { get; set => field = Guard.InRange(value, 0, 100); } = 6;

    /// <summary>How many times more a white pixel counts in the blur, beside its plain share. Defaults to 4.</summary>
    public float Contrast { get; set => field = Guard.InRange(value, 0, 1000); } = 4;

    /// <inheritdoc/>
    protected internal override float Reach => Radius;

    private protected virtual Vector3 SharpBand => new(0, -1, 0);

    /// <inheritdoc/>
    protected internal sealed override Texture Apply(FilterContext context, Texture picture) => context.Pass(
        picture,
        context.MaterialOf("bokeh", Code).SetUniform("uSharpBand", SharpBand).SetUniform("uRadius", Radius * context.Scale)
            .SetUniform("uContrast", Contrast),
        repeatsEdges: true);
}

/// <summary>Keeps a level band sharp and blurs above and below it, which makes a scene look like a model.</summary>
public sealed class TiltShiftFilter : BokehFilter
{
    /// <summary>The middle of the sharp band, as a fraction of the picture's height. Defaults to 0.5.</summary>
    public float Focus { get; set => field = Guard.Fraction(value, nameof(Focus)); } = 0.5f;

    /// <summary>The height of the sharp band, as a fraction of the picture's. Defaults to 0.2.</summary>
    public float FocusHeight { get; set => field = Guard.Fraction(value, nameof(FocusHeight)); } = 0.2f;

    /// <summary>Over what fraction of the picture's height the blur comes to its full radius. Defaults to 0.3.</summary>
    public float Softness { get; set => field = Guard.Fraction(value, nameof(Softness)); } = 0.3f;

    private protected override Vector3 SharpBand => new(Focus, FocusHeight / 2, Softness);
}
