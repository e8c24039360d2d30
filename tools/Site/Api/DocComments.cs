using System.Xml.Linq;
using Microsoft.CodeAnalysis;

namespace Site;

/// <summary>The libraries' XML documentation.</summary>
public sealed class DocComments(IEnumerable<string> files)
{
    private readonly ILookup<string, XElement> _byId = files
        .SelectMany(file => XDocument.Load(file, LoadOptions.PreserveWhitespace).Descendants("member"))
        .ToLookup(member => (string)member.Attribute("name")!);

    public bool HasOwnSummary(ISymbol symbol) => Find(symbol.GetDocumentationCommentId())?.Element("summary") is not null;

    /// <summary>The parts of a symbol's comment, such as its summary, with those that it inherits.</summary>
    public XElement[] PartsOf(ISymbol symbol) => Resolve(Find(symbol.GetDocumentationCommentId()), symbol);

    public XElement? SummaryOf(ISymbol symbol) => PartsOf(symbol).FirstOrDefault(part => part.Name == "summary");

    private XElement? Find(string? id) => _byId[id ?? ""].FirstOrDefault();

    private XElement[] Resolve(XElement? comment, ISymbol symbol)
    {
        XElement[] own = [.. comment?.Elements() ?? []];
        if (comment?.Element("inheritdoc") is not { } inherit)
            return own;

        var inherited = inherit.Attribute("cref") is { } source ? Resolve(Find(source.Value), symbol)
            : FindBase(symbol) is { } basis ? PartsOf(basis.OriginalDefinition)
            : [];
        return [.. own.Concat(inherited).DistinctBy(part => (part.Name, (string?)part.Attribute("name"), (string?)part.Attribute("cref")))];
    }

    private static ISymbol? FindBase(ISymbol symbol) => symbol switch
    {
        INamedTypeSymbol type => type.BaseType,
        IMethodSymbol { OverriddenMethod: { } method } => method,
        IPropertySymbol { OverriddenProperty: { } property } => property,
        _ => symbol.ContainingType.AllInterfaces.SelectMany(contract => contract.GetMembers(symbol.Name)).FirstOrDefault(
            member => SymbolEqualityComparer.Default.Equals(symbol.ContainingType.FindImplementationForInterfaceMember(member), symbol)),
    };
}
