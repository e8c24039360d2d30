using Microsoft.CodeAnalysis;

namespace Site;

/// <summary>The API reference. docfx's own would show an extension property as the methods get_X and set_X of some static class.</summary>
public sealed class ApiPages(Library library)
{
    private readonly CommentMarkup _comments = new(library);
    private readonly Signatures _signatures = new(library);

    private INamedTypeSymbol Scene => library.Types.Single(type => type.Name == "Scene");

    /// <summary>The properties through which a scene reaches the rest, such as Add and Physics.</summary>
    private IEnumerable<IPropertySymbol> SceneProperties => library.MembersOf(Scene)
        .Select(member => member.Symbol).OfType<IPropertySymbol>()
        .Where(property => library.PlaceOf(property.Type.GetDocumentationCommentId()) is not null).OrderBy(property => property.Name);

    public void Stage(Staging staging)
    {
        var spaces = library.Types.GroupBy(type => type.ContainingNamespace.ToDisplayString()).OrderBy(space => space.Key).ToList();
        staging.WritePage("api/index.md", Overview(spaces.Select(space => space.Key)));
        staging.WriteToc("api/toc.yml", spaces.Select(TocOf).Prepend(new("Overview", "index.md")));
        foreach (var space in spaces)
        {
            var rows = space.Select(type => Html.Of($"<tr><td>{_signatures.Link(type)}</td><td>{_comments.Summary(type)}</td></tr>"));
            staging.WritePage($"api/{space.Key}.md", Html.Of($"<h1>{space.Key} <small>namespace</small></h1><table>{rows}</table>"));
        }

        foreach (var type in library.Types)
            staging.WritePage($"api/{Library.PageName(type)}.md", new TypePage(library, type).Write());
    }

    public IEnumerable<SearchEntry> SearchEntries()
    {
        var aliases = SceneProperties.ToLookup(property => property.Type.Name, property => property.Name);
        foreach (var type in library.Types)
        {
            string page = $"api/{Library.PageName(type)}.html";
            yield return new(page, $"{Signatures.NameOf(type)} {Signatures.KindOf(type)}", _comments.PlainSummary(type), [type.Name]);

            foreach (var member in library.MembersOf(type).Where(member => member.Symbol.CanBeReferencedByName).DistinctBy(m => m.Anchor))
            {
                // People search for what they would type, which is Add.Sprite and not GameObjectFactory.Sprite.
                string name = member.Symbol.Name;
                string[] keywords = [.. aliases[type.Name].Append(type.Name).Select(owner => $"{owner}.{name}")];
                yield return new($"{page}#{member.Anchor}", $"{type.Name}.{name}", _comments.PlainSummary(member.Declared), keywords);
            }
        }
    }

    private static TocItem TocOf(IGrouping<string, INamedTypeSymbol> space) =>
        new(space.Key, $"{space.Key}.md", space.Select(type => new TocItem(Signatures.NameOf(type), $"{Library.PageName(type)}.md")));

    private Html Overview(IEnumerable<string> spaces)
    {
        var rows = SceneProperties.Select(property => Html.Of($"""
            <tr><td><code>{property.Name}</code></td><td>{_signatures.Link(property.Type)}</td><td>{_comments.Summary(property)}</td></tr>
            """));
        return Html.Of($"""
            <h1>API reference</h1>
            <p class="lead">Search for a type or a member as you would write it, such as <code>Add.Sprite</code>.
            An extension member is listed on the page of the type that it extends.</p>
            <h2>Namespaces</h2>
            <p class="chips">{Html.Join(" ", spaces.Select(space => Html.Of($"""<a href="{space}.md">{space}</a>""")))}</p>
            <h2>From a scene</h2>
            <p>Most of a game's code is in a {_signatures.Link(Scene)}, and starts from one of these properties.</p>
            <table><thead><tr><th>property</th><th>type</th><th>is</th></tr></thead><tbody>{rows}</tbody></table>
            """);
    }
}
