using System.Text.Json;

namespace Site;

/// <summary>An entry of games.json, which .ci/check-browser and the browser's tests read too.</summary>
/// <param name="Name">Its folder in samples.</param>
/// <param name="Title">What the site calls it.</param>
/// <param name="About">A sentence for its card.</param>
/// <param name="Controls">How to play it.</param>
/// <param name="Picture">The picture of its card.</param>
/// <param name="MainFile">The source file that shows first.</param>
/// <param name="Width">With the height, the shape of its frame.</param>
/// <param name="Height">With the width, the shape of its frame.</param>
public sealed record SampleGame(
    string Name, string Title, string About, string Controls, string Picture, string MainFile, int Width, int Height)
{
    private static readonly JsonSerializerOptions Format = new(JsonSerializerDefaults.Web) { RespectRequiredConstructorParameters = true };

    public string Folder => $"samples/{Name}";

    public string Slug => Name.ToLowerInvariant();

    public string Page => $"games/{Slug}.md";

    public static IReadOnlyList<SampleGame> ReadAll() =>
        JsonSerializer.Deserialize<SampleGame[]>(Checkout.Read("tools/Site/games.json"), Format)!;
}
