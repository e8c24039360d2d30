namespace Phasor.Tests;

[Parallelizable]
public sealed class DocsTests
{
    private static IEnumerable<string> Pages => Page.Manual;

    private static IEnumerable<string> PathsFromDocs =>
        Pages.Except(["README.md", "src/README.md"]).Select(page => Path.GetRelativePath("docs", page).Replace('\\', '/'));

    [TestCaseSource(nameof(Pages))]
    public void SnippetsCompile(string page) => AssertNone(Snippets.FindProblems(Page.Read(page)));

    [TestCaseSource(nameof(Pages))]
    public void LinksLeadSomewhere(string page) => AssertNone(Links.FindProblems(Page.Read(page)));

    [Test]
    public void ReadmeLinksToTheIndex() => Assert.That(Page.Read("README.md").Prose, Does.Contain("](docs/index.md)"));

    [Test]
    public void IndexListsEveryPage()
    {
        string index = Page.Read("docs/index.md").Prose;

        Assert.That(PathsFromDocs.Where(path => !index.Contains($"]({path})")), Is.EquivalentTo(["index.md"]));
    }

    [Test]
    public void TableOfContentsListsEveryPage()
    {
        string[] lines = File.ReadAllLines(Repo.PathTo("docs/toc.yml"));

        Assert.That(PathsFromDocs.Where(path => !lines.Any(line => line.Trim() == $"href: {path}")), Is.Empty);
    }

    [TestCase("csharp", "hero.X = 1;\nhero.Fly();", "(5): CS1061")]
    [TestCase("csharp", "coins.Get().X = 1;", "(4): CS8602")]
    [TestCase("csharp", "Task.Delay(1);\nawait Time.Delay(1);", "(4): CS4014")]
    [TestCase("csharp", "protected override void Begun() { }", "(4): CS0115")]
    [TestCase("csharp", "public sealed class Ship : Boat;", "(4): CS0246")]
    [TestCase("csharp", "using Phasor;\n_ = Ease.Linear;", "(5): CS0103")]
    [TestCase("csharp", "// A.cs\nclass A : B;\n```\n```csharp\n// B.cs\nclass B;", "(5): CS0246")]
    [TestCase("cs", "hero.X = 1;", "(3): Mark this block")]
    public void BadSnippetIsReportedWithItsLine(string language, string code, string report)
    {
        var page = new Page("docs/bad.md", $"# Bad\n\n```{language}\n{code}\n```\n");

        Assert.That(Snippets.FindProblems(page).Single(), Does.StartWith($"docs/bad.md{report}"));
    }

    [TestCase("[a](nowhere.md)", "does not exist")]
    [TestCase("![a](images/nothing.png)", "does not exist")]
    [TestCase("<img src=\"nothing.png\">", "does not exist")]
    [TestCase("[a]: nowhere.md", "does not exist")]
    [TestCase("[a](../..)", "does not exist")]
    [TestCase("[a](games.md#nothing)", "names no heading")]
    [TestCase("[a](#bad) [b](#comment)", "names no heading")]
    [TestCase("[a](http://example.org)", "is not a whole https address")]
    [TestCase("[a](https:/example.org)", "is not a whole https address")]
    public void BadLinkIsReportedWithItsLine(string link, string report)
    {
        var page = new Page("docs/bad.md", $"# Bad\n```sh\n# comment\n```\n{link}\n");

        Assert.That(Links.FindProblems(page).Single(), Does.StartWith("docs/bad.md(5): ").And.EndWith(report));
    }

    private static void AssertNone(IEnumerable<string> problems)
    {
        string report = string.Join('\n', problems);
        if (report != "")
            Assert.Fail(report);
    }
}
