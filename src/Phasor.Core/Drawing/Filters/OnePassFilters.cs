using System.Numerics;
using Phasor.Rendering;

namespace Phasor;

/// <summary>Darkens a picture towards its edges. Its places and lengths are shares of the picture's size.</summary>
public sealed class VignetteFilter : Filter
{
    /// <summary>The vignette's centre, as a fraction of the picture's size. Defaults to 0.5 and 0.5.</summary>
    public Vector2 Center { get; set => field = Guard.Finite(value); } = new(0.5f);

    /// <summary>How far from its centre the vignette starts, as a fraction of the picture's size. Defaults to 0.3.</summary>
    public float Radius { get; set => field = Guard.NotNegative(value); } = 0.3f;

    /// <summary>
    /// The distance over which the vignette comes to full strength, as a fraction of the picture's size. Defaults to 0.45.
    /// </summary>
    public float Softness { get; set => field = Guard.NotNegative(value); } = 0.45f;

    /// <summary>How much of the vignette's colour shows at most, clamped to the range 0 to 1. Defaults to 0.8.</summary>
    public float Strength { get; set => field = Guard.Fraction(value, nameof(Strength)); } = 0.8f;

    /// <summary>The vignette's colour at the edges. Defaults to black.</summary>
    public Color Color { get; set; } = Color.Black;

    /// <inheritdoc/>
    protected internal override Texture Apply(FilterContext context, Texture picture) => context.Pass(
        picture,
        context.MaterialOf("vignette", FilterShaders.Vignette).SetUniform("uColor", Color.ToVector() * new Vector4(1, 1, 1, Strength))
            .SetUniform("uShape", new Vector4(Center, Radius, Softness)).SetUniform("uCovers", context.IsForCamera));
}

/// <summary>Cuts a picture into squares, each in the colour at its middle.</summary>
public sealed class PixelateFilter : Filter
{
    /// <summary>The side of each of the filter's squares, in pixels. Defaults to 4.</summary>
    public float Size { get; set => field = Guard.NotNegative(value); } = 4;

    internal override float SampleReach => Size;

    /// <inheritdoc/>
    protected internal override Texture Apply(FilterContext context, Texture picture) => Size * context.Scale <= 1
        ? picture
        : context.Pass(picture, context.MaterialOf("pixelate", FilterShaders.Pixelate).SetUniform("uSize", Size * context.Scale));
}

/// <summary>Changes a picture's colours.</summary>
/// <param name="matrix">The change to make to each colour.</param>
public sealed class ColorMatrixFilter(ColorMatrix matrix) : Filter
{
    /// <summary>The change that is made to each colour.</summary>
    public ColorMatrix Matrix { get; set; } = matrix;

    /// <summary>How much of the filter's change shows, clamped to the range 0 to 1. Defaults to 1.</summary>
    public float Amount { get; set => field = Guard.Fraction(value, nameof(Amount)); } = 1;

    internal override bool UsesBounds => false;

    /// <inheritdoc/>
    protected internal override Texture Apply(FilterContext context, Texture picture) => context.Pass(
        picture,
        context.MaterialOf("colour matrix", FilterShaders.Matrix).SetUniform("uMatrix", Matrix.Factors).SetUniform("uOffset", Matrix.Offset)
            .SetUniform("uAmount", Amount));
}

/// <summary>Moves a picture's pixels as a map says, whose red and green are x and y, with 128 for no move.</summary>
/// <param name="map">It is stretched over the picture.</param>
public sealed class DisplacementFilter(Texture map) : Filter
{
    /// <summary>The displacement map, which is stretched over the picture.</summary>
    public Texture Map { get; set => field = value ?? throw new ArgumentNullException(nameof(value)); } =
        map ?? throw new ArgumentNullException(nameof(map));

    /// <summary>
    /// How far to the right and down a pixel is taken from, in pixels, where the map is at its brightest. Defaults to 8 and 8.
    /// </summary>
    public Vector2 Amount { get; set => field = Guard.Finite(value); } = new(8);

    /// <summary>How far the displacement map is scrolled, as a fraction of its size. It repeats. Defaults to zero.</summary>
    public Vector2 Scroll { get; set => field = Guard.Finite(value); }

    /// <inheritdoc/>
    protected internal override float Reach => MathF.Max(MathF.Abs(Amount.X), MathF.Abs(Amount.Y));

    /// <inheritdoc/>
    protected internal override Texture Apply(FilterContext context, Texture picture) => context.Pass(
        picture,
        context.MaterialOf("displacement", FilterShaders.Displacement).SetUniform("uMap", Map).SetUniform("uAmount", Amount * context.Scale)
            .SetUniform("uScroll", Scroll - Vector2.Truncate(Scroll)),
        repeatsEdges: true);
}

/// <summary>A filter of one pass through your own shader.</summary>
/// <param name="fragment">As <see cref="ShaderConfig.Fragment"/> takes it. <c>sampleFrame</c> gives any pixel of the picture.</param>
public class ShaderFilter(ShaderCode fragment) : Filter
{
    /// <summary>The filter's shader and uniforms.</summary>
    public Material Material { get; } = new(fragment.Name ?? "filter", fragment);

    /// <summary>How far beyond an object the filter draws, in pixels. Defaults to 0.</summary>
    public float Padding { get; set => field = Guard.NotNegative(value); }

    /// <inheritdoc/>
    protected internal override float Reach => Padding;

    /// <inheritdoc cref="Material.SetUniform"/>
    public ShaderFilter SetUniform(string name, scoped UniformValue value)
    {
        Material.SetUniform(name, value);
        return this;
    }

    /// <inheritdoc/>
    protected internal override Texture Apply(FilterContext context, Texture picture) => context.Pass(picture, Material);

    internal override void Check(GameRenderer renderer) => Material.CompiledBy(renderer);
}
