namespace Phasor.Rendering;

/// <summary>The GLSL of the built-in filters.</summary>
internal static class FilterShaders
{
    public const string Blur = """
        uniform vec2 uStride;
        uniform float uSigma;
        uniform bool uPaired;

        float weightAt(int tap) { return exp(-0.5 * float(tap * tap) / (uSigma * uSigma)); }

        vec4 shade(vec4 color)
        {
            // Where the taps are neighbours, the linear filter fetches two at once.
            float total = 1.0;
            int last = int(ceil(3.0 * uSigma));
            for (int tap = 1; tap <= last; tap += uPaired ? 2 : 1)
            {
                float next = uPaired && tap < last ? weightAt(tap + 1) : 0.0, weight = weightAt(tap) + next;
                vec2 aside = uStride * (float(tap) + next / max(weight, 1e-30)) * outTexel.xy;
                color += (sampleFrame(outTexCoord + aside) + sampleFrame(outTexCoord - aside)) * weight;
                total += 2.0 * weight;
            }
            return color / total;
        }
        """;

    public const string Glow = """
        uniform sampler2D uPicture;
        uniform vec4 uColor;
        uniform vec2 uStrengths;
        uniform bool uKnockout;

        vec4 shade(vec4 blurred)
        {
            vec4 own = texelFetch(uPicture, ivec2(gl_FragCoord.xy), 0), glow = vec4(uColor.rgb, 1.0);
            vec2 shares = min(vec2(blurred.a, 1.0 - blurred.a) * uStrengths, 1.0) * uColor.a;
            return mix(uKnockout ? vec4(0.0) : own, glow * own.a, shares.y) + glow * shares.x * (1.0 - own.a);
        }
        """;

    public const string Shadow = """
        uniform sampler2D uPicture;
        uniform vec4 uColor;
        uniform vec2 uOffset;

        vec4 shade(vec4 color)
        {
            vec4 own = texelFetch(uPicture, ivec2(gl_FragCoord.xy), 0);
            return own + vec4(uColor.rgb, 1.0) * uColor.a * sampleFrame(outTexCoord - uOffset * outTexel.xy).a * (1.0 - own.a);
        }
        """;

    public const string Highlights = """
        uniform float uThreshold;

        vec4 shade(vec4 color)
        {
            float brightness = max(color.r, max(color.g, color.b));
            return color * clamp((brightness - uThreshold) / max(1.0 - uThreshold, 1e-4), 0.0, 1.0);
        }
        """;

    public const string Bloom = """
        uniform sampler2D uPicture;
        uniform vec3 uGain;

        vec4 shade(vec4 blurred)
        {
            vec4 own = texelFetch(uPicture, ivec2(gl_FragCoord.xy), 0);
            vec3 sum = min(own.rgb + blurred.rgb * uGain, 1.0);
            return vec4(sum, max(own.a, max(sum.r, max(sum.g, sum.b))));
        }
        """;

    public const string Vignette = """
        uniform vec4 uFilterBounds;
        uniform vec4 uColor;
        uniform vec4 uShape; // The centre, the radius and the softness.
        uniform bool uCovers;

        vec4 shade(vec4 color)
        {
            float far = length((gl_FragCoord.xy - uFilterBounds.xy) / uFilterBounds.zw - uShape.xy);
            float share = smoothstep(uShape.z, uShape.z + max(uShape.w, 1e-5), far) * uColor.a;
            return mix(color, vec4(uColor.rgb, 1.0) * (uCovers ? 1.0 : color.a), share);
        }
        """;

    public const string Pixelate = """
        uniform vec4 uFilterBounds;
        uniform float uSize;

        vec4 shade(vec4 color)
        {
            vec2 middle = uFilterBounds.xy + (floor((gl_FragCoord.xy - uFilterBounds.xy) / uSize) + 0.5) * uSize;
            return sampleFrame(clamp((floor(middle) + 0.5) * outTexel.xy, outFrame.xy, outFrame.zw));
        }
        """;

    public const string Matrix = """
        uniform mat4 uMatrix;
        uniform vec4 uOffset;
        uniform float uAmount;

        vec4 shade(vec4 color)
        {
            vec4 changed = clamp(uMatrix * vec4(color.rgb / max(color.a, 1e-6), color.a) + uOffset, 0.0, 1.0);
            return mix(color, vec4(changed.rgb, 1.0) * changed.a, uAmount);
        }
        """;

    public const string Displacement = """
        uniform sampler2D uMap;
        uniform vec4 uFilterBounds;
        uniform vec2 uAmount;
        uniform vec2 uScroll;

        vec4 shade(vec4 color)
        {
            vec4 map = textureLod(uMap, fract((gl_FragCoord.xy - uFilterBounds.xy) / uFilterBounds.zw + uScroll), 0.0);
            return sampleFrame(outTexCoord + (map.rg * 2.0 - map.a * 256.0 / 255.0) * uAmount * outTexel.xy);
        }
        """;
}
