namespace Phasor.Tests;

[Category("Quick")]
public sealed class RunOptionsTests
{
    [Test]
    public void ReadsItsFlagsAndLeavesTheRestToTheGame()
    {
        var options = RunOptions.Parse(
            ["map.tmx", "--headless", "--renderer", "none", "--frames=12", "--mine", "x=1", "--screenshot", "a b.png", "--seed", "-5"]);

        Assert.That((options.Headless, options.Renderer, options.Frames, options.Screenshot, options.Seed, options.Error),
            Is.EqualTo((true, (RendererKind?)RendererKind.None, (long?)12, "a b.png", (long?)-5, (string?)null)));
        Assert.That(options.Arguments, Is.EqualTo(new[] { "map.tmx", "--mine", "x=1" }));
    }

    [TestCase("--frames", "--frames needs N after it.")]
    [TestCase("--frames -1", "--frames takes a whole number, 0 or more, not \"-1\".")]
    [TestCase("--screenshot --headless", "--screenshot needs FILE after it.")]
    [TestCase("--seed 1.5", "--seed takes a whole number, not \"1.5\".")]
    [TestCase("--renderer vulkan", "--renderer takes gl, canvas or none, not \"vulkan\".")]
    [TestCase("--headless=no", "--headless takes no value.")]
    public void BadFlagIsExplained(string line, string error) => Assert.That(RunOptions.Parse(line.Split(' ')).Error, Is.EqualTo(error));

    [Test]
    public void GamesOwnFlagsAreReadListedAndChecked()
    {
        GameFlag[] flags = [new("--hide", "hide a layer", "LAYER"), new("--easy", "be kind")];

        var options = RunOptions.Parse(["--hide", "Sky", "--hide=Sea"], flags);

        Assert.That(options.ValuesOf("--hide"), Is.EqualTo(new[] { "Sky", "Sea" }));
        Assert.That((options.Has("--easy"), options.Usage.Contains("--hide LAYER", StringComparison.Ordinal)), Is.EqualTo((false, true)));
        Assert.That(RunOptions.Parse(["--hard"], flags).Error, Is.EqualTo("There is no flag --hard."));
    }
}
