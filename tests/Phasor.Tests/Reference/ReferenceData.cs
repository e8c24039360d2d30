using System.Text.Json;

namespace Phasor.Tests;

/// <summary>The answers that other programs gave, from PHASOR_REFERENCE or else from the repository's copy.</summary>
internal static class ReferenceData
{
    public static string Folder { get; } =
        Environment.GetEnvironmentVariable(
            "PHASOR_REFERENCE") is { Length: > 0 } folder ? Repo.PathTo(folder) : Repo.PathTo("tests/reference");

    private static Dictionary<string, string> Deviations { get; } = Read(Repo.PathTo("tests/reference/deviations.json"))
        .EnumerateArray().ToDictionary(entry => entry.GetProperty("id").GetString()!, entry => entry.GetProperty("proof").GetString()!);

    public static JsonElement Read(string path) => JsonElement.Parse(File.ReadAllText(Path.Combine(Folder, path)));

    /// <summary>The cases of a file of vectors, each named by its id.</summary>
    public static IEnumerable<TestCaseData> Cases(string file) => Read($"vectors/{file}").GetProperty("cases").EnumerateArray()
        .Select(json => new TestCaseData(new Json(json)).SetArgDisplayNames(json.GetProperty("id").GetString()!));

    /// <summary>Runs a case, and fails it if the check has left any of its fields unread.</summary>
    public static void Check(Json json, Action check)
    {
        SkipIfDeviation(json["id"].Text);
        check();
        json.AssertAllRead();
    }

    /// <summary>Skips a case that is listed as provably wrong.</summary>
    public static void SkipIfDeviation(string id)
    {
        if (Deviations.TryGetValue(id, out string? proof))
            Assert.Ignore($"The reference is wrong: {proof}");
    }
}
