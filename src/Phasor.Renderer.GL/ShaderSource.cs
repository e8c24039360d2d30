using Phasor.Rendering;

namespace Phasor.Renderer.GL;

/// <summary>The GLSL of each variant of the shader.</summary>
internal static class ShaderSource
{
    public static string Vertex(ShaderVariant variant) => Header(variant) + """
        layout(location = 0) in vec2 inPosition;
        layout(location = 1) in vec2 inTexCoord;
        layout(location = 2) in vec4 inTint;
        layout(location = 3) in vec4 inFrame;
        layout(location = 4) in uvec4 inSlotAndModes;

        uniform vec2 uResolution;
        uniform vec4 uTexels[SAMPLERS]; // The size of a texel, and 1 where the filter is linear.

        out vec2 outTexCoord;
        out vec4 outTint;
        flat out int outTexId;
        flat out int outModes;
        flat out vec4 outFrame; // The centres of the frame's first and last texels.
        flat out vec3 outTexel;

        void main()
        {
            outTexId = int(inSlotAndModes.x);
            outModes = int(inSlotAndModes.y);
            outTexel = uTexels[outTexId].xyz;
            outTexCoord = inTexCoord * outTexel.xy;
            outFrame = (inFrame + vec4(0.5, 0.5, -0.5, -0.5)) * outTexel.xyxy;
            outTint = vec4(inTint.rgb * inTint.a, inTint.a);
            gl_Position = vec4(inPosition / uResolution * 2.0 - 1.0, 0.0, 1.0);
        }
        """;

    public static string Fragment(ShaderVariant variant) => Header(variant) + $$"""
        uniform sampler2D uMainSampler[SAMPLERS];

        in vec2 outTexCoord;
        in vec4 outTint;
        flat in int outTexId;
        flat in int outModes;
        flat in vec4 outFrame;
        flat in vec3 outTexel;

        out vec4 fragColor;

        vec4 sampleTexture(vec2 at)
        {
        {{(variant.IndexSamplers ? "    return textureLod(uMainSampler[outTexId], at, 0.0);" : SamplerChain(variant.Samplers))}}
        }

        vec4 sampleFrame(vec2 at)
        {
        #if WRAP
            // Between the frame's last texel and its first, the filter has to be done by hand.
            vec2 seam = vec2(0.0);
            if ((outModes & {{(int)VertexModes.Wrap}}) != 0)
            {
                at = outFrame.xy + mod(at - outFrame.xy, outFrame.zw - outFrame.xy + outTexel.xy);
                seam = max(at - outFrame.zw, 0.0) / outTexel.xy;
                if (outTexel.z == 0.0)
                {
                    at = mix(at, outFrame.xy, step(0.5, seam));
                    seam = vec2(0.0);
                }
            }
        #endif
        #if CLAMP
            at = clamp(at, outFrame.xy, outFrame.zw);
        #endif
        #if WRAP
            // A loop, because a software driver skips its later rounds, and would run every side of a branch.
            vec4 sum = vec4(0.0);
            int taps = seam == vec2(0.0) ? 1 : 4;
            for (int tap = 0; tap < taps; tap++)
            {
                vec2 across = vec2(tap & 1, tap >> 1);
                vec2 weight = mix(1.0 - seam, seam, across);
                sum += sampleTexture(mix(at, outFrame.xy, across)) * weight.x * weight.y;
            }
            return sum;
        #else
            return sampleTexture(at);
        #endif
        }

        vec4 shade(vec4 color);

        void main()
        {
            vec4 texel = sampleFrame(outTexCoord);
            fragColor = shade(outTint * ((outModes & {{(int)VertexModes.TintFill}}) != 0 ? texel.aaaa : texel));
        }

        #line 1
        {{variant.MaterialSource ?? "vec4 shade(vec4 color) { return color; }"}}
        """;

    private static string Header(ShaderVariant variant) => $"""
        #version 330 core
        {(variant.IndexSamplers ? "#extension GL_ARB_gpu_shader5 : require" : "")}
        #define SAMPLERS {variant.Samplers}
        #define CLAMP {((variant.Features & DrawFeatures.ClampToFrame) != 0 ? 1 : 0)}
        #define WRAP {((variant.Features & DrawFeatures.Wrap) != 0 ? 1 : 0)}

        """;

    // GLSL 3.30 can only index samplers with a constant.
    private static string SamplerChain(int samplers) => string.Join('\n', Enumerable.Range(0, samplers).Select(slot =>
        $"    {(slot < samplers - 1 ? $"if (outTexId == {slot}) " : "")}return textureLod(uMainSampler[{slot}], at, 0.0);"));
}
