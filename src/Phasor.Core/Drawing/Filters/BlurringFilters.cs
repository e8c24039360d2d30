using System.Numerics;
using Phasor.Rendering;

namespace Phasor;

/// <summary>A Gaussian blur.</summary>
public sealed class BlurFilter : Filter
{
    /// <summary>The blur's standard deviation, in pixels. It sets both axes, and reads as their mean. Defaults to 4.</summary>
    public float Strength { get => (StrengthX + StrengthY) / 2; set => StrengthX = StrengthY = value; }

    /// <summary>The blur's horizontal standard deviation, in pixels from 0 to 1000. Defaults to 4.</summary>
    public float StrengthX { get; set => field = Guard.InRange(value, 0, 1000); } = 4;

    /// <summary>The blur's vertical standard deviation, in pixels from 0 to 1000. Defaults to 4.</summary>
    public float StrengthY { get; set => field = Guard.InRange(value, 0, 1000); } = 4;

    /// <inheritdoc/>
    protected internal override float Reach => 3 * MathF.Max(StrengthX, StrengthY);

    internal override bool UsesBounds => false;

    /// <inheritdoc/>
    protected internal override Texture Apply(FilterContext context, Texture picture) => context.Blur(picture, new(StrengthX, StrengthY));
}

/// <summary>A halo around a picture's outline, and within it if asked.</summary>
public sealed class GlowFilter : Filter
{
    /// <summary>The glow's colour and opacity. Defaults to white.</summary>
    public Color Color { get; set; } = Color.White;

    /// <summary>
    /// About how far the glow reaches, in pixels from 0 to 1000. That is twice the standard deviation of its blur. Defaults to 10.
    /// </summary>
    public float Distance { get; set => field = Guard.InRange(value, 0, 1000); } = 10;

    /// <summary>The glow's strength outside the outline, which multiplies the blurred opacity. Defaults to 2.</summary>
    public float OuterStrength { get; set => field = Guard.NotNegative(value); } = 2;

    /// <summary>The glow's strength inside the outline, which multiplies the blurred transparency. Defaults to 0.</summary>
    public float InnerStrength { get; set => field = Guard.NotNegative(value); }

    /// <summary>Whether only the glow is drawn, without the picture. Defaults to false.</summary>
    public bool Knockout { get; set; }

    /// <inheritdoc/>
    protected internal override float Reach => 1.5f * Distance;

    internal override bool UsesBounds => false;

    /// <inheritdoc/>
    protected internal override Texture Apply(FilterContext context, Texture picture) => context.Pass(
        context.Blur(picture, new(Distance / 2)),
        context.MaterialOf("glow", FilterShaders.Glow).SetUniform("uPicture", picture).SetUniform("uColor", Color)
            .SetUniform("uStrengths", new Vector2(OuterStrength, InnerStrength)).SetUniform("uKnockout", Knockout));
}

/// <summary>A drop shadow: a copy of a picture's outline that lies behind it.</summary>
public sealed class ShadowFilter : Filter
{
    /// <summary>The shadow's colour and opacity. Defaults to black, half opaque.</summary>
    public Color Color { get; set; } = new(0, 0, 0, 128);

    /// <summary>How far the shadow lies to the right and down on the screen, in pixels. Defaults to 4 and 4.</summary>
    public Vector2 Offset { get; set => field = Guard.Finite(value); } = new(4);

    /// <summary>The standard deviation of the shadow's blur, in pixels from 0 to 1000. Defaults to 3.</summary>
    public float Blur { get; set => field = Guard.InRange(value, 0, 1000); } = 3;

    /// <inheritdoc/>
    protected internal override float Reach => 3 * Blur + MathF.Max(MathF.Abs(Offset.X), MathF.Abs(Offset.Y));

    internal override bool UsesBounds => false;

    /// <inheritdoc/>
    protected internal override Texture Apply(FilterContext context, Texture picture) => context.Pass(
        context.Blur(picture, new(Blur)),
        context.MaterialOf("shadow", FilterShaders.Shadow).SetUniform("uPicture", picture).SetUniform("uColor", Color)
            .SetUniform("uOffset", Offset * context.Scale));
}

/// <summary>A bloom filter, which lets what is bright shine over its surroundings.</summary>
public sealed class BloomFilter : Filter
{
    /// <summary>How bright a pixel's brightest channel must be to start to shine, clamped to the range 0 to 1. Defaults to 0.6.</summary>
    public float Threshold { get; set => field = Guard.Fraction(value, nameof(Threshold)); } = 0.6f;

    /// <summary>The standard deviation of the bloom's blur, in pixels from 0 to 1000. Defaults to 8.</summary>
    public float Blur { get; set => field = Guard.InRange(value, 0, 1000); } = 8;

    /// <summary>The multiplier of the bloom before it is added to the picture. Defaults to 1.</summary>
    public float Strength { get; set => field = Guard.NotNegative(value); } = 1;

    /// <summary>The bloom's tint. Defaults to white.</summary>
    public Color Color { get; set; } = Color.White;

    /// <inheritdoc/>
    protected internal override float Reach => 3 * Blur;

    internal override bool UsesBounds => false;

    /// <inheritdoc/>
    protected internal override Texture Apply(FilterContext context, Texture picture)
    {
        var bright = context.Pass(picture, context.MaterialOf("highlights", FilterShaders.Highlights).SetUniform("uThreshold", Threshold));
        return context.Pass(
            context.Blur(bright, new(Blur)),
            context.MaterialOf("bloom", FilterShaders.Bloom).SetUniform("uPicture", picture)
                .SetUniform("uGain", Color.ToVector().AsVector3() * Strength));
    }
}
