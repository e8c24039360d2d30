using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace Phasor.Tests;

/// <summary>
/// With AOT in a browser, .NET writes the result of a <c>when</c> over a static method's first argument
/// (https://github.com/dotnet/runtime/issues/86978). Such a method catches without a filter, and throws again what is not for it.
/// </summary>
[Parallelizable]
public sealed class ExceptionFilterTests
{
    /// <summary>The files that only the desktop runs.</summary>
    private static readonly string[] DesktopOnly = ["DiskStorage.cs", "RendererHost.cs", "Phasor.Platform.Sdl", "Phasor.Testing"];

    [TestCase("src")]
    [TestCase("samples")]
    public void NoStaticMethodReadsItsFirstArgumentAfterAFilter(string folder)
    {
        var found = SourceFiles.In(Repo.PathTo(folder))
            .Where(file => !file.Split(Path.DirectorySeparatorChar).Intersect(DesktopOnly).Any())
            .SelectMany(file => Overwritten(File.ReadAllText(file)).Select(method => $"{Path.GetFileName(file)}: {method}"));

        Assert.That(found, Is.Empty);
    }

    [TestCase("static void F(int a, int b) { try { } catch when (b > 0) { G(a); } }", 1)]
    [TestCase("static void F(int a, int b) { while (true) try { G(a); } catch when (b > 0) { } }", 1)]
    [TestCase("static void F(int a, int b) { try { G(a); } catch when (b > 0) { G(b); } }", 0)]
    [TestCase("void F(int a, int b) { try { } catch when (b > 0) { G(a); } }", 0)]
    public void OnlySuchReadsAreFound(string method, int count) =>
        Assert.That(Overwritten($"class C {{ {method} }}").Count(), Is.EqualTo(count));

    private static IEnumerable<string> Overwritten(string code) =>
        from filter in CSharpSyntaxTree.ParseText(code).GetRoot().DescendantNodes().OfType<CatchFilterClauseSyntax>()
        let method = filter.FirstAncestorOrSelf<MethodDeclarationSyntax>()
        where method is { ParameterList.Parameters.Count: > 0 } && method.Modifiers.Any(SyntaxKind.StaticKeyword)
        let first = method.ParameterList.Parameters[0].Identifier.Text
        let start = filter.Ancestors().LastOrDefault(IsLoop)?.SpanStart ?? filter.Span.End
        where method.DescendantNodes().OfType<IdentifierNameSyntax>().Any(name => name.SpanStart >= start && name.Identifier.Text == first)
        select method.Identifier.Text;

    private static bool IsLoop(SyntaxNode node) =>
        node is ForStatementSyntax or CommonForEachStatementSyntax or WhileStatementSyntax or DoStatementSyntax;
}
