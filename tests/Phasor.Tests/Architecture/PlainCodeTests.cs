using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace Phasor.Tests;

/// <summary>Holds the rules of CONTRIBUTING.md that no analyzer does.</summary>
[Parallelizable]
public sealed class PlainCodeTests
{
    [TestCase("src")]
    [TestCase("samples")]
    [TestCase("benchmarks")]
    [TestCase("tools")]
    public void EachLineHasOneStatement(string folder)
    {
        var found = SourceFiles.In(Repo.PathTo(folder))
            .SelectMany(file => Tricks(File.ReadAllText(file)).Select(trick => $"{Path.GetFileName(file)}: {trick}"));

        Assert.That(found, Is.Empty);
    }

    [TestCase("(a, b) = (1, 2);", 1)]
    [TestCase("var (a, b) = (1, 2);", 1)]
    [TestCase("if (Next() is var next && next > 0) return;", 1)]
    [TestCase("(a, b) = (b, a);", 0)]
    [TestCase("var (quotient, rest) = Math.DivRem(7, 2);", 0)]
    public void TricksAreFoundAndSwapsAreNot(string code, int count) => Assert.That(Tricks(code).Count(), Is.EqualTo(count));

    private static IEnumerable<SyntaxNode> Tricks(string code) =>
        CSharpSyntaxTree.ParseText(code).GetRoot().DescendantNodes().Where(node => node switch
        {
            AssignmentExpressionSyntax { Left: TupleExpressionSyntax left, Right: TupleExpressionSyntax right } => !IsSwap(left, right),
            AssignmentExpressionSyntax { Left: DeclarationExpressionSyntax, Right: TupleExpressionSyntax } => true,
            IsPatternExpressionSyntax { Pattern: VarPatternSyntax } => true,
            _ => false,
        });

    private static bool IsSwap(TupleExpressionSyntax left, TupleExpressionSyntax right) =>
        left.Arguments.Select(part => part.ToString()).ToHashSet().SetEquals(right.Arguments.Select(part => part.ToString()));
}
