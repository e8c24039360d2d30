namespace Phasor;

/// <summary>
/// The W3C's blend modes in GLSL: <c>composite</c> puts one premultiplied colour on another, by the uniform <c>uMode</c>.
/// </summary>
internal static class BlendGlsl
{
    public static readonly string Code = $$"""
        uniform int uMode;

        vec3 hardLight(vec3 d, vec3 s) { return mix(2.0 * s * d, 1.0 - 2.0 * (1.0 - s) * (1.0 - d), step(0.5, s)); }

        vec3 softLight(vec3 d, vec3 s)
        {
            vec3 lifted = mix(((16.0 * d - 12.0) * d + 4.0) * d, sqrt(d), step(0.25, d));
            return d + (2.0 * s - 1.0) * mix(d * (1.0 - d), lifted - d, step(0.5, s));
        }

        float least(vec3 c) { return min(c.r, min(c.g, c.b)); }
        float most(vec3 c) { return max(c.r, max(c.g, c.b)); }
        float luma(vec3 c) { return dot(c, vec3(0.3, 0.59, 0.11)); }

        vec3 withSaturation(vec3 c, vec3 of) { return (c - least(c)) * (most(of) - least(of)) / max(most(c) - least(c), 1e-4); }

        vec3 withLuma(vec3 c, vec3 of)
        {
            float level = luma(of);
            vec3 tint = c - luma(c);
            return level + tint * min(1.0, min(level / max(-least(tint), 1e-6), (1.0 - level) / max(most(tint), 1e-6)));
        }

        vec3 blend(vec3 d, vec3 s)
        {
            if (uMode == {{(int)BlendKind.Multiply}}) return d * s;
            if (uMode == {{(int)BlendKind.Screen}}) return d + s - d * s;
            if (uMode == {{(int)BlendKind.Overlay}}) return hardLight(s, d);
            if (uMode == {{(int)BlendKind.Darken}}) return min(d, s);
            if (uMode == {{(int)BlendKind.Lighten}}) return max(d, s);
            if (uMode == {{(int)BlendKind.ColorDodge}}) return min(d / max(1.0 - s, 1e-4), 1.0);
            if (uMode == {{(int)BlendKind.ColorBurn}}) return 1.0 - min(max(1.0 - d - 1e-6, 0.0) / max(s, 1e-4), 1.0);
            if (uMode == {{(int)BlendKind.HardLight}}) return hardLight(d, s);
            if (uMode == {{(int)BlendKind.SoftLight}}) return softLight(d, s);
            if (uMode == {{(int)BlendKind.Difference}}) return abs(d - s);
            if (uMode == {{(int)BlendKind.Exclusion}}) return d + s - 2.0 * d * s;
            if (uMode == {{(int)BlendKind.Hue}}) return withLuma(withSaturation(s, d), d);
            if (uMode == {{(int)BlendKind.Saturation}}) return withLuma(withSaturation(d, s), d);
            if (uMode == {{(int)BlendKind.Color}}) return withLuma(s, d);
            if (uMode == {{(int)BlendKind.Luminosity}}) return withLuma(d, s);
            return s;
        }

        vec4 composite(vec4 d, vec4 s)
        {
            if (uMode == {{(int)BlendKind.Add}}) return vec4(min(s.rgb + d.rgb, 1.0), s.a + d.a * (1.0 - s.a));
            if (uMode == {{(int)BlendKind.Erase}}) return d * (1.0 - s.a);
            vec3 both = blend(min(d.rgb / max(d.a, 1e-6), 1.0), min(s.rgb / max(s.a, 1e-6), 1.0));
            return s * (1.0 - d.a) + d * (1.0 - s.a) + vec4(both, 1.0) * s.a * d.a;
        }
        """;
}
