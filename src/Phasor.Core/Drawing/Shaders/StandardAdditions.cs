using Phasor.Rendering;

namespace Phasor;

/// <summary>The pieces that the standard shader is made of, in order.</summary>
internal static class StandardAdditions
{
    public static readonly ShaderAddition[] All =
    [
        new("mipmaps")
        {
            Tags = ["sampling"],
            NeededFor = DrawFeatures.Mipmaps,
            VertexHeader = "flat out float outMipmaps;",
            Vertex = "outMipmaps = uTexels[outSlots.x].w;",
            FragmentHeader = """
                flat in float outMipmaps;
                mat2 smallSpread; // In texels, how far the taps lie from the middle of the pixel, across it and down.
                int smallLevel;

                // Four taps of one level. Only its texels that lie wholly in the frame are read, so that no neighbour bleeds in.
                vec4 sampleSmall(int slot, vec2 at)
                {
                    vec2 low = floor(frameEdges.xy / frameTexel.xy), high = ceil(frameEdges.zw / frameTexel.xy);
                    int level = clamp(int(log2(max(min(high.x - low.x, high.y - low.y), 1.0))) - 1, 0, smallLevel);
                    float block = float(1 << level);
                    vec2 size = floor(round(1.0 / frameTexel.xy) / block);
                    int taps = smallSpread == mat2(0.0) ? 1 : 4;
                    phasorLevel = float(level);
                    vec4 sum = vec4(0.0);
                    for (int tap = 0; tap < taps; tap++)
                    {
                        vec2 place = (at / frameTexel.xy + smallSpread * (vec2(tap & 1, tap >> 1) * 2.0 - 1.0)) / block;
                        sum += sampleSlot(slot, taps == 1 ? at : clamp(place, ceil(low / block) + 0.5, floor(high / block) - 0.5) / size);
                    }
                    return sum / float(taps);
                }
                #define sampleSlot sampleSmall
                """,
            Coordinates = """
                // The level suits the direction that shrinks less, so that squeezing a picture does not blur it the other way.
                vec2 shrink = outMipmaps > 0.0 ? vec2(length(texSlope[0]), length(texSlope[1])) : vec2(0.0);
                smallLevel = int(min(log2(max(min(max(shrink.x, shrink.y) / 1.5, min(shrink.x, shrink.y)), 1.0)), outMipmaps));

                // Taps one texel apart cancel the finest pattern that a level has, so they stay that far apart as long as they can.
                vec2 quarter = max(shrink, 1.0) / float(4 << smallLevel);
                vec2 apart = clamp(4.0 * (shrink - 2.05), 0.0, 1.0) * max(min(quarter, 0.5), quarter - 0.25) / (4.0 * quarter);
                smallSpread = mat2(texSlope[0] * apart.x, texSlope[1] * apart.y);
                """,
        },
        new("smooth-pixel-art")
        {
            Tags = ["sampling"],
            NeededFor = DrawFeatures.SmoothPixels,
            Coordinates = """
                // The filter blends only across the one device pixel in which two texels meet.
                vec2 place = texCoord / frameTexel.xy, join = floor(place + 0.5);
                vec2 pixel = clamp(abs(texSlope[0]) + abs(texSlope[1]), 1e-5, 1.0);
                texCoord = (join + clamp((place - join) / pixel, -0.5, 0.5)) * frameTexel.xy;
                """,
        },
        new("bounded")
        {
            Tags = ["sampling", "frame"],
            NeededFor = DrawFeatures.Bounded,
            Sampling = $"""
                vec2 beyond = abs(at - clamp(at, frameEdges.xy, frameEdges.zw)) / frameTexel.xy;
                if ({Has(VertexModes.Bounded)} && max(beyond.x, beyond.y) > 0.5) return vec4(0.0);
                """,
        },
        new("wrap")
        {
            Tags = ["sampling", "frame"],
            NeededFor = DrawFeatures.Wrap,
            Sampling = $$"""
                // Between the frame's last texel and its first, the filter has to be done by hand.
                vec2 seam = vec2(0.0);
                if ({{Has(VertexModes.Wrap)}})
                {
                    at = frameEdges.xy + mod(at - frameEdges.xy, frameEdges.zw - frameEdges.xy + frameTexel.xy);
                    seam = max(at - frameEdges.zw, 0.0) / frameTexel.xy;
                    if (frameTexel.z == 0.0)
                    {
                        at = mix(at, frameEdges.xy, step(0.5, seam));
                        seam = vec2(0.0);
                    }
                }
                at = clamp(at, frameEdges.xy, frameEdges.zw);

                // A loop, because a software driver skips its later rounds, and would run every side of a branch.
                vec4 sum = vec4(0.0);
                int taps = seam == vec2(0.0) ? 1 : 4;
                for (int tap = 0; tap < taps; tap++)
                {
                    vec2 across = vec2(tap & 1, tap >> 1), weight = mix(1.0 - seam, seam, across);
                    sum += sampleSlot(slot, mix(at, frameEdges.xy, across)) * weight.x * weight.y;
                }
                return sum;
                """,
        },
        new("clamp")
        {
            Tags = ["sampling", "frame"],
            NeededFor = DrawFeatures.ClampToFrame,
            Sampling = "at = clamp(at, frameEdges.xy, frameEdges.zw);",
        },
        new("tint") { Tags = ["color"], Color = $"color = outTint * ({Has(VertexModes.TintFill)} ? color.aaaa : color);" },
        new("normal-map")
        {
            Tags = ["light"],
            NeededFor = DrawFeatures.NormalMap,
            FragmentHeader = "uniform mat3x2 uDeviceToWorld;",
            Color = $$"""
                // How the texture lies in the world follows from how it changes across the screen, whatever turned or mirrored it.
                float turn = determinant(texSlope);
                vec4 stored = sampleFrameIn(max(outSlots.z - 1, 0), texCoord);
                if (outSlots.z > 0 && turn != 0.0 && stored.a > 0.0)
                {
                    mat2 axes = mat2(uDeviceToWorld) * mat2(texSlope[1][1], -texSlope[0][1], -texSlope[1][0], texSlope[0][0]);
                    vec3 bump = (stored.rgb / stored.a * 2.0 - 1.0) * vec3(sign(turn), -sign(turn), 1.0);
                    if ({{Has(VertexModes.RotatedFrame)}}) bump.xy = vec2(-bump.y, bump.x);
                    normal = normalize(vec3(normalize(axes[0]) * bump.x + normalize(axes[1]) * bump.y, bump.z));
                }
                """,
        },
        new("shadows")
        {
            Tags = ["light"],
            NeededFor = DrawFeatures.Shadows,
            FragmentHeader = $$"""
                #define PHASOR_SHADOWS
                uniform sampler2D uShadowMap;

                // How far light gets in a direction, and how far off the nearest edge is whose penumbra falls there.
                vec2 shadowReach(float turns, int row)
                {
                    vec4 bytes =
                        texelFetch(uShadowMap, ivec2(int(floor(turns * {{LightRig.ShadowRays}}.0)) & {{LightRig.ShadowRays - 1}}, row), 0);
                    return (bytes.xz * 256.0 + bytes.yw) / 257.0;
                }

                // The point and the softness are shares of the light's radius.
                float unshadowed(vec2 point, int row, float softness)
                {
                    float far = length(point), turns = atan(point.y, point.x + 1e-20) / 6.2831853;
                    float spread = softness / max(shadowReach(turns, row).y, softness + 1e-6) - softness / max(far, 1e-6);
                    float dither = fract(dot(gl_FragCoord.xy, vec2(0.7548777, 0.5698403))), seen = 0.0;
                    int taps = spread > 0.0 ? 12 : 1;
                    for (int tap = 0; tap < taps; tap++)
                    {
                        float aside = max(spread, 0.0) * ((float(tap) + dither) / 6.0 - 1.0);
                        seen += step(far, shadowReach(turns + aside / 6.2831853, row).x);
                    }
                    return seen / float(taps);
                }
                """,
        },
        new("lighting")
        {
            Tags = ["light"],
            NeededFor = DrawFeatures.Lit,
            FragmentHeader = """
                uniform mat3x2 uDeviceToWorld;
                uniform vec3 uAmbientLightColor;
                uniform vec2 uSelfShadow;
                uniform int uLightCount;
                uniform vec4 uLightPlace[%LIGHT_COUNT%];
                uniform vec4 uLightColor[%LIGHT_COUNT%];
                uniform vec4 uLightCone[%LIGHT_COUNT%];

                vec3 phasorShine(int row, vec4 place, vec4 color, vec4 cone, vec2 world, vec3 normal, float hollow)
                {
                    vec3 toLight = place.xyz - vec3(world, 0.0);
                    float square = max(dot(toLight, toLight), 1e-12), reach = place.w * place.w, toward = max(dot(normal, toLight), 0.0);
                    float share = max(1.0 - square / reach, 0.0) * toward * inversesqrt(square);
                #ifndef PHASOR_PLAIN_LIGHTS
                    float off = -dot(cone.xy, toLight.xy) * inversesqrt(max(dot(toLight.xy, toLight.xy), 1e-12));
                    share *= smoothstep(cone.z, cone.w, off);
                    if (hollow >= 0.0) share *= smoothstep(hollow, hollow + uSelfShadow.x, toward * inversesqrt(square));
                #endif
                #ifdef PHASOR_SHADOWS
                    if (share > 0.0 && color.w >= 0.0) share *= unshadowed(-toLight.xy / place.w, row, color.w);
                #endif
                    return color.rgb * share;
                }
                """,
            Color = $$"""
                if ({{Has(VertexModes.Lit)}})
                {
                    // A dark texel counts as a hollow, which only light from high enough gets into.
                    float level = clamp(dot(texel.rgb, vec3(1.0 / 3.0)) / max(texel.a * uSelfShadow.y, 1e-6), 0.0, 1.0);
                    float hollow = {{Has(VertexModes.SelfShadow)}} ? 1.0 - level : -1.0;
                    vec2 world = uDeviceToWorld * vec3(gl_FragCoord.xy, 1.0);
                    vec3 light = uAmbientLightColor;
                    #define PHASOR_SHINE(i) light += phasorShine(i, uLightPlace[i], uLightColor[i], uLightCone[i], world, normal, hollow);
                    PHASOR_ADD_LIGHTS
                    color.rgb *= light;
                }
                """,
        },
    ];

    private static string Has(VertexModes mode) => $"(outSlots.y & {(int)mode}) != 0";
}
