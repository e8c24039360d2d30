namespace Phasor.Rendering;

/// <summary>Makes the standard vertex shader's inputs from a <see cref="PackedSprite"/>, its table and the time.</summary>
internal static class SpriteInstanceGlsl
{
    /// <summary>A row of the table is an ease's samples, or the frames that follow each other in it.</summary>
    public const int TableWidth = 512, EaseSteps = TableWidth - 1, TexelsPerFrame = 8, FramesPerRow = TableWidth / TexelsPerFrame;

    public const string Code = """
        in uvec4 inX, inY, inRotation, inScaleX, inScaleY, inAlpha, inAnchors, inLook;
        uniform sampler2D uSpriteTable;
        uniform vec4 uSpriteView[4];
        vec2 inPosition, inTexCoord;
        vec4 inTint, inFrame;
        uvec4 inSlots;

        uint tableWord(int at)
        {
            uvec4 bytes = uvec4(texelFetch(uSpriteTable, ivec2(at & 511, at >> 9), 0) * 255.0 + 0.5);
            return bytes.x | bytes.y << 8 | bytes.z << 16 | bytes.w << 24;
        }

        vec2 tablePair(int at) { uint word = tableWord(at); return vec2(word & 65535u, word >> 16); }

        // Whole milliseconds are kept apart, since a float would be too coarse for them after an hour.
        int timeSince(uint start) { return int((uint(uSpriteView[3].x) << 16 | uint(uSpriteView[3].y)) - start); }

        float timeInLoop(uint start, uint period)
        {
            int since = timeSince(start);
            return float(since >= 0 ? uint(since) % period : period - 1u - uint(-since - 1) % period) + uSpriteView[3].z;
        }

        float valueOf(uvec4 motion)
        {
            vec2 ends = uintBitsToFloat(motion.xy);
            uint duration = motion.z & 4194303u, ways = 1u + (motion.z >> 22 & 1u);
            if (duration == 0u) return ends.x;
            float time = (motion.z >> 23 & 1u) == 0u
                ? timeInLoop(motion.w, duration * ways)
                : clamp(float(timeSince(motion.w)) + uSpriteView[3].z, 0.0, float(duration * ways));
            float place = (1.0 - abs(1.0 - time / float(duration))) * 511.0;
            int sampled = min(int(place), 510), at = int(motion.z >> 24) * 512 + sampled;
            float share = mix(uintBitsToFloat(tableWord(at)), uintBitsToFloat(tableWord(at + 1)), place - float(sampled));
            return ends.x + (ends.y - ends.x) * share;
        }

        void placeCorner()
        {
            int frame = int(inLook.y & 65535u), frames = int(inLook.y >> 16);
            float time = frames > 1 ? timeInLoop(inLook.w, inLook.z) : 0.0;
            for (int left = frames; left > 1; left -= left / 2)
                frame += time >= uintBitsToFloat(tableWord((frame + left / 2) * 8 + 5)) ? left / 2 : 0;

            vec2 stored = tablePair(frame * 8), storedSize = tablePair(frame * 8 + 1), size = tablePair(frame * 8 + 3);
            bool isTurned = tableWord(frame * 8 + 4) != 0u;
            vec2 content = isTurned ? storedSize.yx : storedSize, corner = vec2(gl_VertexID & 1, gl_VertexID >> 1) * content;
            inTexCoord = stored + (isTurned ? vec2(storedSize.x - corner.y, corner.x) : corner);
            inFrame = vec4(stored, stored + storedSize);
            uint slots = uint(uSpriteView[3].w);
            inSlots = uvec4(slots & 255u, slots >> 8 & 255u | (isTurned ? 32u : 0u), slots >> 16, 0u);
            inTint = vec4(uvec4(inLook.x, inLook.x >> 8, inLook.x >> 16, inLook.x >> 24) & 255u);
            inTint = vec4(inTint.rgb, floor(inTint.a * clamp(valueOf(inAlpha), 0.0, 1.0) * uSpriteView[2].z + 0.5)) / 255.0;

            vec4 anchors = uintBitsToFloat(inAnchors);
            vec2 point = (tablePair(frame * 8 + 2) + corner - anchors.xy * size) * vec2(valueOf(inScaleX), valueOf(inScaleY));
            float angle = valueOf(inRotation);
            if (angle != 0.0) point = point * cos(angle) + vec2(-point.y, point.x) * sin(angle);
            point += vec2(valueOf(inX), valueOf(inY));
            vec2 origin = uSpriteView[1].xy + uSpriteView[1].zw * (1.0 - anchors.z) + uSpriteView[2].xy * (1.0 - anchors.w);
            inPosition = uSpriteView[0].xy * point.x + uSpriteView[0].zw * point.y + origin;
            if (uSpriteView[2].w >= 0.0 && angle == 0.0) inPosition = floor(inPosition + 0.50390625) + uSpriteView[2].w;
        }
        """;
}
