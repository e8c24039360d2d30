using System.Net;
using System.Runtime.CompilerServices;
using System.Text;

namespace Site;

/// <summary>Markup. A string that is put into it is always escaped, so that text stays text.</summary>
[InterpolatedStringHandler]
public sealed class Html(int literalLength, int formattedCount)
{
    private readonly StringBuilder _markup = new(literalLength + 16 * formattedCount);

    public static Html Empty => new(0, 0);

    public bool IsEmpty => _markup.Length == 0;

    public static Html Of(Html markup) => markup;

    public static Html Join(string separator, IEnumerable<Html> parts) =>
        Of($"{parts.Select((part, index) => index == 0 ? part : Of($"{separator}{part}"))}");

    public void AppendLiteral(string markup) => _markup.Append(markup);

    // After an empty line, docfx would read on as Markdown.
    public void AppendFormatted(string? text) => _markup.Append(WebUtility.HtmlEncode(text)?.ReplaceLineEndings("&#10;"));

    public void AppendFormatted(int number) => _markup.Append(number);

    public void AppendFormatted(Html markup) => _markup.Append(markup._markup);

    public void AppendFormatted(IEnumerable<Html> parts)
    {
        foreach (var part in parts)
            AppendFormatted(part);
    }

    public override string ToString() => _markup.ToString();
}
