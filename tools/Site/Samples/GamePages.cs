namespace Site;

/// <summary>A page for each sample game, and one with the cards of them all.</summary>
public static class GamePages
{
    public static void Stage(IReadOnlyList<SampleGame> games, Staging staging)
    {
        staging.WritePage("games/index.md", Html.Of($"""
            <h1>Games</h1>
            <p class="lead">Whole programs to play and to read. The manual says <a href="../docs/samples.md">what to copy from each</a>.</p>
            {Cards(games, "../")}
            """));
        foreach (var game in games)
            staging.WritePage(game.Page, Page(game));
    }

    /// <param name="games">Those to show.</param>
    /// <param name="root">The way from the page to the top of the site.</param>
    public static Html Cards(IEnumerable<SampleGame> games, string root)
    {
        var cards = games.Select(game => PlayLayout.Card(root + game.Page, root + game.Picture, game.Title, game.About));
        return Html.Of($"""<div class="cards large">{cards}</div>""");
    }

    private static Html Page(SampleGame game)
    {
        string main = $"{game.Folder}/{game.MainFile}";
        var files = Checkout.Files(game.Folder, "*.cs").Except([main]).Prepend(main)
            .Select(file => PlayLayout.File(file, file[(game.Folder.Length + 1)..], isOpen: file == main));
        var frame = PlayLayout.Frame(game.Title, $"../play/{game.Slug}/index.html", game.Width, game.Height);
        var player = Html.Of($"{frame}<p>{game.Controls}</p>{PlayLayout.Command($"dotnet run --project {game.Folder}")}");
        return Html.Of($"""
            <h1>{game.Title}</h1>
            <p class="lead">{game.About}</p>
            {PlayLayout.SideBySide(player, Html.Of($"{files}"))}
            """);
    }
}
