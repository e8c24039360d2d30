// Curtains of light over a ridge, written as for Shadertoy.
float hash(vec2 cell)
{
    uint bits = uint(cell.x) * 2654435761u ^ uint(cell.y) * 40503u * 7919u;
    bits = (bits ^ bits >> 15) * 2246822519u;
    return float((bits ^ bits >> 13) & 65535u) / 65535.0;
}

float wave(float x, float seed) { return sin(x * 1.7 + seed) * 0.5 + sin(x * 3.9 - seed * 1.3) * 0.3 + sin(x * 9.1 + seed * 2.1) * 0.08; }

void mainImage(out vec4 fragColor, in vec2 fragCoord)
{
    vec2 at = fragCoord / iResolution.y;
    vec3 color = mix(vec3(0.05, 0.09, 0.2), vec3(0.01, 0.01, 0.06), at.y);
    color += step(0.997, hash(floor(fragCoord / 2.0))) * at.y;

    for (float layer = 0.0; layer < 3.0; layer++)
    {
        float above = at.y - 0.42 - 0.12 * layer - 0.13 * wave(at.x, iTime * 0.3 + layer * 2.4);
        float rays = 0.7 + 0.3 * wave(at.x * 9.0 + layer, iTime * 0.9);
        float glow = smoothstep(-0.03, 0.02, above) * exp(-max(above, 0.0) * 7.0) * rays;
        color += mix(vec3(0.1, 0.9, 0.55), vec3(0.6, 0.25, 0.95), clamp(above * 3.5 + layer * 0.25, 0.0, 1.0)) * glow * 0.55;
    }

    float ridge = 0.16 + 0.07 * wave(at.x * 1.6, 4.0);
    fragColor = vec4(mix(vec3(0.01, 0.02, 0.05), color, smoothstep(0.0, 0.004, at.y - ridge)), 1.0);
}
