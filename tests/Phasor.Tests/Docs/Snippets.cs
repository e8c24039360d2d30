using System.Globalization;
using System.Reflection;
using System.Text.RegularExpressions;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Diagnostics;
using Phasor.Analyzers;

namespace Phasor.Tests;

/// <summary>Compiles a page's C# blocks, with nullable on and any warning as a problem. CONTRIBUTING.md gives the rules.</summary>
internal static partial class Snippets
{
    private const string ImplicitUsings = "global using System; global using System.Collections.Generic; global using System.IO; "
        + "global using System.Linq; global using System.Threading; global using System.Threading.Tasks;";

    private static readonly string[] OtherLanguages = ["sh", "json", "xml", "html", "glsl", "text"];

    // A fragment may make a value and go no further with it.
    private const string UnusedValue = "CS0219";

    private static readonly CSharpParseOptions Parsing = CSharpParseOptions.Default.WithFeatures([new("FileBasedProgram", "true")]);

    private static readonly SyntaxTree Surroundings = Parse(File.ReadAllText(Repo.PathTo("tests/Phasor.Tests/Docs/Surroundings.cs")));

    private static readonly string EveryUsing = $"{Surroundings.GetCompilationUnitRoot().Usings} using Surroundings;";

    private static readonly CSharpCompilation Empty = CSharpCompilation.Create(
        "Snippet",
        [Parse(ImplicitUsings)],
        ((string)AppContext.GetData("TRUSTED_PLATFORM_ASSEMBLIES")!).Split(Path.PathSeparator)
            .Where(path => Library().IsMatch(Path.GetFileName(path))).Select(path => MetadataReference.CreateFromFile(path)),
        new(OutputKind.DynamicallyLinkedLibrary, nullableContextOptions: NullableContextOptions.Enable));

    private static readonly CSharpGeneratorDriver JsonGenerator = CSharpGeneratorDriver.Create(
        Assembly.LoadFrom(Path.Combine(AppContext.BaseDirectory, "System.Text.Json.SourceGeneration.dll")).GetExportedTypes()
            .Where(type => type.IsAssignableTo(typeof(IIncrementalGenerator)))
            .Select(type => ((IIncrementalGenerator)Activator.CreateInstance(type)!).AsSourceGenerator()),
        parseOptions: Parsing);

    public static IEnumerable<string> FindProblems(Page page)
    {
        Dictionary<string, SyntaxTree> files = [];
        List<string> problems = [];
        foreach (var block in page.Blocks.Where(block => !OtherLanguages.Contains(block.Language)))
        {
            string code = $"#line {block.Line} \"{page.Path}\"\n{block.Code}";
            if (block.Language != "csharp")
            {
                problems.Add($"{page.Path}({block.Line - 1}): Mark this block as csharp, {string.Join(", ", OtherLanguages)}.");
            }
            else if (FileName().Match(block.Code) is { Success: true } name)
            {
                files[name.Value] = Parse(code);
                problems.AddRange(Compile([.. files.Values]));
            }
            else
            {
                problems.AddRange(Compile(Complete(code)));
            }
        }

        return problems.Distinct();
    }

    /// <summary>All that the compiler and an analyzer say of a fragment.</summary>
    public static IEnumerable<Diagnostic> Analyze(string code, DiagnosticAnalyzer analyzer) =>
        Empty.AddSyntaxTrees(Complete(code)).WithAnalyzers([analyzer]).GetAllDiagnosticsAsync().Result
            .Where(problem => problem.Severity >= DiagnosticSeverity.Info);

    private static SyntaxTree[] Complete(string code)
    {
        var root = Parse(code).GetCompilationUnitRoot();
        if (root.Usings.Count > 0)
            return [root.SyntaxTree];

        if (!root.Members.Any(member => member is BaseTypeDeclarationSyntax))
        {
            bool awaits = root.DescendantNodes(node => node is not LambdaExpressionSyntax).OfType<AwaitExpressionSyntax>().Any();
            if (!SyntaxFacts.IsAccessibilityModifier(root.GetFirstToken().Kind()))
                code = $"{(awaits ? "async Task" : "void")} Method() {{\n{code}}}";
            code = $"class Snippet : SnippetScene {{\n{code}}}";
        }

        return [Parse($"{EveryUsing}\n{code}"), Surroundings];
    }

    private static IEnumerable<string> Compile(SyntaxTree[] trees)
    {
        Compilation compilation = Empty.AddSyntaxTrees(trees);
        if (trees.Any(tree => tree.GetCompilationUnitRoot().Members.Any(member => member is GlobalStatementSyntax)))
            compilation = compilation.WithOptions(compilation.Options.WithOutputKind(OutputKind.ConsoleApplication));
        JsonGenerator.RunGeneratorsAndUpdateCompilation(compilation, out compilation, out var fromGenerator);
        return from problem in Diagnose(compilation).Concat(fromGenerator)
               where problem.Severity >= DiagnosticSeverity.Warning && problem.Id != UnusedValue
               let place = problem.Location.GetMappedLineSpan()
               select $"{place.Path}({place.StartLinePosition.Line + 1}): {problem.Id} {problem.GetMessage(CultureInfo.InvariantCulture)}";
    }

    // The Phasor package brings the suppressor. Running it costs a second pass, which few blocks need.
    private static IEnumerable<Diagnostic> Diagnose(Compilation compilation)
    {
        var problems = compilation.GetDiagnostics();
        return problems.Any(problem => problem.Id == "CS4014")
            ? compilation.WithAnalyzers([new UnawaitedCallSuppressor()]).GetAllDiagnosticsAsync().Result.Where(found => !found.IsSuppressed)
            : problems;
    }

    private static SyntaxTree Parse(string code) => CSharpSyntaxTree.ParseText(code, Parsing, "Surroundings.cs");

    [GeneratedRegex(@"\A// \S+\.cs\n")]
    private static partial Regex FileName();

    [GeneratedRegex(@"^(System\.|netstandard\.|nunit\.framework\.dll|Phasor\.(?!Tests\.))")]
    private static partial Regex Library();
}
