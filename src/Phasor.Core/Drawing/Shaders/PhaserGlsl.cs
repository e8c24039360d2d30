using System.Text.RegularExpressions;

namespace Phasor.Rendering;

/// <summary>Fits shaders that were written for Phaser's vertices to ours. Every line keeps its number.</summary>
internal static partial class PhaserGlsl
{
    /// <summary>What must come before the result of <see cref="Vertex"/>.</summary>
    public const string VertexHeader = "in uvec4 inSlots; uniform vec4 uTexels[%count%];";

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

    [GeneratedRegex(@"\b(uTexels|inSlots|inFrame)\b")]
    private static partial Regex OurOwnName();

    [GeneratedRegex(@"(?<!\bvec2[ \t]+)\binTexCoord\b")]
    private static partial Regex TexCoordUse();

    [GeneratedRegex(@"\b(attribute|in)[ \t]+float[ \t]+inTintEffect[ \t]*;")]
    private static partial Regex TintEffectDeclaration();

    [GeneratedRegex(@"\boutTint\.bgr[ \t]*\*[ \t]*outTint\.a\b")]
    private static partial Regex TintRepair();
}
