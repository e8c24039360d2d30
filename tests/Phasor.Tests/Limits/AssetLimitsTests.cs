namespace Phasor.Tests;

public sealed class AssetLimitsTests
{
    /// <summary>Fixtures run by name, so the slow trials have the second core for a minute before their own fixture comes.</summary>
    [OneTimeSetUp]
    public void StartTheTrials() => _ = LimitTests.Trials.Value;

    [Test]
    public void EverySettingIsTestedAndDocumented()
    {
        string page = File.ReadAllText(Repo.PathTo("docs/limits.md"));
        string[] settings = [.. typeof(AssetLimits).GetProperties().Select(setting => setting.Name)];

        Assert.That(settings, Is.Not.Empty.And.SubsetOf(LimitCases.All.Select(limit => limit.Refusal.Split('.')[^1])));
        Assert.That(settings.Where(setting => !page.Contains($"| `{setting}` |", StringComparison.Ordinal)), Is.Empty);
    }
}
