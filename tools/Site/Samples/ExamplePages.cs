namespace Site;

/// <summary>A page for each example of the Gallery, and one with the cards of them all.</summary>
public static class ExamplePages
{
    public static void Stage(IReadOnlyList<GalleryEntry> examples, Staging staging)
    {
        var topics = examples.GroupBy(example => example.Topic).ToList();
        staging.WritePage("examples/index.md", Html.Of($"""
            <h1>Examples</h1>
            <p class="lead">{examples.Count} short programs. Each runs in the page, beside its source.
            The manual has them as a <a href="../{GalleryIndex.Page}">text index</a>.</p>
            <p class="chips">{Html.Join(" ", topics.Select(topic => Html.Of($"""<a href="#{Anchor(topic)}">{topic.Key}</a>""")))}</p>
            {topics.Select(topic => Html.Of($"""<h2 id="{Anchor(topic)}">{topic.Key}</h2>{Cards(topic, "../")}"""))}
            """));

        foreach (var topic in topics)
        {
            foreach (var example in topic)
                staging.WritePage(example.Page, Page(example, topic));
        }
    }

    /// <param name="examples">Those to show.</param>
    /// <param name="root">The way from the page to the top of the site.</param>
    public static Html Cards(IEnumerable<GalleryEntry> examples, string root)
    {
        var cards = examples.Select(entry => PlayLayout.Card(root + entry.Page, root + entry.Picture, entry.Name, entry.Example.About));
        return Html.Of($"""<div class="cards">{cards}</div>""");
    }

    public static SearchEntry SearchEntryOf(GalleryEntry entry) => new(
        Path.ChangeExtension(entry.Page, ".html"), $"Example: {entry.Name}", $"{entry.Example.About} {Checkout.Read(entry.Source)}", []);

    private static Html Page(GalleryEntry entry, IGrouping<string, GalleryEntry> topic)
    {
        var frame = PlayLayout.Frame(entry.Name, $"../play/gallery/index.html?{entry.Name}", 800, 450);
        var player = Html.Of($"""
            {frame}{PlayLayout.Command($"dotnet run --project samples/Gallery -- {entry.Name}")}
            <p>The examples share a <a href="../source/{ManualPages.SharedPalette}.md">palette</a>
            and a few <a href="../source/{ManualPages.SharedWidgets}.md">widgets</a>, such as <code>Add.Caption</code>.</p>
            """);
        return Html.Of($"""
            <h1>Example: {entry.Name}</h1>
            <p class="lead">{entry.Example.About}</p>
            {PlayLayout.SideBySide(player, PlayLayout.File(entry.Source, Path.GetFileName(entry.Source), isOpen: true))}
            <h2>More in <a href="index.md#{Anchor(topic)}">{topic.Key}</a></h2>
            {Cards(topic.Where(other => other != entry), "../")}
            """);
    }

    private static string Anchor(IGrouping<string, GalleryEntry> topic) => topic.First().Source.Split('/')[^2].ToLowerInvariant();
}
