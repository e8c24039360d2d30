namespace Site;

/// <summary>The site's first page: home.md, with cards in the places that it marks.</summary>
public static class HomePage
{
    private static readonly string[] Featured =
        ["shadows", "fireworks", "ragdolls", "widgets", "ldtk", "shadertoy", "flow-field", "scripts"];

    public static void Stage(IReadOnlyList<GalleryEntry> examples, IReadOnlyList<SampleGame> games, Staging staging)
    {
        var featured = Featured.Select(name => examples.Single(example => example.Name == name));
        staging.Write("index.md", Checkout.Read("tools/Site/home.md")
            .Replace("<!-- games -->", GamePages.Cards(games, root: "").ToString())
            .Replace("<!-- examples -->", ExamplePages.Cards(featured, root: "").ToString())
            .Replace("<!-- hello -->", SourceView.Of(examples.Single(example => example.Name == "hello").Source).ToString()));
    }
}
