namespace Site;

/// <summary>Gathers the manual, the reference and the samples in one folder, and has docfx make the site of it.</summary>
public static class SiteBuilder
{
    private const string Output = "artifacts/site";

    private static readonly TocItem[] MainMenu =
        [new("Manual", "docs/index.md"), new("Examples", "examples/index.md"), new("Games", "games/index.md"), new("API", "api/index.md")];

    /// <param name="publishedGames">A folder with each game as published for the browser, or null to publish them now.</param>
    public static void Build(string? publishedGames)
    {
        string source = Clear("artifacts/site-source");
        string site = Clear(Output);
        var staging = new Staging(source);
        var examples = GalleryEntry.FindAll();
        var games = SampleGame.ReadAll();
        var api = new ApiPages(Library.Load());

        publishedGames ??= PlayableBuilds.Publish(games, Clear("artifacts/site-games"));
        PlayableBuilds.Stage(games, publishedGames, staging);
        ExamplePages.Stage(examples, staging);
        GamePages.Stage(games, staging);
        HomePage.Stage(examples, games, staging);
        new ManualPages(examples, games, staging).Stage();
        api.Stage(staging);
        staging.Copy("tools/Site/docfx.json", "docfx.json");
        staging.Copy("src/icon.png", "icon.png");
        staging.WriteToc("toc.yml", MainMenu);

        Checkout.RunDotnet("tool", "restore", "--verbosity", "quiet");
        Checkout.RunDotnet("docfx", "build", Path.Combine(source, "docfx.json"), "--warningsAsErrors", "--logLevel", "warning");
        SearchIndex.Add(site, [.. ManualSections.Read(site), .. examples.Select(ExamplePages.SearchEntryOf), .. api.SearchEntries()]);

        // The maps of docfx's own scripts take 20 MB.
        foreach (string map in Directory.GetFiles(Path.Combine(site, "public"), "*.map"))
            File.Delete(map);

        // Without this, GitHub Pages leaves out each game's _framework when it serves a branch.
        File.WriteAllText(Path.Combine(site, ".nojekyll"), "");
        Console.WriteLine($"The site is in {Output}. To read it: dotnet docfx serve {Output}");
    }

    private static string Clear(string path)
    {
        string folder = Checkout.PathTo(path);
        if (Directory.Exists(folder))
            Directory.Delete(folder, recursive: true);
        return folder;
    }
}
