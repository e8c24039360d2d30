using Phasor.Rendering;

namespace Phasor;

/// <summary>A filter that puts one picture on another by a blend mode.</summary>
public abstract class BlendingFilter : Filter
{
    private static readonly string Code = BlendGlsl.Code + """

        uniform sampler2D uTop;
        uniform vec4 uFilterBounds;
        uniform float uAmount;
        uniform bool uIsTexture;

        vec4 shade(vec4 color)
        {
            if (!uIsTexture) return composite(color, texelFetch(uTop, ivec2(gl_FragCoord.xy), 0) * uAmount);

            // A texture keeps within the picture's outline.
            vec4 top = textureLod(uTop, (gl_FragCoord.xy - uFilterBounds.xy) / uFilterBounds.zw, 0.0);
            return composite(vec4(color.rgb / max(color.a, 1e-6), 1.0), top * uAmount) * color.a;
        }
        """;

    private protected BlendingFilter()
    {
    }

    /// <summary>How the two pictures combine. It can be any mode but a custom one. Defaults to normal.</summary>
    public BlendMode BlendMode
    {
        get;
        set => field = value.Kind != BlendKind.Custom ? value : throw new ArgumentException("A filter takes only the named blend modes.");
    }

    /// <summary>The opacity of the upper picture, clamped to the range 0 to 1. Defaults to 1.</summary>
    public float Amount { get; set => field = Guard.Fraction(value, nameof(Amount)); } = 1;

    private protected Texture Blend(FilterContext context, Texture bottom, Texture top, bool isTexture) => context.Pass(
        bottom,
        context.MaterialOf("blend", Code).SetUniform("uTop", top).SetUniform("uIsTexture", isTexture).SetUniform("uAmount", Amount)
            .SetUniform("uMode", (int)BlendMode.Kind));
}

/// <summary>Blends a texture onto a picture, within its outline, as for paper grain or a pattern.</summary>
/// <param name="texture">It is stretched over the picture.</param>
public sealed class BlendFilter(Texture texture) : BlendingFilter
{
    /// <summary>The texture to blend, which is stretched over the picture.</summary>
    public Texture Texture { get; set => field = value ?? throw new ArgumentNullException(nameof(value)); } =
        texture ?? throw new ArgumentNullException(nameof(texture));

    /// <inheritdoc/>
    protected internal override Texture Apply(FilterContext context, Texture picture) => Blend(context, picture, Texture, isTexture: true);
}

/// <summary>Runs two chains of filters on one picture, and blends what the top one makes onto what the bottom one does.</summary>
/// <param name="top">The filters of the upper picture.</param>
/// <param name="bottom">Those of the lower. Defaults to none.</param>
public sealed class ParallelFilters(IEnumerable<Filter> top, IEnumerable<Filter>? bottom = null) : BlendingFilter
{
    private readonly Filter[] _top = [.. top], _bottom = [.. bottom ?? []];

    /// <inheritdoc/>
    protected internal override float Reach => Longer(static filter => filter.Reach);

    internal override float SampleReach => Longer(static filter => filter.SampleReach);

    /// <inheritdoc/>
    protected internal override Texture Apply(FilterContext context, Texture picture) =>
        Blend(context, Run(_bottom, context, picture), Run(_top, context, picture), isTexture: false);

    internal override void Check(GameRenderer renderer)
    {
        foreach (var filter in _top.Concat(_bottom))
            filter.Check(renderer);
    }

    private static Texture Run(Filter[] chain, FilterContext context, Texture picture)
    {
        foreach (var filter in chain)
            picture = filter.Enabled ? filter.Apply(context, picture) : picture;
        return picture;
    }

    private static float Total(Filter[] chain, Func<Filter, float> lengthOf)
    {
        float total = 0;
        foreach (var filter in chain)
            total += filter.Enabled ? lengthOf(filter) : 0;
        return total;
    }

    private float Longer(Func<Filter, float> lengthOf) => Math.Max(Total(_top, lengthOf), Total(_bottom, lengthOf));
}
