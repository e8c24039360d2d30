using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace Phasor.Tests;

/// <summary>A name in one of Core's files, and what it stands for.</summary>
/// <param name="File">Its path from Core's folder, with forward slashes.</param>
/// <param name="Member">The member that it stands in, as <c>Type.Member</c>.</param>
/// <param name="Symbol">What it names.</param>
internal sealed record CoreName(string File, string Member, ISymbol Symbol);

/// <summary>Core's source as the compiler sees it.</summary>
internal static class CoreSource
{
    private const string ImplicitUsings = """
        global using System;
        global using System.Collections.Generic;
        global using System.IO;
        global using System.Linq;
        global using System.Threading;
        global using System.Threading.Tasks;
        """;

    private static readonly string Folder = Repo.PathTo("src/Phasor.Core");

    private static readonly Lazy<CoreName[]> OwnNames = new(() => NamesIn(Files.Select(file => (file, Read(file)))));

    /// <summary>Core's own files, by their paths from its folder.</summary>
    public static IEnumerable<string> Files => SourceFiles.In(Folder).Select(file => Path.GetRelativePath(Folder, file).Replace('\\', '/'));

    /// <summary>Every name in Core's code. Doc comments may link anywhere, and are left out.</summary>
    public static IReadOnlyList<CoreName> Names => OwnNames.Value;

    public static CoreName[] NamesIn(IEnumerable<(string Path, string Code)> files)
    {
        var trees = files.Select(file => CSharpSyntaxTree.ParseText(file.Code, path: file.Path)).ToArray();
        var shared = SourceFiles.In(Repo.PathTo("src/Shared")).Select(File.ReadAllText).Append(ImplicitUsings);
        var references = ((string)AppContext.GetData("TRUSTED_PLATFORM_ASSEMBLIES")!).Split(Path.PathSeparator)
            .Where(file => Path.GetFileName(file).Split('.') is ["System" or ['S', 't', 'b', ..], ..]
                or ["Phasor", "Geometry" or "Tweens" or "Curves", _])
            .Select(file => MetadataReference.CreateFromFile(file));
        var compilation =
            CSharpCompilation.Create("Core", trees.Concat(shared.Select(code => CSharpSyntaxTree.ParseText(code))), references);
        return [.. trees.AsParallel().AsOrdered().SelectMany(tree => NamesIn(compilation.GetSemanticModel(tree)))];
    }

    private static string Read(string file) => File.ReadAllText(Path.Combine(Folder, file));

    private static IEnumerable<CoreName> NamesIn(SemanticModel model)
    {
        foreach (var node in model.SyntaxTree.GetRoot().DescendantNodes())
        {
            if (node is SimpleNameSyntax or ImplicitObjectCreationExpressionSyntax
                && model.GetSymbolInfo(node).Symbol is { } symbol and not INamespaceSymbol)
            {
                yield return new(model.SyntaxTree.FilePath, MemberAround(model, node), symbol);
            }
        }
    }

    private static string MemberAround(SemanticModel model, SyntaxNode node)
    {
        var declaration = node.FirstAncestorOrSelf<MemberDeclarationSyntax>();
        var member = declaration is null ? null : model.GetDeclaredSymbol(declaration);
        return $"{member?.ContainingType?.Name}.{member?.Name}";
    }
}
