using System.Text.RegularExpressions;

namespace Phasor.Rendering;

/// <summary>Reads enough of a shader to check a game's calls against it, with any renderer or none.</summary>
internal static partial class Glsl
{
    /// <summary>
    /// Begins a pattern, which then looks back at which word it was. A pattern that begins with fixed text brings .NET's string search
    /// into every browser game's download.
    /// </summary>
    public const string Word = @"\b\w+\b";

    /// <summary>The length of an array whose length cannot be read off.</summary>
    private const int AnyLength = 256;

    public static bool Defines(ShaderCode code, string function) =>
        Function().Matches(Bare(code)).Any(found => found.Groups["name"].Value == function);

    public static IEnumerable<UniformDeclaration> UniformsOf(ShaderCode code)
    {
        string text = Bare(code);
        var numbers = Number().Matches(text).ToLookup(found => found.Groups["name"].Value, found => found.Groups["value"].Value);
        var structs = Struct().Matches(text).ToLookup(found => found.Groups["name"].Value, found => found.Groups["members"].Value);

        int? LengthOf(System.Text.RegularExpressions.Group size) => !size.Success ? null
            : int.TryParse(numbers[size.Value.Trim()].FirstOrDefault() ?? size.Value, out int length) ? Math.Clamp(length, 1, 4096)
            : AnyLength;

        IEnumerable<UniformDeclaration> Read(string declaration, string prefix, int depth)
        {
            var parts = Declaration().Match(declaration);
            string type = parts.Groups["type"].Value;
            foreach (string item in WithoutArguments(parts.Groups["names"].Value).Split(','))
            {
                var found = Name().Match(item);
                string name = prefix + found.Groups["name"].Value;
                int? length = LengthOf(found.Groups["size"]) ?? LengthOf(parts.Groups["size"]);
                if (found.Success && UniformDeclaration.Of(name, type, length ?? 1) is { } plain)
                    yield return plain;

                var members = depth < 2 ? structs[type].FirstOrDefault()?.Split(';') ?? [] : [];
                var elements = length is { } count
                    ? Enumerable.Range(0, Math.Min(count, AnyLength)).Select(i => $"{name}[{i}].")
                    : [$"{name}."];
                foreach (var member in elements.SelectMany(element => members.SelectMany(member => Read(member, element, depth + 1))))
                    yield return member;
            }
        }

        var all = Uniform().Matches(text).SelectMany(found => Read(found.Groups["rest"].Value, "", 0));
        return PhaserGlsl.ExpectsPhasersLights(text) ? all.Where(uniform => !PhaserGlsl.IsLightUniform(uniform.Name)) : all;
    }

    private static string Bare(ShaderCode code) => Comment().Replace(code.Text, _ => " ");

    // The commas of an initial value do not part names.
    private static string WithoutArguments(string text)
    {
        string less = Arguments().Replace(text, _ => "");
        return less != text ? WithoutArguments(less) : text;
    }

    [GeneratedRegex(@"/(?:(?=/)[^\n]*|\*.*?\*/)", RegexOptions.Singleline)]
    private static partial Regex Comment();

    [GeneratedRegex(@"\b(void|vec4)\s+(?<name>\w+)\s*\(")]
    private static partial Regex Function();

    [GeneratedRegex(
        @"#[ \t]*define[ \t]+(?<name>\w+)[ \t]+(?<value>\d+)[ \t]*$|\bconst\s+int\s+(?<name>\w+)\s*=\s*(?<value>\d+)\s*;",
        RegexOptions.Multiline)]
    private static partial Regex Number();

    [GeneratedRegex(Word + @"(?<=\bstruct)\s+(?<name>\w+)\s*\{(?<members>[^}]*)\}")]
    private static partial Regex Struct();

    [GeneratedRegex(Word + @"(?<=\buniform)\s(?<rest>[^;{]*);")]
    private static partial Regex Uniform();

    [GeneratedRegex(@"^\s*((low|medium|high)p\s+)?(?<type>\w+)\s*(\[(?<size>[^\]]*)\])?(?<names>.*)", RegexOptions.Singleline)]
    private static partial Regex Declaration();

    [GeneratedRegex(@"^\s*(?<name>\w+)\s*(\[(?<size>[^\]]*)\])?")]
    private static partial Regex Name();

    [GeneratedRegex(@"\([^()]*\)")]
    private static partial Regex Arguments();
}
