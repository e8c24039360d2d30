using System.Numerics;
using Phasor.Geometry;
using Phasor.Rendering;

namespace Phasor;

/// <summary>A filter whose edge travels across a picture. Tween its <see cref="Progress"/>.</summary>
public abstract class SweepFilter : Filter
{
    /// <summary>Gives how far a pixel lies ahead of the middle of the edge, in widths of it.</summary>
    private protected const string Ahead = """
        uniform vec4 uFilterBounds;
        uniform vec4 uSweep; // The direction, the progress and the width.

        float ahead()
        {
            vec2 at = gl_FragCoord.xy - uFilterBounds.xy - uFilterBounds.zw / 2.0;
            float along = dot(at, uSweep.xy) / dot(uFilterBounds.zw, abs(uSweep.xy));
            return (along - (uSweep.z - 0.5) * (1.0 + uSweep.w)) / max(uSweep.w, 1e-6);
        }

        """;

    private protected SweepFilter(float angle, float width)
    {
        Angle = angle;
        Width = width;
    }

    /// <summary>How far the sweep's edge has come, from 0 before the picture to 1 past it. Defaults to 0.</summary>
    public float Progress { get; set => field = Guard.Fraction(value, nameof(Progress)); }

    /// <summary>The direction that the sweep travels in, in degrees clockwise from the right.</summary>
    public float Angle { get; set => field = Guard.Finite(value); }

    /// <summary>The width of the sweep's edge, as a fraction of the way across.</summary>
    public float Width { get; set => field = Guard.InRange(value, 0, 10); }

    private protected Vector4 Sweep => new(Angles.ToDirection(Angles.ToRadians(Angle)), Progress, Width);
}

/// <summary>Wipes a picture away, or reveals it. Its angle defaults to 0, and its width to 0.1.</summary>
public sealed class WipeFilter() : SweepFilter(angle: 0, width: 0.1f)
{
    private const string Code = Ahead + """
        uniform bool uReveals;

        vec4 shade(vec4 color)
        {
            float left = clamp(ahead() + 0.5, 0.0, 1.0);
            return color * (uReveals ? 1.0 - left : left);
        }
        """;

    /// <summary>Whether the picture appears behind the edge, and does not vanish. Defaults to false.</summary>
    public bool Reveal { get; set; }

    /// <inheritdoc/>
    protected internal override Texture Apply(FilterContext context, Texture picture) =>
        context.Pass(picture, context.MaterialOf("wipe", Code).SetUniform("uSweep", Sweep).SetUniform("uReveals", Reveal));
}

/// <summary>Runs a glint across a picture, as on a coin or a card. Its angle defaults to 30, and its width to 0.3.</summary>
public sealed class ShineFilter() : SweepFilter(angle: 30, width: 0.3f)
{
    private const string Code = Ahead + """
        uniform vec4 uColor;

        vec4 shade(vec4 color)
        {
            return mix(color, vec4(uColor.rgb, 1.0) * color.a, uColor.a * (1.0 - smoothstep(0.0, 0.5, abs(ahead()))));
        }
        """;

    /// <summary>The colour of the glint, and how much of it shows. Defaults to white, at three quarters.</summary>
    public Color Color { get; set; } = new(255, 255, 255, 191);

    /// <inheritdoc/>
    protected internal override Texture Apply(FilterContext context, Texture picture) =>
        context.Pass(picture, context.MaterialOf("shine", Code).SetUniform("uSweep", Sweep).SetUniform("uColor", Color));
}
