namespace Site;

public static class SourceView
{
    /// <summary>A text file of the checkout, as a block of code.</summary>
    public static Html Of(string path)
    {
        string language = Path.GetExtension(path) switch
        {
            ".cs" => "csharp",
            ".js" => "javascript",
            ".json" => "json",
            ".yml" => "yaml",
            ".csproj" or ".props" or ".targets" => "xml",
            _ => "plaintext",
        };
        return Html.Of($"""<pre><code class="lang-{language}">{Checkout.Read(path).TrimEnd()}</code></pre>""");
    }
}
