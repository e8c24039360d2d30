using System.Text.RegularExpressions;
using System.Xml.Linq;
using Microsoft.CodeAnalysis;

namespace Site;

/// <summary>Turns doc comments into markup.</summary>
public sealed partial class CommentMarkup(Library library)
{
    /// <summary>The summary as plain text.</summary>
    public string PlainSummary(ISymbol symbol) => Spaces().Replace(Plain(library.Comments.SummaryOf(symbol)), " ").Trim();

    public Html Summary(ISymbol symbol) => Content(library.Comments.SummaryOf(symbol));

    /// <summary>All of a comment: its summary and remarks, then its parameters, result and exceptions, then its examples.</summary>
    public Html Whole(ISymbol symbol)
    {
        var parts = library.Comments.PartsOf(symbol).ToLookup(part => part.Name.LocalName);
        var prose = parts["summary"].Concat(parts["remarks"]).Concat(parts["value"]).Select(Paragraph);
        var terms = Html.Join("", [
            .. parts["typeparam"].Concat(parts["param"]).Select(part => Term(Code((string?)part.Attribute("name")), part)),
            .. parts["returns"].Select(part => Term(Html.Of($"Returns"), part)),
            .. parts["exception"].Select(part => Term(Html.Of($"Throws {Reference(part)}"), part)),
        ]);
        return Html.Of($"{prose}{(terms.IsEmpty ? terms : Html.Of($"<dl>{terms}</dl>"))}{parts["example"].Select(Paragraph)}");
    }

    public Html Content(XElement? element) => Html.Of($"{element?.Nodes().Select(Convert) ?? []}");

    private Html Paragraph(XElement part) => Html.Of($"""<div class="prose">{Content(part)}</div>""");

    private Html Term(Html term, XElement meaning) => Html.Of($"<dt>{term}</dt><dd>{Content(meaning)}</dd>");

    private Html Convert(XNode node) => node switch
    {
        XText text => Html.Of($"{Spaces().Replace(text.Value, " ")}"),
        XElement element => element.Name.LocalName switch
        {
            "c" => Code(element.Value),
            "code" => Html.Of($"""<pre><code class="lang-csharp">{Unindent(element.Value)}</code></pre>"""),
            "paramref" or "typeparamref" => Code((string?)element.Attribute("name")),
            "see" or "seealso" => Reference(element),
            "para" => Paragraph(element),
            "br" => Html.Of($"<br>"),
            "list" => Html.Of($"<ul>{Content(element)}</ul>"),
            "item" => Html.Of($"<li>{Content(element)}</li>"),
            _ => Content(element),
        },
        _ => Html.Empty,
    };

    private Html Reference(XElement see)
    {
        var label = see.Name == "see" && see.Value != "" ? Content(see) : Code(ShortName(see));
        string? place = library.PlaceOf((string?)see.Attribute("cref")) ?? (string?)see.Attribute("href");
        return place is null ? label : Html.Of($"""<a href="{place}">{label}</a>""");
    }

    private static Html Code(string? code) => Html.Of($"<code>{code}</code>");

    private static string Plain(XNode? node) => node switch
    {
        XText text => text.Value,
        XElement { IsEmpty: true } element => (string?)element.Attribute("name") ?? ShortName(element),
        XElement element => string.Concat(element.Nodes().Select(Plain)),
        _ => "",
    };

    private static string ShortName(XElement see)
    {
        if ((string?)see.Attribute("cref") is not { } id)
            return (string?)see.Attribute("langword") ?? (string?)see.Attribute("href") ?? " ";

        string[] names = Arity().Replace(id[2..].Split('(')[0], "").Split('.');
        if (names[^1] == "#ctor")
            return names[^2];

        // "Game.Random" says where to look, unless that is this very type, or a block of extensions.
        string owner = (string?)see.Ancestors("member").FirstOrDefault()?.Attribute("name") ?? "";
        string[] ownNames = owner.Split('(')[0].Split('.', '`');
        bool isPlain = id[0] == 'T' || names.Length < 2 || names[^2].StartsWith('<') || ownNames.Contains(names[^2]);
        return isPlain ? names[^1] : $"{names[^2]}.{names[^1]}";
    }

    private static string Unindent(string code)
    {
        string[] lines = code.ReplaceLineEndings("\n").TrimEnd().TrimStart('\n').Split('\n');
        int indent = lines.Where(line => line.Trim() != "").Select(line => line.Length - line.TrimStart().Length).DefaultIfEmpty().Min();
        return string.Join('\n', lines.Select(line => line[Math.Min(indent, line.Length)..]));
    }

    [GeneratedRegex(@"\s+")]
    private static partial Regex Spaces();

    [GeneratedRegex(@"`+\d+")]
    private static partial Regex Arity();
}
