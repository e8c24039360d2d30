using Gallery;
using Microsoft.CodeAnalysis;
using Site;

namespace Phasor.Tests;

/// <summary>What the site is made from. tests/browser/site reads the finished site.</summary>
[Parallelizable]
public sealed class SiteTests
{
    private const string Advice = "Run: dotnet run --project tools/Site -- --index";

    private static readonly Lazy<Library> Api = new(Library.Load);

    [Test]
    public void GalleryIndexIsUpToDate() => Assert.That(Checkout.Read(GalleryIndex.Page), Is.EqualTo(GalleryIndex.Updated()), Advice);

    [Test]
    public void EachExampleHasItsPicture() =>
        Assert.That(Checkout.Files("docs/images/gallery"), Is.EquivalentTo(GalleryEntry.FindAll().Select(entry => entry.Picture)), Advice);

    [Test]
    public void EachExampleFileIsListed()
    {
        var listed = GalleryEntry.FindAll().Select(entry => entry.Source).Distinct();

        Assert.That(listed, Is.EquivalentTo(Checkout.Files(GalleryEntry.Folder, "*.cs")));
        Assert.That(Example.All, Has.Count.AtLeast(100));
    }

    [Test]
    public void TextNeverBecomesMarkup()
    {
        string text = "<script>\"a\" & b\n\n# c";
        var page = Html.Of($"<p>{Html.Of($"{text}")}</p>");

        Assert.That(page.ToString(), Is.EqualTo("<p>&lt;script&gt;&quot;a&quot; &amp; b&#10;&#10;# c</p>"));
    }

    [TestCase("Scene", "Physics", SymbolKind.Property)]
    [TestCase("GameObject", "SetPosition", SymbolKind.Method)]
    [TestCase("Loader", "Tilemap", SymbolKind.Method)]
    [TestCase("TweenConfig<T>", "Zoom", SymbolKind.Property)]
    public void ExtensionIsAMemberOfWhatItExtends(string typeName, string name, SymbolKind kind)
    {
        var type = Api.Value.Types.Single(type => Signatures.NameOf(type) == typeName);
        var member = Api.Value.MembersOf(type).First(member => member.Anchor == name);

        Assert.That(member.Receiver, Is.Not.Null);
        Assert.That(member.Symbol.Kind, Is.EqualTo(kind));
    }

    [Test]
    public void ReferenceShowsNothingThatTheCompilerNamed()
    {
        var pages = Api.Value.Types.Select(type => (type.Name, Text: new TypePage(Api.Value, type).Write().ToString()));
        string[] generated = ["get_", "set_", "&lt;G&gt;$", "&lt;M&gt;$", "&lt;Clone&gt;"];

        Assert.That(pages.Where(page => generated.Any(page.Text.Contains)).Select(page => page.Name), Is.Empty);
    }

    [Test]
    public void ReferenceFindsTheSummaryOfEachExtension()
    {
        var comments = new CommentMarkup(Api.Value);
        var extensions = Api.Value.Types.SelectMany(Api.Value.MembersOf).Where(member => member.Receiver is not null);

        Assert.That(extensions.Where(member => comments.PlainSummary(member.Declared) == "").Select(member => member.Anchor), Is.Empty);
    }
}
