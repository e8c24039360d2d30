namespace Phasor.Tests;

[Parallelizable]
public sealed class UnawaitedCallTests
{
    [Test]
    public void OurAwaitablesCanBeStartedAndLeft() => Assert.That(
        ProblemsOf("""
            Tweens.Add(hero, new() { X = 1 });
            this.Sound.Play("pop");
            Cameras.Main.Shake(100);
            Time.Every(100, () => { });
            Load.Image("a", "a.png");
            hero.Anims.Play("run");
            (hero.Visible ? Cameras.Main : null)?.FadeIn(100);
            Func<Task> later = async () => { await Time.Delay(1); Cameras.Main.Flash(100); };
            async Task Start<T>(Func<T> start) where T : Awaitable { start(); await later(); }
            await Start(() => Time.Delay(1));
            """),
        Is.Empty);

    [TestCase("Task.Delay(1)")]
    [TestCase("Task.FromResult(Time.Delay(1))")]
    [TestCase("Task.Run(() => Cameras.Main.Shake(100))")]
    [TestCase("Stream.Null.DisposeAsync()")]
    public void TaskStillWarns(string call) => Assert.That(ProblemsOf($"{call};\nawait Time.Delay(1);").Single(), Does.Contain("CS4014"));

    private static string[] ProblemsOf(string code) => [.. Snippets.FindProblems(new Page("docs/a.md", $"```csharp\n{code}\n```\n"))];
}
