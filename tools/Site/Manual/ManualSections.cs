using System.Net;
using System.Text.RegularExpressions;

namespace Site;

/// <summary>Cuts the manual's finished pages at their headings, for the search.</summary>
public static partial class ManualSections
{
    public static IEnumerable<SearchEntry> Read(string site) =>
        Directory.GetFiles(Path.Combine(site, "docs"), "*.html").Order(StringComparer.Ordinal).SelectMany(ReadPage);

    private static IEnumerable<SearchEntry> ReadPage(string file)
    {
        string page = $"docs/{Path.GetFileName(file)}";
        string title = "";
        foreach (Match section in Section().Matches(File.ReadAllText(file)))
        {
            string heading = TextOf(section.Groups["heading"].Value);
            string body = TextOf(section.Groups["body"].Value);
            bool isTop = title == "";
            if (isTop)
                title = heading;

            // As keywords, a heading's words put the manual before the members that merely have one of them in their name.
            string[] keywords = heading.Split([' ', ',', ':', '-'], StringSplitOptions.RemoveEmptyEntries);
            yield return isTop
                ? new(page, title, body, keywords)
                : new($"{page}#{section.Groups["id"].Value}", $"{title}: {heading}", body, keywords);
        }
    }

    private static string TextOf(string html) => WebUtility.HtmlDecode(Tag().Replace(html, "")).Trim();

    [GeneratedRegex("""(?s)<h[1-3] id="(?<id>[^"]*)">(?<heading>.*?)</h[1-3]>(?<body>.*?)(?=<h[1-3] id=|</article>)""")]
    private static partial Regex Section();

    [GeneratedRegex("<[^>]*>")]
    private static partial Regex Tag();
}
