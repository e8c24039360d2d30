using System.Text.RegularExpressions;

namespace Site;

/// <summary>Copies the manual. Its links into the repository are led to a page of the site, which is made if there is none.</summary>
public sealed partial class ManualPages(IReadOnlyList<GalleryEntry> examples, IReadOnlyList<SampleGame> games, Staging staging)
{
    public const string SharedPalette = "samples/Gallery/Shell/GalleryGame.cs", SharedWidgets = "samples/Gallery/Shell/Widgets.cs";

    private readonly HashSet<string> _staged = [];

    public void Stage()
    {
        var top = Directory.GetFiles(Checkout.Root, "*.md").Select(Checkout.Relative);
        foreach (string path in Checkout.Files("docs").Concat(top).Concat([SharedPalette, SharedWidgets]))
            Stage(path);
    }

    /// <returns>Its path in the site.</returns>
    private string Stage(string path)
    {
        string extension = Path.GetExtension(path);
        bool isKept = extension is ".md" or ".png" or ".jpg" or ".gif" or ".webp" or ".svg" || path == "docs/toc.yml";

        // docfx passes over names that start with a dot.
        string staged = isKept ? path : $"source/{path}.md".Replace("/.", "/dot-");
        if (!_staged.Add(path))
            return staged;

        if (extension == ".md")
            staging.Write(path, CodeOrLink().Replace(Checkout.Read(path), match => Redirect(path, match)));
        else if (isKept)
            staging.Copy(path, path);
        else
            staging.WritePage(staged, Html.Of($"<h1>{path}</h1>{Show(path)}"));
        return staged;
    }

    private static Html Show(string path) => Directory.Exists(Checkout.PathTo(path))
        ? Html.Of($"<pre>{string.Join('\n', Checkout.Files(path).Select(file => file[(path.Length + 1)..]))}</pre>")
        : SourceView.Of(path);

    private string Redirect(string page, Match match)
    {
        string target = match.Groups["target"].Value;
        if (target == "" || target.Contains(':'))
            return match.Value;

        string folder = Path.GetDirectoryName(Checkout.PathTo(page))!;
        string path = Checkout.Relative(Path.GetFullPath(target, folder));
        if (path.StartsWith("..", StringComparison.Ordinal) || !Path.Exists(Checkout.PathTo(path)))
            throw new InvalidDataException($"{page} links to {target}, which is not in the repository.");

        string label = match.Groups["label"].Value;
        string[] place = (FindSample(path, label.Trim('`')) ?? Stage(path)).Split('#');
        place[0] = Path.GetRelativePath(folder, Checkout.PathTo(place[0])).Replace('\\', '/');
        return $"[{label}]({string.Join('#', place)}";
    }

    private string? FindSample(string path, string label)
    {
        if (path is GalleryEntry.Folder or "samples/Gallery")
            return "examples/index.md";

        // Some examples share a file.
        if (examples.Where(example => example.Source == path).MaxBy(example => example.Name == label) is { } entry)
            return entry.Page;

        var game = games.FirstOrDefault(game => $"{path}/".StartsWith($"{game.Folder}/", StringComparison.Ordinal));
        if (game is null)
            return null;
        if (path.EndsWith(".cs", StringComparison.Ordinal))
            return $"{game.Page}#{path[(game.Folder.Length + 1)..]}";
        return path == game.Folder ? game.Page : null;
    }

    // Code is matched only so that what looks like a link inside it is left alone.
    [GeneratedRegex(@"(?<fence>```+)[\s\S]*?\k<fence>|`[^`\n]+`|\[(?<label>(`[^`\n]+`|[^\[\]`])*)\]\((?<target>[^)#\s]*)")]
    private static partial Regex CodeOrLink();
}
