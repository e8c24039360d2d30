namespace Phasor.Rendering;

/// <summary>Writes the GLSL of a variant: the standard shader with its additions, or a user's whole one.</summary>
internal static class ShaderAssembler
{
    private const string Attributes = """
        in vec2 inPosition;
        in vec2 inTexCoord;
        in vec4 inTint;
        in vec4 inFrame;
        in uvec4 inSlots;
        """;

    private const string Varyings = """
        VARYING vec2 outTexCoord;
        VARYING vec2 outFrameCoord;
        VARYING vec4 outTint;
        VARYING float outTexId;
        VARYING float outNormalId;
        VARYING float outTintEffect;
        VARYING vec2 outTexelPlace; // From the frame's corner, where a float is precise enough to take slopes of.
        flat VARYING ivec3 outSlots; // The texture's, the modes, and the normal map's plus one.
        flat VARYING vec4 outFrame;
        flat VARYING vec3 outTexel;
        uniform vec2 uResolution;
        uniform float uTime;
        """;

    public static ShaderText Vertex(ShaderRecipe recipe, ShaderVariant variant)
    {
        var text = new ShaderText(variant, isVertex: true);
        if (recipe.Vertex is { } whole)
            return text.AddWhole(whole, recipe);

        var additions = InOrder(recipe, variant, ownFirst: false);
        bool isInstanced = (variant.Features & DrawFeatures.Instanced) != 0;
        return text.AddHeader().Add($"""
                {(isInstanced ? SpriteInstanceGlsl.Code : Attributes)}
                uniform vec4 uTexels[%count%]; // The size of a texel, 1 where the filter is linear, and the mipmaps in use.
                {Varyings.Replace("VARYING", "out", StringComparison.Ordinal)}
                """)
            .AddEach(additions, addition => addition.VertexHeader)
            .Add($$"""
                void main()
                {
                    {{(isInstanced ? "placeCorner();" : "")}}
                    outSlots = ivec3(inSlots.xyz);
                    outTexId = float(outSlots.x);
                    outNormalId = float(outSlots.z - 1);
                    outTintEffect = float(outSlots.y & {{(int)VertexModes.TintFill}});
                    outTexel = uTexels[outSlots.x].xyz;
                    outTexCoord = inTexCoord * outTexel.xy;
                    outTexelPlace = inTexCoord - inFrame.xy;
                    outFrameCoord = outTexelPlace / (inFrame.zw - inFrame.xy);
                    if ((outSlots.y & {{(int)VertexModes.RotatedFrame}}) != 0) outFrameCoord = vec2(outFrameCoord.y, 1.0 - outFrameCoord.x);
                    outFrame = (inFrame + vec4(0.5, 0.5, -0.5, -0.5)) * outTexel.xyxy;
                    outTint = vec4(inTint.rgb * inTint.a, inTint.a);
                    vec2 position = inPosition;
                """)
            .AddBlocks(additions, addition => addition.Vertex)
            .Add("    gl_Position = vec4(position / uResolution * 2.0 - 1.0, 0.0, 1.0);\n}");
    }

    public static ShaderText Fragment(ShaderRecipe recipe, ShaderVariant variant)
    {
        var text = new ShaderText(variant, isVertex: false);
        if (recipe.Fragment is { } whole)
            return text.AddWhole(whole, recipe);

        var forColor = InOrder(recipe, variant, ownFirst: false);
        var forTexel = InOrder(recipe, variant, ownFirst: true);
        bool hasLevels = (variant.Features & DrawFeatures.Mipmaps) != 0;
        return text.AddHeader().Add($$"""
                {{(variant.IndexSamplers ? "#extension GL_ARB_gpu_shader5 : require" : "")}}
                {{((variant.Features & DrawFeatures.Lit) != 0 ? LightMacros(variant) : "")}}
                uniform sampler2D uMainSampler[%count%];
                {{Varyings.Replace("VARYING", "in", StringComparison.Ordinal)}}
                out vec4 phasorColor;
                vec4 frameEdges; // The centres of the frame's first and last texels.
                vec3 frameTexel;
                {{(hasLevels ? "" : "const ")}}float phasorLevel = 0.0;

                vec4 sampleSlot(int slot, vec2 at)
                {
                {{(variant.IndexSamplers ? "    return textureLod(uMainSampler[slot], at, phasorLevel);" : SamplerChain(variant.Samplers))}}
                }

                vec4 sampleFrame(vec2 at);
                """)
            .AddEach(forColor, addition => addition.FragmentHeader)
            .Add("vec4 sampleFrameIn(int slot, vec2 at)\n{")
            .AddBlocks(forTexel, addition => addition.Sampling)
            .Add("""
                    return sampleSlot(slot, at);
                }

                vec4 sampleFrame(vec2 at) { return sampleFrameIn(outSlots.x, at); }

                void main()
                {
                    frameEdges = outFrame;
                    frameTexel = outTexel;
                    vec2 texCoord = outTexCoord;
                    mat2 texSlope = mat2(dFdx(outTexelPlace), dFdy(outTexelPlace));
                """)
            .AddBlocks(forTexel, addition => addition.Coordinates)
            .Add("    vec4 texel = sampleFrame(texCoord), color = texel;\n    vec3 normal = vec3(0.0, 0.0, 1.0);")
            .AddBlocks(forColor, addition => addition.Color)
            .Add("    phasorColor = color;\n}")
            .AddEach(forColor, addition => addition.Footer);
    }

    private static List<ShaderAddition> InOrder(ShaderRecipe recipe, ShaderVariant variant, bool ownFirst)
    {
        var unplaced = recipe.Own.Where(addition => addition.Before is null);
        List<ShaderAddition> all = ownFirst ? [.. unplaced, .. StandardAdditions.All] : [.. StandardAdditions.All, .. unplaced];
        foreach (var addition in recipe.Own.Where(addition => addition.Before is not null))
            all.Insert(all.FindIndex(other => other.Name == addition.Before) is >= 0 and var place ? place : all.Count, addition);
        return all.FindAll(addition => recipe.Own.Contains(addition)
            || (recipe.Standard.Contains(addition) && (variant.Features & addition.NeededFor) == addition.NeededFor));
    }

    private static string LightMacros(ShaderVariant variant)
    {
        string lights = variant.UnrolledLights == 0
            ? "for (int i = 0; i < uLightCount; i++) PHASOR_SHINE(i)"
            : string.Join(' ', Enumerable.Range(0, variant.UnrolledLights).Select(i => $"PHASOR_SHINE({i})"));
        return $"#define PHASOR_ADD_LIGHTS {lights}{(variant.HasPlainLights ? "\n#define PHASOR_PLAIN_LIGHTS" : "")}";
    }

    // GLSL 3.30 can only index samplers with a constant.
    private static string SamplerChain(int samplers) => string.Join('\n', Enumerable.Range(0, samplers).Select(slot =>
        $"    {(slot < samplers - 1 ? $"if (slot == {slot}) " : "")}return textureLod(uMainSampler[{slot}], at, phasorLevel);"));
}
