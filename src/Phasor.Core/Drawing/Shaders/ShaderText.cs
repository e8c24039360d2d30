using System.ComponentModel;
using System.Globalization;
using System.Text;
using System.Text.RegularExpressions;

namespace Phasor.Rendering;

/// <summary>One shader as a driver gets it, which knows where each of its lines came from.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public sealed partial class ShaderText
{
    private readonly StringBuilder _text = new();
    private readonly List<(ShaderCode? From, int Line)> _origins = [];
    private readonly HashSet<string> _uniforms = [];
    private readonly ShaderVariant _variant;
    private readonly bool _isVertex;

    internal ShaderText(ShaderVariant variant, bool isVertex)
    {
        _variant = variant;
        _isVertex = isVertex;
    }

    /// <summary>A driver's log, with each place in it given as the user's own file and line.</summary>
    public string Explain(string log) => Place().Replace(log.Trim(), place =>
        int.TryParse(place.Groups["line"].ValueSpan, out int line) && _origins.ElementAtOrDefault(line - 1) is ({ } from, var own)
            ? $"{(from.Name is null ? "Line" : $"\"{from.Name}\", line")} {own}: "
            : "In the standard shader: ");

    /// <summary>The shader's GLSL source.</summary>
    public override string ToString() => _text.ToString();

    internal ShaderText Add(string text, ShaderCode? from = null)
    {
        foreach (var (index, line) in text.Split('\n').Index())
        {
            _text.Append(FillIn(line)).Append('\n');
            _origins.Add((from, index + 1));
        }

        return this;
    }

    internal ShaderText AddHeader() => Add(GlslHeader.For(_variant.Dialect));

    internal ShaderText AddEach(List<ShaderAddition> additions, Func<ShaderAddition, ShaderCode?> partOf)
    {
        foreach (var addition in additions)
            AddPart(addition, partOf(addition));
        return this;
    }

    /// <summary>Adds statements, each addition's in a scope of their own.</summary>
    internal ShaderText AddBlocks(List<ShaderAddition> additions, Func<ShaderAddition, ShaderCode?> partOf)
    {
        foreach (var addition in additions.Where(addition => partOf(addition) is not null))
            Add("{").AddPart(addition, partOf(addition)).Add("}");
        return this;
    }

    /// <summary>Adds a whole shader. One for WebGL is first given what desktop GLSL has other words for.</summary>
    internal ShaderText AddWhole(ShaderCode code, ShaderRecipe recipe)
    {
        if (Version().Match(code.Text) is { Success: true } version && version.Groups["number"].Value is not ("100" or "300"))
        {
            // Much desktop GLSL is valid ES as well. What is not is then reported with its line.
            return _variant.Dialect == GlslDialect.Desktop ? Add(code.Text, code) : AddHeader().Add(
                Version().Replace(code.Text, _ => ""), code);
        }

        AddHeader().Add($$"""
            #define attribute in
            #define varying {{(_isVertex ? "out" : "in")}}
            #define texture2D phasorTexture2D
            vec4 phasorTexture2D(sampler2D from, vec2 at) { return textureLod(from, at, 0.0); }
            vec4 phasorTexture2D(sampler2D from, vec2 at, float bias) { return textureLod(from, at, 0.0); }
            {{(code.Text.Contains("gl_FragColor", StringComparison.Ordinal) ? "out vec4 phasorColor;" : "")}}
            """);
        string text = WebExtension().Replace(Version().Replace(code.Text, _ => ""), _ => "");
        if (_isVertex && recipe.VertexSize == 0 && PhaserGlsl.ExpectsPhasersVertices(text))
            return Add(PhaserGlsl.VertexHeader).Add(PhaserGlsl.Vertex(text), code);

        if (!_isVertex && PhaserGlsl.ExpectsPhasersLights(text))
        {
            Add(PhaserGlsl.LitHeader);
            text = PhaserGlsl.Lit(text);
        }

        text = _isVertex ? text : PhaserGlsl.Fragment(text, tintIsStraight: recipe.Vertex is not null);
        return Add(text.Replace("gl_FragColor", "phasorColor", StringComparison.Ordinal), code);
    }

    // Mesa writes 0:12(5), NVIDIA 0(12), and the others ERROR: 0:12.
    [GeneratedRegex(@"(?<=^(ERROR: |WARNING: )?)\d+(:(?<line>\d+)(\(\d+\))?|\((?<line>\d+)\) ?): ", RegexOptions.Multiline)]
    private static partial Regex Place();

    [GeneratedRegex(@"^[ \t]*#[ \t]*version[ \t]+(?<number>\d+).*", RegexOptions.Multiline)]
    private static partial Regex Version();

    [GeneratedRegex(@"^[ \t]*#[ \t]*extension[ \t]+GL_OES_standard_derivatives.*", RegexOptions.Multiline)]
    private static partial Regex WebExtension();

    [GeneratedRegex(Glsl.Word + @"(?<=\buniform)\s+(?:(?:low|medium|high)p\s+)?(?<what>\w+\s+\w+)\s*(\[[^\]]*\])?\s*;")]
    private static partial Regex PlainUniform();

    private ShaderText AddPart(ShaderAddition addition, ShaderCode? part)
    {
        if (part is null)
            return this;

        // Several additions may need one uniform, and GLSL takes each only once.
        string text = PlainUniform().Replace(part.Text, found =>
            found.Groups["what"].Value is not ("float uTime" or "vec2 uResolution") and var what && _uniforms.Add(what) ? found.Value : "");
        bool isOurs = StandardAdditions.All.Contains(addition);
        return Add(text, isOurs ? null : part.Name is null && addition.Footer is null ? new(part.Text, addition.Name) : part);
    }

    private string FillIn(string line) => !line.Contains('%') ? line : line
        .Replace("%count%", _variant.Samplers.ToString(CultureInfo.InvariantCulture), StringComparison.OrdinalIgnoreCase)
        .Replace("%LIGHT_COUNT%", _variant.Lights.ToString(CultureInfo.InvariantCulture), StringComparison.OrdinalIgnoreCase)
        .Replace("%forloop%", ChooseTexture(), StringComparison.OrdinalIgnoreCase);

    // On one line, so that those after it keep their numbers.
    private string ChooseTexture() => string.Join(" else ", Enumerable.Range(0, _variant.Samplers).Select(slot =>
        (slot < _variant.Samplers - 1 ? $"if (outTexId < {slot}.5) " : "")
        + $"{{ texture = textureLod(uMainSampler[{slot}], outTexCoord, 0.0); }}"));
}
