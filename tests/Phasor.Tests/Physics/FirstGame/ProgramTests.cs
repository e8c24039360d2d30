namespace Phasor.Tests.FirstGame;

public sealed class ProgramTests
{
    [Test]
    public void RunsFromTheCommandLine() => Assert.That(Program.Run(["--headless", "--renderer", "none", "--frames", "3"]), Is.Zero);
}
