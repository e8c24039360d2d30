namespace Site;

/// <summary>The browser builds of the Gallery and the games, which the site has in its folder play.</summary>
public static class PlayableBuilds
{
    /// <returns>The folder.</returns>
    public static string Publish(IEnumerable<SampleGame> games, string folder)
    {
        foreach (string name in Names(games))
        {
            Console.WriteLine($"Publishing {name}");
            Checkout.RunDotnet(
                "publish", $"samples/{name}", "-r", "browser-wasm", "--artifacts-path", "artifacts/browser-build",
                "--output", Path.Combine(folder, name.ToLowerInvariant()), "--verbosity", "quiet");
        }

        return folder;
    }

    public static void Stage(IEnumerable<SampleGame> games, string folder, Staging staging)
    {
        foreach (string name in Names(games).Select(name => name.ToLowerInvariant()))
        {
            string site = Path.Combine(folder, name, "wwwroot");
            foreach (string file in Directory.GetFiles(site, "*", SearchOption.AllDirectories))
                staging.Copy(file, Path.Combine("play", name, Path.GetRelativePath(site, file)));
        }
    }

    private static IEnumerable<string> Names(IEnumerable<SampleGame> games) => games.Select(game => game.Name).Prepend("Gallery");
}
