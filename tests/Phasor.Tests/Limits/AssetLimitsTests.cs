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

        // A window holds the limit on dropped files, and WindowManagerTests and DesktopWindowTests try it.
        var tested = LimitCases.All.Select(limit => limit.Refusal.Split('.')[^1]).Append(nameof(AssetLimits.MaxDroppedBytes));
        Assert.That(settings, Is.Not.Empty.And.SubsetOf(tested));
        Assert.That(settings.Where(setting => !page.Contains($"| `{setting}` |", StringComparison.Ordinal)), Is.Empty);
    }
}
