namespace Site;

/// <summary>The markup that the pages of examples and of games share.</summary>
public static class PlayLayout
{
    // docfx drops the query from a src, so main.js copies the address there.
    public static Html Frame(string title, string address, int width, int height) => Html.Of($"""
        <iframe title="{title}" data-src="{address}" style="aspect-ratio: {width} / {height}"
          allow="autoplay; fullscreen; gamepad"></iframe>
        <p class="hint">Click the game to give it the keys and to hear it. <a href="{address}">Play in the whole window</a></p>
        """);

    public static Html SideBySide(Html player, Html source) =>
        Html.Of($"""<div class="play"><div class="player">{player}</div><div class="source">{source}</div></div>""");

    public static Html Command(string command) =>
        Html.Of($"""<p>To run it from a checkout:</p><pre><code class="lang-plaintext">{command}</code></pre>""");

    public static Html File(string path, string name, bool isOpen) =>
        Html.Of($"""<details id="{name}"{(isOpen ? " open" : "")}><summary>{name}</summary>{SourceView.Of(path)}</details>""");

    public static Html Card(string page, string picture, string title, string about) =>
        Html.Of($"""<a href="{page}"><img src="{picture}" alt="" loading="lazy"><strong>{title}</strong> <span>{about}</span></a>""");
}
