using System.Text.RegularExpressions;

namespace Phasor.Rendering;

/// <summary>Fits shaders that were written for Phaser's vertices and lights to ours. Every line keeps its number.</summary>
internal static partial class PhaserGlsl
{
    /// <summary>What must come before the result of <see cref="Vertex"/>.</summary>
    public const string VertexHeader = "in uvec4 inSlots; uniform vec4 uTexels[%count%];";

    /// <summary>
    /// What must come before the result of <see cref="Lit"/>. Phaser sets a matrix for each sprite to turn its normals; here that is
    /// read off how the texture lies on the screen, so that sprites stay in one draw.
    /// </summary>
    public const string LitHeader = """
        uniform float phasorHeight;
        mat3 phasorNormalTurn(vec2 at)
        {
            vec2 right = normalize(vec2(dFdx(at.x), -dFdy(at.x))), up = normalize(vec2(-dFdx(at.y), dFdy(at.y)));
            return mat3(vec3(right, 0.0), vec3(up, 0.0), vec3(0.0, 0.0, 1.0));
        }
        """;

    /// <summary>Whether a shader declares Phaser's array of lights.</summary>
    public static bool ExpectsPhasersLights(string text) =>
        LightsDeclaration().IsMatch(text) && text.Contains("%LIGHT_COUNT%", StringComparison.OrdinalIgnoreCase);

    /// <summary>Whether the renderer sets a uniform of a shader that expects Phaser's lights.</summary>
    public static bool IsLightUniform(string name) => name.Split('[')[0] is "uLights" or "uCamera" or "uInverseRotationMatrix";

    /// <summary>Phaser's lights and normals have y upwards, as WebGL's <c>gl_FragCoord</c> has.</summary>
    public static string Lit(string text) => NormalTurnDeclaration().Replace(text, _ => "")
        .Replace("uInverseRotationMatrix", "phasorNormalTurn(outTexCoord)", StringComparison.Ordinal)
        .Replace("gl_FragCoord", "vec4(gl_FragCoord.x, phasorHeight - gl_FragCoord.y, gl_FragCoord.zw)", StringComparison.Ordinal);

    /// <summary>Whether a vertex shader knows nothing of what our vertices have beyond Phaser's.</summary>
    public static bool ExpectsPhasersVertices(string text) => !OurOwnName().IsMatch(text);

    /// <summary>Phaser's texture coordinates run from 0 to 1, and its tint effect is an attribute of its own.</summary>
    public static string Vertex(string text)
    {
        text = TexCoordUse().Replace(text, _ => "(inTexCoord * uTexels[inSlots.x].xy)");
        return TintEffectDeclaration().Replace(text, _ => "")
            .Replace("inTintEffect", $"float(inSlots.y & {(int)VertexModes.TintFill}u)", StringComparison.Ordinal);
    }

    /// <summary>Phaser's tint is straight and has blue first, which its fragment shaders all undo in the same words.</summary>
    public static string Fragment(string text, bool tintIsStraight) =>
        TintRepair().Replace(text, _ => tintIsStraight ? "outTint.rgb * outTint.a" : "outTint.rgb");

    [GeneratedRegex(Glsl.Word + @"(?<=\buniform)\s+\w+\s+uLights\s*\[")]
    private static partial Regex LightsDeclaration();

    [GeneratedRegex(Glsl.Word + @"(?<=\buniform)[ \t]+mat3[ \t]+uInverseRotationMatrix[ \t]*;")]
    private static partial Regex NormalTurnDeclaration();

    [GeneratedRegex(@"\b(uTexels|inSlots|inFrame)\b")]
    private static partial Regex OurOwnName();

    [GeneratedRegex(@"(?<!\bvec2[ \t]+)" + Glsl.Word + @"(?<=\binTexCoord)")]
    private static partial Regex TexCoordUse();

    [GeneratedRegex(@"\b(attribute|in)[ \t]+float[ \t]+inTintEffect[ \t]*;")]
    private static partial Regex TintEffectDeclaration();

    [GeneratedRegex(Glsl.Word + @"(?<=\boutTint)\.bgr[ \t]*\*[ \t]*outTint\.a\b")]
    private static partial Regex TintRepair();
}
