using System.Net;
using System.Text.RegularExpressions;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace Phasor.Tests;

/// <summary>Checks the libraries' doc comments, which users read one at a time in tooltips.</summary>
[Parallelizable]
public sealed partial class ApiCommentTests
{
    private static IEnumerable<string> Sources =>
        Directory.GetDirectories(Repo.PathTo("src")).Where(project => File.Exists(Path.Combine(project, "PublicAPI.Shipped.txt")))
            .SelectMany(project => Directory.GetFiles(project, "*.cs", SearchOption.AllDirectories))
            .Select(file => Path.GetRelativePath(Repo.Root, file).Replace('\\', '/'))
            .Where(file => !file.Contains("/obj/") && !file.Contains("/bin/")).Order();

    private static IEnumerable<string> SourcesWithExamples => Sources.Where(file => Read(file).Contains("<example>"));

    [TestCaseSource(nameof(SourcesWithExamples))]
    public void ExamplesCompile(string file) => AssertNone(FindExampleProblems(file, Read(file)));

    [Test]
    public void PublicSummariesNameTheirSubject() => AssertNone(Sources.SelectMany(file => FindLeaningSummaries(file, Read(file))));

    [TestCase("/// <example><code>hero.Fly();</code></example>", "A.cs(3): CS1061")]
    [TestCase("/// <example><code>\n/// Scenes.Get&lt;Level&gt;();\n/// hero.Fly();\n/// </code></example>", "A.cs(5): CS1061")]
    [TestCase("/// <example>hero.Fly();</example>", "A.cs(3): Put")]
    public void BadExampleIsReportedWithItsLine(string comment, string report) =>
        Assert.That(FindExampleProblems("A.cs", $"namespace A;\n\n{comment}\npublic class B;\n").Single(), Does.StartWith(report));

    [TestCase("public", "public", "Its tweens.", true)]
    [TestCase("public", "protected", "Whether it is drawn.", true)]
    [TestCase("public", "public", "\n/// How far it reaches.\n/// ", true)]
    [TestCase("public", "public", "The same for its turning.", true)]
    [TestCase("public", "public", "Items in the list.", false)]
    [TestCase("public", "public", "Whether the sprite is drawn where it is.", false)]
    [TestCase("public", "private protected", "Its tweens.", false)]
    [TestCase("internal", "public", "Its tweens.", false)]
    public void OnlyAPublicSummaryThatLeansIsReported(string type, string member, string summary, bool isReported)
    {
        string source = $"{type} class A\n{{\n/// <summary>{summary}</summary>\n{member} int B;\n}}\n";

        Assert.That(FindLeaningSummaries("A.cs", source).Any(), Is.EqualTo(isReported));
    }

    private static void AssertNone(IEnumerable<string> problems)
    {
        string report = string.Join('\n', problems);
        if (report != "")
            Assert.Fail(report);
    }

    private static string Read(string file) => File.ReadAllText(Repo.PathTo(file)).ReplaceLineEndings("\n");

    private static List<string> FindExampleProblems(string file, string source)
    {
        List<string> problems = [];
        foreach (Match example in Example().Matches(source))
        {
            var code = example.Groups["code"];
            if (!code.Success)
            {
                problems.Add($"{file}({Page.LineAt(source, example.Index)}): Put the example in <example><code>, to have it compiled.");
                continue;
            }

            // The empty lines give the block the line numbers that it has in the source.
            string padding = new('\n', Page.LineAt(source, code.Index) - 2);
            string text = WebUtility.HtmlDecode(Slashes().Replace(code.Value, ""));
            problems.AddRange(Snippets.FindProblems(new Page(file, $"{padding}```csharp\n{text}\n```\n")));
        }

        return problems;
    }

    private static IEnumerable<string> FindLeaningSummaries(string file, string source) =>
        from member in CSharpSyntaxTree.ParseText(source).GetRoot().DescendantNodes(node => node is not BlockSyntax)
            .OfType<MemberDeclarationSyntax>()
        where member.AncestorsAndSelf().OfType<MemberDeclarationSyntax>().All(IsExposed)
        let comment = Slashes().Replace(member.GetLeadingTrivia().ToFullString(), "")
        let summary = Summary().Match(comment).Groups["text"].Value.Trim().ReplaceLineEndings(" ")
        where LeaningOpening().IsMatch(summary)
        select $"{file}({Page.LineAt(source, member.SpanStart)}): Name the subject, so that this stands alone in a tooltip: {summary}";

    private static bool IsExposed(MemberDeclarationSyntax member)
    {
        if (member.Modifiers.Any(SyntaxKind.PrivateKeyword))
            return false;
        if (member.Modifiers.Any(SyntaxKind.PublicKeyword) || member.Modifiers.Any(SyntaxKind.ProtectedKeyword))
            return true;

        return member is BaseNamespaceDeclarationSyntax or EnumMemberDeclarationSyntax or ExtensionBlockDeclarationSyntax
            || (member.Parent is InterfaceDeclarationSyntax && !member.Modifiers.Any(SyntaxKind.InternalKeyword));
    }

    [GeneratedRegex(@"<example>(<code>(?<code>.*?)</code></example>)?", RegexOptions.Singleline)]
    private static partial Regex Example();

    [GeneratedRegex(@"<summary>(?<text>.*?)</summary>", RegexOptions.Singleline)]
    private static partial Regex Summary();

    [GeneratedRegex(@"^ */// ?", RegexOptions.Multiline)]
    private static partial Regex Slashes();

    // A pronoun where the subject belongs, or an opening that points at a neighbour or gives only a unit.
    [GeneratedRegex(@"^(((How|Raised|Runs) )?(\w+ )?([Ii]ts?|[Tt]heir|[Tt]hey|them)"
        + @"|Those|These|That|The same|Like|In (pixels|milliseconds|radians|degrees))\b")]
    private static partial Regex LeaningOpening();
}
