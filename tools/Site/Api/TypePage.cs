using Microsoft.CodeAnalysis;

namespace Site;

/// <summary>The reference's page for one type.</summary>
public sealed class TypePage(Library library, INamedTypeSymbol type)
{
    private static readonly string[] Sections = ["Constructors", "Fields", "Properties", "Methods", "Events", "Operators"];

    private readonly CommentMarkup _comments = new(library);
    private readonly Signatures _signatures = new(library);

    public Html Write()
    {
        string space = type.ContainingNamespace.ToDisplayString();
        var derived = library.Types.Where(other => IsThisType(other.BaseType) || other.Interfaces.Any(IsThisType));
        return Html.Of($"""
            <h1>{Signatures.NameOf(type)} <small>{Signatures.KindOf(type)}</small></h1>
            <p class="hint">Namespace <a href="{space}.md">{space}</a>, in the package {type.ContainingAssembly.Name}</p>
            {_signatures.OfType(type)}{_comments.Whole(type)}{TypeList("Derived types", derived)}{Members()}{Inherited()}
            """);
    }

    private bool IsThisType(ITypeSymbol? other) => SymbolEqualityComparer.Default.Equals(other?.OriginalDefinition, type);

    private Html TypeList(string title, IEnumerable<INamedTypeSymbol> types)
    {
        var links = Html.Join(", ", types.Select(_signatures.Link));
        return links.IsEmpty ? links : Html.Of($"""<p class="hint">{title}: {links}</p>""");
    }

    private Html Members()
    {
        var members = library.MembersOf(type).ToLookup(member => type.TypeKind == TypeKind.Enum && member.Receiver is null);
        var sections = members[false].GroupBy(member => member.Anchor).OrderBy(group => group.Key, StringComparer.OrdinalIgnoreCase)
            .GroupBy(group => SectionOf(group.First().Symbol)).OrderBy(section => Sections.IndexOf(section.Key))
            .Select(section => Html.Of($"""<h2 id="{section.Key.ToLowerInvariant()}">{section.Key}</h2>{section.Select(Overloads)}"""));
        return Html.Of($"{Values([.. members[true]])}{sections}");
    }

    private static string SectionOf(ISymbol member) => member switch
    {
        IMethodSymbol { MethodKind: MethodKind.Constructor } => "Constructors",
        IMethodSymbol { MethodKind: MethodKind.UserDefinedOperator or MethodKind.Conversion } => "Operators",
        IFieldSymbol => "Fields",
        IPropertySymbol => "Properties",
        IEventSymbol => "Events",
        _ => "Methods",
    };

    private Html Values(Member[] values)
    {
        var rows = values.Select(value => Html.Of($"""
            <tr id="{value.Anchor}"><td><code>{value.Symbol.Name}</code></td><td>{_comments.Summary(value.Symbol)}</td></tr>
            """));
        return values.Length == 0 ? Html.Empty : Html.Of($"""<h2 id="values">Values</h2><table><tbody>{rows}</tbody></table>""");
    }

    private Html Overloads(IGrouping<string, Member> overloads)
    {
        var entries = overloads.Select(member =>
            Html.Of($"{_signatures.OfMember(member.Symbol)}{_comments.Whole(member.Declared)}{ExtensionNote(member)}"));
        string name = Signatures.NameOf(overloads.First().Symbol);
        return Html.Of($"""<div class="member"><h3 id="{overloads.Key}">{name}</h3>{entries}</div>""");
    }

    /// <summary>The few ways in which calling an extension member differs from calling any other.</summary>
    private Html ExtensionNote(Member member)
    {
        if (member.Receiver is not { } receiver)
            return Html.Empty;

        List<Html> notes = [];
        if (receiver is not ITypeParameterSymbol && !SymbolEqualityComparer.Default.Equals(receiver, type))
            notes.Add(Html.Of($"For {_signatures.Link(receiver)}."));
        foreach (var parameter in member.Symbol.ContainingType.TypeParameters.Where(parameter => parameter.ConstraintTypes.Length > 0))
        {
            string meaning = SymbolEqualityComparer.Default.Equals(parameter, receiver) ? "the type that it is called on: any" : "any";
            var constraints = Html.Join(" that is also ", parameter.ConstraintTypes.Select(_signatures.Link));
            notes.Add(Html.Of($"{parameter.Name} is {meaning} {constraints}."));
        }

        string space = member.Declared.ContainingNamespace.ToDisplayString();
        if (space != type.ContainingNamespace.ToDisplayString())
            notes.Add(Html.Of($"Needs <code>using {space};</code>."));
        if (type.Name == "Scene")
            notes.Add(Html.Of($"Inside a scene, write <code>this.{member.Symbol.Name}</code>."));
        return notes.Count == 0 ? Html.Empty : Html.Of($"""<p class="hint">{Html.Join(" ", notes)}</p>""");
    }

    private Html Inherited()
    {
        var own = library.MembersOf(type).Select(member => member.Anchor).Append("constructor").ToHashSet();
        List<Html> lists = [];
        foreach (var basis in Signatures.BasesOf(type).Concat(type.AllInterfaces))
        {
            // A class declares its interfaces' own members itself.
            bool isContract = basis.TypeKind == TypeKind.Interface && type.TypeKind != TypeKind.Interface;
            var links = Html.Join(" ", library.MembersOf(basis)
                .Where(member => (!isContract || member.Receiver is not null) && own.Add(member.Anchor))
                .OrderBy(member => member.Anchor, StringComparer.OrdinalIgnoreCase).Select(Link));
            if (!links.IsEmpty)
                lists.Add(Html.Of($"""<p>From {_signatures.Link(basis)}:</p><p class="chips">{links}</p>"""));
        }

        return lists.Count == 0 ? Html.Empty : Html.Of($"""<h2 id="inherited">Inherited members</h2>{lists}""");
    }

    private Html Link(Member member) =>
        Html.Of($"""<a href="{library.PlaceOf(member.Declared.GetDocumentationCommentId())}">{Signatures.NameOf(member.Symbol)}</a>""");
}
